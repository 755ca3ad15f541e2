import type { BlockCounts } from './compiler/block-counts';
import { CacheabilityChecker, type HelperFactsOf } from './compiler/dependence';
import { FragmentMarker } from './compiler/fragments';
import type { ProgramWrapper } from './compiler/handlebars-internals';
import type { RuntimeHooks } from './compiler/hooks';
import { withSourceMarks } from './compiler/source-marks';
import type { Program } from './syntax';
import type { Template } from './template';
import type { Theme } from './theme';

export type Compiled = (scope: unknown, options: object) => string;

/** What a page wants of its templates, beyond their output. */
export interface FormChoice {
  readonly theme: Theme;
  /** The fragments that it shares with other pages. Undefined turns the fragment cache off. */
  readonly fragmentGroup: { readonly texts: RuntimeHooks['siteFragments'] } | undefined;
  readonly trace?: { readonly blockCounts?: BlockCounts };
  /** Whether the output should say where each part came from. Needs the fragment cache off. */
  readonly marksSources?: boolean;
}

/** The forms that depend on a theme's other files. */
interface ThemeForms {
  readonly marker: FragmentMarker;
  readonly withFragments: WeakMap<Template, Compiled>;
  /** Their marks number the theme's files. */
  readonly withSources: WeakMap<Template, Compiled>;
}

/**
 * A template is compiled in up to four forms: plain, counting its blocks, with its fragments marked,
 * and with its sources marked. This keeps each, and chooses one for the page that is being rendered.
 */
export class CompiledForms {
  private readonly plain = new WeakMap<Template, Compiled>();
  private readonly counting = new WeakMap<Template, Compiled>();
  private readonly byTheme = new WeakMap<Theme, ThemeForms>();

  constructor(
    private readonly page: () => FormChoice,
    private readonly factsOf: HelperFactsOf,
  ) {}

  /** The templates that have been compiled in the page's form. */
  known(): WeakMap<Template, Compiled> {
    const { theme, fragmentGroup, trace, marksSources } = this.page();
    if (fragmentGroup) return this.formsOf(theme).withFragments;
    if (marksSources) return this.formsOf(theme).withSources;
    return trace?.blockCounts ? this.counting : this.plain;
  }

  /** What the compiler needs to make the page's form of a file. */
  compilerOptions(file: string, tree: Program): object {
    const wrap = this.page().trace?.blockCounts && this.counter(file, tree);
    return { rewrite: this.rewriter(file), wrap };
  }

  private rewriter(file: string): ((tree: Program) => Program) | undefined {
    const { theme, fragmentGroup, marksSources } = this.page();
    const { marker } = this.formsOf(theme);
    if (!marksSources) return fragmentGroup && ((tree) => marker.mark(tree));
    const position = [...theme.files.values()].findIndex((each) => each.file === file);
    return (tree) => withSourceMarks(tree, position);
  }

  /** Counts around the generated code, which stays the same, so that no page can change. */
  private counter(file: string, tree: Program): ProgramWrapper {
    return (program, render) =>
      (...args) => {
        const counts = this.page().trace?.blockCounts;
        counts?.trees.set(file, tree);
        return counts ? counts.count(program, () => render(...args)) : render(...args);
      };
  }

  private formsOf(theme: Theme): ThemeForms {
    let forms = this.byTheme.get(theme);
    if (!forms) {
      const marker = new FragmentMarker(new CacheabilityChecker(theme, this.factsOf), this.factsOf);
      forms = { marker, withFragments: new WeakMap(), withSources: new WeakMap() };
      this.byTheme.set(theme, forms);
    }
    return forms;
  }
}
