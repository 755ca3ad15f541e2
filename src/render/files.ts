import path from 'node:path';
import { robotsTxt } from '../feeds/robots';
import { SITEMAP_PATH } from '../feeds/sitemaps';
import { packageFile } from '../files/package-root';
import { iconOf } from '../meta/images';
import { isPublicThemePath } from '../themes/assets';
import {
  type SiteResponse,
  createResponse,
  CACHE,
  documentResponse,
  PLAIN_TEXT,
  redirectResponse,
  errorResponse,
} from './response';
import { contentTypeOfFile } from './content-type';
import { respondWithLlmsFile } from './markdown-pages';
import type { SiteState } from '../site/site-state';
import type { RequestState } from './request-state';

const NOT_FOUND = errorResponse(404, 'File not found');
const CONTENT_FILE = /^\/content\/((?:images|media|files)\/.*[^/])$/;

/** Uploads, the icon and the cards' files, which even a private site gives to anyone. */
export async function respondWithSiteFile(
  site: SiteState,
  request: RequestState,
  decodedPath: string,
): Promise<SiteResponse | undefined> {
  const contentPath = CONTENT_FILE.exec(decodedPath)?.[1];
  if (contentPath) return contentFile(site, request, contentPath);
  if (/^\/favicon\.(ico|png|jpe?g)$/i.test(decodedPath)) return favicon(site, decodedPath);
  const cards = decodedPath.startsWith('/public/') && site.publicFiles().get(decodedPath);
  if (!cards) return undefined;
  return documentResponse(contentTypeOfFile(decodedPath), cards.text, cachingOf(request));
}

/** A file of the theme, or one that we make in its place. Undefined when the path is for the router. */
export function respondWithThemeFile(
  site: SiteState,
  request: RequestState,
  decodedPath: string,
): SiteResponse | undefined {
  if (decodedPath.endsWith('/')) return undefined;
  const themePath = path.posix.normalize(decodedPath).slice(1);
  if (!isPublicThemePath(themePath)) return undefined;
  const file = themeFile(site, themePath);
  if (file) return fileResponse(file, cachingOf(request), themePath);
  site.services.dependencies.note('asset', themePath);
  return respondWithLlmsFile(site, decodedPath) ?? generatedFile(site, decodedPath) ?? NOT_FOUND;
}

function cachingOf({ search }: RequestState): string {
  return /[?&]v=/.test(search) ? CACHE.year : CACHE.revalidate;
}

export function themeFile(site: SiteState, themePath: string): string | undefined {
  return site.themeFiles().locate(themePath);
}

/** What a theme's own file of the same name replaces. */
function generatedFile(
  { config, sitemaps, services }: SiteState,
  sitePath: string,
): SiteResponse | undefined {
  if (sitePath === '/robots.txt')
    return documentResponse(PLAIN_TEXT, robotsTxt(config.url), CACHE.hour);
  if (sitePath === '/sitemap.xsl')
    return fileResponse(packageFile('assets', 'sitemap.xsl'), CACHE.hour);
  if (!SITEMAP_PATH.test(sitePath)) return undefined;
  services.dependencies.note('sitemap', sitePath);
  const xml = sitemaps.xml(sitePath);
  return xml ? documentResponse('text/xml; charset=utf-8', xml, CACHE.hour) : undefined;
}

function favicon({ services }: SiteState, sitePath: string): SiteResponse {
  if (services.settings.icon || sitePath !== '/favicon.ico')
    return redirectResponse(302, iconOf(services));
  return fileResponse(packageFile('assets', 'favicon.ico'), CACHE.hour);
}

async function contentFile(
  site: SiteState,
  request: RequestState,
  contentPath: string,
): Promise<SiteResponse> {
  const known = site.diagnostics.length;
  const found = await site.images.resolve(contentPath);
  site.diagnostics.slice(known).forEach(request.report);
  if (found.kind === 'missing') return NOT_FOUND;
  if (found.kind === 'file') return fileResponse(found.file, CACHE.hour);
  const original = found.contentPath.split('/').map(encodeURIComponent).join('/');
  return redirectResponse(302, site.config.url.to(`/content/${original}${request.search}`));
}

function fileResponse(file: string, cache: string, name = file): SiteResponse {
  const headers = {
    'content-type': contentTypeOfFile(name),
    'cache-control': cache,
    'access-control-allow-origin': '*',
    'x-content-type-options': 'nosniff',
  };
  return { ...createResponse(200, headers, ''), file };
}
