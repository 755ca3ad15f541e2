import { type Fields, fieldsOf } from '../../util/values';
import { safe as markSafe } from '../../plugins/authoring';
import type { AddedHelper } from '../../plugins/host';
import type { Step } from '../../plugins/replay-log';
import type { PagePlugins } from '../../plugins/page-plugins';
import type { HelperOptions, SafeText } from '../../plugins/types';
import { isThenable } from '../../plugins/watchdog';
import { withoutSourceMarks } from '../../themes/compiler/source-marks';
import type { Call, Helper } from './helper';
import { escape, safe, unwrapped } from '../shared/markup';

/** What `contentFor` has gathered, by block. */
type Blocks = Record<string, string[]>;

interface Result {
  readonly output: unknown;
  /** From `contentFor` inside the helper's block, which later passes do not render again. */
  readonly filled: Blocks;
}

export function pluginHelper(helper: AddedHelper): Helper {
  const run = (call: Call): unknown => {
    const plugins = call.page.plugins as PagePlugins;
    const found = plugins.result(
      (step) => start(helper, call, step),
      () => call.isOnlyPrinted,
    );
    if (!found) return '';

    const { output, filled } = found.value as Result;
    const blocks = blocksOf(call.data);
    for (const [name, parts] of Object.entries(filled)) (blocks[name] ??= []).push(...parts);
    if (isSafeText(output)) return call.isBlock ? output.toHTML() : safe(output.toHTML());
    // Handlebars escapes an inline result only.
    return call.isBlock ? escape(output) : output;
  };
  return { name: helper.name, run };
}

function start({ name, plugin, run }: AddedHelper, call: Call, step: Step): unknown {
  const { page, self, hash, isBlock } = call;
  const plugins = page.plugins as PagePlugins;
  // An async helper renders later, when the loop around it has moved on and the pass is over.
  const known = blocksOf(call.data);
  const blockCache: Blocks = Object.create(null);
  for (const [block, parts] of Object.entries(known)) blockCache[block] = [...parts];
  const knownLengths = new Map(Object.entries(known).map(([block, { length }]) => [block, length]));
  const data = { ...call.data, root: { ...fieldsOf(call.data.root), blockCache } };

  const branchRenderer =
    (branch: 'block' | 'otherwise') =>
    (scope: unknown = self): SafeText & string => {
      const render = (): string =>
        branch === 'block' ? call.block(scope, data) : call.otherwise(data, scope);
      const key = `${branch} ${scope === self ? '' : fingerprint(scope)}`;
      const output = page.resume(() => plugins.renderBlock(step, key, render));
      // The helper may measure or change its block.
      return markSafe(page.trace?.marksSources ? withoutSourceMarks(output) : output);
    };
  const options: HelperOptions = {
    hash: Object.fromEntries(Object.entries(hash).map(([key, value]) => [key, unwrapped(value)])),
    ...{
      data,
      isBlock,
      page: plugins.page,
      fn: branchRenderer('block'),
      inverse: branchRenderer('otherwise'),
    },
  };
  const finish = (output: unknown): Result => {
    const added = Object.entries(blockCache).map(([block, parts]) => [
      block,
      parts.slice(knownLengths.get(block)),
    ]);
    return { output, filled: Object.fromEntries(added) as Blocks };
  };
  const output = plugins.host.watchdog.call({ plugin, part: `its helper "${name}"` }, () =>
    Reflect.apply(run, self, [...call.args.map(unwrapped), options]),
  );
  return isThenable(output) ? output.then(finish) : finish(output);
}

function blocksOf(data: Fields): Blocks {
  return (fieldsOf(data.root).blockCache ?? {}) as Blocks;
}

function isSafeText(value: unknown): value is SafeText {
  return typeof fieldsOf(value).toHTML === 'function';
}

/** An async helper may render its blocks in another order when it is started again. */
function fingerprint(scope: unknown): string {
  try {
    return JSON.stringify(scope) ?? '';
  } catch {
    return '';
  }
}
