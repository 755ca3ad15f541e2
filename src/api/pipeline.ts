import { type Filter, FilterError } from '../query/filter';
import { OrderError } from '../query/order';
import { ApiError } from './errors';
import type { Member } from './member';

export type Input = Readonly<Record<string, unknown>>;
export type ApiBody = Record<string, unknown>;

export interface User {
  /** The site's own routes and helpers, or an HTTP client with or without the key. */
  readonly role: 'site' | 'client' | 'stranger';
  readonly member?: Member;
  readonly now: () => number;
}

export interface Options {
  readonly include: readonly string[];
  readonly fields?: readonly string[];
  readonly formats?: readonly string[];
  readonly filter?: string | Filter;
  readonly order?: string;
  readonly limit: number | 'all';
  readonly page: number;
}

export interface Frame<Who = User> {
  /** What the caller sent. */
  readonly original: Input;
  /** How to shape the response: those of `original` that the controller allows. */
  readonly options: Options;
  /** What is asked for: an id, a slug. */
  readonly data: Readonly<Record<string, string>>;
  readonly user: Who;
}

export interface UploadFrame<Who> extends Frame<Who> {
  /** The file in the request's body. Empty if the endpoint takes none. */
  readonly file: Buffer;
}

export type ValidationRule =
  | { readonly required?: boolean; readonly values?: readonly string[] }
  | ((value: string) => boolean);

type HeaderMap = Readonly<Record<string, string>>;

/** What a controller declares for the stages before its query. */
interface Guards<Who> {
  readonly options?: readonly string[];
  readonly data?: readonly string[];
  readonly validation?: Readonly<Record<string, ValidationRule>>;
  /** Those of `data` that `permissions` may judge. It sees no others. */
  readonly unsafeAttrs?: readonly string[];
  readonly permissions: (user: Who, unsafeAttrs: Input) => boolean;
  /** What a user without permission is told. */
  readonly refusal?: (user: Who) => { message: string; hint: string };
}

export interface Controller<Result> extends Guards<User> {
  readonly headers?: HeaderMap;
  query(frame: Frame): Result;
  /** The only way from stored records to a reader: gating and absolute URLs happen here. */
  output(result: Result, frame: Frame): ApiBody;
}

export interface Endpoint {
  /** Throws an ApiError. */
  call(original: Input, user: User): ApiBody;
  readonly headers: HeaderMap;
}

/** A controller whose query may wait. Templates cannot, so only HTTP leads to one. */
export interface AsyncController<Result, Who> extends Guards<Who> {
  readonly headers?: HeaderMap | ((result: Result, frame: Frame<Who>) => HeaderMap);
  query(frame: UploadFrame<Who>): Result | Promise<Result>;
  output(result: Result, frame: Frame<Who>): ApiResponse['body'];
}

export interface ApiResponse {
  readonly headers: HeaderMap;
  /** JSON, a file or nothing. */
  readonly body: ApiBody | Buffer | undefined;
}

export interface AsyncEndpoint<Who> {
  /** Rejects with an ApiError. */
  call(original: Input, user: Who, file?: Buffer): Promise<ApiResponse>;
}

const NO_CONTENT_KEY = { message: 'This needs a Content API key.', hint: 'Add ?key=… to the URL.' };
const NO_ATTRS: Input = {};
const DEFAULT_LIMIT = 15;
const MAX_LIMIT = 100;

/** Wider than Ghost's, which are ASCII: other sources may keep a slug in its own script. */
export const SLUG = /^[\p{L}\p{M}\p{N}_-]+$/u;

const COMMON_RULES: Record<string, ValidationRule> = {
  page: (value) => /^\d+$/.test(value),
  limit: (value) => /^(\d+|all)$/.test(value),
  order: (value) => /^[\w,. ]+$/.test(value),
  slug: (value) => SLUG.test(value),
};

/** A call goes through five stages: validate, normalise the options, check permissions, query, output. */
export function endpoint<Result>(controller: Controller<Result>): Endpoint {
  const admit = firstStages(controller);
  return {
    headers: controller.headers ?? {},
    call(original, user) {
      const frame = admit(original, user);
      return controller.output(runQuery(controller, frame), frame);
    },
  };
}

