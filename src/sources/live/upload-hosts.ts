import { isRecord } from '../../util/values';
import { PUBLIC_FOLDERS } from '../content-folder';
import { asList, type Row, text } from '../rows/fields';
import { HTML_TAG } from '../rows/address-fields';

const UPLOAD = /(https?:\/\/[^\s"'<>?#@]+?)\/content\/(images|media|files)\//;
const IMAGE_FIELD = /(image|logo|icon)$/;
/** What the editor makes of an upload. A bookmark or an HTML card may name any other site's. */
const CARD_TAG = /^<(video|audio)\b|\bclass="(kg-image|kg-file-card-container)\b|\bsrcset=/;
/** An image card may show another site's image, but Ghost offers sizes only of its own. */
const [WEAK, STRONG] = [1, 100];
const LOCAL_HOST =
  /^((.+\.)?localhost\.?|(0|10|127)(\.\d+){3}|(169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|\[(::|f[cde]).*)$/;

/**
 * The CDNs on which a site keeps its uploads. The API does not name them, but Ghost has one place
 * for each kind of upload, so it is the one that the site's images and cards use most.
 */
export function uploadHostsOf(content: Row, siteUrls: readonly URL[]): URL[] {
  const votes = new Map(PUBLIC_FOLDERS.map((kind) => [kind, new Map<string, number>()]));
  const vote = (address: string, weight: number): void => {
    const [, base = '', kind = ''] = UPLOAD.exec(address) ?? [];
    const counts = URL.canParse(base) ? votes.get(kind) : undefined;
    counts?.set(base, (counts.get(base) ?? 0) + weight);
  };
  for (const row of Object.values(content).flatMap(asList).filter(isRecord)) {
    for (const name of Object.keys(row)) {
      if (IMAGE_FIELD.test(name)) vote(text(row, name) ?? '', STRONG);
    }
    for (const tag of text(row, 'html')?.match(HTML_TAG) ?? []) {
      if (CARD_TAG.test(tag)) vote(tag, tag.includes('/content/images/size/') ? STRONG : WEAK);
    }
  }
  const isOwn = (base: string): boolean =>
    siteUrls.some((url) => baseOf(url).replace(/^https?/, '') === base.replace(/^https?/, ''));
  const winners = [...votes.values()].flatMap((counts) => {
    const ranked = [...counts].sort(([a, m], [b, n]) => n - m || +isOwn(b) - +isOwn(a));
    return ranked[0]?.[0] ?? [];
  });
  return [...new Set(winners)].filter((base) => !isOwn(base)).map((base) => new URL(base));
}

/** With no trailing slash. */
export function baseOf({ origin, pathname }: URL): string {
  return origin + pathname.replace(/\/+$/, '');
}

/** A site on the internet must not have us read from the user's own machine or network. */
export function mayVisit(target: string, from: string): boolean {
  const [to, origin] = [new URL(target), new URL(from)];
  return (
    /^https?:$/.test(to.protocol) &&
    (!LOCAL_HOST.test(to.hostname) || LOCAL_HOST.test(origin.hostname))
  );
}
