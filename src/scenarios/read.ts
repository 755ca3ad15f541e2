import { PlanchetteError } from '../diagnostics/diagnostic';
import { packageFile } from '../files/package-root';
import { readText } from '../files/text';
import { parseYaml } from '../files/yaml';
import type { CustomValue } from '../site/custom-values';
import { READERS } from '../site/members';
import { FrontMatterFields } from '../sources/markdown/fields';
import { didYouMean } from '../diagnostics/nearest';
import { CONTENT_KEYS, readContentEdits } from './read-content';
import { readScenarioSettings } from './read-settings';
import {
  flag,
  image,
  listOf,
  readEach,
  readTable,
  refuseUnknownKeys,
  text,
  words,
} from './read-values';
import { mergeScenarios, NO_SCENARIO, type Scenario } from './scenario';

/** Each is a file in fixtures/scenarios. */
export const BUILT_IN_NAMES: readonly string[] = [
  ...['empty', 'one-post', 'no-images', 'extremes', 'rtl', 'longform', 'default-routes'],
];

const KEYS = [
  ...['description', 'extends', 'member', 'subscription', 'routes'],
  ...['settings', 'custom', 'recommendations', ...CONTENT_KEYS],
];

const RECOMMENDATION = {
  ...readEach(['url', 'title', 'description', 'excerpt'], text),
  ...readEach(['favicon', 'featured_image'], image),
  one_click_subscribe: flag,
};

export function readBuiltIn(name: string): Scenario {
  const file = packageFile('fixtures', 'scenarios', `${name}.yaml`);
  return readScenario(new FrontMatterFields(parseYaml(readText(file, 'scenario'), file)));
}

/** The scenarios of a config file, each merged with those that it extends. */
export function readScenarios(table: FrontMatterFields): Map<string, Scenario> {
  const resolved = new Map<string, Scenario>();
  const resolve = (name: string, path: readonly string[]): Scenario => {
    const known = resolved.get(name);
    if (known) return known;
    if (!table.keys.includes(name)) return readBuiltIn(name);
    const fields = table.child(name);
    const own = readScenario(fields);
    const parents = words(fields, 'extends').map((parent) => {
      checkParent(fields, parent, [...path, name], table.keys);
      return resolve(parent, [...path, name]);
    });
    const scenario = { ...[...parents, own].reduce(mergeScenarios), description: own.description };
    resolved.set(name, scenario);
    return scenario;
  };
  for (const name of table.keys) checkName(table, name);
  return new Map(table.keys.map((name) => [name, resolve(name, [])]));
}

export function unknownScenario(name: string, known: readonly string[]): PlanchetteError {
  const message = `There is no scenario "${name}".`;
  return new PlanchetteError({ code: 'bad-scenario', message, hint: suggestion(name, known) });
}

function suggestion(name: string, known: readonly string[]): string {
  return didYouMean(name, known) ?? `Use one of ${known.join(', ')}.`;
}

/** A name becomes a part of a snapshot's file name. */
function checkName(table: FrontMatterFields, name: string): void {
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]{0,59}$/u.test(name)) {
    const hint = 'Use up to 60 letters, digits, hyphens and underscores, as in "launch-day".';
    throw table.error(name, 'cannot be the name of a scenario', hint);
  }
  if (name === NO_SCENARIO || BUILT_IN_NAMES.includes(name)) {
    const hint = `Choose another${name === NO_SCENARIO ? '' : `, and write "extends: ${name}" in it`}.`;
    throw table.error(name, 'is a name that Planchette uses', hint);
  }
}

function checkParent(
  fields: FrontMatterFields,
  parent: string,
  path: readonly string[],
  own: readonly string[],
): void {
  const known = [...own, ...BUILT_IN_NAMES];
  if (!known.includes(parent)) {
    throw fields.error('extends', `names no scenario: "${parent}"`, suggestion(parent, known));
  }
  if (path.includes(parent)) {
    const circle = [...path.slice(path.indexOf(parent)), parent].join(' extends ');
    throw fields.error('extends', `goes in a circle: ${circle}`, 'Remove one of these.');
  }
}

function readScenario(fields: FrontMatterFields): Scenario {
  refuseUnknownKeys(fields, KEYS, 'a scenario');
  const custom = fields.child('custom');
  const byKey = <Value>(read: (key: string) => Value): Record<string, Value> =>
    Object.fromEntries(custom.keys.map((key) => [key, read(key)]));
  const customValue = (key: string): CustomValue => {
    const value = custom.value(key);
    return typeof value === 'boolean' ? value : (text(custom, key) ?? null);
  };
  return {
    description: fields.text('description'),
    member: fields.choice('member', READERS),
    subscription: fields.flag('subscription'),
    routes: fields.choice('routes', ['default', 'theme']),
    settings: readScenarioSettings(fields.child('settings')),
    custom: byKey(customValue),
    customPlaces: byKey((key) => custom.place(key)),
    recommendations: readRecommendations(fields),
    content: readContentEdits(fields),
  };
}

function readRecommendations(scenario: FrontMatterFields): Scenario['recommendations'] {
  if (scenario.value('recommendations') === undefined) return undefined;
  return listOf(scenario, 'recommendations', (items, index) => {
    const fields = items.child(index);
    const row = readTable(fields, RECOMMENDATION, 'a recommendation');
    const url = fields.text('url') ?? '';
    if (/^https?:\/\//i.test(url) && URL.canParse(url)) return { ...row, url };
    throw fields.error('url', 'must be a web address', 'Write it as in https://example.com/.');
  });
}
