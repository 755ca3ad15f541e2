import { defineHelper } from './kit/helper';
import { safe } from './kit/markup';

/** `{{readable_url website}}`: no scheme, `www.`, query or trailing slash. */
export const readableUrl = defineHelper('readable_url', ({ args: [address] }) => {
  if (typeof address !== 'string') return '';
  if (!URL.canParse(address)) return address;
  const { hostname, pathname } = new URL(address);
  const readable = hostname.replace(/^www\./, '') + pathname.replace(/\/$/, '');
  return /["<>]/.test(readable) ? readable : safe(readable);
});
