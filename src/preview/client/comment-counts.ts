import { endpointUrl } from './api';

const PLACEHOLDER = 'data-ghost-comment-count';

/** Fills in each `{{comment_count}}`, now and as the theme's scripts add posts to the page. */
export function showCommentCounts(): void {
  const seen = new WeakSet<Element>();
  const fillNew = async (): Promise<void> => {
    const found = [...document.querySelectorAll(`[${PLACEHOLDER}]`)].filter(
      (each) => !seen.has(each),
    );
    if (found.length === 0) return;
    for (const each of found) seen.add(each);
    const ids = new Set(found.map((each) => option(each, '')));
    const query = new URLSearchParams({ ids: [...ids].join() });
    const response = await fetch(endpointUrl(`../members/api/comments/counts/?${query}`));
    const counts: Record<string, number | undefined> = await response.json();
    for (const each of found) {
      const count = counts[option(each, '')];
      if (count !== undefined) each.replaceWith(label(each, count));
    }
  };
  // If the server has stopped, the page reloads when it is back.
  const update = (): void => void fillNew().catch(() => undefined);
  new MutationObserver(update).observe(document, { childList: true, subtree: true });
  update();
}

function option(placeholder: Element, suffix: string): string {
  return placeholder.getAttribute(PLACEHOLDER + suffix) ?? '';
}

function label(placeholder: Element, count: number): Node | string {
  const word = option(placeholder, count === 1 ? '-singular' : '-plural');
  const text = count === 0 ? option(placeholder, '-empty') : `${count} ${word}`.trim();
  if (!text || option(placeholder, '-autowrap') === 'false') return text;
  const wrapper = document.createElement(option(placeholder, '-tag'));
  const className = option(placeholder, '-class-name');
  return Object.assign(wrapper, { textContent: text }, className ? { className } : {});
}
