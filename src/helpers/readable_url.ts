import { defineHelper } from './runtime/helper';
import { shortAddress } from './shared/short-address';

export const readableUrl = defineHelper({
  name: 'readable_url',
  summary: 'Prints a URL without its scheme, `www.`, query or trailing slash.',
  args: [{ name: 'url', summary: 'The URL.', isRequired: true }],
  dependsOn: 'arguments',
  run: ({ args: [address] }) => (typeof address === 'string' ? shortAddress(address) : ''),
});
