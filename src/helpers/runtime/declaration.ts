/** What a helper takes and does. `check`, the editor and the reference all read these. */

/** What the text of an argument or option names, where a tool can look that up. */
export type NameKind =
  | 'asset'
  | 'block'
  | 'context'
  | 'image-size'
  | 'translation'
  | 'resource'
  | 'filter'
  | 'order'
  | 'include'
  | 'fields';

export interface Parameter {
  readonly summary: string;
  readonly isRequired?: boolean;
  /** As the reference prints it. */
  readonly default?: string;
  /** If given, any other value is a mistake. Compared as text, so `true` and `"true"` are alike. */
  readonly values?: readonly string[];
  /** Several of `values`, or several names, with commas between. */
  readonly isList?: boolean;
  readonly refersTo?: NameKind;
  /** The helper compares it with the position in the enclosing loop. */
  readonly readsPosition?: boolean;
}

export interface Argument extends Parameter {
  readonly name: string;
  /** Stands for any number of arguments. */
  readonly isRest?: boolean;
}

/** What `this` is inside a helper's block. The `{{else}}` block always keeps the outer scope. */
export type BlockScope =
  | 'same'
  /** The first argument. */
  | 'argument'
  /** Each item of the first argument. */
  | 'item'
  /** What a query found: the list, `meta` and `pagination`. */
  | 'results'
  | 'post'
  | 'social-account'
  | 'list-of-text';

export interface BlockDeclaration {
  readonly scope: BlockScope;
  /** It also works without a block. */
  readonly isOptional?: boolean;
  /** The `@` names that it sets in the block, each with its meaning. */
  readonly variables?: Readonly<Record<string, string>>;
  /** Those that it sets in the `{{else}}` block. */
  readonly elseVariables?: Readonly<Record<string, string>>;
}

export interface HelperDeclaration {
  readonly name: string;
  /** One or two plain sentences. */
  readonly summary: string;
  readonly args?: readonly Argument[];
  readonly options?: Readonly<Record<string, Parameter>>;
  /** What becomes of any other `name=value`. Without this, another option is a mistake. */
  readonly otherOptions?: string;
  readonly block?: BlockDeclaration;
  /** The partial that it renders: the theme's own, or else the built-in one. */
  readonly partial?: string;
  /** Fields of the scope that it prints. With none of them in scope, it has nothing to print. */
  readonly needs?: readonly string[];
  /**
   * What its output depends on, besides the site and the page's contexts. The fragment cache
   * never stores the output of one that depends on the `page`.
   */
  readonly dependsOn: 'arguments' | 'scope' | 'page';
  /** On Ghost it gives a placeholder, which is filled in when the page is otherwise done. */
  readonly isLateOnGhost?: boolean;
  /** What surprises on Ghost, each in a sentence or two. */
  readonly traps?: readonly string[];
}
