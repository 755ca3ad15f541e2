import type { LongText } from '../../content/long-text';
import { type ContentRecords, SITE_URL_MARK } from '../../content/records';
import { someOf } from '../../diagnostics/wording';
import { LOCAL_HOST, LOCAL_MENTION } from '../rows/address-fields';
import { inform, type LoadContext, warn } from '../rows/load-context';
import { mapAddresses } from './addresses';

const ORIGIN = new RegExp(String.raw`^(?:https?:)?//${LOCAL_HOST}(?::\d+)?(?=$|[/?#])`, 'i');
const BEFORE_UPLOAD = /^[^?#]*?(?=\/content\/(?:images|media|files)\/)/;
const GHOST_PORT = ':2368';

/**
 * A site that was written on its author's machine has that address in its content. It is known by
 * its uploads or by Ghost's port, and becomes the site's own. Any other local address is reported.
 */
export function withoutLocalAddresses(
  records: ContentRecords,
  context: LoadContext,
): ContentRecords {
  const local = new Set<string>();
  const collect = (address: string): string => {
    if (ORIGIN.test(address)) local.add(address);
    return address;
  };
  mapAddresses(records, collect, mayBeLocal);
  if (local.size === 0) return records;

  const bases = [...new Set([...local].flatMap((address) => siteBaseOf(address) ?? []))];
  // A subdirectory must be tried before its origin.
  bases.sort((a, b) => b.length - a.length);
  const rewrite = (address: string): string => {
    const base = bases.find(
      (each) => address.startsWith(each) && /^($|[/?#])/.test(address.slice(each.length)),
    );
    return base ? SITE_URL_MARK + address.slice(base.length) : address;
  };
  if (bases.length > 0) {
    const message = `Addresses at ${someOf(bases)} are read as the site's own.`;
    inform(context, 'local-address-rewritten', message);
  }
  const others = [...local].filter((address) => rewrite(address) === address);
  if (others.length > 0) {
    const message = `The content links to ${someOf(others)}, which a visitor cannot reach.`;
    warn(context, 'local-address', message, 'Change or remove these links, and export again.');
  }
  return mapAddresses(records, rewrite, mayBeLocal);
}

/** A text with such a mention is never stored, so that none has to be read again here. */
function mayBeLocal(text: LongText): boolean {
  return typeof text === 'string' && LOCAL_MENTION.test(text);
}

function siteBaseOf(address: string): string | undefined {
  const origin = ORIGIN.exec(address)?.[0];
  return BEFORE_UPLOAD.exec(address)?.[0] ?? (origin?.endsWith(GHOST_PORT) ? origin : undefined);
}
