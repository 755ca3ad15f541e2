import { code, duration, h, note, plural } from './dom.js';
import { placeLink } from './source.js';

export function queriesTab({ report: { queries, milliseconds } }) {
  if (queries.length === 0) return note('This page runs no {{#get}}.');
  const total = queries.reduce((sum, query) => sum + query.milliseconds, 0);
  const askings = queries.map(({ resource, options }) => JSON.stringify([resource, options]));
  return [
    note(`${duration(total)} of the page's ${duration(milliseconds)} went to queries.`),
    queries.map((query, index) => card(query, askings.indexOf(askings[index]) < index)),
  ];
}

function card({ resource, options, count, milliseconds, error, place }, isRepeat) {
  const option = ([name, value]) => [
    h('dt', {}, name),
    h('dd', {}, code(typeof value === 'string' ? value : JSON.stringify(value))),
  ];
  return h(
    'article.card',
    {},
    h(
      'div.line',
      {},
      h('strong', {}, code(`{{#get "${resource}"}}`)),
      h('span.aside', {}, `${plural(count, 'result')} · ${duration(milliseconds)}`),
    ),
    h(
      'dl',
      {},
      Object.entries(options).reverse().map(option),
      h('dt', {}, 'at'),
      h('dd', {}, placeLink(place)),
    ),
    isRepeat && h('p.warned', {}, 'The same query ran earlier on this page.'),
    error && h('p.failed', {}, error),
  );
}
