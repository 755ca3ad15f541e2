import type { SwitchState, UnreachedTemplate } from '../../protocol';
import { getJson, setSwitches } from '../api';
import {
  code,
  collapsible,
  type LabelledRow,
  note,
  type OpenStates,
  rows,
  section,
} from '../components';
import { type Children, h, toNodes } from '../dom';
import { placeLink } from '../place-link';
import { searchBox } from '../search-box';
import { unroutedText } from './scenario-switches';
import type { TabContext } from './tab';

const LINKS_PER_PAGE = 200;
const MAX_LINKS_OPEN_BY_DEFAULT = 5;
const STATUS_LABELS: Readonly<Record<string, string>> = {
  draft: 'draft',
  scheduled: 'scheduled',
  sent: 'email only',
};

interface UrlLink {
  readonly url: string;
  readonly label: string;
  readonly status?: string;
}

interface UrlLinkGroup {
  readonly title: string;
  readonly links: readonly UrlLink[];
}

export async function urlsTab({ state, report }: TabContext): Promise<Children> {
  const { groups, unpublished, feeds, unreached } = await getJson('urls');
  const linkGroups: UrlLinkGroup[] = [
    ...groups.map(({ template, urls }) => ({
      title: template ? `${template}.hbs` : 'No template',
      links: urls.map(toLink),
    })),
    {
      title: 'Not published',
      links: unpublished.map(({ url, title, status }) => ({
        url,
        label: title,
        status: STATUS_LABELS[status],
      })),
    },
    { title: 'Feeds', links: feeds.map(toLink) },
  ];
  return [
    routesOffer(report.switches),
    searchBox(state, 'urlSearch', 'Find a URL or a template', (search) => {
      const results = toNodes(linkGroups.map((each) => renderGroup(each, search, state.opened)));
      return section('By template', results.length > 0 ? results : note('No URL matches.'));
    }),
    section(
      'Templates that no URL reaches',
      rows(unreached.map(unreachedRow), 'None: every template is in use.'),
    ),
  ];
}

function routesOffer(switches: SwitchState): Children {
  const text = unroutedText(switches);
  if (!text) return null;
  const message = h('p.warned', {}, text);
  const onclick = (): Promise<void> =>
    setSwitches({ defaultRoutes: true }).catch((error: Error) => message.append(error.message));
  const button = h('button', { type: 'button', onclick }, "Use Ghost's default routes");
  return section('Routes', message, button);
}

function unreachedRow({ template, place, reason, url }: UnreachedTemplate): LabelledRow {
  if (!url) return [placeLink(place), `${reason} No page has the data to open it with.`];
  const attributes = { href: location.origin + url, 'aria-label': `Open ${template}.hbs` };
  return [placeLink(place), [reason, ' ', h('a', attributes, 'Open')]];
}

function renderGroup(
  { title, links }: UrlLinkGroup,
  search: string,
  openStates: OpenStates,
): Children {
  const matching = links.filter(({ url, label }) =>
    `${title} ${url} ${label}`.toLowerCase().includes(search),
  );
  const options = {
    key: `urls ${title}`,
    summary: [h('strong', {}, code(title)), h('span.aside', {}, matching.length)],
    isOpenByDefault: search !== '' || matching.length <= MAX_LINKS_OPEN_BY_DEFAULT,
    openStates: search ? undefined : openStates,
  };
  return matching.length > 0 && collapsible(options, () => linkList(matching));
}

function linkList(links: readonly UrlLink[]): [list: HTMLElement, moreButton: Children] {
  const rest = links.slice(LINKS_PER_PAGE);
  const onclick = (): void => {
    const next = linkList(rest);
    moreButton.replaceWith(...toNodes(next));
    next[0].querySelector('a')?.focus();
  };
  const moreButton = h('button', { type: 'button', onclick }, `Show more (${rest.length} left)`);
  const list = h('ul.rows.urls', {}, links.slice(0, LINKS_PER_PAGE).map(linkItem));
  return [list, rest.length > 0 && moreButton];
}

function linkItem({ url, label, status }: UrlLink): HTMLElement {
  const current = url === location.pathname && 'page';
  const attributes = { href: location.origin + url, id: `url ${url}`, 'aria-current': current };
  return h('li', {}, h('a', attributes, label), status && h('span.aside', {}, status));
}

function toLink(url: string): UrlLink {
  try {
    return { url, label: decodeURI(url) };
  } catch {
    return { url, label: url };
  }
}
