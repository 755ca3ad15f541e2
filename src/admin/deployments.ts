import fs from 'node:fs';
import path from 'node:path';
import { ApiError } from '../api/errors';
import { packageContents } from '../deploy/package-contents';
import { packageName, zipTheme } from '../deploy/theme-package';
import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { writeFileAtomic } from '../files/disk';
import { namesIn } from '../files/folder';
import { CONFIG_NAME } from '../files/own-names';
import type { SiteLoadOptions } from '../site/options';
import { ReloadableSite } from '../site/reloadable-site';
import type { SiteState } from '../site/site-state';
import { Theme } from '../themes/theme';
import { themeFolder } from '../themes/zip/theme-folder';
import { unpackTheme } from '../themes/zip/unpack';
import { judgeTheme, orRefuseTheme, refusedFile } from './findings';
import type { AdminFolder } from './folder';
import type { StoredState, StoredUpload } from './stored-state';

export interface ThemeChange {
  readonly name: string;
  readonly folder: string;
  readonly isActive: boolean;
  readonly findings: readonly Diagnostic[];
}

const MAX_THEMES = 50;

/** A site with its uploads. A change is validated, saved and swapped in, or else has no effect. */
export class Deployments {
  private changing: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly site: ReloadableSite,
    private readonly folder: AdminFolder,
    /** The theme on the command line. An upload of the same name takes its place. */
    private readonly starting: { readonly name: string; readonly folder: string },
  ) {}

  /** Opens the site as the last change left it. */
  static async open(folder: AdminFolder, options: SiteLoadOptions): Promise<Deployments> {
    const theme = new Theme(await themeFolder(options.theme));
    const starting = { name: nameOf(theme), folder: theme.folder };
    const { themes, active = starting.name, routes, redirects } = folder.state;
    const uploaded = themes.find(({ name }) => name === active);
    const site = await ReloadableSite.open({
      ...options,
      theme: uploaded ? folder.pathOf(uploaded) : options.theme,
      // Otherwise a key that may only send themes could change the routes through one.
      routingTheme: options.theme,
      routes: routes ? folder.pathOf(routes) : options.routes,
      redirects: redirects ? folder.pathOf(redirects) : options.redirects,
    });
    try {
      folder.refuseIfServed(site.current);
    } catch (error) {
      await site.close();
      throw error;
    }
    return new Deployments(site, folder, starting);
  }

  get activeTheme(): string {
    return this.folder.state.active ?? this.starting.name;
  }

  themeNames(): string[] {
    const uploaded = this.folder.state.themes.map(({ name }) => name);
    return [...new Set([this.starting.name, ...uploaded])].sort();
  }

  /** An upload is given back as it came. */
  async themeZip(name: string): Promise<Buffer> {
    const folder = this.folderOf(name);
    if (this.uploaded(name)) return fs.readFileSync(`${folder}.zip`);
    const site = await orRefuseTheme(folder, () => this.site.trial({ theme: folder }));
    return zipTheme(folder, packageContents(folder, site.themeFiles(), {}).paths, {});
  }

  uploadTheme(name: string, zip: Buffer): Promise<ThemeChange> {
    return this.change(async (state) => {
      const others = state.themes.filter((each) => each.name !== name);
      if (others.length >= MAX_THEMES) {
        const message = `This server keeps at most ${MAX_THEMES} themes.`;
        throw new ApiError('ValidationError', message, 'Delete one, or reuse its name.');
      }
      const upload = this.folder.newUpload(name);
      const folder = this.folder.pathOf(upload);
      writeFileAtomic(`${folder}.zip`, zip);
      await orRefuseTheme(folder, () => unpackTheme(`${folder}.zip`, folder));
      const removed = removeConfig(folder);
      const isActive = name === this.activeTheme;
      const next = { ...state, themes: [...others, upload], ...(isActive && { active: name }) };
      const findings = await this.takeTheme(folder, next, isActive);
      return { name, folder, isActive, findings: [...findings, ...removed] };
    });
  }

  activateTheme(name: string): Promise<ThemeChange> {
    return this.change(async (state) => {
      const folder = this.folderOf(name);
      const next = { ...state, active: this.uploaded(name)?.name };
      return { name, folder, isActive: true, findings: await this.takeTheme(folder, next, true) };
    });
  }

  deleteTheme(name: string): Promise<void> {
    return this.change(async (state) => {
      const isStarting = this.folderOf(name) === this.starting.folder;
      if (isStarting || name === this.activeTheme) {
        const what = isStarting ? 'The theme that the server started with' : 'The active theme';
        throw new ApiError('ValidationError', `${what} cannot be deleted.`);
      }
      this.folder.save({ ...state, themes: state.themes.filter((each) => each.name !== name) });
    });
  }

  uploadRouting(part: 'routes' | 'redirects', name: string, bytes: Buffer): Promise<void> {
    return this.change(async (state) => {
      const upload = this.folder.newUpload(name);
      const file = this.folder.pathOf(upload);
      writeFileAtomic(file, bytes);
      try {
        await this.site.replace({ [part]: file }, ({ parts }) => {
          // A rule that would be skipped makes the upload a bad one.
          const skipped = parts[part].diagnostics.find(
            ({ code, severity }) => code === 'bad-redirect' && severity === 'error',
          );
          if (skipped) throw new PlanchetteError(skipped);
          this.folder.save({ ...state, [part]: upload });
        });
      } catch (error) {
        if (!(error instanceof PlanchetteError)) throw error;
        throw refusedFile(error.diagnostic, path.dirname(file));
      }
    });
  }

  private takeTheme(theme: string, state: StoredState, goesLive: boolean): Promise<Diagnostic[]> {
    return orRefuseTheme(theme, async () => {
      const accept = (site: SiteState): Diagnostic[] => {
        const findings = judgeTheme(site);
        this.folder.save(state);
        return findings;
      };
      if (goesLive) return this.site.replace({ theme }, accept);
      return accept(await this.site.trial({ theme }));
    });
  }

  private uploaded(name: string): StoredUpload | undefined {
    return this.folder.state.themes.find((each) => each.name === name);
  }

  private folderOf(name: string): string {
    const upload = this.uploaded(name);
    if (upload) return this.folder.pathOf(upload);
    if (name === this.starting.name) return this.starting.folder;
    throw new ApiError('NotFoundError', `There is no theme named "${name}".`);
  }

  /** One at a time, since each starts from the state that the last one left. */
  private change<T>(run: (state: StoredState) => Promise<T>): Promise<T> {
    const done = this.changing.then(async () => {
      const before = this.folder.state;
      this.folder.refuseIfChanged();
      try {
        return await run(before);
      } finally {
        // What was just replaced stays until the next change, for the requests that still read it.
        this.folder.removeUnused(before);
      }
    });
    this.changing = done.catch(() => undefined);
    return done;
  }
}

/** The name that `push` would give it, so that a push of the same theme replaces it. */
function nameOf(theme: Theme): string {
  try {
    return packageName(theme);
  } catch {
    // Its name has no character that Ghost allows.
    return 'theme';
  }
}

function removeConfig(folder: string): Diagnostic[] {
  const files = namesIn(folder)
    .filter((name) => CONFIG_NAME.test(name))
    .map((name) => path.join(folder, name));
  for (const file of files) fs.rmSync(file, { recursive: true });
  return files.map((file) => ({
    ...{ code: 'uploaded-config', severity: 'warning', file },
    message: 'This file is left out: an uploaded theme cannot configure the server.',
    hint: 'Give its settings to planchette serve.',
  }));
}
