/** A post as a list of blocks, whichever editor wrote it and wherever it is to be shown. */
import type { Card } from './card-fields';
import type { Visibility } from './visibility';

/** The tags of text formats, by bit of Lexical's `format`, lowest first. */
export const FORMATS = ['strong', 'em', 's', 'u', 'code', 'sub', 'sup', 'mark'] as const;

export type TextFormat = (typeof FORMATS)[number];

export type Inline =
  | { readonly type: 'text'; readonly text: string; readonly formats: readonly TextFormat[] }
  | { readonly type: 'break' }
  | {
      readonly type: 'link';
      readonly url: string | null;
      readonly rel: string | null;
      readonly children: readonly Inline[];
    }
  /** A block inside a line, such as a paragraph in a quote. It has no tag of its own. */
  | { readonly type: 'group'; readonly children: readonly Inline[] };

export interface TextList {
  readonly type: 'list';
  readonly isOrdered: boolean;
  readonly start: number;
  /** A list that is indented with no item above it stands here in place of an item. */
  readonly items: readonly (TextListItem | TextList)[];
}

export interface TextListItem {
  readonly type: 'item';
  readonly children: readonly Inline[];
  readonly list?: TextList;
}

export type TextBlock =
  | { readonly type: 'paragraph' | 'quote' | 'aside'; readonly children: readonly Inline[] }
  | {
      readonly type: 'heading';
      readonly tag: string;
      readonly id: string;
      readonly children: readonly Inline[];
    }
  | TextList;

export type EditorBlock = (TextBlock | Card) & { readonly visibility: Visibility };

export interface EditorDocument {
  readonly blocks: readonly EditorBlock[];
  /** What could not be read, by name. Whoever renders the blocks must report these. */
  readonly leftOut: readonly string[];
}

export function wordsOf(inlines: readonly Inline[]): string {
  const words = inlines.map((inline) => {
    if (inline.type === 'text') return inline.text;
    return inline.type === 'break' ? '\n' : wordsOf(inline.children);
  });
  return words.join('');
}
