import { llmsFullText, llmsIndex } from '../feeds/llms';
import { markdownPage } from '../feeds/markdown';
import type { SiteState } from '../site/site-state';
import type { RequestState } from './request-state';
import {
  CACHE,
  documentResponse,
  errorResponse,
  PLAIN_TEXT,
  redirectResponse,
  type SiteResponse,
} from './response';
import { isMissing, readEntry } from './route-data';

/** Those of a build. Each is also served below `/.well-known`. */
export const LLMS_PATHS = ['/llms.txt', '/llms-full.txt'];

const MARKDOWN = 'text/markdown; charset=utf-8';

/** Undefined for any path but those of llms.txt and llms-full.txt, and on a private site. */
export function respondWithLlmsFile(site: SiteState, path: string): SiteResponse | undefined {
  const { memos, hasMarkdownPages, url } = site.services;
  const name = path.replace(/^\/\.well-known/, '');
  if (!LLMS_PATHS.includes(name) || site.privateFeedKey) return undefined;
  if (!hasMarkdownPages) return redirectResponse(302, url.to('/'));
  const text = memos.ofSite(name === '/llms.txt' ? llmsIndex : llmsFullText);
  return documentResponse(PLAIN_TEXT, text, CACHE.hour);
}

/** Undefined unless `path` is the address of a post or page with `.md` for its last slash. */
export function respondWithMarkdown(
  { parts, services }: SiteState,
  { user, search }: RequestState,
  path: string,
): SiteResponse | undefined {
  if (!path.endsWith('.md')) return undefined;
  const found = parts.routes.router.find(path.replace(/\.md$/, '/'), (route) => {
    try {
      if (route.kind === 'entry')
        return { type: route.type, entry: readEntry(route, services, user) };
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
    return undefined;
  });
  if (!found) return undefined;
  const { entry, type } = found;
  if (!services.hasMarkdownPages) {
    return redirectResponse(302, services.url.relative(String(entry.url)) + search);
  }
  // As on Ghost, not even a member gets gated text in this form.
  if (entry.visibility !== 'public' && entry.access) {
    return errorResponse(403, `This ${type} is for members, and has no Markdown form.`);
  }
  const response = documentResponse(MARKDOWN, markdownPage(entry, type, services.url));
  return { ...response, headers: { ...response.headers, 'x-content-type-options': 'nosniff' } };
}
