import { escapeRegExp } from '../../util/escape';
import type { Fields } from '../../util/values';
import { dataAttributes } from './markup';

const CDN = 'https://cdn.jsdelivr.net/ghost';

/** The browser apps that Ghost 6.65 loads, by the version range that it uses. */
const VERSIONS = {
  portal: '2.71',
  'sodo-search': '1.8',
  'announcement-bar': '1.1',
  'comments-ui': '1.6',
};

type App = keyof typeof VERSIONS;

export const STRIPE_SCRIPT = '<script async src="https://js.stripe.com/v3/"></script>';

/** Finds the opening tags that `appScript` has written in a page. */
export const APP_SCRIPT = new RegExp(
  `<script defer src="${escapeRegExp(CDN)}/[^"]*"(?: [\\w-]+="[^"]*")*>`,
  'g',
);

export function appFile(app: App, file: string): string {
  return `${CDN}/${app}@~${VERSIONS[app]}/umd/${file}`;
}

export function appScript(app: App, options: Fields): string {
  const source = appFile(app, `${app}.min.js`);
  return `<script defer src="${source}" ${dataAttributes(options)} crossorigin="anonymous"></script>`;
}
