/** Finds the paths that lead nowhere in every scope that reaches their tag. */
import { nearestName } from '../diagnostics/nearest';
import { type PathNode, type Resolution, resolvePath, type Scope } from './scope';
import {
  describeShape,
  fieldOfShape,
  isRecordShape,
  type LeftOut,
  type Type,
  unionOf,
  visibleFields,
} from './shape';
import { ANY_DATA } from './shapes/any-data';

export interface MissingField {
  /** The step of the path that was not found, and its index. */
  readonly name: string;
  readonly step: number;
  /** What it was looked for in: `a post`. Empty where `../` leads out of the file. */
  readonly owners: readonly string[];
  /** The data may have fields that nobody declared, so only a near miss counts. */
  readonly isUncertain: boolean;
  /** Some other kind of Ghost's data has a field of this name. */
  readonly isGhostsName: boolean;
  readonly leftOut?: LeftOut;
  /** The start of a path that would find it: `../`, `@root.` or `post.`. */
  readonly foundAt?: string;
  /** The first step is one too many, as in `{{post.id}}` inside `{{#post}}`. */
  readonly isFoundWithoutFirst: boolean;
  readonly nearest?: string;
  /** So near to that name that it is unlikely to be a name of the theme's own. */
  readonly isTypo: boolean;
}

const LONG_NAME = 8;

/** `otherNames` may be what was meant too, as a helper's name may be in `{{name}}`. */
export function missingField(
  path: PathNode,
  scopes: readonly Scope[],
  otherNames: Iterable<string> = [],
): MissingField | undefined {
  const misses: NonNullable<Resolution['miss']>[] = [];
  for (const scope of scopes) {
    const { miss } = resolvePath(path, scope);
    if (!miss) return undefined;
    misses.push(miss);
  }
  const step = Math.max(...misses.map((miss) => miss.step));
  const name = path.parts[step] ?? '';
  const parent = unionOf(misses.filter((miss) => miss.step === step).map((miss) => miss.parent));
  const records = parent.filter(isRecordShape);
  const isFirst = step === 0 && !path.data;
  const names = [
    ...visibleFields(parent).keys(),
    ...records.flatMap(({ leftOut }) => [...(leftOut?.keys() ?? [])]),
    ...(isFirst
      ? [...scopes.flatMap(({ blockParams }) => [...blockParams.keys()]), ...otherNames]
      : []),
  ];
  const outerNames = (): string[] =>
    scopes.flatMap(({ stack }) => [...visibleFields(stack.flat()).keys()]);
  const nearest =
    nearestName(name, new Set(names)) ??
    (isFirst ? nearestName(name, new Set(outerNames()), 1) : undefined);
  return {
    name,
    step,
    owners: [...new Set(parent.filter((shape) => shape !== ANY_DATA).map(describeShape))],
    isUncertain: misses.some((miss) =>
      miss.parent.some((shape) => isRecordShape(shape) && shape.isOpen),
    ),
    isFoundWithoutFirst:
      isFirst &&
      ANY_DATA.fields.has(name) &&
      visibleFields(parent).has(path.parts[1] ?? '') &&
      records.some(({ label }) => label.endsWith(` ${name}`)),
    isGhostsName: ANY_DATA.fields.has(name),
    leftOut: records.map(({ leftOut }) => leftOut?.get(name)).find(Boolean),
    foundAt: isFirst
      ? scopes.map((scope) => wayTo(name, scope)).find((way) => way !== undefined)
      : undefined,
    nearest,
    isTypo: !!nearest && !!nearestName(name, [nearest], name.length < LONG_NAME ? 1 : 2),
  };
}

/** Looks at each level, then in the page's own data, in its subject, and among the `@` values. */
function wayTo(name: string, { stack, variables }: Scope): string | undefined {
  const has = (type: Type | undefined): boolean =>
    !!type?.some(
      (shape) => shape.kind === 'record' && shape !== ANY_DATA && !!fieldOfShape(shape, name),
    );
  const level = stack.findIndex(has);
  if (level >= 0) return '../'.repeat(level);
  if (has(variables.get('root')?.type)) return '@root.';
  const own = visibleFields((stack[0] ?? []).filter((shape) => shape !== ANY_DATA));
  const subject = ['post', 'tag', 'author', 'pagination'].find((each) => has(own.get(each)?.type));
  if (subject) return `${subject}.`;
  return variables.has(name) ? '@' : undefined;
}
