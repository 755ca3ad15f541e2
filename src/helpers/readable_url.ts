import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

export const readableUrl = defineHelper({
  name: 'readable_url',
  summary: 'Prints a URL without its scheme, `www.`, query or trailing slash.',
  args: [{ name: 'url', summary: 'The URL.', isRequired: true }],
  dependsOn: 'arguments',
  run({ args: [address] }) {
    if (typeof address !== 'string') return '';
    const url = URL.canParse(address) && new URL(address);
    const readable = url
      ? url.hostname.replace(/^www\./, '') + url.pathname.replace(/\/$/, '')
      : address;
    return /["<>]/.test(readable) ? readable : safe(readable);
  },
});
