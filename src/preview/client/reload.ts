import type { SiteVersions } from '../protocol';
import { restorePageState, savePageState, trackPageState } from './page-state';
import { isErrorPage, tagData } from './script-tag';
import { load, save } from './storage';

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;
const SCROLL_RESTORATION_DELAY_MS = 500;
const replacedLinks = new WeakSet<HTMLLinkElement>();

/** Brings the page up to date. False if it is about to reload. */
export function followUpdate({ page, styles }: SiteVersions): boolean {
  const isCurrent = page === tagData.page;
  if (!isCurrent) reloadPage();
  else if (styles !== tagData.styles) swapStyles((tagData.styles = styles));
  return isCurrent;
}

/** An error page is short, so the position of the page before it is kept for the page after. */
export function reloadPage(): void {
  const hasSavedScroll = load('scroll')?.url === location.href;
  if (!isErrorPage && !hasSavedScroll) {
    save('scroll', { url: location.href, left: scrollX, top: scrollY });
  }
  // Or the browser would restore the error page's position.
  if (isErrorPage) history.scrollRestoration = 'manual';
  else savePageState();
  location.reload();
}

export function restorePage(): void {
  if (isErrorPage) return;
  trackPageState();
  // First, since open <details> make the page longer.
  restorePageState();
  restoreScroll();
}

function restoreScroll(): void {
  const saved = load('scroll');
  if (!saved) return;
  if (saved.url !== location.href) return save('scroll', undefined);
  // Scrolls again as the page grows, until it has loaded or the user has moved.
  const controller = new AbortController();
  const { signal } = controller;
  const scroll = (): void => {
    scrollTo({ left: saved.left, top: saved.top, behavior: 'instant' });
    if (document.readyState === 'complete') controller.abort();
  };
  signal.addEventListener('abort', () => {
    save('scroll', undefined);
    setTimeout(() => (history.scrollRestoration = 'auto'), SCROLL_RESTORATION_DELAY_MS);
  });
  document.addEventListener('readystatechange', scroll, { signal });
  for (const type of ['wheel', 'keydown', 'pointerdown']) {
    addEventListener(type, () => controller.abort(), { signal, passive: true });
  }
  scroll();
}

/** Each old stylesheet stays until the new one has loaded, so the page never shows unstyled. */
function swapStyles(version: string): void {
  const links = document.querySelectorAll<HTMLLinkElement>('link[rel~="stylesheet" i][href]');
  for (const link of links) {
    const url = new URL(link.href);
    const isFromPreview =
      url.origin === location.origin || (LOOPBACK.test(url.hostname) && url.port === location.port);
    if (!isFromPreview || replacedLinks.has(link)) continue;
    replacedLinks.add(link);
    url.searchParams.set('v', version);
    const replacement = link.cloneNode() as HTMLLinkElement;
    replacement.href = url.href;
    replacement.removeAttribute('integrity');
    for (const type of ['load', 'error']) replacement.addEventListener(type, () => link.remove());
    link.after(replacement);
  }
  for (const style of document.querySelectorAll('style')) {
    if (style.textContent.includes('@import')) style.append(' ');
  }
}
