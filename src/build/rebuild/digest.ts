import { createHash } from 'node:crypto';
import { isMap, isRegExp, isSet } from 'node:util/types';

const DIGEST_LENGTH = 20;

export function digestOfBytes(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('base64url').slice(0, DIGEST_LENGTH);
}

/** Of any value that has no cycle. */
export function digestOfValue(value: unknown): string {
  return digestOfBytes(JSON.stringify([value], withoutLoss));
}

/** JSON would give `{}` for each of these. */
function withoutLoss(_: string, value: unknown): unknown {
  if (isMap(value) || isSet(value)) return [...value];
  return isRegExp(value) ? String(value) : value;
}
