import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

/** `{{readable_url website}}`: no scheme, `www.`, query or trailing slash. */
export const readableUrl = defineHelper('readable_url', ({ args: [address] }) => {
  if (typeof address !== 'string') return '';
  const url = URL.canParse(address) && new URL(address);
  const readable = url
    ? url.hostname.replace(/^www\./, '') + url.pathname.replace(/\/$/, '')
    : address;
  return /["<>]/.test(readable) ? readable : safe(readable);
});
