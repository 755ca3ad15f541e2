import type { Fields } from '../../util/values';
import { escape } from '../shared/markup';

export function cancelLink(link: Fields): string {
  const action = link.cancel_at_period_end ? 'continue' : 'cancel';
  return [
    `<a class="${escape(link.class)}" data-members-${action}-subscription="${escape(link.id)}" href="javascript:">`,
    escape(link[`${action}Label`]),
    '</a>',
    `<span class="${escape(link.errorClass)}" data-members-error></span>\n`,
  ].join('\n');
}
