import type { Fields } from '../util/values';
import { NO_ADDRESS } from '../router/addresses';
import { defineHelper } from './runtime/helper';
import { encodedUrl, navigationUrl } from './shared/links';
import { safe } from './shared/markup';
import type { Services } from './runtime/page';
import { isAuthor, isNavigationItem, isPost, isTag, wantsAbsolute } from './shared/resources';
import { ABSOLUTE_OPTION } from './shared/options';

export const url = defineHelper({
  name: 'url',
  summary:
    'Prints the URL of the post, tag, author or navigation item in scope, or else of the page.',
  options: { absolute: ABSOLUTE_OPTION },
  dependsOn: 'scope',
  traps: [
    'A post that was fetched with `fields` counts as a post only if they include `html`, `title` and `slug`. Write `{{this.url}}` to print its `url` field.',
  ],
  run: ({ scope, hash, page }) =>
    safe(encodedUrl(addressOf(scope, wantsAbsolute(hash), page.site))),
});

function addressOf(scope: Fields, absolute: boolean, { url, addresses }: Services): string {
  if (isPost(scope)) {
    const address = String(scope.url);
    // A post that no collection takes is linked by its preview address.
    if (address.endsWith(NO_ADDRESS)) return url.to(`/p/${String(scope.uuid)}/`, absolute);
    return absolute ? address : url.relative(address);
  }
  if (isTag(scope)) return url.to(addresses.ofTag(scope), absolute);
  if (isAuthor(scope)) return url.to(addresses.ofAuthor(scope), absolute);
  if (isNavigationItem(scope)) return navigationUrl(String(scope.url), url, absolute);
  return url.to(typeof scope.relativeUrl === 'string' ? scope.relativeUrl : '/', absolute);
}
