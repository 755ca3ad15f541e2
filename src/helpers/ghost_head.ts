import { flattened } from '../cache/flattened';
import { headAssets } from './kit/head-assets';
import { headMetadata, type MetadataParts, metadataTags, NEW_LINE } from './kit/head-metadata';
import { defineHelper } from './kit/helper';
import { injectedCode } from './kit/injected-code';
import { safe } from './kit/markup';
import type { Services } from './kit/page';

interface Parts extends MetadataParts {
  readonly assets: readonly string[];
  readonly assetText: string;
}

/** `{{ghost_head exclude="portal,search"}}` */
export const ghostHead = defineHelper('ghost_head', (call) => {
  const { hash, page } = call;
  if (page.status >= 500) return undefined;
  const { memos, fontTags } = page.site;
  const parts = memos.of(withExclusions, String(hash.exclude ?? ''));
  const metadata = headMetadata(page, parts);
  const codes = injectedCode(page, 'codeinjection_head');
  const last = fontTags.length > 0 ? [...codes, ...fontTags] : codes;
  if (page.plugins) {
    const tags = call.filtered('ghost_head', [...metadataTags(metadata), ...parts.assets, ...last]);
    return safe(tags?.join(NEW_LINE).trim() ?? '');
  }
  const start = metadata && metadata.slice(NEW_LINE.length) + NEW_LINE;
  return safe(start + parts.assetText + (NEW_LINE + last.join(NEW_LINE)).trimEnd());
});

function withExclusions(exclude: string, site: Services): Parts {
  // Ghost does not trim these: "portal, search" excludes only Portal.
  const excluded = exclude.split(',');
  const wants = (part: string): boolean => !excluded.includes(part);
  const assets = headAssets(site, wants);
  return {
    metadata: wants('metadata'),
    social_data: wants('social_data'),
    schema: wants('schema'),
    assets,
    assetText: flattened(assets.join(NEW_LINE)),
  };
}
