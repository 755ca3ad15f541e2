import { keep, recall } from './memory.js';

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;
const SETTLING_MS = 500;
const replaced = new WeakSet();

/** An error page is short, so the position of the page before it is kept for the page after. */
export function reloadPage(isErrorPage) {
  const isWaiting = recall('scroll')?.url === location.href;
  if (!isErrorPage && !isWaiting)
    keep('scroll', { url: location.href, left: scrollX, top: scrollY });
  // Or the browser would go to where the error page was.
  if (isErrorPage) history.scrollRestoration = 'manual';
  location.reload();
}

export function restoreScroll(isErrorPage) {
  const saved = recall('scroll');
  if (isErrorPage || !saved) return;
  if (saved.url !== location.href) return keep('scroll', undefined);
  // Again as the page grows, until it has loaded or the reader has moved.
  const until = new AbortController();
  const { signal } = until;
  const scroll = () => {
    scrollTo({ left: saved.left, top: saved.top, behavior: 'instant' });
    if (document.readyState === 'complete') until.abort();
  };
  signal.addEventListener('abort', () => {
    keep('scroll', undefined);
    setTimeout(() => (history.scrollRestoration = 'auto'), SETTLING_MS);
  });
  document.addEventListener('readystatechange', scroll, { signal });
  for (const type of ['wheel', 'keydown', 'pointerdown']) {
    addEventListener(type, () => until.abort(), { signal, passive: true });
  }
  scroll();
}

/** Each old sheet stays until its successor has loaded, so the page never shows unstyled. */
export function swapStyles(version) {
  for (const link of document.querySelectorAll('link[rel~="stylesheet" i][href]')) {
    const url = new URL(link.href);
    const isOurs =
      url.origin === location.origin || (LOOPBACK.test(url.hostname) && url.port === location.port);
    if (!isOurs || replaced.has(link)) continue;
    replaced.add(link);
    url.searchParams.set('v', version);
    const fresh = link.cloneNode();
    fresh.href = url.href;
    fresh.removeAttribute('integrity');
    for (const type of ['load', 'error']) fresh.addEventListener(type, () => link.remove());
    link.after(fresh);
  }
  for (const style of document.querySelectorAll('style')) {
    if (style.textContent.includes('@import')) style.append(' ');
  }
}
