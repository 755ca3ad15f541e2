import { load } from 'cheerio';
import { chooseNewsletter, choosePost } from '../../src/email/choose';
import { renderEmail } from '../../src/email/render-email';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, NOW, source } from '../support/site';

export const FREE = { status: 'free', tiers: [] };
export const PAID = { status: 'paid', tiers: [] };

export async function openSite(content, files = {}, options = {}) {
  const reloadable = await ReloadableSite.open({
    theme: folderWith({ 'index.hbs': '', 'post.hbs': '', ...files }),
    content: content && source(content),
    ...{ url: 'https://example.test/blog', now: NOW, keepsEmailData: true, ...options },
  });
  return reloadable.current;
}

export async function emailOf(site, slug, segment = FREE, newsletter = undefined) {
  const entry = choosePost(site.parts.content.store, slug);
  const email = await renderEmail(site, entry, chooseNewsletter(site, newsletter), segment);
  return { ...email, $: load(email.html), codes: email.diagnostics.map(({ code }) => code) };
}
