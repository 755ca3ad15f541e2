import { PlanchetteError, type Report } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import { readDate } from '../rows/dates';
import { asFlag, asText } from '../rows/fields';
import type { LoadContext } from '../rows/load-context';
import { type FrontMatterFields, looseKey } from './fields';
import type { MarkdownPath } from './layout';
import { asWarning, orWarn } from './recover';

/** When a post is shown, and to whom. */
export interface Publishing {
  readonly status: 'published' | 'draft' | 'scheduled';
  readonly visibility?: string;
  readonly date?: number;
}

type SplitPost = MarkdownPath & { readonly fields: FrontMatterFields; readonly file: string };

export const AS_DRAFT = 'The post is read as a draft.';

const STATUSES = ['published', 'draft', 'scheduled'] as const;
const VISIBILITIES = ['public', 'members', 'paid', 'tiers'] as const;
const DATE_NAMES = ['published_at', 'publish_date', 'pub_date', 'pub_datetime', 'date'];
const PRIVACY_KEYS = ['draft', 'status', 'published', 'visibility', 'tiers'];
/** Keys of other generators that only look like slips. */
const LOOK_ALIKES = /^(tier|publishers?|stats|stars|timers?|series|titles?)$/;
/** Keys by which other generators' themes hide a post, with the value that does it. */
const HIDING_FLAGS = { private: true, hidden: true, unlisted: true, public: false, visible: false };
/** Eleventy's words for the date of the file itself. */
const FILE_DATE = /^(git )?(created|last modified)$/i;

/** A post with a mistake in any of these fields is a draft, since it may be meant to be private. */
export function publishingOf(
  post: SplitPost,
  zone: string,
  { now, report }: LoadContext,
): Publishing {
  const { fields } = post;
  reportSlips(fields, report);
  const mistakes: unknown[] = [];
  const read = <T>(reader: () => T): T | undefined =>
    orWarn(reader, AS_DRAFT, (warning) => {
      mistakes.push(warning);
      report(warning);
    });
  // Astro's themes give the date as "published".
  const isDate = /\d{4}/.test(asText(fields.value('published')) ?? '');
  const dateKey = fields.first(...DATE_NAMES, ...(isDate ? ['published'] : []));
  const date = read(() => writtenDate(post, dateKey, zone, now, report) ?? dateInName(post, zone));
  // Posts that came from WordPress say "publish".
  const status = read(() =>
    fields.value('status') === 'publish' ? 'published' : fields.choice('status', STATUSES),
  );
  const visibility = read(() => fields.choice('visibility', VISIBILITIES));
  const signsOfDraft = [
    post.isDraft,
    post.isDraftByDefault && (fields.value('draft') ?? fields.value('published')) == null,
    read(() => fields.flag('draft')),
    !isDate && read(() => fields.flag('published')) === false,
    status === 'draft' || (status === 'scheduled' && date === undefined),
    read(() => isWithheld(fields, zone, now, report)),
  ];
  if (mistakes.length > 0 || signsOfDraft.some(Boolean)) {
    return { status: 'draft', visibility, date };
  }
  return { status: (date ?? now) > now ? 'scheduled' : 'published', visibility, date };
}

/** Other generators have keys of their own, but a slip in these would publish what is private. */
function reportSlips(fields: FrontMatterFields, report: Report): void {
  const warn = (key: string, hint: string): void => {
    const message = `The key "${key}" is not known, and is ignored.`;
    report({ code: 'unknown-key', severity: 'warning', message, hint, ...fields.place(key) });
  };
  for (const key of fields.keys) {
    const loose = looseKey(key);
    if (PRIVACY_KEYS.includes(loose) || LOOK_ALIKES.test(loose)) continue;
    const value = asText(fields.value(key)) ?? '';
    const isStatus = /(status|state)$/.test(loose) && /^(draft|private)$/i.test(value);
    const hint = didYouMean(isStatus ? 'status' : loose, PRIVACY_KEYS);
    if (hint && !/\d{4}/.test(value) && !DATE_NAMES.map(looseKey).includes(loose)) warn(key, hint);
  }
  for (const [key, hides] of Object.entries(HIDING_FLAGS)) {
    if (asFlag(fields.value(key)) === hides) warn(key, 'To hold a post back, write "draft: true".');
  }
}

/** Hugo's and Eleventy's own ways to give a file no page. */
function isWithheld(fields: FrontMatterFields, zone: string, now: number, report: Report): boolean {
  const signs = {
    expiry_date: (fields.date(zone, 'expiry_date') ?? Infinity) <= now,
    headless: fields.value('headless') === true,
    permalink: fields.value('permalink') === false,
  };
  const key = Object.entries(signs).find(([, applies]) => applies)?.[0];
  if (key === undefined) return false;
  const message = `This line gives the file no page. ${AS_DRAFT}`;
  report({ code: 'skipped-files', severity: 'info', message, ...fields.place(key) });
  return true;
}

function writtenDate(
  post: SplitPost,
  key: string,
  zone: string,
  now: number,
  report: Report,
): number | undefined {
  const written = post.fields.text(key) ?? '';
  if (FILE_DATE.test(written)) return undefined;
  try {
    return post.fields.date(zone, key);
  } catch (error) {
    // A date in a past year schedules nothing, so the day alone will do if that is plain.
    const isPast = Number(/\b\d{4}\b/.exec(written)?.[0]) < new Date(now).getUTCFullYear();
    const day = /^\d{4}-\d\d-\d\d/.exec(written)?.[0] ?? post.date;
    const result = readDate(day, zone);
    if (!(error instanceof PlanchetteError) || !isPast || !('time' in result)) throw error;
    report(asWarning(error, `The post is dated ${day}.`));
    return result.time;
  }
}

function dateInName({ date, file }: SplitPost, zone: string): number | undefined {
  const result = date === undefined ? undefined : readDate(date, zone);
  if (!result || 'time' in result) return result?.time;
  const message = `${date}, in the name of this file, ${result.error}.`;
  throw new PlanchetteError({ code: 'bad-date', message, file });
}
