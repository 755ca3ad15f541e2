import type { Repair } from '../check/repair';
import { nearestName } from '../diagnostics/nearest';
import { type PlacedFinding, spanOf } from './diagnostics';
import { blocksAround, opensBlock } from './text/mend';
import type { SourceText } from './text/positions';
import { scanTags, type Span } from './text/tags';

const SUGGESTION = /Did you mean (?:"([^"]+)"|\{+\/?([^{}]+)\}+)\?/;

/** The rule's own repair, and the name that its hint suggests if that is another. */
export function repairsOf(finding: PlacedFinding, source: SourceText): Repair[] {
  const { repair } = finding;
  const changesThisFile = repair?.edits.some(({ file }) => file === finding.file);
  const respelling = changesThisFile ? undefined : suggestedName(finding, source);
  return [respelling, repair].filter((each) => !!each);
}

/** Replaces the one word of the finding that its message names, and that is near the suggestion. */
function suggestedName(finding: PlacedFinding, source: SourceText): Repair | undefined {
  const [, quoted, inBraces] = SUGGESTION.exec(finding.hint ?? '') ?? [];
  const suggested = quoted ?? inBraces;
  if (!suggested) return undefined;
  const { start, end } = spanOf(finding, source);
  const text = source.text.slice(start, end);
  const words = [/(?<=")[^"]+(?=")|(?<=')[^']+(?=')/g, /[\w./-]+/g, /[\w-]+/g].flatMap(
    (pattern) => [...text.matchAll(pattern)],
  );
  for (const { 0: word, index } of words) {
    // `{{asset}}` is given its path without the folder.
    const meant = word.startsWith('assets/') ? suggested : suggested.replace(/^assets\//, '');
    if (
      word === meant ||
      word.startsWith('/') ||
      !finding.message.includes(word) ||
      !nearestName(word, [meant])
    )
      continue;
    const span = { start: start + index, end: start + index + word.length };
    const spans = [span, ...closingName(source.text, span)];
    const edits = spans.map((each) => ({
      file: finding.file,
      start: each.start,
      end: each.end,
      text: meant,
    }));
    return { title: `Change to ${meant}`, edits };
  }
  return undefined;
}

/** If the name opens a block, the same name in the tag that closes it. */
function closingName(text: string, name: Span): Span[] {
  const tags = scanTags(text);
  const opening = tags.find((tag) => opensBlock(tag) && tag.tokens[0]?.start === name.start);
  if (!opening) return [];
  const closing = tags.find(
    (tag) => tag.mark === '/' && blocksAround(tags, tag).at(-1) === opening,
  );
  return closing?.tokens.filter((token) => token.text === text.slice(name.start, name.end)) ?? [];
}
