import type { PostRecord } from '../../content/records';
import { nearestName } from '../../diagnostics/nearest';
import { asFlag, asText, field, flag, keyword, type Row } from './fields';
import { type LoadContext, warn } from './load-context';

const STATUSES = ['published', 'draft', 'scheduled', 'sent'] as const;
const HIDING_WORDS = ['draft', 'scheduled', 'private', 'unpublished', 'unlisted', 'hidden'];

export function hasStatus(row: Row): boolean {
  return field(row, 'status') !== undefined;
}

/** Whatever may have been meant to hide a post does hide it. `owner` names it in a message. */
export function statusOf(row: Row, owner: string, context: LoadContext): PostRecord['status'] {
  const asDraft = (cause: string): 'draft' => {
    const message = `The ${owner} has ${cause}, and is read as a draft.`;
    warn(context, 'unknown-status', message, 'Set "status" to published, draft or scheduled.');
    return 'draft';
  };
  const word = hasStatus(row) ? keyword(row, 'status') : 'published';
  const status = STATUSES.find((each) => each === word);
  if (!status) return asDraft(`the status ${JSON.stringify(word ?? row.status)}`);
  const stray = hasStatus(row) ? undefined : Object.entries(row).find(seemsToHide);
  if (stray) return asDraft(`"${stray[0]}": ${JSON.stringify(stray[1])} in place of a status`);
  return status === 'published' && flag(row, 'email_only', false) ? 'sent' : status;
}

/** A misspelt `status`, or another system's way to mark a draft. */
function seemsToHide([key, value]: [string, unknown]): boolean {
  const word = asText(value)?.trim().toLowerCase() ?? '';
  const isOn = asFlag(value);
  if (isOn === undefined && !/^[a-z]{4,12}$/.test(word)) return false;
  const name = key
    .trim()
    .replace(/^(is|post)_?/i, '')
    .toLowerCase();
  const meant = name === 'state' ? 'status' : nearestName(name, ['status', 'draft', 'published']);
  if (meant === 'draft') return isOn !== false;
  if (meant === 'published') return isOn === false;
  return meant === 'status' && nearestName(word, HIDING_WORDS) !== undefined;
}
