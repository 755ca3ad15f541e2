import fs from 'node:fs';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { displayPath } from '../diagnostics/format';
import { counted } from '../diagnostics/wording';
import { globMatcher } from '../util/glob';
import { refuseLinkOut } from '../files/folder';
import { readText } from '../files/text';
import type { Finding, CommandResult } from '../reporters/command-result';
import { decodePath } from '../router/request-path';
import { READERS } from '../site/members';
import type { SiteState } from '../site/site-state';
import { sortedSet } from '../testing/summary';
import { capture } from './capture';
import { findingsOf } from './changes';
import { changesBetween, routesChange, unrecordedOptions, unrecordedPasswordPage } from './compare';
import { PageFolder } from './page-folder';
import { parseSnapshot, type StoredSnapshot } from './read';
import { PASSWORD_PAGE, type ReaderName, type SnapshotScope, type Snapshot } from './snapshot';
import { snapshotText, writeAtomically } from './write';

export interface SnapshotOptions extends Partial<SnapshotScope> {
  readonly file: string;
  /** The name of the scenario that the site is in. */
  readonly scenario?: string;
  /** Who reads the pages of a new snapshot, unless `members` says. */
  readonly defaultMember?: ReaderName;
  readonly only?: readonly string[];
  readonly html?: string;
  /** The command line that writes the snapshot, for messages. */
  readonly updateCommand: string;
}

/** Writes nothing. */
export async function compareSnapshot(
  site: SiteState,
  options: SnapshotOptions,
): Promise<CommandResult> {
  const { file, html, only, updateCommand } = options;
  refuseLinksOut(site, options);
  const folder = html === undefined ? undefined : new PageFolder(html);
  const absent = fs.existsSync(file) ? folder?.exists === false && html : file;
  if (absent) {
    const message = 'There is no snapshot here yet.';
    const hint = `Make it with: ${updateCommand}`;
    throw new PlanchetteError({ code: 'missing-snapshot', message, hint, file: absent });
  }
  folder?.checkLinks();
  const stored = parseSnapshot(readText(file, 'snapshot'), file);
  checkScenario(stored, options);
  const matchesOnly = urlFilter(only);
  // A snapshot that has never recorded the password page still passes.
  const isWanted = (url: string): boolean =>
    matchesOnly(url) && (url !== PASSWORD_PAGE || stored.pages.has(url));
  const scope = scopeOf(options, stored);
  const { snapshot, errors } = await capture(site, scope, isWanted, folder?.compare);

  const changes = changesBetween(stored, snapshot, isWanted);
  if (changes.length === 0) checkNotEmpty(snapshot, options);
  const reportedUrls = new Set(changes.map(({ url }) => url));
  const inHtml = folder?.changes.filter(({ url }) => !reportedUrls.has(url)) ?? [];
  const all = [...changes, ...inHtml];
  const findings = [
    ...findingsOf(all, scope.members),
    ...(changes.some(({ code }) => code === 'snapshot-status') ? errors : []),
    ...unrecordedOptions(stored, snapshot),
    ...(only ? [] : unrecordedPasswordPage(stored, site.parts.theme, updateCommand)),
    ...routesChange(stored, snapshot, all.length > 0, !only),
  ];
  const differing = counted(new Set(all.map(({ url }) => url)).size, 'page');
  return resultOf(
    findings,
    findings.some(({ severity }) => severity === 'error')
      ? `${displayPath(file)} differs${all.length > 0 ? ` on ${differing}` : ''}. If that is meant, run: ${updateCommand}`
      : `${displayPath(file)} matches: ${counted(snapshot.pages.size, 'page')}.`,
  );
}

