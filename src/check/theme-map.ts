import path from 'node:path';
import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { BUILT_IN_PARTIALS } from '../helpers/partials/built-in';
import { layoutsOf } from '../themes/layouts';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import { readLocale } from '../themes/translator';
import { isPartial, type Tag, tagsOf } from './tags';

/** The theme as written: each file's tags, and which files lead to which. */
export class ThemeMap {
  readonly tags: ReadonlyMap<Template, readonly Tag[]>;
  readonly layoutErrors: Diagnostic[] = [];
  /** The strings of each locale file that can be read, by its path. */
  readonly locales = new Map<string, Readonly<Record<string, unknown>>>();
  readonly localeErrors: Diagnostic[] = [];
  /** The files that some template names as its layout. */
  readonly layouts = new Set<Template>();
  /** What Ghost's validator compiles: the templates, and the partials that they name. */
  readonly validated: ReadonlySet<Template>;
  /** Those, the partials that helpers render, and any that a computed name may give. */
  readonly reachable: ReadonlySet<Template>;
  private readonly callers = new Map<Template, [Template, Tag][]>();

  constructor(readonly theme: Theme) {
    const files = [...theme.files.values()];
    this.tags = new Map(files.map((file) => [file, file.derived(tagsOf)]));
    for (const [file, tag] of this.all()) {
      const partial = this.partialOf(tag);
      if (partial) this.callers.set(partial, [...this.callersOf(partial), [file, tag]]);
    }
    const templates = files.filter(({ name }) => theme.template(name));
    this.findLayouts(templates);
    this.readLocales();
    this.validated = this.withPartials(templates);
    const rendered = Object.keys(BUILT_IN_PARTIALS).flatMap(
      (name) => this.partialNamed(name) ?? [],
    );
    const named = this.withPartials([...templates, ...rendered]);
    const hasDynamicPartial = this.all(named).some(
      ([, tag]) => isPartial(tag) && tag.name === undefined,
    );
    // A file that cannot be parsed may name any partial, too.
    this.reachable =
      hasDynamicPartial || [...named].some((file) => file.loadError()) ? new Set(files) : named;
  }

  all(files: Iterable<Template> = this.tags.keys()): [Template, Tag][] {
    const found: [Template, Tag][] = [];
    for (const file of files) for (const tag of this.tags.get(file) ?? []) found.push([file, tag]);
    return found;
  }

  partialOf(tag: Tag): Template | undefined {
    return isPartial(tag) && tag.name !== undefined ? this.partialNamed(tag.name) : undefined;
  }

  callersOf(partial: Template): readonly [Template, Tag][] {
    return this.callers.get(partial) ?? [];
  }

  /** These files, and every partial that they name, at any depth. */
  withPartials(files: Iterable<Template>): Set<Template> {
    const found = new Set(files);
    for (const file of found) {
      for (const tag of this.tags.get(file) ?? []) {
        const partial = this.partialOf(tag);
        if (partial) found.add(partial);
      }
    }
    return found;
  }

  /** Whether `this` is a post wherever the tag runs, and `name` is not handed to its partial. */
  readsFromPost(file: Template, tag: Tag, name: string, seen = new Set<Tag>()): boolean {
    if (tag.scope !== 'file') return tag.scope === 'post';
    if (seen.has(tag)) return true;
    seen.add(tag);
    const callers = this.callersOf(file);
    const passesPost = ([caller, call]: [Template, Tag]): boolean =>
      call.args.length === 0 &&
      !call.hash.has(name) &&
      this.readsFromPost(caller, call, name, seen);
    return callers.length > 0 && callers.every(passesPost);
  }

  /** Whether the tag's name is a block parameter, or an argument passed to its partial. */
  isOwnName(file: Template, { name = '', locals }: Tag): boolean {
    return locals.includes(name) || this.callersOf(file).some(([, call]) => call.hash.has(name));
  }

  private readLocales(): void {
    for (const name of this.theme.paths.filter((each) => /^locales\/[^/]+\.json$/.test(each))) {
      const file = path.join(this.theme.folder, name);
      try {
        this.locales.set(file, readLocale(file, this.theme.overlay));
      } catch (error) {
        if (!(error instanceof PlanchetteError)) throw error;
        this.localeErrors.push(error.diagnostic);
      }
    }
  }

  private partialNamed(name: string): Template | undefined {
    return this.theme.files.get(`partials/${name}`);
  }

  private findLayouts(templates: readonly Template[]): void {
    for (const template of templates) {
      try {
        for (const layout of layoutsOf(this.theme, template)) this.layouts.add(layout);
      } catch (error) {
        if (!(error instanceof PlanchetteError)) throw error;
        this.layoutErrors.push(error.diagnostic);
      }
    }
  }
}
