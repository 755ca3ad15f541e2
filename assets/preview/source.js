import { copyButton, h } from './dom.js';
import { recall } from './memory.js';

const byPath = (scheme) => (file, line, column) =>
  `${scheme}://file/${file.replace(/^\//, '')}:${line}:${column}`;

export const EDITORS = new Map([
  ['VS Code', byPath('vscode')],
  ['Cursor', byPath('cursor')],
  ['Zed', byPath('zed')],
]);

export const chosenEditor = () => recall('editor', 'localStorage');

/** A file and line, which opens in the chosen editor or else copies itself. */
export function placeLink(place, label) {
  if (!place) return label;
  const { name, file, line, column } = place;
  const text = h('code.place', {}, label ?? (line ? `${name}:${line}` : name));
  const addressOf = EDITORS.get(chosenEditor());
  if (!addressOf) return copyButton(text, [file, line, column].filter(Boolean).join(':'));
  const encoded = file.split(/[\\/]/).map(encodeURIComponent).join('/');
  return h('a', { href: addressOf(encoded, line ?? 1, column ?? 1) }, text);
}

export function diagnosticCard({ severity, code, message, hint, place, frame }) {
  return h(
    `article.diagnostic.${severity}`,
    {},
    h(
      'div.line',
      {},
      h('span.severity', {}, severity),
      placeLink(place),
      h('span.aside', {}, code),
    ),
    h('p.message', {}, message),
    frame.length > 0 &&
      h(
        'pre.frame',
        {},
        frame.map((each) => frameLine(each, place)),
      ),
    hint && h('p.hint', {}, h('strong', {}, 'Fix '), hint),
  );
}

function frameLine({ line, text }, place) {
  const number = h('span.number', {}, line);
  if (line !== place.line) return h('div', {}, number, h('span', {}, text));
  const start = (place.column ?? 1) - 1;
  const [culprit] = /^(\{\{.*?\}\}+|\S*)/.exec(place.column ? text.slice(start) : '');
  const parts = [text.slice(0, start), h('mark', {}, culprit), text.slice(start + culprit.length)];
  return h('div.at-fault', {}, number, h('span', {}, parts));
}
