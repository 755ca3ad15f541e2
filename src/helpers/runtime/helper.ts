import {
  type Diagnostic,
  messageOf,
  type Place,
  PlanchetteError,
  type Problem,
} from '../../diagnostics/diagnostic';
import { type Fields, fieldsOf } from '../../util/values';
import type { Hook, Hooks, Post } from '../../plugins/types';
import { tagLocation } from '../../themes/compiler/compiler';
import type { RawHelper } from '../../themes/engine';
import type { BlockFunction, DirectHelper, HelperTag } from '../../themes/compiler/hooks';
import type { HelperDeclaration } from './declaration';
import type { Page } from './page';
import { exhaustion } from '../../themes/limits';

export interface Helper {
  readonly name: string;
  run(call: Call): unknown;
}

export type DeclaredHelper = Helper & HelperDeclaration;

export function defineHelper(helper: DeclaredHelper): DeclaredHelper {
  return helper;
}

/** NaN for an option that is not given, or is no number. */
export function integerOf(option: unknown): number {
  return option === undefined ? NaN : Number.parseInt(option as string, 10);
}

/** One use of a helper in a template. Nothing else touches Handlebars' `this` and `options`. */
export class Call {
  /** The data in scope at the tag. */
  readonly scope: Fields;

  constructor(
    readonly page: Page,
    private readonly tag: HelperTag,
    /** `this` as the template has it, which may be text or a number. */
    readonly self: unknown,
    readonly args: readonly unknown[],
    /** `name=value` arguments. */
    readonly hash: Fields,
    /** What `@name` reads. */
    readonly data: Fields,
    private readonly fn?: BlockFunction,
    private readonly inverse?: BlockFunction,
  ) {
    this.scope = fieldsOf(self);
  }

  get name(): string {
    return this.tag.name;
  }

  get isBlock(): boolean {
    return this.fn !== undefined;
  }

  get place(): Place {
    return this.page.theme.placeOf(tagLocation(this.tag.loc));
  }

  /** False for a `(subexpression)`, whose result another helper reads. */
  get isOnlyPrinted(): boolean {
    const loc = tagLocation(this.tag.loc);
    return !loc || this.page.theme.templateInFile(loc.source)?.characterAt(loc) !== '(';
  }

  /** Passes a value through the plugins' filters. Undefined while one of them is awaited. */
  filtered<Name extends Hook>(
    hook: Name,
    value: Hooks[Name],
    post?: Fields,
  ): Hooks[Name] | undefined {
    const { plugins } = this.page;
    return plugins
      ? plugins.filterInPass(hook, value, () => this.isOnlyPrinted, post as Post)
      : value;
  }

  /** A copy of `data` in which to set `@index` and the like. */
  frame(): Record<string, unknown> {
    return Object.assign({}, this.data, { _parent: this.data });
  }

  block(scope: unknown, data?: Fields, blockParams?: unknown[]): string {
    if (!this.fn) {
      const hint = `Write {{#${this.name} …}}…{{/${this.name}}}.`;
      this.fail('not-a-block', `{{${this.name}}} must be used as a block.`, hint);
    }
    return this.counted(this.fn(scope, { data, blockParams }));
  }

  /** The `{{else}}` branch. */
  otherwise(data?: Fields, scope = this.self): string {
    return this.inverse?.(scope, { data }) ?? '';
  }

  branch(condition: unknown): string {
    return condition || !this.isBlock ? this.block(this.self) : this.otherwise();
  }

  /** Hands the call to a helper of Handlebars or express-hbs. */
  delegate(helper: RawHelper): unknown {
    const { self, args, name, hash, data, fn, inverse } = this;
    const options = { name, hash, data, fn, inverse };
    return Reflect.apply(helper, self, [...args, options]);
  }

  /** An option that Ghost accepts only as plain text. */
  text(name: string): string | undefined {
    const value = this.hash[name];
    if (!value || typeof value === 'string') return (value as string) || undefined;
    const hint = `Put it in quotes, as in ${name}="${String(value)}".`;
    this.fail('bad-argument', `The "${name}" of {{${this.name}}} must be plain text.`, hint);
  }

  /** For a mistake that Ghost ignores: the page renders the same, and we report a warning. */
  warn(code: string, message: string, hint?: string): undefined {
    return this.report('warning', { code, message, hint });
  }

  report(severity: Diagnostic['severity'], problem: Problem): undefined {
    this.page.report({ severity, ...this.place, ...problem });
  }

  fail(code: string, message: string, hint?: string): never {
    throw new PlanchetteError({ code, message, hint, ...this.place });
  }

  counted<Output>(output: Output): Output {
    if (!this.page.budget.allows(output)) throw this.page.budget.exceeded(this.place);
    return output;
  }
}

/** Whatever the helper throws is reported at the tag that called it. */
export function bindHelper(helper: Helper, engine: { readonly current: Page }): DirectHelper {
  return (tag, self, args, hash, data, fn, inverse) => {
    const call = new Call(engine.current, tag, self, args, hash, data, fn, inverse);
    try {
      return call.counted(helper.run(call));
    } catch (error) {
      if (error instanceof PlanchetteError) throw error;
      // Blocks that are nested too deep, or too long, are not this helper's fault.
      if (call.isBlock && exhaustion(error, {})) throw error;
      return call.fail('helper-error', `{{${call.name}}} failed: ${messageOf(error)}.`);
    }
  };
}
