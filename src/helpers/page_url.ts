import { recordOf } from '../util/values';
import { pagePath } from '../meta/page';
import { defineHelper } from './runtime/helper';

export const pageUrl = defineHelper({
  name: 'page_url',
  summary: 'Prints the URL of another page of the current list.',
  args: [{ name: 'page', summary: 'A page number, `"prev"` or `"next"`.', default: '1' }],
  dependsOn: 'page',
  run({ args, page }) {
    const pagination = recordOf(page.data.pagination);
    const target = args.length > 0 ? args[0] : 1;
    const number = target === 'next' || target === 'prev' ? pagination?.[target] : target;
    if (!pagination || typeof number !== 'number') return null;
    return page.site.url.to(pagePath(page.path, number));
  },
});
