import { headAssets } from './kit/head-assets';
import { headMetadata } from './kit/head-metadata';
import { defineHelper } from './kit/helper';
import { injectedCode } from './kit/injected-code';
import { safe } from './kit/markup';
import type { Services } from './kit/page';

/** `{{ghost_head exclude="portal,search"}}` */
export const ghostHead = defineHelper('ghost_head', (call) => {
  const { hash, page } = call;
  if (page.status >= 500) return undefined;
  const { memos, fontTags } = page.site;
  const { wants, assets } = memos.of(withExclusions, String(hash.exclude ?? ''));
  const tags = headMetadata(page, wants).concat(
    assets,
    injectedCode(page, 'codeinjection_head'),
    fontTags,
  );
  return safe(call.filtered('ghost_head', tags)?.join('\n    ').trim() ?? '');
});

function withExclusions(
  exclude: string,
  site: Services,
): { wants(part: string): boolean; assets: string[] } {
  // Ghost does not trim these: "portal, search" excludes only Portal.
  const excluded = exclude.split(',');
  const wants = (part: string): boolean => !excluded.includes(part);
  return { wants, assets: headAssets(site, wants) };
}