/** The same five stages as `endpoint`. */
export function asyncEndpoint<Result, Who>(
  controller: AsyncController<Result, Who>,
): AsyncEndpoint<Who> {
  const admit = firstStages(controller);
  const { headers = {} } = controller;
  return {
    async call(original, user, file = Buffer.alloc(0)) {
      const frame = { ...admit(original, user), file };
      const result = await controller.query(frame);
      return {
        headers: typeof headers === 'function' ? headers(result, frame) : headers,
        body: controller.output(result, frame),
      };
    },
  };
}

/** Validates, normalises and checks permissions. */
function firstStages<Who>(guards: Guards<Who>): (original: Input, user: Who) => Frame<Who> {
  const rules = { ...COMMON_RULES, ...guards.validation };
  return (original, user) => {
    const options = validateInput(guards.options ?? [], rules, original);
    const data = validateInput(guards.data ?? [], rules, original) as Frame['data'];
    const frame = { original, options: parseOptions(options), data, user };
    checkPermissions(guards, frame);
    return frame;
  };
}

/** Themes and HTTP clients get at most 100 rows; routes.yaml may ask for more. */
export function cappedLimit(limit: unknown): unknown {
  if (!limit) return limit;
  return Number.parseInt(String(limit), 10) <= MAX_LIMIT ? limit : MAX_LIMIT;
}

function validateInput(
  names: readonly string[],
  rules: Record<string, ValidationRule>,
  original: Input,
): Input {
  const accepted: Record<string, unknown> = {};
  for (const name of names) {
    const rule = rules[name];
    const value = original[name];
    if (value === undefined && typeof rule !== 'object') continue;
    if (rule && !isValid(value, rule)) {
      const problem = value === undefined ? 'is required' : `cannot be "${String(value)}"`;
      throw new ApiError('ValidationError', `The option "${name}" ${problem}.`);
    }
    if (value != null) accepted[name] = isTree(value) ? value : String(value);
  }
  return accepted;
}

function isValid(value: unknown, rule: ValidationRule): boolean {
  if (typeof rule === 'function') return rule(String(value ?? ''));
  if (value == null || value === '') return !rule.required;
  return untrimmedListOf(value).every((each) => rule.values?.includes(each) ?? true);
}

/** Our own code may pass a filter that is already a tree; a theme's data never is one. */
export class BuiltFilter {
  constructor(readonly tree: Filter) {}
}

function isTree(value: unknown): value is BuiltFilter {
  return value instanceof BuiltFilter;
}

function parseOptions({ include, fields, formats, filter, order, limit, page }: Input): Options {
  return {
    include: include === undefined ? [] : relationsOf(include),
    fields: listOf(fields),
    formats: listOf(formats),
    filter: isTree(filter) ? filter.tree : (filter as string | undefined),
    order: order as string | undefined,
    limit: limit === 'all' ? limit : Number(limit) || DEFAULT_LIMIT,
    page: Number(page) || 1,
  };
}

/** Ghost does not trim after a comma, and so `tags, authors` includes no authors. */
function relationsOf(include: unknown): string[] {
  if (include !== '') return untrimmedListOf(include);
  throw new ApiError('IncorrectUsageError', 'The option "include" is empty.', 'Leave it out.');
}

function untrimmedListOf(value: unknown): string[] {
  return String(value).trim().toLowerCase().split(',');
}

function listOf(value: unknown): string[] | undefined {
  if (!value) return undefined;
  return String(value)
    .toLowerCase()
    .split(',')
    .map((each) => each.trim());
}

function checkPermissions<Who>(guards: Guards<Who>, { user, data }: Frame<Who>): void {
  const attrs = guards.unsafeAttrs?.map((name) => [name, data[name]] as const);
  if (guards.permissions(user, attrs ? Object.fromEntries(attrs) : NO_ATTRS)) return;
  const { message, hint } = guards.refusal?.(user) ?? NO_CONTENT_KEY;
  throw new ApiError('NoPermissionError', message, hint);
}

function runQuery<Result>(controller: Controller<Result>, frame: Frame): Result {
  try {
    return controller.query(frame);
  } catch (error) {
    if (error instanceof OrderError) throw new ApiError('BadRequestError', error.message);
    if (!(error instanceof FilterError)) throw error;
    const text = String(frame.original.filter);
    const shown = text.length > 200 ? `${text.slice(0, 200)}…` : text;
    throw new ApiError('BadRequestError', `The filter "${shown}" ${error.message}.`, error.hint);
  }
}
