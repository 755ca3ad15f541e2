import { code, h, note, plural, rows, section } from './dom.js';
import { placeLink } from './source.js';

export function pageTab({ report }) {
  const { route, routes, routerBuilds, contexts, layouts, partials, blocks, bodyClasses } = report;
  const chips = (items, whenEmpty) =>
    items.length > 0
      ? h(
          'ul.chips',
          {},
          items.map((item) => h('li', {}, item)),
        )
      : note(whenEmpty);
  const partialLink = (place) => placeLink(place, place.name.replace(/^partials\/|\.hbs$/g, ''));
  return [
    section(
      'Route',
      h('p.route', {}, route ?? 'None'),
      note(
        placeLink(routes.place) ?? "Ghost's default routes",
        h(
          'span',
          { title: `Checksum ${routes.checksum}` },
          ` · ${plural(routerBuilds, 'router build')}`,
        ),
      ),
    ),
    section('Contexts', chips(contexts.map(code), 'None: no {{#is}} matches.')),
    section('Template', candidates(report)),
    section(
      'Layouts',
      chips(
        layouts.map((place) => placeLink(place)),
        'None',
      ),
    ),
    section('Partials', chips(partials.map(partialLink), 'None')),
    section('Blocks', rows(blocks.map(blockRow), 'No {{#contentFor}} or {{{block}}}')),
    section(
      'Body classes',
      rows(
        bodyClasses.map(({ name, reason }) => [code(name), reason]),
        'None',
      ),
    ),
  ].map((each) => h('div.labelled', {}, each));
}

function candidates({ candidates, template }) {
  const row = ({ name, place }) => {
    const file = `${name}.hbs`;
    if (name === template) return [h('span.winner', {}, placeLink(place)), 'chosen'];
    return place
      ? [placeLink(place), 'less specific']
      : [h('code.absent', {}, file), 'no such file'];
  };
  return rows(candidates.map(row), 'None');
}

function blockRow({ name, isPrinted, filledAt }) {
  const places = filledAt.map((place) => [' ', placeLink(place)]);
  const fate = isPrinted ? null : h('span.warned', {}, ', but no {{{block}}} prints it');
  return [code(name), places.length > 0 ? ['filled at', places, fate] : 'not filled'];
}
