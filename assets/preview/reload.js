import { keep, recall } from './memory.js';

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;
const replaced = new WeakSet();

/** An error page is short, so the position of the page before it is kept for the page after. */
export function reloadPage(isErrorPage) {
  if (!isErrorPage) keep('scroll', { url: location.href, left: scrollX, top: scrollY });
  location.reload();
}

export function restoreScroll(isErrorPage) {
  const saved = recall('scroll');
  if (isErrorPage || !saved) return;
  keep('scroll', undefined);
  if (saved.url !== location.href) return;
  // Again as the page grows, until it has loaded or the reader has moved.
  const scroll = () => scrollTo({ left: saved.left, top: saved.top, behavior: 'instant' });
  const until = new AbortController();
  document.addEventListener('readystatechange', scroll, { signal: until.signal });
  for (const type of ['wheel', 'keydown', 'pointerdown']) {
    addEventListener(type, () => until.abort(), { once: true, passive: true });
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
