import { type Children, h, toNodes } from './dom';

const COPIED_NOTICE_MS = 900;

export type LabelledRow = readonly [label: Children, detail: Children];

/** Whether each collapsible is open, by its key. */
export type OpenStates = Record<string, boolean>;

interface CollapsibleOptions {
  readonly key: string;
  readonly summary: Children;
  readonly isOpenByDefault: boolean;
  readonly openStates?: OpenStates;
}

export const note = (...text: Children[]): HTMLElement => h('p.note', {}, text);
export const code = (text: string): HTMLElement => h('code', {}, text);

export function section(title: string, ...body: Children[]): HTMLElement {
  return h('section', {}, h('h3', {}, title), body);
}

export function rows(items: readonly LabelledRow[], emptyText: string): HTMLElement {
  if (items.length === 0) return note(emptyText);
  const list = items.map(([label, detail]) => h('li', {}, label, h('span.aside', {}, detail)));
  return h('ul.rows', {}, list);
}

/** A `<details>` whose body is rendered when it first opens. */
export function collapsible(
  { key, summary, isOpenByDefault, openStates }: CollapsibleOptions,
  renderBody: () => Children,
): HTMLElement {
  const details = h('details', {}, h('summary', { id: `summary ${key}` }, summary));
  const renderIfOpen = (): void => {
    if (details.open && details.childNodes.length === 1) details.append(...toNodes(renderBody()));
  };
  details.open = openStates?.[key] ?? isOpenByDefault;
  renderIfOpen();
  details.addEventListener('toggle', () => {
    if (openStates) openStates[key] = details.open;
    renderIfOpen();
  });
  return details;
}

export function copyButton(label: Children, text: string, title = `Copy ${text}`): HTMLElement {
  const onclick = async (event: MouseEvent): Promise<void> => {
    event.preventDefault();
    await navigator.clipboard.writeText(text);
    button.classList.add('copied');
    setTimeout(() => button.classList.remove('copied'), COPIED_NOTICE_MS);
  };
  const button = h('button.plain', { type: 'button', title, onclick }, label);
  return button;
}
