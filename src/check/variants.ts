import type { CustomValues } from '../site/custom-values';
import { fieldsOf } from '../util/values';
import type { SiteState } from '../site/site-state';
import type { Template } from '../themes/template';

/** The site with one custom setting changed. */
export interface Variant {
  readonly site: SiteState;
  /** `header_style: Hidden` */
  readonly label: string;
  /** The files that may read what differs. A page that runs none of them stays the same. */
  readonly affectedFiles: ReadonlySet<Template>;
}

const WHOLE_CUSTOM = /@custom(?![\w.])/;

/** Each other value of each select and boolean setting. */
export function variantsOf(base: SiteState): Variant[] {
  const choices = base.parts.theme.config.custom.flatMap(({ key, type, options }) => {
    const values = type === 'boolean' ? [true, false] : type === 'select' ? options : [];
    return values.filter((value) => value !== base.custom[key]).map((value) => ({ key, value }));
  });
  const variantWith = (custom: CustomValues): Variant => {
    const site = base.withCustom({ ...base.overrides.custom, ...custom });
    const [before, after] = [visibleSettings(base), visibleSettings(site)];
    const label = Object.entries(custom).map(([key, value]) => `${key}: ${value}`);
    // One setting may hide or show others.
    const changed = Object.keys(after).filter((key) => after[key] !== before[key]);
    const affectedFiles = [...base.parts.theme.files.values()].filter(
      ({ source }) =>
        base.renderer.plugins ||
        WHOLE_CUSTOM.test(source) ||
        changed.some((key) => source.includes(key)),
    );
    return { site, label: label.join(' and '), affectedFiles: new Set(affectedFiles) };
  };
  return choices.flatMap(({ key, value }) => {
    // A setting that its visibility rule hides counts only beside a value that reveals it.
    const others = choices.filter((other) => other.key !== key);
    for (const extra of [{}, ...others.map((other) => ({ [other.key]: other.value }))]) {
      const variant = variantWith({ [key]: value, ...extra });
      if (visibleSettings(variant.site)[key] === value) return variant;
    }
    return [];
  });
}

const visibleSettings = ({ globals }: SiteState): Readonly<Record<string, unknown>> =>
  fieldsOf(globals.custom);
