import { createHash } from 'node:crypto';
import { isRecord } from '../../util/values';
import type { RoutesConfig } from './types';

// Users store checksums. Whatever would change one for the same routes needs a new version.
const VERSION = 'v1';

/** Order that matters is held in arrays, so the keys of objects are sorted. */
export function checksumOf(config: RoutesConfig): string {
  const canonical = JSON.stringify(config, (_, value: unknown) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
  return `${VERSION}-${createHash('sha256').update(canonical).digest('hex').slice(0, 32)}`;
}
