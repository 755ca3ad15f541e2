import { headAssets } from './kit/head-assets';
import { headMetadata } from './kit/head-metadata';
import { defineHelper } from './kit/helper';
import { injectedCode } from './kit/injected-code';
import { safe } from './kit/markup';

/** `{{ghost_head exclude="portal,search"}}` */
export const ghostHead = defineHelper('ghost_head', (call) => {
  const { hash, page } = call;
  if (page.status >= 500) return undefined;
  // Ghost does not trim these: "portal, search" excludes only Portal.
  const excluded = String(hash.exclude ?? '').split(',');
  const wants = (part: string): boolean => !excluded.includes(part);
  const tags = [
    ...headMetadata(page, wants),
    ...headAssets(page.site, wants),
    ...injectedCode(page, 'codeinjection_head'),
    ...page.site.fontTags,
  ];
  return safe(call.filtered('ghost_head', tags)?.join('\n    ').trim() ?? '');
});
