import { headAssets } from './head/assets';
import { headMetadata } from './head/metadata';
import { defineHelper } from './runtime/helper';
import { injectedCode } from './head/injected-code';
import { safe } from './shared/markup';
import type { Services } from './runtime/page';
import { HEAD_PARTS, type HeadPartFilter } from './head/parts';

export const ghostHead = defineHelper({
  name: 'ghost_head',
  summary:
    "Prints the page's metadata, Ghost's scripts and styles, and the header code injection. Put it just before `</head>`.",
  options: { exclude: { summary: 'The parts to leave out.', values: HEAD_PARTS, isList: true } },
  dependsOn: 'page',
  isLateOnGhost: true,
  traps: [
    'A space in `exclude` becomes part of the name, so `"portal, search"` excludes only Portal.',
  ],
  run(call) {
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
  },
});

function assetsWithout(exclude: string, site: Services): string[] {
  return headAssets(site, allBut(exclude));
}

/** Ghost does not trim the names: "portal, search" excludes only Portal. */
function allBut(exclude: string): HeadPartFilter {
  const excluded = exclude.split(',');
  return (part) => !excluded.includes(part);
}
