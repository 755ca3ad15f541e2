import { recordOf } from '../util/values';
import { pagePath } from '../meta/page';
import { defineHelper } from './runtime/helper';

/** `{{page_url next}}`, `{{page_url "prev"}}`, `{{page_url 3}}` */
export const pageUrl = defineHelper('page_url', ({ args, page }) => {
  const pagination = recordOf(page.data.pagination);
  const asked = args.length > 0 ? args[0] : 1;
  const number = asked === 'next' || asked === 'prev' ? pagination?.[asked] : asked;
  if (!pagination || typeof number !== 'number') return null;
  return page.site.url.to(pagePath(page.path, number));
});
