import { headAssets } from './head/assets';
import { headMetadata } from './head/metadata';
import { defineHelper } from './runtime/helper';
import { injectedCode } from './head/injected-code';
import { safe } from './shared/markup';
import type { Services } from './runtime/page';

/** `{{ghost_head exclude="portal,search"}}` */
export const ghostHead = defineHelper('ghost_head', (call) => {
  const { hash, page } = call;
  if (page.status >= 500) return undefined;
  const exclude = String(hash.exclude ?? '');
  const tags = call.filtered('ghost_head', [
    ...headMetadata(page, allBut(exclude)),
    ...page.site.memos.of(assetsWithout, exclude),
    ...injectedCode(page, 'codeinjection_head'),
    ...page.site.fontTags,
  ]);
  return safe(tags?.join('\n    ').trim() ?? '');
});

function assetsWithout(exclude: string, site: Services): string[] {
  return headAssets(site, allBut(exclude));
}

/** Ghost does not trim the names: "portal, search" excludes only Portal. */
function allBut(exclude: string): (part: string) => boolean {
  const excluded = exclude.split(',');
  return (part) => !excluded.includes(part);
}
