/** The preview's page of a post's emails: one for each reader, at desktop and at phone width. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { formatDiagnostic } from '../diagnostics/format';
import { chooseNewsletter, choosePost, emailablePosts, sampleRecipient } from '../email/choose';
import { fillIn } from '../email/replacements';
import { segmentName, segmentsOf } from '../email/segment';
import { kilobytesOf } from '../email/warnings';
import { builtInPage } from '../render/built-in-page';
import { documentResponse, HTML, type SiteResponse } from '../render/response';
import type { SiteState } from '../site/site-state';
import { element } from '../sources/editors/cards';
import { escapeHtml } from '../util/escape';
import { diagnosticOf } from './diagnostics';
import type { Session } from './session';

const STYLE =
  'body{display:block;margin:1.5rem;font-size:1rem;text-align:start}h1{font-size:1.4rem}' +
  'nav{display:flex;flex-wrap:wrap;gap:.25rem 1rem;margin:.5rem 0}' +
  '[aria-current]{font-weight:700;color:inherit;text-decoration:none}pre{white-space:pre-wrap}' +
  '[role=alert]{padding:.75rem;border-left:4px solid #c77700;background:#c7770022}' +
  'iframe{max-width:100%;height:75vh;margin:1rem 1rem 0 0;border:1px solid #8888;background:#fff}';
const WIDTHS = { Desktop: 720, Phone: 375 };
const RELOAD = `const drawn = document.currentScript.dataset.version;
new EventSource('events').onmessage = ({ data }) => {
  const { page, styles } = JSON.parse(data);
  if (page + styles !== drawn) location.reload();
};`;

export async function emailPage(session: Session, query: URLSearchParams): Promise<SiteResponse> {
  const { view, versions } = session;
  const slug = query.get('post');
  let main = alerts(session.loader.failures());
  try {
    if (view) main += slug ? await postEmails(view.site, slug, query) : postList(view.site);
  } catch (error) {
    main += alerts([diagnosticOf(error)]);
  }
  main += element('script', { 'data-version': versions.page + versions.styles }, RELOAD);
  return documentResponse(HTML, builtInPage({ title: 'Email', style: STYLE, main }), 'no-store');
}

function alerts(diagnostics: readonly Diagnostic[]): string {
  const texts = new Set(diagnostics.map((each) => formatDiagnostic(each)));
  return [...texts].map((text) => element('pre', { role: 'alert' }, escapeHtml(text))).join('');
}

function link(query: Record<string, string>, label: string, isCurrent = false): string {
  const href = `email?${new URLSearchParams(query).toString()}`;
  return element('a', { href, 'aria-current': isCurrent ? 'true' : null }, escapeHtml(label));
}

function postList({ parts }: SiteState): string {
  const items = emailablePosts(parts.content.store).map(({ record: { slug, title, status } }) =>
    element('li', {}, link({ post: slug }, title) + (status === 'published' ? '' : ` (${status})`)),
  );
  return `<h1>Posts as emails</h1>${element('ul', {}, items.join(''))}`;
}

async function postEmails(site: SiteState, post: string, query: URLSearchParams): Promise<string> {
  const { renderEmail } = await import('../email/render-email');
  const { store } = site.parts.content;
  const entry = choosePost(store, post);
  const newsletter = chooseNewsletter(site, query.get('newsletter') || undefined);
  // Every reader's is made, since the one that Gmail clips may not be the one on show.
  const readers = [];
  for (const segment of segmentsOf(store)) {
    const status = segment.status === 'free' ? 'free' : 'paid';
    const recipient = sampleRecipient(site, status, segment.tiers[0]);
    const email = await renderEmail(site, entry, newsletter, segment);
    const { diagnostics } = email;
    readers.push({ name: segmentName(segment), diagnostics, ...fillIn(email, recipient, site) });
  }
  const shown = readers.find(({ name }) => name === query.get('reader')) ?? readers[0];
  if (!shown) return '';

  const chosen = { post, reader: shown.name, newsletter: newsletter.slug };
  const readerLinks = readers.map(({ name, html }) =>
    link({ ...chosen, reader: name }, `${name}, ${kilobytesOf(html)} KB`, name === shown.name),
  );
  const newsletterLinks = store.newsletters.map(({ slug, name }) =>
    link({ ...chosen, newsletter: slug }, name, slug === newsletter.slug),
  );
  const frames = Object.entries(WIDTHS).map(([title, width]) =>
    element('iframe', { title, width, sandbox: '', srcdoc: shown.html }, ''),
  );
  return `${link({}, 'All posts')}
<h1>${escapeHtml(shown.subject)}</h1>
<nav>Reader: ${readerLinks.join('')}</nav>
${newsletterLinks.length > 1 ? `<nav>Newsletter: ${newsletterLinks.join('')}</nav>` : ''}
${alerts(readers.flatMap(({ diagnostics }) => diagnostics))}
${frames.join('')}
<details><summary>Plain text</summary><pre>${escapeHtml(shown.plaintext)}</pre></details>`;
}
