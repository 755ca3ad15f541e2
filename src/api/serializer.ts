import { BoundedCache, KB, MB } from '../cache/bounded-cache';
import { once } from '../util/once';
import type { AuthorRecord, TagRecord } from '../content/records';
import { type Entry, primaryTagOf } from '../content/store';
import { deferHtml, entryView, type PreparedEntry, prepareEntry } from './entry-view';
import { audienceOf, mayRead } from './gating';
import type { Member } from './member';
import { PostText } from './post-text';
import type { Frame } from './pipeline';
import { readingMinutesOf } from './html-text';
import { pickFields, postTierView, termView, type View } from './views';
import type { ApiSources } from './sources';

const TEXT_FIELDS = ['html', 'plaintext', 'excerpt'];

const IDENTITY = Symbol('identity');

/** A cache key for a view. An entry has one only in a visitor's list, with all its fields. */
export function identityOf(view: object): string | undefined {
  return (view as { [IDENTITY]?: string })[IDENTITY];
}

/** The output stage for posts, pages, tags and authors. Each call returns a new object. */
export class Serializer {
  private readonly entries = new BoundedCache<PreparedEntry>(24 * MB, () => 2 * KB);
  private readonly minutes = new Map<number, number>();
  private readonly terms = new Map<TagRecord | AuthorRecord, View>();
  private readonly allTiers = once(() =>
    this.site.store.tiers.map((tier) => Object.freeze(postTierView(tier, this.site.url, false))),
  );

  constructor(private readonly site: ApiSources) {}

  entry(entry: Entry, frame: Frame, isListed = false): View {
    const { include, fields, formats } = frame.options;
    const { member } = frame.user;
    const reader = {
      audience: audienceOf(member),
      access: mayRead(entry, member, include.includes('tiers')),
    };
    const { url, settings } = this.site;
    const text = once(
      () => new PostText(entry.record, reader, url, settings.outbound_link_tagging),
    );
    const key = `${entry.serial} ${reader.audience} ${reader.access}`;
    const prepared = this.entries.remember(key, () =>
      prepareEntry(entry, reader.access, this.site),
    );
    let view = entryView(entry.record, prepared, this.site);
    if (fields || formats) {
      view = this.withChosenText(view, entry, prepared, text, frame);
    } else {
      if (isListed) deferHtml(view, () => htmlFor(member, text()));
      else view.html = htmlFor(member, text());
      view.excerpt = excerptOf(prepared, text);
      view.reading_time = this.minutesOf(entry, text);
    }
    if ('html' in view && (prepared.isTruncated ??= text().isTruncated) && view.html) {
      view.plaintext = text().plaintext;
    }
    if (view.reading_time === undefined) delete view.reading_time;
    if (include.length > 0) this.addRelations(view, entry, frame);
    return view;
  }

  /** An entry of a list, which a loop may render on many pages. */
  listedEntry(entry: Entry, frame: Frame): View {
    const { include, fields, formats } = frame.options;
    const view = this.entry(entry, frame, true);
    if (frame.user.member || fields || formats) return view;
    return Object.defineProperty(view, IDENTITY, { value: `${entry.serial} ${include.join()}` });
  }

  term(term: TagRecord | AuthorRecord, { options: { fields, include }, data }: Frame): View {
    const whole = this.sharedTerm(term);
    const keys = Object.keys(data);
    const view = fields ? pickFields(whole, [...fields, ...keys]) : { ...whole };
    // In a list, `fields` drops the count too.
    if (include.includes('count.posts') && (!fields || keys.length > 0)) {
      view.count = { posts: this.site.store.postCount(term) };
    }
    return view;
  }

  private withChosenText(
    view: View,
    entry: Entry,
    prepared: PreparedEntry,
    text: () => PostText,
    frame: Frame,
  ): View {
    const { fields, formats } = frame.options;
    // What a post was looked up by is given back, whatever the fields.
    const wanted = fields && [...fields, ...(formats ?? []), ...Object.keys(frame.data)];
    const forms = formats ?? fields ?? [];
    if (forms.includes('html')) view.html = htmlFor(frame.user.member, text());
    else delete view.html;
    if (!wanted || wanted.includes('excerpt')) view.excerpt = excerptOf(prepared, text);
    if (!wanted || wanted.includes('html')) view.reading_time = this.minutesOf(entry, text);
    if (forms.includes('plaintext')) view.plaintext = text().plaintext;
    // Ghost looks for the free preview in the HTML: without that format, there is none.
    if (!prepared.access && !forms.includes('html')) {
      for (const name of TEXT_FIELDS) if (name in view) view[name] = '';
    }
    return wanted ? this.narrowed(view, wanted, frame) : view;
  }

  /** To a theme, Ghost gives two fields that it did not ask for. */
  private narrowed(view: View, wanted: readonly string[], { user }: Frame): View {
    const extras = user.role === 'site' ? ['visibility', 'comments'] : [];
    view.comments &&= wanted.includes('access');
    return pickFields(view, [...wanted, ...extras]);
  }

  /** Of the whole post, also for a reader who cannot open it. */
  private minutesOf({ record, serial }: Entry, text: () => PostText): number | undefined {
    let minutes = record.reading_time ?? this.minutes.get(serial);
    if (minutes !== undefined) return minutes;
    const html = text().whole;
    if (!html) return undefined;
    this.minutes.set(serial, (minutes = readingMinutesOf(html, record.feature_image ? 1 : 0)));
    return minutes;
  }

  private addRelations(view: View, entry: Entry, { options: { include, fields } }: Frame): void {
    const related = !fields || fields.includes('url') ? this.sharedTerm : this.termWithoutUrl;
    if (include.includes('tags')) {
      const tags = entry.tags.map(related);
      view.tags = tags;
      if (fields?.includes('primary_tag') ?? true) {
        view.primary_tag = primaryTagOf(entry) ? tags[0] : null;
      }
    }
    if (include.includes('authors')) {
      const authors = entry.authors.map(related);
      view.authors = authors;
      if (fields?.includes('primary_author') ?? true) view.primary_author = authors[0] ?? null;
    }
    if (include.includes('tiers')) view.tiers = this.tiersOf(entry);
  }

  private tiersOf({ record: { visibility }, tiers }: Entry): View[] {
    if (visibility === 'public' || visibility === 'members') return this.allTiers().slice();
    const named = (): View[] => tiers.map((tier) => postTierView(tier, this.site.url, true));
    return (visibility === 'paid' ? this.allTiers() : named()).filter(
      ({ type }) => type === 'paid',
    );
  }

  private readonly sharedTerm = (term: TagRecord | AuthorRecord): View => {
    let view = this.terms.get(term);
    if (!view) {
      const { url, addresses } = this.site;
      view = termView(term, url, addresses);
      Object.defineProperty(view, IDENTITY, { value: `term ${this.terms.size}` });
      this.terms.set(term, Object.freeze(view));
    }
    return view;
  };

  private readonly termWithoutUrl = (term: TagRecord | AuthorRecord): View => ({
    ...this.sharedTerm(term),
    url: undefined,
  });
}

function excerptOf(prepared: PreparedEntry, text: () => PostText): string | null {
  if (prepared.excerpt === undefined) prepared.excerpt = text().excerpt;
  return prepared.excerpt;
}

function htmlFor(member: Member | undefined, { html }: PostText): string | null {
  if (!member || !html) return html;
  return html.replace(/%7Buuid%7D/gi, () => encodeURIComponent(member.uuid ?? ''));
}
