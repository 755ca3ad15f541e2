import { type Fields, recordsOf } from '../../util/values';
import { escape } from './markup';
import { plainTextOnly } from './name-list';

/** "Gold and Silver tiers", as markup. */
export function tierList(tiers: unknown, options: Fields): string {
  const option = (name: string, fallback: string): string =>
    plainTextOnly(options[name]) ?? fallback;
  const names = recordsOf(tiers).map(({ name }) => escape(name));
  const last = names.pop();
  if (!last) return '';
  const others = names.length > 0 && names.join(option('separator', ', '));
  const list = others ? others + option('lastSeparator', ' and ') + last : last;
  return option('prefix', '') + list + option('suffix', others ? ' tiers' : ' tier');
}
