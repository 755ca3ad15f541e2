import { code, fold, h, note, rows, section } from './dom.js';
import { finder } from './finder.js';
import { ask } from './server.js';
import { placeLink } from './source.js';

const SHOWN_AT_ONCE = 200;
const OPEN_UP_TO = 5;
const KINDS = { draft: 'draft', scheduled: 'scheduled', sent: 'email only' };

export async function urlsTab({ memory }) {
  const { groups, unpublished, feeds, unreached } = await ask('urls');
  const plain = (url) => ({ url, label: readable(url) });
  const lists = [
    ...groups.map(({ template, urls }) => [
      template ? `${template}.hbs` : 'No template',
      urls.map(plain),
    ]),
    [
      'Not published',
      unpublished.map(({ url, title, status }) => ({ url, label: title, kind: KINDS[status] })),
    ],
    ['Feeds', feeds.map(plain)],
  ];
  const group = (title, all, find) => {
    const isWanted = ({ url, label }) => `${title} ${url} ${label}`.toLowerCase().includes(find);
    const links = all.filter(isWanted);
    const summary = [h('strong', {}, code(title)), h('span.aside', {}, links.length)];
    const isOpen = !!find || links.length <= OPEN_UP_TO;
    const opened = find ? undefined : memory.opened;
    return links.length > 0 && fold(opened, `urls ${title}`, isOpen, summary, () => list(links));
  };
  const idle = unreached.map(({ place, reason }) => [placeLink(place), reason]);
  return [
    finder(memory, 'findUrl', 'Find a URL or a template', (find) => {
      const folds = lists.map(([title, links]) => group(title, links, find)).filter(Boolean);
      return section('By template', folds.length > 0 ? folds : note('No URL matches.'));
    }),
    section('Templates that no URL reaches', rows(idle, 'None: every template is in use.')),
  ];
}

function list(links) {
  const item = ({ url, label, kind }) => {
    const current = url === location.pathname && 'page';
    const link = h(
      'a',
      { href: location.origin + url, id: `url ${url}`, 'aria-current': current },
      label,
    );
    return h('li', {}, link, kind && h('span.aside', {}, kind));
  };
  const rest = links.slice(SHOWN_AT_ONCE);
  const showMore = () => {
    const next = list(rest);
    more.replaceWith(...next.filter(Boolean));
    next[0].querySelector('a').focus();
  };
  const more = h(
    'button',
    { type: 'button', onclick: showMore },
    `Show more (${rest.length} left)`,
  );
  return [h('ul.rows.urls', {}, links.slice(0, SHOWN_AT_ONCE).map(item)), rest.length > 0 && more];
}

function readable(url) {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}
