import { PlanchetteError } from '../diagnostics/diagnostic';
import { decodeText } from '../files/text';
import { parseYaml } from '../files/yaml';
import { checksumOf } from '../router/config/checksum';
import { Section } from '../router/config/section';
import type { RoutesConfig } from '../router/config/types';
import { validateRoutes } from '../router/config/validate';
import { readRules } from '../router/redirects/read';
import { lazyPackage } from '../util/lazy-package';
import { fieldsOf } from '../util/values';

const diff = lazyPackage<typeof import('diff')>('diff');
const yaml = lazyPackage<typeof import('js-yaml')>('js-yaml');

export const ROUTES_PATH = 'settings/routes/yaml/';
export const REDIRECTS_PATH = 'redirects/download/';

export interface LiveRoutes {
  readonly config: RoutesConfig;
  readonly checksum: string;
}

type RedirectTable = Record<'301' | '302', [from: string, to: unknown][]>;

/** Throws if the site has routes that we would refuse. */
export function parseLiveRoutes(bytes: Buffer, address: string): LiveRoutes {
  const file = `routes.yaml of ${address}`;
  const { value, placeOf } = parseYaml(decodeText(bytes, file), file);
  const config = validateRoutes(new Section(value, { placeOf, report: () => undefined }));
  return { config, checksum: checksumOf(config) };
}

/** A diff of what the routes mean, so that neither comments nor layout show in it. */
export function routesDifference(live: RoutesConfig, local: RoutesConfig): string {
  const [before, after] = [outline(live), outline(local)];
  const { hunks } = diff().structuredPatch('', '', before, after, '', '', { context: 4 });
  const text = hunks.map(({ lines }) => lines.join('\n')).join('\n ...\n');
  return text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');
}

function outline(config: RoutesConfig): string {
  const withoutEmpty = (_: string, value: unknown): unknown =>
    Array.isArray(value) && value.length === 0 ? undefined : value;
  const order = (key: string): string => (['path', 'name'].includes(key) ? '' : key);
  return yaml().dump(JSON.parse(JSON.stringify(config, withoutEmpty)), {
    lineWidth: -1,
    sortKeys: (a: string, b: string) => (order(a) < order(b) ? -1 : 1),
  });
}

/** Whether the site has the rules of this file, in the same order. */
export function hasSameRedirects(live: Buffer, file: string): boolean {
  const rules = readRules(file, () => undefined);
  const section = (isPermanent: boolean): RedirectTable['301'] => {
    const chosen = rules.filter(({ permanent }) => permanent === isPermanent);
    return Object.entries(Object.fromEntries(chosen.map(({ from, to }) => [from, to])));
  };
  const local: RedirectTable = { 301: section(true), 302: section(false) };
  return JSON.stringify(local) === JSON.stringify(tableOf(live));
}

/** The site's redirects as a file that can be read back. */
export function readableRedirects(live: Buffer): string {
  const table = tableOf(live);
  if (!table) {
    const hint = "Download them in Ghost Admin's Labs, correct them and upload them again.";
    const message = "The site's redirects cannot be read.";
    throw new PlanchetteError({ code: 'bad-redirects', message, hint });
  }
  const sections = Object.entries(table).map(([key, rules]) => [key, Object.fromEntries(rules)]);
  return yaml().dump(Object.fromEntries(sections), { lineWidth: -1 });
}

/** Where two rules of a JSON file share an address, Ghost's YAML repeats the key. */
function tableOf(live: Buffer): RedirectTable | undefined {
  try {
    const value = yaml().load(live.toString(), { json: true });
    // Ghost 5 gives back JSON if it was given JSON.
    const rules = Array.isArray(value) ? value.map(fieldsOf) : undefined;
    const section = (status: '301' | '302'): RedirectTable['301'] => {
      const chosen = rules?.filter(({ permanent }) => !!permanent === (status === '301'));
      const pairs = chosen && Object.fromEntries(chosen.map(({ from, to }) => [from, to]));
      return Object.entries(fieldsOf(pairs ?? fieldsOf(value)[status]));
    };
    return { 301: section('301'), 302: section('302') };
  } catch {
    return undefined;
  }
}
