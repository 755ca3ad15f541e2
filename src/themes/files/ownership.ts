import path from 'node:path';
import { statOf } from '../../files/disk';
import { isInside, listFiles, realPath } from '../../files/folder';
import { once } from '../../util/once';
import { pathsInConfig, pathsNamedBy } from './named-paths';
import {
  type FolderKind,
  folderKind,
  holdsPosts,
  MARKDOWN,
  type Owner,
  ownerBySigns,
} from './signs';

/** The other inputs of a site, any of which may lie in the theme's folder. */
export interface OtherInputs {
  /** Files and folders. */
  readonly content?: readonly string[];
  readonly plugins?: readonly string[];
  /** Such as a routes file that is not the theme's own. */
  readonly config?: readonly string[];
  /** The real path of an upload such as `images/a.jpg`. */
  locateUpload?(contentPath: string): string | undefined;
}

/** Why a file is not the theme's. */
export interface Claim {
  readonly owner: Owner;
  /** Only its place or type suggests so, and the theme does not name it. */
  readonly isGuess?: true;
}

/** What is known of folders. It is kept for one question or one listing, since folders change. */
export type FolderNotes = Map<string, FolderKind | 'posts' | undefined>;

const CONTENT: Claim = { owner: 'content' };
const UPLOAD_FOLDERS = ['images', 'media', 'files'];
const GHOST_CONTENT = /(^|\/)content\/(images|media|files|data|logs|settings|themes)\//i;
const BESIDE_EXPORT = /^(content|images|media|files|data)\//i;
const ASSET = /^(assets|\.well-known)\//i;
const DATA_FILE =
  /\.(markdown|mdown|mkd|mdx|[ct]sv|xlsx?|ods|sql|sqlite3?|db-\w+|ndjson|jsonl|tar|t?gz|bz2|xz|zst|7z|rar|bak|backup|old|orig)$|\.(md|json|ya?ml|csv|zip|db)[.~ _-][^/]*$|~$/i;
const STYLE_OR_SCRIPT = /\.(css|m?js|map|woff2?|[ot]tf|eot)$/i;
/** Browsers, crawlers and hosts ask for these without a link. */
const ROOT_FILE =
  /^((robots|humans|security|llms|(app-)?ads)\.txt|(manifest|assetlinks)\.json|[^/]*\.webmanifest|(browserconfig|opensearch|sitemap[^/]*|bingsiteauth)\.x[ms]l|(offline|google\w+)\.html|(favicon|apple-touch-icon|android-chrome|mstile|safari-pinned-tab|icon|logo)[^/]*\.(ico|png|svg))$/i;

/** Tells a theme's own files from the content, snapshots, builds, configs and plugins among them. */
export class Ownership {
  private readonly content: readonly string[];
  private readonly plugins: readonly string[];
  private readonly config: readonly string[];
  private readonly namedPaths = once(() => {
    const notes: FolderNotes = new Map();
    const isOwn = (each: string): boolean => this.byFolder(each, notes)?.isGuess ?? true;
    const paths = listFiles(this.folder).filter((each) => !GHOST_CONTENT.test(each) && isOwn(each));
    return pathsNamedBy(this.folder, paths);
  });

  /** `folder` is a real path. */
  constructor(
    private readonly folder: string,
    private readonly inputs: OtherInputs,
  ) {
    const withConfigured = (given: readonly string[] = [], ...keys: string[]): string[] =>
      [...given, ...pathsInConfig(folder, keys)].map(realPath);
    this.content = withConfigured(inputs.content, 'content');
    this.plugins = withConfigured(inputs.plugins, 'plugin', 'plugins');
    this.config = withConfigured(inputs.config, 'jwks');
  }

  /** Undefined for a file of the theme's own. A link is judged by its own path, not its target's. */
  claimOn(themePath: string, notes: FolderNotes = new Map()): Claim | undefined {
    const byFolder = this.byFolder(themePath, notes);
    if (byFolder && !byFolder.isGuess) return byFolder;
    const owner = this.byInputs(themePath) ?? this.bySigns(themePath);
    if (owner) return { owner };
    const guess = byFolder ?? this.guess(themePath);
    return guess && !this.isNamedByTheme(themePath) ? guess : undefined;
  }

  isNamedByTheme(themePath: string): boolean {
    return this.namedPaths().has(themePath);
  }

  private byInputs(themePath: string): Owner | undefined {
    const file = path.join(this.folder, themePath);
    // An input that holds the whole theme does not make every file its own.
    const holdsFile = (input: string): boolean =>
      isInside(input, file) && !isInside(input, this.folder);
    if (this.plugins.some(holdsFile)) return 'plugin';
    if (this.config.some(holdsFile)) return 'config';
    const isPost =
      MARKDOWN.test(file) &&
      !this.content.includes(this.folder) &&
      this.content.some((source) => isInside(source, file));
    const isContent = isPost || this.content.some(holdsFile) || this.isUpload(themePath, file);
    return isContent ? 'content' : undefined;
  }

