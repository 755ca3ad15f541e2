import type { CompletionItemKind } from 'vscode-languageserver';

export interface Suggestion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  /** Markdown. */
  readonly documentation?: string;
  /** By default, the label. */
  readonly text?: string;
}

/** In the order in which to show them. Each replaces `typed`, which ends at the cursor. */
export interface Suggestions {
  readonly typed: string;
  readonly items: readonly Suggestion[];
}

export function named(labels: Iterable<string>, kind: CompletionItemKind): Suggestion[] {
  return [...new Set(labels)].map((label) => ({ label, kind }));
}

/** The end of the text that matches the pattern, which ends in `$`. */
export function ending(text: string, pattern: RegExp): string {
  return pattern.exec(text)?.[0] ?? '';
}
