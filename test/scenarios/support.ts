import { parseYaml } from '../../src/files/yaml';
import { respond } from '../../src/render/respond';
import { readScenarios } from '../../src/scenarios/read';
import { Scenarios } from '../../src/scenarios/scenarios';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { FrontMatterFields } from '../../src/sources/markdown/fields';
import { folderWith, NOW } from '../support/site';

/** `yaml` is a `scenarios` section. */
export function scenariosIn(yaml, initial) {
  const table = new FrontMatterFields(parseYaml(yaml, 'planchette.yaml')).child('scenarios');
  return new Scenarios({ defined: readScenarios(table), initial });
}

/** A site in a scenario, on the demo unless `options` say otherwise. */
export async function siteIn(name, { yaml = '', files = { 'index.hbs': '' }, ...options } = {}) {
  const scenarios = scenariosIn(yaml);
  const opened = await ReloadableSite.open({ theme: folderWith(files), now: NOW, ...options });
  const site = scenarios.apply(opened.current, scenarios.get(name));
  const html = async (url) => String((await respond(site, url)).body);
  return { site, loaded: opened.current, store: site.parts.content.store, html };
}
