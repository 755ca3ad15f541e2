import { contextsOf, type PageRoute } from '../context/contexts';
import { emailTemplate } from '../context/email-template';
import { templateCandidates } from '../context/templates';
import type { RoutesConfig } from '../router/config/types';
import { archiveOf, listOf, type PostList } from '../router/route';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import type { FieldShape, RecordShape } from './shape';
import { EMAIL_DATA } from './shapes/email';
import { PAGE_DATA, pageShape } from './shapes/pages';
import { routeDataField } from './shapes/queries';

/** Pages that have the same template, contexts and shape of data. */
export interface PageKind {
  readonly type: 'list' | 'post' | 'page' | 'route' | 'error' | 'private' | 'email';
  readonly template: Template;
  readonly contexts: readonly string[];
  readonly data: RecordShape;
  /** False for a route with another `content_type`. */
  readonly isHtml: boolean;
}

type DataFields = Readonly<Record<string, FieldShape>>;

const DEFAULT_INDEX: PostList = {
  kind: 'collection',
  name: 'index',
  path: '/',
  rss: true,
  templates: [],
  data: [],
};
const ARCHIVE_LABELS = { tag: "a tag's archive", author: "an author's archive" };

/** Every kind of page that the routes and any content could give. */
export function pageKindsOf(theme: Theme, routes: RoutesConfig): PageKind[] {
  const names = theme.templateNames().filter((name) => !name.includes('/'));
  const kinds: PageKind[] = [];
  const add = (
    kind: Omit<PageKind, 'template' | 'isHtml'>,
    chosen: readonly (string | undefined)[],
    isHtml = true,
  ): void => {
    for (const name of chosen) {
      const template = name === undefined ? undefined : theme.template(name);
      if (template) kinds.push({ ...kind, template, isHtml });
    }
  };
  const first = (candidates: readonly string[]): string | undefined =>
    theme.firstTemplate(candidates)?.name;
  const matching = (pattern: RegExp): string[] => names.filter((name) => pattern.test(name));

  const addList = (
    list: PostList,
    label: string,
    fields: DataFields,
    others: string[] = [],
  ): void => {
    const data = pageShape(label, fields);
    for (const page of [1, 2]) {
      const route: PageRoute = { kind: 'list', list, page };
      const contexts = contextsOf(route, page === 1 ? list.path : '', fields);
      add({ type: 'list', contexts, data }, [
        first(templateCandidates(route, contexts, {})),
        ...others,
      ]);
    }
  };

  for (const source of [...routes.routes, ...routes.collections]) {
    const isList = source.kind !== 'template';
    const named: DataFields = Object.fromEntries(
      source.data.map((query) => [query.name, routeDataField(query, isList)]),
    );
    if (isList) {
      addList(listOf(source), `the list at ${source.path}`, { ...PAGE_DATA.list, ...named });
    } else {
      const fields = named.page ? { ...named, post: named.page } : named;
      const contexts = contextsOf({ kind: 'template', route: source }, source.path, fields);
      const data = pageShape(`the route ${source.path}`, fields);
      add(
        { type: 'route', contexts, data },
        [first(source.templates)],
        /html/.test(source.contentType ?? 'html'),
      );
    }
  }
  for (const name of ['tag', 'author'] as const) {
    const own = matching(new RegExp(`^${name}(-|$)`));
    // Without the taxonomy, its templates still have the data that their names promise.
    if (own.length === 0 && !routes.taxonomies.some((each) => each.name === name)) continue;
    const archive = archiveOf({ name, permalink: '' }, '', `/${name}/`);
    addList(
      archive,
      ARCHIVE_LABELS[name],
      PAGE_DATA[name],
      own.filter((each) => each !== name),
    );
  }
  for (const type of ['post', 'page'] as const) {
    const data = pageShape(`a ${type}'s template`, PAGE_DATA[type]);
    add({ type, contexts: [type], data }, [
      first([type, 'post']),
      ...matching(new RegExp(`^(${type}|custom)-`)),
    ]);
  }
  add(
    { type: 'error', contexts: [], data: pageShape('an error page', PAGE_DATA.error) },
    matching(/^error(-\d(\d\d|xx))?$/),
  );
  add(
    {
      type: 'private',
      contexts: ['private'],
      data: pageShape('the password page', PAGE_DATA.private),
    },
    ['private'],
  );
  add({ type: 'email', contexts: ['post'], data: pageShape('an email', EMAIL_DATA) }, [
    emailTemplate(theme, routes)?.name,
  ]);

  const unrouted = ['home', 'index'].filter(
    (name) => !kinds.some(({ template }) => template.name === name),
  );
  const data = pageShape('the list of posts', PAGE_DATA.list);
  add(
    {
      type: 'list',
      contexts: contextsOf({ kind: 'list', list: DEFAULT_INDEX, page: 1 }, '/', {}),
      data,
    },
    unrouted,
  );
  return kinds;
}
