import { iconOf } from '../meta/images';
import { missingAssetHint, type UnbuiltTheme, unbuiltTheme } from '../themes/unbuilt';
import { type Call, defineHelper } from './runtime/helper';
import type { Services } from './runtime/page';
import { attribute, safe, unwrapped } from './shared/markup';
import { BOOLEANS } from './shared/options';

const NO_HASH = '0000000000';

export const asset = defineHelper({
  name: 'asset',
  summary:
    "Prints the URL of a file in the theme's `assets` folder, with `?v=` and a hash of the file.",
  args: [
    { name: 'path', summary: 'The path inside `assets`.', isRequired: true, refersTo: 'asset' },
  ],
  options: {
    hasMinFile: {
      summary: 'Links to the minified file: `screen.min.css` for `screen.css`.',
      values: BOOLEANS,
    },
  },
  dependsOn: 'arguments',
  traps: [
    '`hasMinFile="false"` in quotes counts as true.',
    "A path that ends in `favicon.ico` or `favicon.png` gives the site's icon, not the theme's file.",
  ],
  run(call: Call) {
    const { site } = call.page;
    if (!call.args[0] || typeof unwrapped(call.args[0]) !== 'string') {
      call.fail('missing-argument', '{{asset}} needs a path.', 'Write {{asset "css/screen.css"}}.');
    }
    let given = String(call.args[0]);
    if (/favicon\.(ico|png)$/.test(given)) return safe(attribute(iconOf(site)));
    if (call.hash.hasMinFile) given = given.replace(/\.[^.]*$/, '.min$&');

    const whole = (/^(asset|public\/)/.test(given) ? given : `assets/${given}`).replace(
      /(?<!:)\/+/g,
      '/',
    );
    const [, path = '', fragment] = /^([^#]*)(.*)$/s.exec(whole) ?? [];
    const hash = site.assetHash(path) ?? missing(call, path);
    return safe(attribute(`${site.url.to('/')}${path}?v=${hash}${fragment}`));
  },
});

const unbuiltOf = ({ theme }: Services): UnbuiltTheme | null => unbuiltTheme(theme) ?? null;
const hintFor = (path: string, { theme }: Services): string => missingAssetHint(theme, path);

function missing(call: Call, path: string): string {
  const { theme, assetHash, memos } = call.page.site;
  const isGhosts = path.startsWith('public/');
  if (!isGhosts && !assetHash(path.replace(/\?.*/, '')) && !theme.hasPathStartingWith(path)) {
    const unbuilt = memos.ofSite(unbuiltOf);
    if (unbuilt?.explains(path.replace(/\?.*/, ''))) call.report('warning', unbuilt.problem);
    else call.warn('missing-asset', `The theme has no file ${path}.`, memos.of(hintFor, path));
  }
  return NO_HASH;
}
