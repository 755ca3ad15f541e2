import type { Fields } from '../../util/values';
import { pagePath } from '../../meta/page';
import { escape } from '../shared/markup';
import type { Page } from '../runtime/page';
import { translate } from '../shared/translate';

export function pagination({ prev, next, page: number, pages }: Fields, page: Page): string {
  const t = (key: string, values: Fields = {}): string => escape(translate(page, key, values));
  const arrow = (entity: string): string => `<span aria-hidden="true">&${entity};</span>`;
  const link = (name: string, to: unknown, text: string): string => {
    const href = page.data.pagination ? page.site.url.to(pagePath(page.path, Number(to))) : '';
    return to ? `    <a class="${name}" href="${escape(href)}">${text}</a>\n` : '';
  };
  const position = t('Page {page} of {totalPages}', { page: number, totalPages: pages });
  return [
    '<nav class="pagination">\n',
    link('newer-posts', prev, `${arrow('larr')} ${t('Newer Posts')}`),
    `    <span class="page-number">${position}</span>\n`,
    link('older-posts', next, `${t('Older Posts')} ${arrow('rarr')}`),
    '</nav>\n',
  ].join('');
}
