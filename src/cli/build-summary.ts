import type { BuildResult } from '../build/build';
import type { Shard } from '../build/shard';
import { displayPath } from '../diagnostics/format';
import { counted } from '../diagnostics/wording';

interface SummaryFlags {
  readonly out: string;
  readonly shard?: Shard;
}

export function summaryOf(
  result: BuildResult,
  { out, shard }: SummaryFlags,
  seconds: number,
): string {
  const { pages, files, written, removed, threads, brokenLinks } = result;
  const part = shard ? ` (shard ${shard.index}/${shard.count})` : '';
  const time = `${seconds.toFixed(1)} s on ${counted(threads, 'thread')}`;
  return [
    `Built ${counted(pages, 'page')} and ${counted(files - pages, 'other file')}${part} into ${displayPath(out)} in ${time}.`,
    `${written} written, ${files - written} unchanged, ${removed} removed; ${counted(brokenLinks.length, 'broken link')}.`,
    ...(result.isFirstBuild ? [] : [renderedSummary(result)]),
  ].join('\n');
}

function renderedSummary({ pages, rendered }: BuildResult): string {
  const counts = [...rendered].sort(([, a], [, b]) => b - a);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const start = `Rendered ${total} of ${counted(pages, 'page')}`;
  if (counts.length > 1) {
    return `${start}: ${counts.map(([reason, count]) => `${count} because ${reason}`).join('; ')}.`;
  }
  return `${start}, because ${counts[0]?.[0] ?? 'nothing that a page reads has changed'}.`;
}
