import fs from 'node:fs';
import path from 'node:path';
import { zipPath } from '../diagnostics/zip-path';
import { isInside, realPath } from '../files/folder';
import type { SiteLoadOptions } from '../site/options';
import { type PartName, REDIRECTS_FILES, ROUTES_FILES } from '../site/parts';
import { isPublicThemePath } from '../themes/assets';
import { isZip } from '../themes/zip/theme-folder';

const THEME_SOURCE = /\.hbs$|^package\.json$|^locales\/[^/]+\.json$/;
/** No page shows these. One of them may be our own output, which would reload without end. */
const IGNORED_FILE = /\.(map|s[ac]ss|less|styl|pcss|txt|log|out|err)$/i;
const CONFIG_FILE = /^planchette\.(ya?ml|json)$/;

/** The files that a site is made of, and the part that each belongs to. All are real paths. */
export class Inputs {
  readonly theme: string;
  private readonly isZipped: boolean;
  private readonly routes: readonly string[];
  private readonly redirects: readonly string[];
  private readonly plugins: readonly string[];
  private readonly content = new Set<string>();

  constructor({ theme, routes, redirects, content, plugins = [] }: SiteLoadOptions) {
    this.theme = realPath(theme);
    this.isZipped = isZip(theme);
    const inTheme = (name: string): string => path.join(this.theme, name);
    this.routes = routes ? [realPath(routes)] : ROUTES_FILES.map(inTheme);
    this.redirects = redirects ? [realPath(redirects)] : REDIRECTS_FILES.map(inTheme);
    this.plugins = plugins.flatMap((plugin) =>
      typeof plugin === 'string' ? realPath(plugin) : [],
    );
    // Content that cannot be loaded names no paths, but must be watched for a fix.
    if (typeof content === 'string' && fs.existsSync(content)) this.addContent([content]);
  }

  addContent(paths: readonly string[]): void {
    for (const each of paths) this.content.add(realPath(each));
  }

  roots(): string[] {
    const files = [...this.routes, ...this.redirects, ...this.plugins];
    const elsewhere = files.filter((file) => path.dirname(file) !== this.theme);
    return [...new Set([this.theme, ...elsewhere, ...this.content])];
  }

  /** These are read once, at the start. */
  needsRestart(file: string): boolean {
    return this.plugins.includes(file) || CONFIG_FILE.test(path.basename(file));
  }

  partsOf(file: string): PartName[] {
    if (file === this.theme) {
      const parts: PartName[] = ['theme', 'routes', 'redirects'];
      return this.content.has(file) ? [...parts, 'content'] : parts;
    }
    if (this.routes.includes(file)) return ['routes'];
    if (this.redirects.includes(file)) return ['redirects'];
    if (this.needsRestart(file) || (IGNORED_FILE.test(file) && !this.content.has(file))) return [];
    const sources = [...this.content].filter((source) => isInside(source, file));
    if (!isInside(this.theme, file)) return sources.length > 0 ? ['content'] : [];
    // A Markdown folder may be inside the theme, contain the theme, or be the same folder.
    if (sources.some((source) => !isInside(source, this.theme))) return ['content'];
    const themePath = path.relative(this.theme, file).replaceAll(path.sep, '/');
    const isSource = THEME_SOURCE.test(themePath) || /\.css$/i.test(themePath);
    const parts: PartName[] = isSource || isPublicThemePath(themePath) ? ['theme'] : [];
    return sources.includes(this.theme) && !isSource ? [...parts, 'content'] : parts;
  }

  displayName(given: string): string {
    const file = zipPath(given);
    if (this.isZipped && isInside(this.theme, file)) {
      return path.relative(path.dirname(this.theme), file).replaceAll(path.sep, '/');
    }
    const folders = [this.theme, ...this.content].filter((folder) => isInside(folder, file));
    const name = folders[0] && path.relative(folders[0], file).replaceAll(path.sep, '/');
    return name || path.basename(file);
  }
}