/** With `only`, the other pages stay as they are in the file. */
export async function updateSnapshot(
  site: SiteState,
  options: SnapshotOptions,
): Promise<CommandResult> {
  const { file, html, only } = options;
  refuseLinksOut(site, options);
  const text = fs.existsSync(file) ? readText(file, 'snapshot') : '';
  const stored = text.trim() ? parseForUpdate(text, options) : undefined;
  if (stored) checkScenario(stored, options);
  const scope = scopeOf(options, stored);
  const kept = only && stored;
  if (kept && JSON.stringify(scope) !== JSON.stringify(scopeOf({}, kept))) {
    const message = '--only cannot change the members or selectors, which all pages share.';
    throw new PlanchetteError({
      code: 'bad-option',
      message,
      hint: 'Update without --only.',
      file,
    });
  }
  const folder = html === undefined ? undefined : new PageFolder(html);
  folder?.checkWritable();
  folder?.checkLinks();

  const isWanted = urlFilter(only);
  const { snapshot, errors } = await capture(site, scope, isWanted, folder?.write);
  const others = kept ? [...kept.pages].filter(([url]) => !isWanted(url)) : [];
  if (others.length === (kept?.pages.size ?? 0)) checkNotEmpty(snapshot, options);
  const pages = new Map([...others, ...snapshot.pages]);
  const routes = kept?.routes ?? snapshot.routes;
  const current = snapshotText({ ...snapshot, pages, routes, scenario: options.scenario });
  if (current !== text) writeAtomically(file, current);
  if (!only) folder?.removeOthers();
  return resultOf(
    errors.map((error) => ({ ...error, severity: 'warning' })),
    `${displayPath(file)} ${current === text ? 'is up to date' : 'is written'}: ${counted(pages.size, 'page')}.`,
  );
}

/** Under another scenario it is another site, so neither a match nor an update would mean much. */
function checkScenario(stored: StoredSnapshot, { scenario }: SnapshotOptions): void {
  if (stored.scenario === scenario) return;
  const under = (name?: string): string => (name ? `the scenario "${name}"` : 'no scenario');
  throw new PlanchetteError({
    code: 'bad-option',
    message: `This snapshot was made with ${under(stored.scenario)}, and this run has ${under(scenario)}.`,
    hint: `Pass --scenario ${stored.scenario ?? 'none'}, or choose another --file.`,
    ...stored.placeOf([stored.scenario ? 'scenario' : 'version']),
  });
}

/** A link at either path may have come with the theme, or with the repository around it. */
function refuseLinksOut({ config }: SiteState, { file, html }: SnapshotOptions): void {
  for (const target of html === undefined ? [file] : [file, html]) {
    for (const folder of [config.theme, '.']) refuseLinkOut(folder, target);
  }
}

/** A damaged snapshot is written anew; a newer one, or any other file, is left alone. */
function parseForUpdate(text: string, { file, only }: SnapshotOptions): StoredSnapshot | undefined {
  if (!/^pages:/m.test(text) && !text.includes('planchette snapshot --update')) {
    const message = 'This file is not a snapshot, so it is not overwritten.';
    const hint = 'Choose another --file.';
    throw new PlanchetteError({ code: 'bad-snapshot', message, hint, file });
  }
  try {
    return parseSnapshot(text, file);
  } catch (error) {
    if (only || !/^version: 1$/m.test(text)) throw error;
    // A merge conflict is among the pages, and the lines above them still say what is recorded.
    const head = text.match(/^(version|routes|scenario|members|select): .*/gm) ?? [];
    const lines = new Map(head.map((line) => [line.split(':')[0], line]));
    return parseSnapshot([...lines.values(), 'pages: {}'].join('\n'), file);
  }
}

/** What is not asked for is as the file has it, so that a bare command compares all of it. */
function scopeOf(
  asked: Partial<SnapshotOptions>,
  stored: SnapshotScope | undefined,
): SnapshotScope {
  const members = asked.members ?? stored?.members ?? [asked.defaultMember ?? 'visitor'];
  return {
    members: READERS.filter((reader) => members.includes(reader)),
    select: sortedSet(asked.select ?? stored?.select ?? []),
  };
}

function urlFilter(globs: readonly string[] | undefined): (url: string) => boolean {
  if (!globs) return () => true;
  const matchers = globs.map(globMatcher);
  return (url) =>
    [url, decodePath(url) ?? url]
      .flatMap((form) => [form, form.replace(/(?<=.)\/$/, '')])
      .flatMap((form) => [form, form.replace(/^\/(?=.)/, '')])
      .some((form) => matchers.some((matches) => matches(form)));
}

function checkNotEmpty({ pages }: Snapshot, { only = [] }: SnapshotOptions): void {
  if (pages.size > 0) return;
  throw new PlanchetteError({
    code: 'bad-option',
    message: `No URL matches --only ${only.join(' ')}.`,
    hint: 'Write it in quotes, as in "/tag/**". `planchette routes` lists the URLs.',
  });
}

function resultOf(findings: Finding[], summary: string): CommandResult {
  return { command: 'snapshot', findings, summary, strict: false };
}
