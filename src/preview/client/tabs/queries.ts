import type { QueryReport } from '../../protocol';
import { code, note } from '../components';
import { type Children, h } from '../dom';
import { duration, plural } from '../format';
import { placeLink } from '../place-link';
import type { TabContext } from './tab';

export function queriesTab({ report: { queries, milliseconds } }: TabContext): Children {
  if (queries.length === 0) return note('This page runs no {{#get}}.');
  const total = queries.reduce((sum, query) => sum + query.milliseconds, 0);
  const keys = queries.map(queryKey);
  return [
    note(`${duration(total)} of the page's ${duration(milliseconds)} went to queries.`),
    queries.map((query, index) => queryCard(query, keys.indexOf(queryKey(query)) < index)),
  ];
}

const queryKey = ({ resource, options }: QueryReport): string =>
  JSON.stringify([resource, options]);

function queryCard(query: QueryReport, isRepeat: boolean): HTMLElement {
  const { resource, count, milliseconds, error, place } = query;
  const options = Object.entries(query.options).map(([name, value]) => [
    h('dt', {}, name),
    h('dd', {}, code(typeof value === 'string' ? value : JSON.stringify(value))),
  ]);
  return h(
    'article.card',
    {},
    h(
      'div.line',
      {},
      h('strong', {}, code(`{{#get "${resource}"}}`)),
      h('span.aside', {}, `${plural(count, 'result')} · ${duration(milliseconds)}`),
    ),
    h('dl', {}, options.reverse(), h('dt', {}, 'at'), h('dd', {}, placeLink(place))),
    isRepeat && h('p.warned', {}, 'The same query ran earlier on this page.'),
    error && h('p.failed', {}, error),
  );
}
