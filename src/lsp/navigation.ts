import path from 'node:path';
import type { FileCursor } from './cursor';
import { allSymbols, type ThemeSymbol } from './symbols';
import { covers } from './text/tags';
import type { FileSpan } from './workspace/documents';

type SymbolName = Pick<ThemeSymbol, 'kind' | 'name'>;

export interface SymbolUses {
  /** The one under the cursor. */
  readonly symbol: ThemeSymbol;
  /** Every place where it is written, the cursor's too. */
  readonly uses: readonly ThemeSymbol[];
}

export function symbolAt(cursor: FileCursor, symbols = allSymbols(cursor)): SymbolUses | undefined {
  const symbol = symbols.find((each) => each.file === cursor.file && covers(each, cursor.offset));
  return symbol && { symbol, uses: symbols.filter((each) => isSame(each, symbol)) };
}

export function definitions(cursor: FileCursor): FileSpan[] {
  const found = symbolAt(cursor);
  if (!found) return [];
  const { symbol, uses } = found;
  // From a block, the way leads to what fills it.
  const isReversed = symbol.kind === 'block' && !!symbol.isDefinition;
  const written = uses.filter(({ isDefinition }) => !!isDefinition !== isReversed);
  const ownLocale = cursor.project.site.services.translator.file;
  written.sort((a, b) => Number(b.file === ownLocale) - Number(a.file === ownLocale));
  return [...written, ...startOfFile(cursor, symbol)];
}

/** Away from any name, those of the file itself: as a partial, a layout or an asset. */
export function references(cursor: FileCursor, withDefinitions: boolean): FileSpan[] {
  const symbols = allSymbols(cursor);
  const found = symbolAt(cursor, symbols);
  const uses = found?.uses ?? symbols.filter((each) => fileOf(cursor, each) === cursor.file);
  if (!withDefinitions) return uses.filter(({ isDefinition }) => !isDefinition);
  return [...(found ? startOfFile(cursor, found.symbol) : []), ...uses];
}

/** The file that a partial, layout or asset names, if the theme has it. */
export function fileOf({ project }: FileCursor, { kind, name }: SymbolName): string | undefined {
  const { theme } = project.map;
  if (kind === 'partial') return theme.files.get(`partials/${name}`)?.file;
  const file = path.join(theme.folder, name);
  const isFile =
    (kind === 'layout' || kind === 'asset') &&
    (theme.paths.includes(name) || theme.templateInFile(file));
  return isFile ? file : undefined;
}

function startOfFile(cursor: FileCursor, symbol: SymbolName): FileSpan[] {
  const file = fileOf(cursor, symbol);
  return file ? [{ file, start: 0, end: 0 }] : [];
}

function isSame(a: SymbolName, b: SymbolName): boolean {
  return a.kind === b.kind && a.name === b.name;
}
