import fs from 'node:fs';
import path from 'node:path';
import { BoundedCache, MB } from '../cache/bounded-cache';
import { type Diagnostic, type Place, PlanchetteError } from '../diagnostics/diagnostic';
import { FileCache } from '../files/file-cache';
import { fileInside, listFiles } from '../files/folder';
import { NO_OVERLAY, type TextOverlay } from '../files/overlay';
import { unreadable } from '../files/text';
import { ThemeAssets } from './assets';
import type { TagLocation } from './compiler/compiler';
import { readThemeConfig, type ThemeConfig } from './config';
import { Template } from './template';
import { Translator } from './translator';

const PARTIALS = 'partials/';
const MAX_LOCALES = 32;

// Not inline: a closure made in the constructor would keep `previous`, and so every older theme.
const translatorBytes = (): number => MB / MAX_LOCALES;

/** A theme folder as it was when read. */
export class Theme {
  readonly folder: string;
  readonly config: ThemeConfig;
  readonly assets: ThemeAssets;
  /** Every path in the theme, except hidden files and node_modules. */
  readonly paths: readonly string[];
  /** Every .hbs file, even one that only the overlay has, by its path without the extension. */
  readonly files: ReadonlyMap<string, Template>;
  /** By the name that `{{> name}}` uses. */
  readonly partials: ReadonlyMap<string, Template>;
  /** Handed from each reading of the theme to the next. */
  readonly fileCache: FileCache;
  private readonly byFile: ReadonlyMap<string, Template>;
  private readonly translators = new BoundedCache<Translator>(MB, translatorBytes);

  /** Templates that are unchanged since `previous` are reused. */
  constructor(
    folder: string,
    previous?: Theme,
    readonly overlay: TextOverlay = NO_OVERLAY,
  ) {
    this.folder = realFolder(folder);
    this.config = readThemeConfig(fileInside(this.folder, 'package.json'), overlay);
    this.fileCache = previous?.fileCache ?? new FileCache();
    this.assets = new ThemeAssets(this.folder);
    this.paths = listFiles(this.folder);
    const templates = [...new Set([...this.paths, ...overlay.pathsIn(this.folder)])]
      .sort()
      .filter((themePath) => themePath.endsWith('.hbs'))
      .map((themePath) => {
        const name = themePath.slice(0, -'.hbs'.length);
        return Template.read(
          name,
          path.join(this.folder, themePath),
          overlay,
          previous?.files.get(name),
        );
      });
    if (!templates.some(({ name }) => !name.includes('/'))) throw notATheme(folder, templates);

    this.files = new Map(templates.map((template) => [template.name, template]));
    this.byFile = new Map(templates.map((template) => [template.file, template]));
    const partials = templates.filter(({ name }) => name.startsWith(PARTIALS));
    // Ghost loads the partials folder only if some template includes a partial.
    const isLoaded = templates.some((each) => !partials.includes(each) && each.includesPartial());
    this.partials = new Map(
      isLoaded ? partials.map((each) => [each.name.slice(PARTIALS.length), each]) : [],
    );
  }

  /** A template may name a folder, or the start of a file's name, and add the rest itself. */
  hasPathStartingWith(start: string): boolean {
    return this.paths.some((each) => each.startsWith(start));
  }

  /** A template that a route can choose, so never a partial. */
  template(name: string): Template | undefined {
    return name.startsWith(PARTIALS) ? undefined : this.files.get(name);
  }

  firstTemplate(names: readonly string[]): Template | undefined {
    return names.map((name) => this.template(name)).find(Boolean);
  }

  /** Cached, so that a locale file that breaks later fails only the next reload of the theme. */
  translator(locale: string): Translator {
    return this.translators.remember(
      locale,
      () => new Translator(this.folder, locale, this.overlay),
    );
  }

  templateNames(): string[] {
    return [...this.files.keys()].filter((name) => this.template(name));
  }

  templateInFile(file: string): Template | undefined {
    return this.byFile.get(file);
  }

  placeOf(loc: TagLocation | undefined): Place {
    return (loc && this.byFile.get(loc.source)?.placeOf(loc)) ?? {};
  }

  /** A warning, if the theme has this partial but Ghost would use the built-in one. */
  ignoredPartial(name: string): Diagnostic | undefined {
    const file = this.partials.has(name) ? undefined : this.files.get(PARTIALS + name)?.file;
    if (!file) return undefined;
    return {
      code: 'ignored-partial',
      severity: 'warning',
      message:
        'Ghost ignores this partial, because no template of the theme has a {{> partial}} tag.',
      hint: 'Include any one partial from a template, and Ghost loads them all.',
      file,
    };
  }

  /** The problems that do not depend on a page. Parses every template. */
  diagnostics(): Diagnostic[] {
    const errors = [...this.files.values()].flatMap((each) => each.loadError()?.diagnostic ?? []);
    return [...this.config.diagnostics, ...errors];
  }
}

function realFolder(folder: string): string {
  let real: string;
  try {
    real = fs.realpathSync.native(folder);
  } catch (error) {
    throw unreadable(folder, 'theme folder', error);
  }
  if (fs.statSync(real).isDirectory()) return real;
  throw new PlanchetteError({
    code: 'not-a-theme',
    message: 'This is a file, and a theme is a folder or a zip.',
    hint: 'Name the folder that holds index.hbs.',
    file: folder,
  });
}

function notATheme(folder: string, deeper: readonly Template[]): PlanchetteError {
  const index = deeper.find(({ name }) => name.endsWith('/index'));
  return new PlanchetteError({
    code: 'not-a-theme',
    message: 'This folder is not a theme: it has no index.hbs.',
    hint: index && `Did you mean ${path.join(folder, path.dirname(index.name))}?`,
    file: folder,
  });
}
