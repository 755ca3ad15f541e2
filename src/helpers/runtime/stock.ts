import { didYouMean, nearestName } from '../../diagnostics/nearest';
import { ownEntry } from '../../util/values';
import type { RawHelper } from '../../themes/engine';
import { NOT_A_HELPER } from '../../themes/compiler/hooks';
import type { Call, Helper } from './helper';

/** Shorter names are too often fields that happen to be empty: `tag`, `author`, `name`. */
const MIN_TYPO_LENGTH = 7;

/** The helpers of Handlebars and express-hbs, wrapped so that their errors have a file and line. */
export function stockHelpers(
  stock: Readonly<Record<string, RawHelper>>,
  knownNames: readonly string[],
): Helper[] {
  const original = (call: Call): unknown => call.delegate(stock[call.name] as RawHelper);
  const suggest = (name: string): string | null => misspeltHelper(name, knownNames) ?? null;
  const overrides: Record<string, Helper['run']> = {
    helperMissing: (call) => unknownHelper(call, knownNames, suggest),
    lookup: ({ args: [parent, key] }) => parent && ownEntry(Object(parent), String(key)),
    each(call) {
      const [list] = call.args;
      for (const item of Array.isArray(list) ? list : []) call.counted(item);
      return original(call);
    },
    block(call) {
      call.page.trace?.readBlocks.add(blockName(call));
      return original(call);
    },
    contentFor(call) {
      const name = blockName(call);
      if (call.page.budget.queryDepth > 0) {
        const message = `Ghost renders queries last, too late for {{#contentFor "${name}"}}.`;
        return call.warn('late-content-for', message, 'Put the query inside the contentFor.');
      }
      call.page.trace?.filledBlocks.push({ name, place: call.place });
      if (call.isBlock) original(call);
      else call.block(call.self);
      return call.page.plugins?.requireNoGaps();
    },
    // Ghost's logger is silent in production, and ours must not write into a rendered page.
    log: () => undefined,
  };
  const helpers = Object.entries(stock).map(([name, helper]) => ({
    name,
    run: ownEntry(overrides, name) ?? ((call: Call) => call.delegate(helper)),
  }));
  return [...helpers, { name: NOT_A_HELPER, run: (call) => notAHelper(call, knownNames) }];
}

function notAHelper(call: Call, knownNames: readonly string[]): never {
  const hint = didYouMean(call.name, knownNames) ?? `Write {{${call.name}}} alone.`;
  return call.fail('unknown-helper', `"${call.name}" is a field, and takes no arguments.`, hint);
}

function blockName(call: Call): string {
  if (call.args.length === 1) return String(call.args[0]);
  return call.fail('missing-argument', `{{${call.name}}} needs one name, such as "scripts".`);
}

/** The helper that a bare name, which is no field, is one letter from. */
export function misspeltHelper(name: string, knownNames: Iterable<string>): string | undefined {
  return name.length >= MIN_TYPO_LENGTH ? nearestName(name, knownNames, 1) : undefined;
}

/** Also called for every `{{field}}` that is empty, which is not a mistake. */
function unknownHelper(
  call: Call,
  knownNames: readonly string[],
  suggest: (name: string) => string | null,
): undefined {
  const { name, args, hash, scope, page } = call;
  if (args.length === 0 && name in scope) return undefined;
  const message = `There is no helper "${name}".`;
  if (args.length > 0) call.fail('unknown-helper', message, didYouMean(name, knownNames));
  if (Object.keys(hash).length > 0) {
    return call.warn('unknown-helper', message, didYouMean(name, knownNames));
  }
  const nearest = page.site.memos.of(suggest, name);

  if (!nearest) return undefined;
  return call.warn('unknown-helper', message, `Did you mean "${nearest}"?`);
}
