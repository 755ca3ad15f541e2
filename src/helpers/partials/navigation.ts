import { type Fields, recordsOf } from '../../util/values';
import { linkClasses, navigationAddresses } from '../shared/links';
import { escape } from '../shared/markup';
import type { Page } from '../runtime/page';

export function navigation(scope: Fields, page: Page): string {
  const { memos, settings } = page.site;
  const items = recordsOf(scope.navigation).map((item) => {
    const { relative, absolute } = memos.of(navigationAddresses, String(item.url));
    const classes = linkClasses(page, relative, { class: `nav-${escape(item.slug)}` });
    const text = settings.labs.navigationIcons ? withIcon(item) : escape(item.label);
    return `    <li class="${classes.join(' ')}"><a href="${absolute}">${text}</a></li>\n`;
  });
  return `<ul class="nav">\n${items.join('')}</ul>\n`;
}

function withIcon({ icon, iconAlt, label }: Fields): string {
  return (
    (icon ? `<img class="nav-icon" src="${escape(icon)}" alt="${escape(iconAlt)}">` : '') +
    (label ? `<span class="nav-label">${escape(label)}</span>` : '')
  );
}
