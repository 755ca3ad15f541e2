import type { Diagnostic } from '../../diagnostics/diagnostic';
import { someOf } from '../../diagnostics/wording';

const MAX_NAMES = 50;

/** What a reader would miss is a warning; what no generator would publish as a post is a note. */
const REASONS = {
  kind: [
    'warning',
    'Only Markdown is read, so these files are left out',
    'Save them as .md, or begin their names with "_".',
  ],
  collection: [
    'warning',
    'Folders that begin with "_" are not read, so these files are left out',
    'Move them to posts/ or pages/ to publish them.',
  ],
  list: ['info', 'The theme renders the home, list and error pages, so these are not read'],
  excluded: ['info', "The site's own settings exclude these, so they are not read"],
  draft: [
    'info',
    "The site's own settings make drafts of these, unless their front matter says otherwise",
  ],
  other: ['info', 'These are not posts or pages, and are not read'],
} as const;

export type SkipReason = keyof typeof REASONS;

export interface Skipped {
  readonly name: string;
  readonly reason: SkipReason;
}

/** One diagnostic for each reason. */
export function describeSkipped(skipped: readonly Skipped[], folder: string): Diagnostic[] {
  return Object.entries(REASONS).flatMap(([reason, [severity, text, hint]]) => {
    const names = skipped.filter((each) => each.reason === reason).map(({ name }) => name);
    if (names.length === 0) return [];
    const message = `${text}: ${someOf(names, MAX_NAMES)}.`;
    return { code: 'skipped-files', severity, message, hint, file: folder };
  });
}
