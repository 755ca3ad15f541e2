import { createRequire } from 'node:module';
import path from 'node:path';
import { decodeHTML } from 'entities';
import { messageOf } from '../../diagnostics/diagnostic';
import { readJson } from '../../files/json';
import { type Fields, fieldsOf, firstText, recordsOf } from '../../util/values';
import { findGscan, type GscanSearch } from './find-gscan';

/** What Ghost 6 passes. */
const OPTIONS = { checkVersion: 'v6' };
const OLDEST_MAJOR = 6;

interface Gscan {
  check(folder: string, options: object): Promise<unknown>;
  format(checked: unknown, options: object): unknown;
}

/** One of gscan's rules, failing in one place. */
export interface GscanFailure {
  readonly code: string;
  readonly level: 'fatal' | 'error' | 'warning';
  readonly rule: string;
  /** Usually a path in the theme. */
  readonly ref: string;
  readonly detail?: string;
}

export interface GscanOutcome {
  readonly failures: readonly GscanFailure[];
  /** A sentence that says which gscan ran, or why it did not. Empty if there is none. */
  readonly summary: string;
}

export async function runGscan(theme: string, search: GscanSearch): Promise<GscanOutcome> {
  const install = findGscan(theme, search);
  if (!install) return { failures: [], summary: '' };
  const shown = path.relative(search.cwd, install.folder);
  const notRun = (cause: string): GscanOutcome => ({
    failures: [],
    summary: `The gscan in ${shown} did not run: ${cause}`,
  });
  if (!install.isTrusted) {
    const project = path.dirname(path.dirname(shown));
    return notRun(`it came with a theme. If you trust it, pass --gscan-from ${project}`);
  }

  const file = path.join(install.folder, 'package.json');
  let manifest: Fields = {};
  try {
    manifest = fieldsOf(readJson(file, "gscan's package.json"));
    const version = String(manifest.version);
    if (!(Number.parseInt(version, 10) >= OLDEST_MAJOR)) {
      return notRun(`it is ${version}, and Ghost 6 uses gscan ${OLDEST_MAJOR}.`);
    }
    search.announce?.(oneLine(`Running gscan ${version}, from ${shown}. --no-gscan turns it off.`));
    const gscan = createRequire(file)(install.folder) as Gscan;
    const report = gscan.format(await gscan.check(theme, { ...OPTIONS }), { ...OPTIONS });
    return { failures: failuresIn(report), summary: oneLine(`gscan ${version} ran too.`) };
  } catch (error) {
    const node = firstText(fieldsOf(manifest.engines).node);
    const needs = node ? ` It asks for Node ${node}, and this is ${process.versions.node}.` : '';
    return notRun(`${messageOf(error).split('\n')[0]?.replace(/\.$/, '')}.${needs}`);
  }
}

/** Its recommendations are left out. */
function failuresIn(report: unknown): GscanFailure[] {
  const { results } = fieldsOf(report);
  if (!Array.isArray(fieldsOf(results).error)) throw new Error('its report has an unknown form');
  return (['error', 'warning'] as const).flatMap((level) =>
    recordsOf(fieldsOf(results)[level]).flatMap(({ code, fatal, rule, failures }) => {
      const places = recordsOf(failures);
      return (places.length > 0 ? places : [{}]).map(({ ref, message }: Fields) => ({
        code: String(code),
        level: fatal ? 'fatal' : level,
        rule: oneLine(decodeHTML(String(rule).replace(/<[^>]*>/g, ''))),
        ref: firstText(ref) ?? '',
        detail: typeof message === 'string' ? oneLine(message) : undefined,
      }));
    }),
  );
}

/** A control character could make the terminal erase the line. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
