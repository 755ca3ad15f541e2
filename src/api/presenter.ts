import { BoundedCache, KB, MB, textBytes } from '../cache/bounded-cache';
import { once } from '../cache/once';
import type { AuthorRecord, TagRecord } from '../content/records';
import type { Settings } from '../content/settings';
import type { SiteUrl } from '../content/site-url';
import { type Entry, primaryTagOf, type Store } from '../content/store';
import type { DateFormatter } from '../dates/formatter';
import type { Addresses } from '../router/addresses';
import { audienceOf, mayRead } from './gating';
import type { Frame } from './pipeline';
import { PostText } from './post-text';
import { authorView, pickFields, postTierView, sharingView, tagView, type View } from './views';

export interface ApiSources {
  readonly store: Store;
  readonly settings: Settings;
  readonly url: SiteUrl;
  readonly addresses: Addresses;
  readonly dates: DateFormatter;
}

interface PreparedEntry {
  readonly text: PostText;
  /** Every field but the relations; the text's are filled in for each request. */
  readonly fields: View;
  readonly bytes: number;
}

const KNOWN_VISIBILITIES = ['public', 'members', 'paid', 'tiers'];
const TEXT_FIELDS = ['html', 'plaintext', 'excerpt'];

/** The output stage for posts, pages, tags and authors. Each call gives an object of its own. */
export class Presenter {
  private readonly entries = new BoundedCache<PreparedEntry>(48 * MB, ({ bytes }) => bytes);
  private readonly terms = new Map<TagRecord | AuthorRecord, View>();
  private readonly allTiers = once(() =>
    this.site.store.tiers.map((tier) => Object.freeze(postTierView(tier, this.site.url, false))),
  );

  constructor(private readonly site: ApiSources) {}

  entry(entry: Entry, frame: Frame): View {
    const { include, fields, formats } = frame.options;
    const { member } = frame.user;
    const access = mayRead(entry, member, include.includes('tiers'));
    const { text, fields: prepared } = this.prepare(entry, frame, access);
    const wanted = fields && [...fields, ...(formats ?? [])];
    const forms = formats ?? fields ?? ['html'];

    let view: View = { ...prepared };
    if (forms.includes('html')) {
      const { html } = text;
      view.html =
        member && html
          ? html.replace(/%7Buuid%7D/gi, () => encodeURIComponent(member.uuid ?? ''))
          : html;
    } else {
      delete view.html;
    }
    if (!wanted || wanted.includes('excerpt')) view.excerpt = text.excerpt;
    if (!wanted || wanted.includes('html')) view.reading_time = text.readingTime;
    if (forms.includes('plaintext')) view.plaintext = text.plaintext;
    // Ghost looks for the free preview in the HTML: without that format, there is none.
    if (!access && !forms.includes('html')) {
      for (const name of TEXT_FIELDS) if (name in view) view[name] = '';
    }
    if (wanted) view = this.narrowed(view, wanted, frame);
    if (text.isCut && view.html) view.plaintext = text.plaintext;
    if (view.reading_time === undefined) delete view.reading_time;
    if (include.length > 0) this.addRelations(view, entry, frame);
    return view;
  }

  term(term: TagRecord | AuthorRecord, { options: { fields, include } }: Frame): View {
    const view = fields ? pickFields(this.sharedTerm(term), fields) : { ...this.sharedTerm(term) };
    if (include.includes('count.posts')) view.count = { posts: this.site.store.postCount(term) };
    return view;
  }

  /** To a theme, Ghost gives two fields that it did not ask for. */
  private narrowed(view: View, wanted: readonly string[], { user }: Frame): View {
    const extras = user.role === 'site' ? ['visibility', 'comments'] : [];
    const comments = view.comments && wanted.includes('access');
    return pickFields({ ...view, comments }, [...wanted, ...extras]);
  }

  private addRelations(view: View, entry: Entry, { options: { include, fields } }: Frame): void {
    if (include.includes('tags')) {
      const tags = entry.tags.map((tag) => this.sharedTerm(tag));
      view.tags = tags;
      if (fields?.includes('primary_tag') ?? true) {
        view.primary_tag = primaryTagOf(entry) ? tags[0] : null;
      }
    }
    if (include.includes('authors')) {
      const authors = entry.authors.map((author) => this.sharedTerm(author));
      view.authors = authors;
      if (fields?.includes('primary_author') ?? true) view.primary_author = authors[0] ?? null;
    }
    if (include.includes('tiers')) view.tiers = this.tiersOf(entry);
  }

  private tiersOf({ record: { visibility }, tiers }: Entry): View[] {
    if (visibility === 'public' || visibility === 'members') return [...this.allTiers()];
    const named = (): View[] => tiers.map((tier) => postTierView(tier, this.site.url, true));
    return (visibility === 'paid' ? this.allTiers() : named()).filter(
      ({ type }) => type === 'paid',
    );
  }

  private sharedTerm(term: TagRecord | AuthorRecord): View {
    let view = this.terms.get(term);
    if (!view) {
      const { url, addresses } = this.site;
      view = 'bio' in term ? authorView(term, url, addresses) : tagView(term, url, addresses);
      this.terms.set(term, Object.freeze(view));
    }
    return view;
  }

  private prepare(entry: Entry, { user }: Frame, access: boolean): PreparedEntry {
    const audience = audienceOf(user.member);
    return this.entries.remember(`${entry.serial} ${audience} ${access}`, () => {
      const { url, settings } = this.site;
      const { record } = entry;
      return {
        text: new PostText(record, { audience, access }, url, settings.outbound_link_tagging),
        fields: this.fieldsOf(entry, access),
        bytes: 2 * KB + 2 * textBytes(record.html ?? ''),
      };
    });
  }

  private fieldsOf(entry: Entry, access: boolean): View {
    const { url, settings, addresses, dates } = this.site;
    const { record } = entry;
    const zone = { locale: 'en', zone: settings.timezone };
    const date = (ms: number | null): string | null =>
      ms === null ? null : dates.format(ms, 'YYYY-MM-DDTHH:mm:ss.SSSZ', zone);
    return {
      id: record.id,
      uuid: record.uuid,
      title: record.title,
      slug: record.slug,
      html: null,
      comment_id: record.comment_id,
      feature_image: url.link(record.feature_image),
      featured: record.featured,
      visibility: KNOWN_VISIBILITIES.includes(record.visibility) ? record.visibility : 'tiers',
      created_at: date(record.created_at),
      updated_at: date(record.updated_at),
      published_at: date(record.published_at),
      custom_excerpt: url.expand(record.custom_excerpt),
      codeinjection_head: url.expand(record.codeinjection_head),
      codeinjection_foot: url.expand(record.codeinjection_foot),
      custom_template: record.custom_template,
      canonical_url: url.link(record.canonical_url),
      url: url.to(addresses.ofEntry(entry), true),
      excerpt: null,
      reading_time: undefined,
      access,
      comments: access && settings.comments_enabled !== 'off',
      ...sharingView(record, url),
      frontmatter: record.frontmatter || null,
      feature_image_alt: record.feature_image_alt || null,
      feature_image_caption: url.expand(record.feature_image_caption || null),
      ...(record.type === 'page'
        ? { show_title_and_feature_image: record.show_title_and_feature_image }
        : { email_subject: record.email_subject || null }),
    };
  }
}
