// What the author has done to a page, which a reload would undo: typed text and toggled <details>.
import { load, type PageState, save } from './storage';

type TextField = HTMLInputElement | HTMLTextAreaElement;

const TEXT_TYPES = ['textarea', 'text', 'search', 'email', 'url', 'tel', 'number'];
/** A "show password" button makes a text field of a password's, so its type is not enough. */
const SECRET = /passw|one-time-code|\bcc-/i;

const secrets = new WeakSet<Element>();
const typedIn = new WeakSet<Element>();
const toggled = new WeakSet<Element>();

/** Only what the author changed is kept, so that an edit to a default value or to `open` shows. */
export function trackPageState(): void {
  const noteSecret = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement && target.type === 'password') secrets.add(target);
  };
  const onInput = (event: Event): void => {
    noteSecret(event);
    if (event.target instanceof Element) typedIn.add(event.target);
  };
  const onClick = ({ target }: Event): void => {
    const details = target instanceof Element && target.closest('summary')?.parentElement;
    if (details) toggled.add(details);
  };
  addEventListener('input', onInput, { capture: true });
  addEventListener('click', onClick, { capture: true });
  new MutationObserver((changes) => {
    for (const { target, oldValue } of changes) {
      if (oldValue?.toLowerCase() === 'password') secrets.add(target as Element);
    }
  }).observe(document, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
}

export function savePageState(): void {
  // Two reloads in quick succession: the first one's state has not been put back yet.
  if (load('page')?.url === location.href) return;
  const fields = [...keyedFields()].filter(([, field]) => typedIn.has(field));
  const details = [...keyedDetails()].filter(([, each]) => toggled.has(each));
  const [focusKey, focused] = fields.find(([, field]) => field === document.activeElement) ?? [];
  save('page', {
    url: location.href,
    texts: fields.map(([key, { value }]) => [key, value]),
    details: details.map(([key, { open }]) => [key, open]),
    focus: focusKey === undefined ? undefined : [focusKey, focused?.selectionStart ?? null],
  });
}

export function restorePageState(): void {
  const saved = load('page');
  if (!saved) return;
  if (saved.url !== location.href) return save('page', undefined);
  // Again once the page has loaded, for what the theme's scripts add.
  const restore = (): void => {
    if (document.readyState !== 'loading') apply(saved);
    if (document.readyState === 'complete') save('page', undefined);
  };
  document.addEventListener('readystatechange', restore);
  restore();
}

function apply({ texts, details, focus }: PageState): void {
  const [fields, allDetails] = [keyedFields(), keyedDetails()];
  for (const [key, isOpen] of details) {
    const element = allDetails.get(key);
    if (!element || toggled.has(element)) continue;
    toggled.add(element);
    element.open = isOpen;
  }
  for (const [key, text] of texts) {
    const field = fields.get(key);
    if (!field || typedIn.has(field)) continue;
    field.value = text;
    field.dispatchEvent(new Event('input', { bubbles: true }));
    if (key !== focus?.[0]) continue;
    field.focus({ preventScroll: true });
    if (field.selectionStart !== null) field.setSelectionRange(focus[1], focus[1]);
  }
}

function keyedFields(): Map<string, TextField> {
  const fields = [...document.querySelectorAll<TextField>('input, textarea')].filter(
    (field) =>
      TEXT_TYPES.includes(field.type) &&
      !secrets.has(field) &&
      !SECRET.test([field.name, field.id, field.getAttribute('autocomplete')].join(' ')),
  );
  return keyed(fields, ({ id, name, type }) => id || name || type);
}

function keyedDetails(): Map<string, HTMLDetailsElement> {
  const nameOf = (details: Element): string =>
    details.id || (details.querySelector('summary')?.textContent.trim() ?? '');
  return keyed([...document.querySelectorAll('details')], nameOf);
}

/** By name, and by position among its namesakes, so that an edit elsewhere does not shift it. */
function keyed<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<string, Item> {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const name = nameOf(item);
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return [`${counts.get(name)} ${name}`, item];
    }),
  );
}
