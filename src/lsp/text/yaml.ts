/** Where the cursor is in a YAML file that may be unfinished, going by its indentation. */
export interface YamlSpot {
  /** The keys that lead here. For a value, its own key is the last. */
  readonly keys: readonly string[];
  readonly isValue: boolean;
  /** The key or value, up to the cursor. */
  readonly typed: string;
  /** The other keys at this level, with their values. */
  readonly siblings: ReadonlyMap<string, string>;
}

interface YamlLine {
  readonly indent: number;
  readonly key?: string;
  readonly value: string;
}

const LINE = /^(\s*)(?:(- )\s*|(\S.*?):(?:\s+|$))?(.*)$/s;

/** Undefined in a comment. */
export function yamlSpotAt(text: string, offset: number): YamlSpot | undefined {
  const above = text.slice(0, offset).split('\n');
  const typed = above.pop() ?? '';
  if (/(^|\s)#/.test(typed) || /^\s*[^\s:]*:$/.test(typed)) return undefined;
  const line = readLine(typed);
  const before = readLines(above).reverse();
  const after = readLines(text.slice(offset).split('\n').slice(1));

  const keys: string[] = [];
  let { indent } = line;
  for (const each of before) {
    if (each.indent >= indent || each.key === undefined) continue;
    keys.unshift(each.key);
    indent = each.indent;
  }
  const siblings = [before, after].flatMap((lines) => {
    const end = lines.findIndex((each) => each.indent < line.indent);
    return lines.slice(0, end < 0 ? undefined : end).filter((each) => each.indent === line.indent);
  });
  return {
    keys: line.key === undefined ? keys : [...keys, line.key],
    isValue: line.key !== undefined || /^\s*- /.test(typed),
    typed: line.value,
    siblings: new Map(siblings.map(({ key = '', value }) => [key, unquoted(value)])),
  };
}

function readLines(lines: readonly string[]): YamlLine[] {
  return lines.filter((each) => !/^\s*(#|$)/.test(each)).map(readLine);
}

/** A list's dash may stand at its key's own indentation, and still belongs to that key. */
function readLine(line: string): YamlLine {
  const [, spaces = '', dash = '', key, value = ''] = LINE.exec(line) ?? [];
  return { indent: spaces.length + dash.length, key: key && unquoted(key), value };
}

function unquoted(text: string): string {
  return text
    .replace(/\s+#.*/, '')
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2');
}
