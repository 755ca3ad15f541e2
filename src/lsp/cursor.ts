import { analyseVariant } from '../analysis/analyse';
import type { Scope } from '../analysis/scope';
import { calleeOf, type CallSyntax } from '../analysis/syntax';
import type { Template } from '../themes/template';
import { mendedTexts } from './text/mend';
import type { SourceText } from './text/positions';
import { scanTags, tagAround, type TextTag } from './text/tags';
import { type Word, wordAt } from './text/words';
import type { LoadedProject } from './workspace/project';

/** The place in a file that a request is about. */
export interface FileCursor {
  readonly project: LoadedProject;
  readonly file: string;
  readonly source: SourceText;
  readonly offset: number;
}

/** A cursor between the braces of a tag. */
export interface TagCursor extends FileCursor {
  readonly template: Template;
  readonly tags: readonly TextTag[];
  readonly word: Word;
}

const MARKER = 'planchette_cursor';

export function inTag(cursor: FileCursor): TagCursor | undefined {
  const template = cursor.project.map.theme.templateInFile(cursor.file);
  const tags = template ? scanTags(cursor.source.text) : [];
  const tag = tagAround(tags, cursor.offset);
  const word = tag && wordAt(tag, cursor.offset);
  return template && word && { ...cursor, template, tags, word };
}

/** The cursor's template, mended, with more text just before the cursor's tag. */
export function withInsertion(cursor: TagCursor, insertion: string): Template | undefined {
  const { template, source, tags, word } = cursor;
  for (const text of mendedTexts(source.text, tags, { target: word.call.tag, insertion })) {
    const variant = template.withSource(text);
    if (!variant.loadError()) return variant;
  }
  return undefined;
}

/** The scope of each way of reaching the cursor's tag, whether or not the template parses. */
export function scopesAt(cursor: TagCursor): readonly Scope[] {
  const { map, analysis } = cursor.project;
  const entries = analysis.entries.get(cursor.template) ?? [];
  const variant = withInsertion(cursor, `{{${MARKER}}}`);
  const tags = variant ? analyseVariant(map.theme, variant, entries).values() : [];
  const marker = [...tags].find(
    ({ callee, node }) => callee === 'field' && calleeOf(node as CallSyntax).original === MARKER,
  );
  const scopes = marker?.scopes ?? entries;
  // A template that no page uses has any data, which says nothing beside a real page's.
  const ofPages = scopes.filter(({ contexts }) => contexts);
  return ofPages.length > 0 ? ofPages : scopes;
}
