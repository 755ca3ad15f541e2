import type { Theme } from '../theme';

type Node = hbs.AST.Node;
type Path = hbs.AST.PathExpression;
type CallNode = Pick<hbs.AST.BlockStatement, 'path' | 'params' | 'hash'> &
  Partial<Pick<hbs.AST.BlockStatement, 'program' | 'inverse'>>;
type PartialCall = hbs.AST.PartialStatement & { program?: hbs.AST.Program };

/** The parts of a helper's declaration that decide whether its output can be cached. */
export interface HelperFacts {
  /** What its output depends on, besides the site and the page's contexts. */
  readonly dependsOn: 'arguments' | 'scope' | 'page';
  /** Its block gets a scope of its own. */
  readonly opensScope: boolean;
  /** It sets all of `POSITION_DATA` in its block. */
  readonly setsPosition: boolean;
  /** The options that make it read the position in a loop. */
  readonly positionOptions: readonly string[];
  /** The option whose text can read the scope through `{{paths}}`. */
  readonly filterOption: string | undefined;
}

/** Undefined for a name that is not a helper. */
export type HelperFactsOf = (name: string) => HelperFacts | undefined;

/** What a fragment may read and still render the same on every page. */
export interface KnownData {
  readonly scope: boolean;
  /** The fields passed to a partial, when the rest of the scope is unknown. */
  readonly fields?: readonly string[];
  /** `@index` and the like. */
  readonly position: boolean;
  /** Block parameters that were declared outside the fragment, and so are not known. */
  readonly outerNames: readonly string[];
}

const SITE_DATA = ['site', 'custom', 'config', 'labs', 'member'];
export const POSITION_DATA = ['key', 'index', 'number', 'first', 'last', 'rowStart', 'rowEnd'];
const DERIVED_POSITION_DATA = ['odd', 'even'];
/** Past this many, a partial's arguments count as unknown: their sets can double with each partial. */
const MAX_CACHED_RESULTS = 2000;

/** Decides whether template code renders the same on every page. When in doubt, it says no. */
export class CacheabilityChecker {
  private readonly results = new Map<string, boolean>();
  private readonly hasInlinePartials: boolean;

  constructor(
    private readonly theme: Theme,
    private readonly factsOf: HelperFactsOf,
  ) {
    // An inline partial can replace any partial, in any file.
    this.hasInlinePartials = [...theme.files.values()].some(({ source }) =>
      /\{\{~?#?\*/.test(source),
    );
  }

  isCacheable(node: Node | undefined, known: KnownData): boolean {
    switch (node?.type) {
      case 'Program':
        return (node as hbs.AST.Program).body.every((each) => this.isCacheable(each, known));
      case 'PathExpression':
        return isKnown(node as Path, known);
      case 'MustacheStatement':
      case 'BlockStatement':
      case 'SubExpression':
        return this.isCallCacheable(node as Node & CallNode, known);
      case 'PartialStatement':
      case 'PartialBlockStatement':
        return this.isPartialCacheable(node as PartialCall, known);
      default:
        return !node || /Literal$|^(Content|Comment)Statement$/.test(node.type);
    }
  }

  private areArgumentsCacheable(
    { params, hash }: Pick<CallNode, 'params' | 'hash'>,
    known: KnownData,
  ): boolean {
    const values = [...params, ...(hash?.pairs.map(({ value }) => value) ?? [])];
    return values.every((value) => this.isCacheable(value, known));
  }

  private isCallCacheable(call: CallNode, known: KnownData): boolean {
    const { path, program, inverse } = call;
    if (path.type !== 'PathExpression' || !this.areArgumentsCacheable(call, known)) return false;
    const name = path.original;
    if (known.outerNames.includes(name)) return false;
    const helper = this.factsOf(name);
    const isAllowed = helper ? readsOnlyKnown(helper, call, known) : isKnown(path, known);
    const scope = known.scope || !!helper?.opensScope;
    const position = known.position || !!helper?.setsPosition;
    return (
      isAllowed &&
      this.isCacheable(program, { ...known, scope, position }) &&
      this.isCacheable(inverse, known)
    );
  }

  private isPartialCacheable(call: PartialCall, known: KnownData): boolean {
    const { name, params, hash, program } = call;
    if (this.hasInlinePartials || !this.areArgumentsCacheable(call, known)) return false;
    const scope = known.scope || params.length > 0;
    // An empty name would be mistaken for `this`.
    const given = hash?.pairs.map(({ key }) => key).filter(Boolean) ?? [];
    const inside = { ...known, scope, fields: scope ? [] : [...(known.fields ?? []), ...given] };
    if (!this.isCacheable(program, known)) return false;
    if (name.type !== 'SubExpression') return this.isFileCacheable(String(name.original), inside);

    // As in `(concat "icons/" type)`: any partial with that prefix.
    const { path, params: [first] = [] } = name as hbs.AST.SubExpression;
    const start =
      path.original === 'concat' &&
      first?.type === 'StringLiteral' &&
      (first as hbs.AST.StringLiteral).value;
    if (!start || !start.endsWith('/') || !this.isCacheable(name, known)) return false;
    const names = [...this.theme.partials.keys()].filter((each) => each.startsWith(start));
    return names.every((each) => this.isFileCacheable(each, inside));
  }

  private isFileCacheable(name: string, known: KnownData): boolean {
    const { scope, position } = known;
    const fields = this.results.size < MAX_CACHED_RESULTS ? [...new Set(known.fields)].sort() : [];
    const key = JSON.stringify([name, scope, position, fields]);
    const partial = this.theme.partials.get(name);
    // While a partial is being checked it counts as uncacheable, which ends any recursion.
    if (!this.results.has(key) && partial && !partial.loadError()) {
      this.results.set(key, false);
      this.results.set(
        key,
        this.isCacheable(partial.program(), { scope, fields, position, outerNames: [] }),
      );
    }
    return this.results.get(key) ?? false;
  }
}

function isKnown({ data, depth, parts: [head = ''] }: Path, known: KnownData): boolean {
  if (depth > 0) return false;
  if (!data)
    return (known.scope || !!known.fields?.includes(head)) && !known.outerNames.includes(head);
  const isPosition = POSITION_DATA.includes(head) || DERIVED_POSITION_DATA.includes(head);
  return isPosition ? known.position : SITE_DATA.includes(head);
}

function readsOnlyKnown(helper: HelperFacts, { hash }: CallNode, known: KnownData): boolean {
  if (helper.dependsOn === 'page' || (helper.dependsOn === 'scope' && !known.scope)) return false;
  return (hash?.pairs ?? []).every(({ key, value }) => {
    if (helper.positionOptions.includes(key)) return known.position;
    if (key !== helper.filterOption) return true;
    if (value.type !== 'StringLiteral') return false;
    return !(value as hbs.AST.StringLiteral).value.includes(known.scope ? '{{@' : '{{');
  });
}
