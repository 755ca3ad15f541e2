import path from 'node:path';
import { robotsTxt } from '../feeds/robots';
import { SITEMAP_PATH } from '../feeds/sitemaps';
import { isInside } from '../files/folder';
import { packageFile } from '../files/package-root';
import { iconOf } from '../meta/images';
import { isPublicThemePath } from '../themes/assets';
import { type Answer, answer, CACHE, document, PLAIN_TEXT, redirect, refusal } from './answer';
import { contentTypeOfFile } from './content-type';
import type { Publication } from './publication';
import type { Visit } from './visit';

const NOT_FOUND = refusal(404, 'File not found');
const CONTENT_FILE = /^\/content\/((?:images|media|files)\/.*[^/])$/;

/** Everything that is neither a page nor the API. Undefined when the path is for the router. */
export async function answerFile(
  site: Publication,
  visit: Visit,
  decodedPath: string,
): Promise<Answer | undefined> {
  if (decodedPath.endsWith('/')) return undefined;
  const cache = /[?&]v=/.test(visit.search) ? CACHE.year : CACHE.revalidate;
  const contentPath = CONTENT_FILE.exec(decodedPath)?.[1];
  if (contentPath) return contentFile(site, visit, contentPath);
  if (/^\/favicon\.(ico|png|jpe?g)$/i.test(decodedPath)) return favicon(site, decodedPath);
  const cards = decodedPath.startsWith('/public/') && site.publicFiles().get(decodedPath);
  if (cards) return document(contentTypeOfFile(decodedPath), cards.text, cache);

  const themePath = path.posix.normalize(decodedPath).slice(1);
  if (!isPublicThemePath(themePath)) return undefined;
  const file = themeFile(site, themePath);
  return file
    ? fileAnswer(file, cache, themePath)
    : (generatedFile(site, decodedPath) ?? NOT_FOUND);
}

/** Content kept inside the theme's folder is served as content or not at all. */
export function themeFile({ parts }: Publication, themePath: string): string | undefined {
  const file = parts.theme.assets.locate(themePath);
  const isContent = (source: string): boolean =>
    !isInside(source, parts.theme.folder) && isInside(source, file ?? '');
  return file && !parts.content.watchPaths.some(isContent) ? file : undefined;
}

/** What a theme's own file of the same name replaces. */
function generatedFile({ config, sitemaps }: Publication, sitePath: string): Answer | undefined {
  if (sitePath === '/robots.txt') return document(PLAIN_TEXT, robotsTxt(config.url), CACHE.hour);
  if (sitePath === '/sitemap.xsl')
    return fileAnswer(packageFile('assets', 'sitemap.xsl'), CACHE.hour);
  const xml = SITEMAP_PATH.test(sitePath) && sitemaps.xml(sitePath);
  return xml ? document('text/xml; charset=utf-8', xml, CACHE.hour) : undefined;
}

function favicon({ services }: Publication, sitePath: string): Answer {
  if (services.settings.icon || sitePath !== '/favicon.ico') return redirect(302, iconOf(services));
  return fileAnswer(packageFile('assets', 'favicon.ico'), CACHE.hour);
}

async function contentFile(site: Publication, visit: Visit, contentPath: string): Promise<Answer> {
  const known = site.notes.length;
  const found = await site.images.resolve(contentPath);
  site.notes.slice(known).forEach(visit.report);
  if (found.kind === 'missing') return NOT_FOUND;
  if (found.kind === 'file') return fileAnswer(found.file, CACHE.hour);
  const original = found.contentPath.split('/').map(encodeURIComponent).join('/');
  return redirect(302, site.config.url.to(`/content/${original}${visit.search}`));
}

function fileAnswer(file: string, cache: string, name = file): Answer {
  const headers = {
    'content-type': contentTypeOfFile(name),
    'cache-control': cache,
    'access-control-allow-origin': '*',
    'x-content-type-options': 'nosniff',
  };
  return { ...answer(200, headers, ''), file };
}
