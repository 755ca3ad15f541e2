import type * as Jsonc from 'jsonc-parser';
import type { TextOverlay } from '../files/overlay';
import { lazyPackage } from '../util/lazy-package';
import type { TextEdit } from './repair';

const jsonc = lazyPackage<typeof Jsonc>('jsonc-parser');

/** Makes edits that add keys to a valid JSON file, in its own style, and move nothing. */
export class JsonEditor {
  private readonly text: string;
  private readonly root: Jsonc.Node | undefined;
  private readonly indent: string;

  constructor(
    private readonly file: string,
    overlay: TextOverlay,
  ) {
    this.text = overlay.readText(file, 'JSON file');
    this.root = jsonc().parseTree(this.text);
    this.indent = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? '  ';
  }

  /** Adds at the end of the object at `keys`, making it if need be. Undefined if that is no object. */
  adding(keys: readonly string[], entries: [string, unknown][]): TextEdit | undefined {
    let node = this.root;
    for (const [at, key] of keys.entries()) {
      if (node?.type !== 'object') return undefined;
      const property = node.children?.findLast(({ children }) => children?.[0]?.value === key);
      if (!property)
        return this.adding(keys.slice(0, at), [[key, nested(keys.slice(at + 1), entries)]]);
      node = property.children?.[1];
    }
    return node?.type === 'object' ? this.appending(node, entries) : undefined;
  }

  private appending(object: Jsonc.Node, entries: [string, unknown][]): TextEdit {
    const { file, text, indent } = this;
    const last = object.children?.at(-1);
    const [name, value] = last?.children ?? [];
    if (!last || !name || !value) {
      const outer = this.lineBreakBefore(object.offset);
      const added = this.properties(entries, outer + indent, ': ').join(',');
      const [start, end] = [object.offset, object.offset + object.length];
      return { file, start, end, text: `{${added}${outer}}` };
    }
    const before = text.slice(text.slice(0, last.offset).trimEnd().length, last.offset);
    const gap = before.includes('\n') ? this.lineBreakBefore(last.offset) : before;
    // Values that are lined up in a column give no spacing to copy.
    const colon = text.slice(name.offset + name.length, value.offset).replace(/\s+/g, ' ');
    const end = last.offset + last.length;
    return { file, start: end, end, text: `,${this.properties(entries, gap, colon).join(',')}` };
  }

  private properties(entries: [string, unknown][], gap: string, colon: string): string[] {
    const indent = gap.includes('\n') ? this.indent : '';
    return entries.map(([key, value]) => {
      const json = JSON.stringify(value, null, indent).replaceAll('\n', gap);
      return gap + JSON.stringify(key) + colon + json;
    });
  }

  /** A line break, and the indentation of the line that holds `offset`. */
  private lineBreakBefore(offset: number): string {
    const line = this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset);
    return `\n${/^[ \t]*/.exec(line)?.[0] ?? ''}`;
  }
}

function nested(keys: readonly string[], entries: [string, unknown][]): unknown {
  return keys.reduceRight<unknown>((value, key) => ({ [key]: value }), Object.fromEntries(entries));
}
