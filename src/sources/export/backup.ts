import { readText } from '../../content/long-text';
import type { ContentRecords, RoutingFiles } from '../../content/records';
import { inform, type LoadContext } from '../rows/load-context';

/** Where Ghost keeps them below `content/`. It prefers YAML redirects to JSON. */
const KEPT_AT = {
  routes: ['settings/routes.yaml'],
  redirects: ['data/redirects.yaml', 'data/redirects.json'],
};
/** As they are downloaded from Ghost Admin. */
const DOWNLOADED_AS = { routes: ['routes.yaml'], redirects: ['redirects.yaml', 'redirects.json'] };
const UPLOAD_MENTION = /(?:^|["']|__GHOST_URL__)\/content\/(?:images|media|files)\//;

/**
 * A backup's routes and redirects. `find` is given a path below `content/`. Files that merely lie
 * beside the export count only if the whole folder or zip was given as the content.
 */
export function findRouting<T>(
  find: (name: string) => T | undefined,
  isWhole: boolean,
): Record<keyof RoutingFiles, T | undefined> {
  const first = (part: keyof RoutingFiles): T | undefined =>
    [...KEPT_AT[part], ...(isWhole ? DOWNLOADED_AS[part] : [])].map(find).find(Boolean);
  return { routes: first('routes'), redirects: first('redirects') };
}

/** Ghost's JSON export holds no images, which surprises everyone once. */
export function noteMissingUploads(
  { posts }: ContentRecords,
  hasUploads: boolean,
  context: LoadContext,
): void {
  const needsUploads = (): boolean =>
    posts.some((post) => UPLOAD_MENTION.test(`${post.feature_image}\n${readText(post.html)}`));
  if (hasUploads || !needsUploads()) return;
  const message = 'This export comes without the images and files that its posts use.';
  inform(context, 'no-uploads', message, UPLOADS_HINT);
}

export const UPLOADS_HINT =
  "Put the site's content/ folder, with its images/, media/ and files/, beside the export or in its zip.";
