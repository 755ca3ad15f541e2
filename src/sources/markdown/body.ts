import { type Place, PlanchetteError, type Report } from '../../diagnostics/diagnostic';
import { parseYaml } from '../../files/yaml';
import { lostValues } from '../../files/yaml-comments';
import { SITE_URL_MARK } from '../../content/records';
import { bookmarkCard, codeCard } from '../editors/cards';
import type { MarkdownHost } from '../editors/markdown';
import type { Row } from '../rows/fields';
import { type BookmarkDetails, DETAILS, isWebAddress } from './bookmarks-file';
import { FrontMatterFields } from './fields';
import type { MarkdownPost } from './post';
import { orWarn } from './recover';
import type { TemplateText } from './template-text';
import type { FileReference, Uploads } from './uploads';
import { escapeHtml } from '../../util/escape';

const BOOKMARK_KEYS = ['url', ...DETAILS, 'caption'];

export interface SiteFiles {
  readonly uploads: Uploads;
  /** By the file's path from the site's folder. */
  readonly slugs: ReadonlyMap<string, string>;
  readonly report: Report;
  /** The stored details of a bookmark that has only an address. */
  detailsOf(url: string, place: Place): BookmarkDetails | undefined;
}

/** Resolves what one post's text points at: images, files and other posts. */
export class BodyHost implements MarkdownHost {
  constructor(
    private readonly post: MarkdownPost,
    private readonly text: TemplateText,
    private readonly isPublic: boolean,
    private readonly site: SiteFiles,
  ) {}

  image(src: string, line: number): Row {
    return this.site.uploads.image(src, this.reference(line));
  }

  link(href: string, line: number): string {
    const name = this.site.uploads.find(href, this.post.name);
    if (name === undefined) return href;
    const slug = this.site.slugs.get(name);
    const address = slug
      ? `${SITE_URL_MARK}/${slug}/`
      : this.site.uploads.publish(name, this.reference(line));
    return address ? address + (/#.*/.exec(href)?.[0] ?? '') : href;
  }

  bookmark(yaml: string, line: number): string {
    const card = orWarn(() => this.readBookmark(yaml, line), 'It shows as code.', this.site.report);
    return card ?? codeCard({ code: yaml.trimEnd() });
  }

  private readBookmark(yaml: string, line: number): string {
    const { file, bodyLine } = this.post;
    const firstLine = bodyLine + this.text.sourceLine(line);
    const fields = new FrontMatterFields(parseYaml(yaml, file, { firstLine }));
    lostValues(yaml, file, firstLine).forEach(this.site.report);
    fields.reportUnknown(BOOKMARK_KEYS, this.site.report);
    const url = fields.text('url');
    if (url === undefined) {
      const [message, hint] = ['This bookmark has no "url".', 'Add "url: https://example.com/".'];
      throw new PlanchetteError({ code: 'bad-field', message, hint, ...this.place(line - 1) });
    }
    const isBare = isWebAddress(url) && DETAILS.every((key) => fields.text(key) === undefined);
    const stored = isBare ? this.site.detailsOf(url, this.place(line)) : undefined;
    const detail = (key: keyof BookmarkDetails): string | undefined =>
      fields.text(key) ?? stored?.[key];
    const picture = (key: 'icon' | 'thumbnail'): unknown => this.image(detail(key) ?? '', line).src;
    return bookmarkCard({
      ...Object.fromEntries(DETAILS.map((key) => [key, detail(key)])),
      url: this.link(url, line),
      icon: picture('icon'),
      thumbnail: picture('thumbnail'),
      caption: escapeHtml(fields.text('caption') ?? ''),
    });
  }

  reportTemplateTags(): void {
    const line = this.text.shownTagLine;
    if (!this.isPublic || line === undefined) return;
    this.site.report({
      code: 'template-tag',
      severity: 'warning',
      message: 'Shortcodes and Liquid tags are not run, and show as text.',
      hint: 'Write it as Markdown or HTML.',
      file: this.post.file,
      line: this.post.bodyLine + line,
    });
  }

  private place(line: number): Place {
    return { file: this.post.file, line: this.post.bodyLine + this.text.sourceLine(line) };
  }

  private reference(line: number): FileReference {
    return { from: this.post.name, isPublic: this.isPublic, place: () => this.place(line) };
  }
}
