import type { BlockReport, PageReport } from '../../protocol';
import { endpointUrl } from '../api';
import { code, type LabelledRow, note, rows, section } from '../components';
import { type Children, h } from '../dom';
import { plural } from '../format';
import { placeLink } from '../place-link';
import type { TabContext } from './tab';

export function pageTab({ report }: TabContext): Children {
  const layouts = report.layouts.map((place) => placeLink(place));
  const partials = report.partials.map((place) =>
    placeLink(place, place?.name.replace(/^partials\/|\.hbs$/g, '')),
  );
  const bodyClasses = report.bodyClasses.map(({ name, reason }): LabelledRow => [
    code(name),
    reason,
  ]);
  return [
    section('Route', routeDetails(report)),
    section('Contexts', chips(report.contexts.map(code), 'None: no {{#is}} matches.')),
    section('Template', rows(candidateRows(report), 'None')),
    section('Layouts', chips(layouts, 'None')),
    section('Partials', chips(partials, 'None')),
    section('Blocks', rows(report.blocks.map(blockRow), 'No {{#contentFor}} or {{{block}}}')),
    section('Body classes', rows(bodyClasses, 'None')),
    section('Email', emailLink(report)),
  ].map((each) => h('div.labelled', {}, each));
}

function routeDetails({ route, routes, routerBuilds }: PageReport): Children {
  const builds = ` · ${plural(routerBuilds, 'router build')}`;
  return [
    h('p.route', {}, route ?? 'None'),
    note(
      placeLink(routes.place) ?? "Ghost's default routes",
      h('span', { title: `Checksum ${routes.checksum}` }, builds),
    ),
  ];
}

function emailLink({ postSlug }: PageReport): HTMLElement {
  const { href } = endpointUrl(`email?${new URLSearchParams({ post: postSlug ?? '' })}`);
  return h('p', {}, h('a', { href }, postSlug ? 'This post as an email' : 'Posts as emails'));
}

function chips(contents: readonly Children[], emptyText: string): HTMLElement {
  const items = contents.map((content) => h('li', {}, content));
  return items.length > 0 ? h('ul.chips', {}, items) : note(emptyText);
}

function candidateRows({ candidates, template }: PageReport): LabelledRow[] {
  return candidates.map(({ name, place }) => {
    if (name === template) return [h('span.chosen', {}, placeLink(place)), 'chosen'];
    return place
      ? [placeLink(place), 'less specific']
      : [h('code.absent', {}, `${name}.hbs`), 'no such file'];
  });
}

function blockRow({ name, isPrinted, filledAt }: BlockReport): LabelledRow {
  const places = filledAt.map((place) => [' ', placeLink(place)]);
  const warning = !isPrinted && h('span.warned', {}, ', but no {{{block}}} prints it');
  return [code(name), places.length > 0 ? ['filled at', places, warning] : 'not filled'];
}
