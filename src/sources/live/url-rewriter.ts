import { isRecord } from '../../util/values';
import { SITE_URL_MARK } from '../../content/records';
import { isUploadPath } from '../content-folder';
import { escapeRegExp } from '../../util/escape';

const ADDRESS_FIELD = /(image|logo|icon|url|website)$/;
const HTML_FIELD = /^(html|codeinjection_(head|foot)|feature_image_caption|\w+_(content|html))$/;
const TAG = /<[a-z][^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*)*>/gi;
const UPLOAD = /^\/content\/(images|media|files)\/(?:size\/[^/]+\/(?:format\/[^/]+\/)?)?([^?#]+)/;

/** Turns a live site's own addresses back into what its export would hold. */
export class UrlRewriter {
  private readonly own: RegExp;
  private readonly referrer: RegExp;

  /** `siteUrls` are the addresses that the site goes by, the one it calls its own first. */
  constructor(siteUrls: readonly URL[]) {
    const bases = siteUrls.map(({ host, pathname }) => host + pathname.replace(/\/$/, ''));
    const choices = bases
      .sort((a, b) => b.length - a.length)
      .map(escapeRegExp)
      .join('|');
    // Not an address inside another, as in an archive's link or a share button.
    const [start, end] = [`(?<=^|[\\s"'(,[])`, `(?=$|[\\s"'<>)\\]?#&])`];
    const path = `((?:/(?:(?!&(?:quot|apos|#x27|#39);|,\\s)[^\\s"'<>)\\]])*)?)`;
    this.own = new RegExp(`${start}https?://(?:${choices})${path}(?:${end}|(?=,))`, 'gi');
    const host = escapeRegExp(siteUrls[0]?.hostname.replace(/^www\./, '') ?? '');
    this.referrer = new RegExp(`(\\shref="https?://[^"]*?)(?:\\?|&|&amp;)ref=${host}(?=[#"])`, 'g');
  }

  /** The paths below `/content/` of the originals of every upload that is mentioned. */
  uploadsIn(content: unknown): string[] {
    const found = new Set<string>();
    this.rewrite(content, (upload) => Boolean(found.add(upload)));
    return [...found];
  }

  /** An upload that is not local keeps its address at the source, and so keeps working. */
  rewrite(value: unknown, isLocal: (upload: string) => boolean, key = ''): unknown {
    if (Array.isArray(value)) return value.map((item) => this.rewrite(item, isLocal, key));
    if (isRecord(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(
        entries.map(([name, item]) => [name, this.rewrite(item, isLocal, name)]),
      );
    }
    if (typeof value !== 'string') return value;
    const mark = (text: string): string =>
      text.replace(this.own, (address, path: string) => {
        const upload = uploadOf(path);
        return upload === undefined || isLocal(upload) ? SITE_URL_MARK + path : address;
      });
    if (ADDRESS_FIELD.test(key) || key === 'plaintext') return mark(value);
    // Only in tags: an address that a post shows as text is the writer's.
    return HTML_FIELD.test(key) ? value.replace(TAG, mark) : value;
  }

  /** Ghost adds `ref=<its host>` to outgoing links in its responses; the stored post has none. */
  withoutReferrer(html: string): string {
    return html.replace(this.referrer, '$1');
  }
}

function uploadOf(path: string): string | undefined {
  const [, folder, name] = UPLOAD.exec(path) ?? [];
  try {
    const upload = `${folder}/${decodeURIComponent(name ?? '')}`;
    return isUploadPath(upload) ? upload : undefined;
  } catch {
    return undefined;
  }
}
