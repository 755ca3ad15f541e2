import path from 'node:path';
import { isInside, namesIn, realPath } from '../../files/folder';
import { CONFIG_NAME } from '../../files/own-names';
import type { Documents } from './documents';
import { ThemeProject } from './project';
import { NO_SETTINGS, type ProjectSettings, type SettingsReader } from './settings';

interface FoundConfig {
  readonly file: string;
  readonly settings: ProjectSettings;
}

/** Finds the theme that a file belongs to, and loads each theme when it is first needed. */
export class Workspace {
  private readonly byTheme = new Map<string, ThemeProject>();
  private readonly settings = new Map<string, Promise<ProjectSettings>>();

  constructor(
    private readonly documents: Documents,
    private readonly readSettings: SettingsReader,
  ) {}

  projects(): ThemeProject[] {
    return [...this.byTheme.values()];
  }

  async projectOf(file: string): Promise<ThemeProject | undefined> {
    const known = this.projects().find((each) => each.holds(file));
    if (known) return known;
    const theme = await this.themeOf(file);
    if (!theme) return undefined;
    const configs = [...(await this.configsAbove(theme)), ...(await this.configsAbove(file))];
    const config = configs.find(({ settings }) => (settings.theme ?? theme) === theme);
    const project =
      this.byTheme.get(theme) ??
      new ThemeProject(theme, config?.file, config?.settings ?? NO_SETTINGS, this.documents);
    this.byTheme.set(theme, project);
    return project;
  }

  /** Loads the themes of the open files, and one that a workspace folder is or names. */
  async discover(): Promise<void> {
    const configs = this.documents.folders.map((each) =>
      path.join(realPath(each), 'planchette.yaml'),
    );
    for (const file of [...this.documents.files(), ...configs]) await this.projectOf(file);
  }

  /** For a change in the editor alone. */
  edited(file: string): void {
    for (const project of this.projects()) if (project.holds(file)) project.invalidate(file);
  }

  /** For a file that was saved, made or removed. */
  changedOnDisk(file: string): void {
    if (CONFIG_NAME.test(path.basename(file))) return this.reset();
    for (const [theme, project] of this.byTheme) {
      if (project.isContent(file) || namesIn(theme).length === 0) this.byTheme.delete(theme);
    }
    this.edited(file);
  }

  reset(): void {
    this.settings.clear();
    this.byTheme.clear();
  }

  private async themeOf(file: string): Promise<string | undefined> {
    const own = foldersAbove(file).find(isTheme);
    if (own) return own;
    const named = (await this.configsAbove(file)).find(({ file: config, settings }) => {
      const { theme, site } = settings;
      const isItsConfig =
        CONFIG_NAME.test(path.basename(file)) && path.dirname(file) === path.dirname(config);
      return theme && (isItsConfig || isInside(theme, file) || site.routes === file);
    });
    return named?.settings.theme;
  }

  /** The nearest first. One above the workspace's folder is not the workspace's. */
  private configsAbove(start: string): Promise<FoundConfig[]> {
    const roots = this.documents.folders.map(realPath).filter((root) => isInside(root, start));
    const files = [start, ...foldersAbove(start)]
      .filter((folder) => folder === start || roots.some((root) => isInside(root, folder)))
      .flatMap((folder) =>
        namesIn(folder)
          .filter((name) => CONFIG_NAME.test(name))
          .map((name) => path.join(folder, name)),
      );
    return Promise.all(
      files.map(async (file) => {
        const settings = this.settings.get(file) ?? this.readSettings(file);
        this.settings.set(file, settings);
        return { file, settings: await settings };
      }),
    );
  }
}

function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/** An index.hbs alone is not enough: other Handlebars projects have one, and so may a theme's subfolder. */
function isTheme(folder: string): boolean {
  const names = namesIn(folder);
  const templates = ['index.hbs', 'post.hbs', 'default.hbs'].filter((name) => names.includes(name));
  const hasManifest = names.some((name) => name === 'package.json' || CONFIG_NAME.test(name));
  return templates.length >= (hasManifest ? 1 : 2) && path.basename(folder) !== 'partials';
}
