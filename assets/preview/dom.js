/** Makes an element. Children are always nodes or text: nothing here is ever parsed as HTML. */
export function h(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split('.');
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(key.slice(2), value);
    else if (value != null && value !== false)
      element.setAttribute(key, value === true ? '' : value);
  }
  element.append(...nodes(children));
  return element;
}

export const nodes = (children) =>
  children.flat(Infinity).filter((child) => child != null && child !== false);

export const note = (...text) => h('p.note', {}, text);
export const code = (text) => h('code', {}, text);
export const plural = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;
export const duration = (ms) => `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;

export function section(title, ...body) {
  return h('section', {}, h('h3', {}, title), body);
}

/** A list of pairs: a thing on the left, and what is to be said of it on the right. */
export function rows(pairs, whenEmpty) {
  if (pairs.length === 0) return note(whenEmpty);
  const row = ([left, right]) => h('li', {}, left, h('span.aside', {}, right));
  return h('ul.rows', {}, pairs.map(row));
}

/** A `<details>` whose body is made when it first opens. `opened` remembers it by its key. */
export function fold(opened, key, isOpenAtFirst, summary, makeBody) {
  const details = h('details', {}, h('summary', { id: `fold ${key}` }, summary));
  const fill = () => details.childNodes.length > 1 || details.append(...nodes([makeBody()]));
  details.open = opened?.[key] ?? isOpenAtFirst;
  if (details.open) fill();
  details.addEventListener('toggle', () => {
    if (opened) opened[key] = details.open;
    if (details.open) fill();
  });
  return details;
}

export function copyButton(label, text, title = `Copy ${text}`) {
  const onclick = async (event) => {
    event.preventDefault();
    await navigator.clipboard.writeText(text);
    button.classList.add('copied');
    setTimeout(() => button.classList.remove('copied'), 900);
  };
  const button = h('button.plain', { type: 'button', title, onclick }, label);
  return button;
}
