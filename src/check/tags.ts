import type { Expression } from '../analysis/syntax';
import type { Place } from '../diagnostics/diagnostic';
import type { Template } from '../themes/template';
import type { Statement } from '../themes/syntax';

type TagNode = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

/** What `this` is where a tag stands: the file's own data, a post, or something else. */
export type TagScope = 'file' | 'post' | 'other';

/** One `{{…}}`, or one `(…)` inside it. */
export interface Tag {
  readonly node: hbs.AST.Node;
  readonly kind: 'inline' | 'block' | 'nested' | 'partial' | 'partial-block' | 'decorator';
  /** Undefined for a partial whose name is computed. */
  readonly name: string | undefined;
  readonly args: readonly Expression[];
  readonly hash: ReadonlyMap<string, Expression>;
  readonly scope: TagScope;
  /** The names that `as |a b|` gives around it. */
  readonly locals: readonly string[];
  /** The name of the helper that a nested call is passed to. */
  readonly passedTo?: string;
  readonly place: () => Place;
}

type Enclosing = Pick<Tag, 'scope' | 'locals' | 'passedTo'>;

const KINDS = new Map<string, Tag['kind']>([
  ['MustacheStatement', 'inline'],
  ['BlockStatement', 'block'],
  ['SubExpression', 'nested'],
  ['PartialStatement', 'partial'],
  ['PartialBlockStatement', 'partial-block'],
  ['DecoratorBlock', 'decorator'],
]);
const KEEPS_SCOPE = /^(if|unless|is|has|match|contentFor|link)$/;
const OPENS_POST = /^((foreach|each) (\.\.\/)*posts|(with )?post|prev_post|next_post)$/;

/** Every tag of a template, run or not. None, if it cannot be parsed. */
export function tagsOf(template: Template): Tag[] {
  const tags: Tag[] = [];
  const visit = (node: Statement | Expression, enclosing: Enclosing): void => {
    const kind = KINDS.get(node.type);
    if (!kind) return;
    const call = node as TagNode & Partial<hbs.AST.BlockStatement> & { name?: Expression };
    const callee = call.name ?? call.path;
    const name = 'original' in callee ? String(callee.original) : undefined;
    const hash = new Map(call.hash?.pairs.map(({ key, value }) => [key, value]));
    const args = call.params;
    tags.push({
      node,
      kind,
      name,
      args,
      hash,
      ...enclosing,
      place: () => template.placeOf(node.loc),
    });
    for (const each of [callee, ...args, ...hash.values()]) {
      visit(each, { ...enclosing, passedTo: name });
    }

    const opening = [name, pathOf(args[0])].filter(Boolean).join(' ');
    const opened = OPENS_POST.test(opening) ? 'post' : 'other';
    const scope = KEEPS_SCOPE.test(name ?? '') ? enclosing.scope : opened;
    const locals = [...enclosing.locals, ...(call.program?.blockParams ?? [])];
    for (const each of call.program?.body ?? []) visit(each, { scope, locals });
    for (const each of call.inverse?.body ?? []) visit(each, enclosing);
  };
  const body = template.loadError() ? [] : template.program().body;
  for (const node of body) visit(node, { scope: 'file', locals: [] });
  return tags;
}

export function isPartial({ kind }: Tag): boolean {
  return kind === 'partial' || kind === 'partial-block';
}

export function isBare({ args, hash }: Tag): boolean {
  return args.length === 0 && hash.size === 0;
}

/** Whether it calls this helper. */
export function calls(tag: Tag, helper: string): boolean {
  return tag.name === helper && !isPartial(tag);
}

/** What is in quotes; undefined for anything that is computed. */
export function textOf(node: Expression | undefined): string | undefined {
  return node?.type === 'StringLiteral' ? (node as hbs.AST.StringLiteral).value : undefined;
}

export function pathOf(node: Expression | undefined): string | undefined {
  return node?.type === 'PathExpression' ? (node as hbs.AST.PathExpression).original : undefined;
}

/** The data that a tag may read, its own name included. */
export function pathsOf(tag: Tag): string[] {
  const name = isPartial(tag) ? undefined : tag.name;
  return [name, ...[...tag.args, ...tag.hash.values()].map(pathOf)].filter(
    (path): path is string => path !== undefined && !tag.locals.includes(path.split('.')[0] ?? ''),
  );
}
