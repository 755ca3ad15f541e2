import path from 'node:path';
import { readText } from '../content/long-text';
import type { Entry } from '../content/store';
import { NO_ADDRESS } from '../router/addresses';
import type { SiteState } from '../site/site-state';
import type { Template } from '../themes/template';
import { once } from '../util/once';
import { outlineOf, UNKNOWN_PATH } from './site-index';
import { layoutOf } from './unreached-templates';
import { requestPath } from './urls';

type SampleKind = 'post' | 'page' | 'tag' | 'author' | 'list' | 'error' | 'private';

/** A page to open a template with. `template` differs from the one asked for when that is a layout. */
export interface TemplateSample {
  readonly url: string;
  readonly template: string;
}

/** Enough to find a good sample, without reading the text of a whole site. */
const MAX_CANDIDATES = 100;

/** Finds, for any template, the page of a site whose data suits it best. */
export class TemplateSamples {
  private readonly urls: Readonly<Record<SampleKind, () => string | undefined>>;

  constructor(private readonly site: SiteState) {
    const { store } = site.parts.content;
    const { addresses } = site.services;
    const busiest = <Owner extends Parameters<typeof store.postCount>[0]>(
      owners: readonly Owner[],
    ): Owner[] => owners.toSorted((a, b) => store.postCount(b) - store.postCount(a));
    const entry = (entries: readonly Entry[], kind: string): string | undefined => {
      const routed = entries.filter((each) => addresses.ofEntry(each) !== NO_ADDRESS);
      const paths = fullestFirst(routed).map((each) => addresses.ofEntry(each));
      return this.firstServed(paths, kind);
    };
    const { collections } = site.parts.routes.config;
    this.urls = {
      post: once(() => entry(store.posts, 'post')),
      page: once(() => entry(store.pages, 'page')),
      tag: once(() =>
        this.firstServed(
          busiest(store.tags).map((tag) => addresses.ofTag(tag)),
          'tag',
        ),
      ),
      author: once(() =>
        this.firstServed(
          busiest(store.authors).map((author) => addresses.ofAuthor(author)),
          'author',
        ),
      ),
      list: once(() => this.firstServed([...collections.map((each) => each.path), '/'])),
      error: () => site.config.url.to(UNKNOWN_PATH),
      private: () => site.config.url.to('/private/'),
    };
  }

  /** Undefined when the site has no page of the kind that the template needs. */
  of(template: Template): TemplateSample | undefined {
    const page = this.pageInside(template);
    for (const kind of kindsFor(page)) {
      const url = this.urls[kind]();
      if (url) return { url, template: page.name };
    }
    return undefined;
  }

  /** A layout is shown around a template that uses it. */
  private pageInside(template: Template): Template {
    const { theme } = this.site.parts;
    const seen = new Set([template.name]);
    // A set's loop also visits what is added on the way.
    for (const layout of seen) {
      const inner = theme.templateNames().find((name) => layoutOf(theme, name) === layout);
      if (inner) seen.add(inner);
    }
    return theme.template([...seen].at(-1) ?? '') ?? template;
  }

  private firstServed(paths: readonly string[], context?: string): string | undefined {
    return paths
      .filter((each) => each !== NO_ADDRESS)
      .slice(0, MAX_CANDIDATES)
      .map((each) => requestPath(this.site, each))
      .find((url) => {
        if (this.site.parts.redirects.match(url, '')) return false;
        const { contexts } = outlineOf(this.site, url);
        return context ? contexts.includes(context) : contexts.length > 0;
      });
  }
}

/** Best first. A template that is named for no kind is judged by the data that it opens. */
function kindsFor({ name, source }: Template): SampleKind[] {
  if (name === 'private') return ['private'];
  const named = /^(post|page|tag|author|error)(-[^/]+)?$/.exec(name)?.[1] as SampleKind | undefined;
  if (named)
    return named === 'page' ? ['page', 'post'] : named === 'post' ? ['post', 'page'] : [named];
  if (name === 'index' || name === 'home') return ['list'];
  const opened = /\{\{~?#(post|page|tag|author)\s*~?\}\}/.exec(source)?.[1] as
    SampleKind | undefined;
  const isCustom = name.startsWith('custom-');
  const isForPages = opened === 'page' || /(^|-)page(-|$)/.test(path.posix.basename(name));
  if (isCustom) return isForPages ? ['page', 'post'] : ['post', 'page'];
  if (/\{\{~?\s*pagination\b/.test(source) && opened !== 'tag' && opened !== 'author')
    return ['list'];
  // A route gives its template a page far more often than a post.
  if (opened === 'post' || opened === 'page') return ['page', 'post'];
  return opened ? [opened, 'list'] : ['list'];
}

/** Of the newest, those that are open and have an image, a tag and the longest text come first. */
function fullestFirst(entries: readonly Entry[]): Entry[] {
  const traits = ({ record, tags }: Entry): number =>
    4 * Number(record.visibility === 'public') +
    2 * Number(!!record.feature_image && record.show_title_and_feature_image) +
    Number(tags.length > 0);
  const textLength = ({ record }: Entry): number =>
    (readText(record.html) ?? '').replace(/<[^<>]*>/g, '').length;
  return entries
    .toSorted((a, b) => (b.record.published_at ?? 0) - (a.record.published_at ?? 0))
    .slice(0, MAX_CANDIDATES)
    .map((entry) => ({ entry, rank: traits(entry), length: textLength(entry) }))
    .sort((a, b) => b.rank - a.rank || b.length - a.length)
    .map(({ entry }) => entry);
}
