import { isRecord } from '../../util/values';
import { SITE_URL_MARK } from '../../content/records';
import { isUploadPath } from '../content-folder';
import { escapeRegExp } from '../../util/escape';
import { ADDRESS_FIELD, HTML_FIELD, HTML_TAG } from '../rows/address-fields';

const UPLOAD = /^\/content\/(images|media|files)\/(?:size\/[^/]+\/(?:format\/[^/]+\/)?)?([^?#]+)/;

/** Turns a live site's own addresses back into what its export would hold. */
export class UrlRewriter {
  private readonly own: RegExp;
  private readonly referrer: RegExp;

  /**
   * `siteUrls` are the addresses that the site goes by, the one it calls its own first.
   * Of the addresses at `uploadHosts`, only uploads are the site's.
   */
  constructor(
    siteUrls: readonly URL[],
    private readonly uploadHosts: readonly URL[] = [],
  ) {
    const bases = [...siteUrls, ...uploadHosts].map(withoutScheme);
    const choices = bases
      .sort((a, b) => b.length - a.length)
      .map(escapeRegExp)
      .join('|');
    // Not an address inside another, as in an archive's link or a share button.
    const [start, end] = [`(?<=^|[\\s"'(,[])`, `(?=$|[\\s"'<>)\\]?#&])`];
    const path = `((?:/(?:(?!&(?:quot|apos|#x27|#39);|,\\s)[^\\s"'<>)\\]])*)?)`;
    this.own = new RegExp(`${start}https?://(${choices})${path}(?:${end}|(?=,))`, 'gi');
    const host = escapeRegExp(siteUrls[0]?.hostname.replace(/^www\./, '') ?? '');
    this.referrer = new RegExp(`(\\shref="https?://[^"]*?)(?:\\?|&|&amp;)ref=${host}(?=[#"])`, 'g');
  }

  /** The paths below `/content/` of the originals of all uploads, each with its upload host, if any. */
  uploadsIn(content: unknown): Map<string, URL | undefined> {
    const found = new Map<string, URL | undefined>();
    this.rewrite(content, (upload, host) => found.has(upload) || Boolean(found.set(upload, host)));
    return found;
  }

  /** An upload that is not local keeps its address at the source, and so keeps working. */
  rewrite(value: unknown, isLocal: (upload: string, host?: URL) => boolean, key = ''): unknown {
    if (Array.isArray(value)) return value.map((item) => this.rewrite(item, isLocal, key));
    if (isRecord(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(
        entries.map(([name, item]) => [name, this.rewrite(item, isLocal, name)]),
      );
    }
    if (typeof value !== 'string') return value;
    const mark = (text: string): string =>
      text.replace(this.own, (address, base: string, path: string) => {
        const upload = uploadOf(path);
        const host = this.uploadHosts.find((each) => withoutScheme(each) === base);
        const isOwn = upload === undefined ? !host : isLocal(upload, host);
        return isOwn ? SITE_URL_MARK + path : address;
      });
    if (ADDRESS_FIELD.test(key) || key === 'plaintext') return mark(value);
    // Only in tags: an address that a post shows as text is the writer's.
    return HTML_FIELD.test(key) ? value.replace(HTML_TAG, mark) : value;
  }

  /** Ghost adds `ref=<its host>` to outgoing links in its responses; the stored post has none. */
  withoutReferrer(html: string): string {
    return html.replace(this.referrer, '$1');
  }
}

function withoutScheme({ host, pathname }: URL): string {
  return host + pathname.replace(/\/$/, '');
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
