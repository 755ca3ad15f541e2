import { type Place, PlanchetteError, type Report } from '../../diagnostics/diagnostic';
import { parseYaml } from '../../files/yaml';
import { SITE_URL_MARK } from '../../content/records';
import { bookmarkCard } from '../editors/cards';
import type { MarkdownHost } from '../editors/markdown';
import type { Row } from '../rows/fields';
import { FrontMatterFields } from './fields';
import type { MarkdownPost } from './post';
import type { FileReference, Uploads } from './uploads';
import { escapeHtml } from '../../util/escape';

const BOOKMARK_KEYS = [
  'url',
  'title',
  'description',
  'author',
  'publisher',
  'thumbnail',
  'icon',
  'caption',
];
const CODE = /^ {0,3}(```|~~~)[^]*?^ {0,3}\1|`[^`\n]*`/gm;
const TEMPLATE_TAG = /\{\{[<%]|\{%|\{\{ *site\./;

export interface SiteFiles {
  readonly uploads: Uploads;
  /** By the file's path from the site's folder. */
  readonly slugs: ReadonlyMap<string, string>;
  readonly report: Report;
}

/** Resolves what one post's text points at: images, files and other posts. */
export class BodyHost implements MarkdownHost {
  constructor(
    private readonly post: MarkdownPost,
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
    const { file, bodyLine } = this.post;
    const fields = new FrontMatterFields(parseYaml(yaml, file, { firstLine: bodyLine + line }));
    fields.reportUnknown(BOOKMARK_KEYS, this.site.report);
    const url = fields.text('url');
    if (url === undefined) {
      const [message, hint] = ['This bookmark has no "url".', 'Add "url: https://example.com/".'];
      throw new PlanchetteError({ code: 'bad-field', message, hint, ...this.place(line - 1) });
    }
    const picture = (key: string): unknown => this.image(fields.text(key) ?? '', line).src;
    return bookmarkCard({
      ...Object.fromEntries(BOOKMARK_KEYS.map((key) => [key, fields.text(key)])),
      url: this.link(url, line),
      icon: picture('icon'),
      thumbnail: picture('thumbnail'),
      caption: escapeHtml(fields.text('caption') ?? ''),
    });
  }

  reportTemplateTags(): void {
    if (!this.isPublic || !TEMPLATE_TAG.test(this.post.body)) return;
    const prose = this.post.body.replace(CODE, (code) => code.replace(/[^\n]/g, ''));
    const line = prose.split('\n').findIndex((text) => TEMPLATE_TAG.test(text));
    if (line < 0) return;
    this.site.report({
      code: 'template-tag',
      severity: 'warning',
      message: 'Shortcodes and Liquid tags are not run, and show as text.',
      hint: 'Write it as Markdown or HTML.',
      ...this.place(line),
    });
  }

  private place(line: number): Place {
    return { file: this.post.file, line: this.post.bodyLine + line };
  }

  private reference(line: number): FileReference {
    return { from: this.post.name, isPublic: this.isPublic, place: () => this.place(line) };
  }
}