  /** The folder of uploads may be a link, so any folder above the file may be it. */
  private isUpload(themePath: string, file: string): boolean {
    const parts = themePath.split('/');
    return parts.slice(1).some((_, at) => {
      const rest = parts.slice(at + 1).join('/');
      return UPLOAD_FOLDERS.some((top) => this.inputs.locateUpload?.(`${top}/${rest}`) === file);
    });
  }

  private bySigns(themePath: string): Owner | undefined {
    const isAsset = ASSET.test(themePath);
    if (!isAsset && GHOST_CONTENT.test(themePath)) return 'content';
    if (/(^|\/)planchette\.[^/]*$/i.test(themePath)) {
      return /\.snap\./i.test(themePath) ? 'snapshot' : 'config';
    }
    return ownerBySigns(path.join(this.folder, themePath), isAsset);
  }

  private guess(themePath: string): Claim | undefined {
    if (ASSET.test(themePath)) return undefined;
    if (DATA_FILE.test(themePath)) return { owner: 'content', isGuess: true };
    const file = path.join(this.folder, themePath);
    const isBesidePlugin = this.plugins
      .map((plugin) => path.dirname(plugin))
      .some((home) => isInside(home, file) && !isInside(home, this.folder));
    return isBesidePlugin || /\.cjs$/i.test(file) ? { owner: 'plugin', isGuess: true } : undefined;
  }

  private byFolder(themePath: string, notes: FolderNotes): Claim | undefined {
    const parts = themePath.split('/');
    let guess: Claim | undefined;
    for (let depth = 0; depth < parts.length; depth++) {
      const [above, rest] = [parts.slice(0, depth).join('/'), parts.slice(depth).join('/')];
      if (!notes.has(above)) notes.set(above, this.kindOf(above));
      const kind = notes.get(above);
      const claim = kind && (depth === 0 ? claimInRoot(kind, rest) : claimBelow(kind, above, rest));
      if (claim && !claim.isGuess) return claim;
      guess ??= claim;
    }
    return guess;
  }

  private kindOf(themePath: string): FolderKind | 'posts' | undefined {
    const folder = path.join(this.folder, themePath);
    const kind = folderKind(folder);
    if (kind === 'snapshot' || kind === 'build') return kind;
    if (this.content.includes(folder)) return 'markdown';
    const homes = [folder, path.join(folder, 'data')];
    const isExportHere = (source: string): boolean =>
      homes.includes(path.dirname(source)) && !!statOf(source)?.isFile();
    if (!kind && this.content.some(isExportHere)) return 'export';
    const isInSource = this.content.some((source) => isInside(source, folder));
    return kind ?? (holdsPosts(folder, isInSource) ? 'posts' : undefined);
  }
}

/** The root is the theme's, whatever else shares it. */
function claimInRoot(kind: FolderKind | 'posts', themePath: string): Claim | undefined {
  if (ASSET.test(themePath) || ROOT_FILE.test(themePath) || kind === 'build') return undefined;
  if (kind === 'snapshot') return /\.html$/i.test(themePath) ? { owner: kind } : undefined;
  if (/^(content|_?posts|_?drafts)\/(?!.*\.hbs$)/i.test(themePath)) return CONTENT;
  // A post may take its pictures and downloads from anywhere in its site's folder.
  const mayBeContent = kind !== 'export' || BESIDE_EXPORT.test(themePath);
  const isThemeLike = STYLE_OR_SCRIPT.test(themePath) || isThemeSource(themePath);
  return mayBeContent && !isThemeLike ? { ...CONTENT, isGuess: true } : undefined;
}

function claimBelow(kind: FolderKind | 'posts', above: string, rest: string): Claim | undefined {
  if (kind === 'snapshot' || kind === 'build') return { owner: kind };
  // One stray export must not take the theme's pictures with it.
  if (/^assets$/i.test(above)) return /^content\//i.test(rest) ? CONTENT : undefined;
  if (BESIDE_EXPORT.test(rest)) return CONTENT;
  if (ASSET.test(`${above}/`)) return kind === 'markdown' ? CONTENT : undefined;
  return isThemeSource(`${above}/${rest}`) ? undefined : { ...CONTENT, isGuess: true };
}

function isThemeSource(themePath: string): boolean {
  return /\.hbs$|^(locales\/[^/]+\.json|package\.json|(routes|redirects)\.\w+|licen[cs]e[^/]*|readme\.md)$/i.test(
    themePath,
  );
}
