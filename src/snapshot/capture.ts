import { type Diagnostic, messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { createResponse, HTML, type RenderResult } from '../render/response';
import type { SiteState } from '../site/site-state';
import { PASSWORD_TEMPLATE } from '../render/password-page';
import { respond } from '../render/respond';
import { SiteIndex, UNKNOWN_PATH } from '../inventory/site-index';
import { summarize } from '../testing/summary';
import {
  NOT_FOUND,
  PASSWORD_PAGE,
  type PageRecord,
  POSTS,
  type SnapshotScope,
  SELECT,
  type Snapshot,
  type ReaderName,
} from './snapshot';

/** While content is read, so that no post turns from scheduled to published between two runs. */
export const END_OF_TIME = '2100-01-01T00:00:00Z';

const ASSET_HASH = 'snapshot';
const DAY = 86_400_000;

export interface Capture {
  readonly snapshot: Snapshot;
  /** Why pages failed, each cause once. */
  readonly errors: readonly Diagnostic[];
}

export type OnPage = (url: string, reader: ReaderName, body: string) => void;

/** With one asset hash, and unless `keepsClock` at the midnight after the newest post. */
export function pinned(site: SiteState, keepsClock: boolean): SiteState {
  const newest = site.parts.content.tables.posts
    .all()
    .map(({ record }) => record.published_at ?? 0)
    // A Markdown post without a date is dated by the clock.
    .filter((published) => published < Date.parse(END_OF_TIME))
    .reduce((latest, published) => Math.max(latest, published), 0);
  const now = keepsClock ? undefined : (Math.floor(newest / DAY) + 1) * DAY;
  return site.with({ assetHash: ASSET_HASH, now });
}

export async function capture(
  site: SiteState,
  scope: SnapshotScope,
  isWanted: (url: string) => boolean,
  onPage?: OnPage,
): Promise<Capture> {
  scope.select.forEach(checkSelector);
  const pages = new Map<string, Map<ReaderName, PageRecord>>();
  const errors = new Map<string, Diagnostic>();
  const passwordTemplate = site.parts.theme.template(PASSWORD_TEMPLATE);
  const others = passwordTemplate ? [NOT_FOUND, PASSWORD_PAGE] : [NOT_FOUND];
  for (const url of [...new SiteIndex(site).urls().sort(), ...others].filter(isWanted)) {
    const template = url === PASSWORD_PAGE ? passwordTemplate : undefined;
    const target = url === NOT_FOUND ? site.config.url.to(UNKNOWN_PATH) : url;
    const readers = new Map<ReaderName, PageRecord>();
    for (const member of scope.members) {
      const page = await respond(site, target, { member, template });
      readers.set(member, recordOf(page, scope));
      onPage?.(url, member, page.body.toString());
      for (const found of page.diagnostics.filter(({ severity }) => severity === 'error')) {
        errors.set([found.code, found.file, found.line, found.column].join(), found);
      }
    }
    pages.set(url, readers);
  }
  const snapshot = { ...scope, routes: site.parts.routes.checksum, pages };
  return { snapshot, errors: [...errors.values()] };
}

function recordOf(page: RenderResult, { select }: SnapshotScope): PageRecord {
  const summary = summarize(page, { select });
  const line = (...words: string[]): string[] => [words.join(' ')].filter(Boolean);
  return new Map([
    ['status', line(String(summary.status))],
    ['contexts', line(...summary.contexts.sort())],
    ['template', line(summary.template ?? '')],
    ['body', line(...summary.bodyClasses)],
    [POSTS, summary.postClasses],
    ...Object.entries(summary.selected ?? {}).map(([css, lists]) => [SELECT + css, lists] as const),
  ]);
}

function checkSelector(selector: string): void {
  try {
    if (!selector.trim()) throw new Error('it is empty');
    summarize(createResponse(200, { 'content-type': HTML }, '<p></p>'), { select: [selector] });
  } catch (error) {
    throw new PlanchetteError({
      code: 'bad-option',
      message: `"${selector}" is not a CSS selector: ${messageOf(error).trim()}.`,
      hint: 'Write it as in --select "header, .site-nav".',
    });
  }
}
