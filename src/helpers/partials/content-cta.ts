import type { Fields } from '../../util/values';
import { escape } from '../shared/markup';
import type { Page } from '../runtime/page';
import { tierList } from '../shared/tier-list';
import { translate } from '../shared/translate';

/** The free preview, then an invitation. Its strings are the keys that themes translate. */
export function contentCta(post: Fields, page: Page): string {
  const t = (key: string): string => escape(translate(page, key, {}));
  const accent = escape(page.site.settings.accent_color);
  const portalLink = (screen: string): string =>
    `data-portal="${screen}" href="#/portal/${screen}"`;
  const button = (screen: string, label: string): string =>
    `<a class="gh-btn" ${portalLink(screen)} style="color:${accent}">${t(label)}</a>`;
  const signIn = `<a ${portalLink('signin')}>${t('Sign in')}</a>`;
  const actions = page.member
    ? [button('account/plans', 'Upgrade your account')]
    : [
        button('signup', 'Subscribe now'),
        `<p><small>${t('Already have an account?')} ${signIn}</small></p>`,
      ];
  return [
    post.html ?? '',
    '<aside class="gh-post-upgrade-cta">',
    `<div class="gh-post-upgrade-cta-content" style="background-color: ${accent}">`,
    heading(post, page),
    ...actions,
    '</div>\n</aside>\n',
  ].join('\n');
}

function heading({ visibility, tiers }: Fields, page: Page): string {
  const start = `This ${page.contexts.includes('page') ? 'page' : 'post'} is for`;
  if (visibility === 'tiers') {
    const names = tierList(tiers, { lastSeparator: translate(page, ' and ', {}) });
    const key = `${start} subscribers on the {tiers} only`;
    return `<h2>${String(translate(page, key, { tiers: names }))}</h2>`;
  }
  if (visibility !== 'paid' && visibility !== 'members') return '';
  const key = `${start} ${visibility === 'paid' ? 'paying ' : ''}subscribers only`;
  return `<h2>${escape(translate(page, key, {}))}</h2>`;
}
