import { analyseTheme } from '../analysis/analyse';
import type { SiteState } from '../site/site-state';
import { findFieldMistakes } from './field-mistakes';
import type { RuleContext } from './rule';
import { ThemeMap } from './theme-map';

/** Reads the theme once, for every rule. */
export function ruleContextOf(site: SiteState): RuleContext {
  const { theme, routes } = site.parts;
  const map = new ThemeMap(theme);
  const analysis = analyseTheme(theme, routes.config, site.renderer.plugins?.helpers.keys());
  return { site, map, analysis, fieldMistakes: findFieldMistakes(map, analysis) };
}
