import path from 'node:path';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { isPartial } from '../check/tags';
import { someOf } from '../diagnostics/wording';
import { statOf } from '../files/disk';
import { isInside, realPath } from '../files/folder';
import { HELPER_DECLARATIONS } from '../helpers/all';
import type { FileCursor } from './cursor';
import type { PlannedEdits } from './edits';
import { fileOf, symbolAt, type SymbolUses } from './navigation';
import { allSymbols } from './symbols';

export interface Renaming extends PlannedEdits {
  /** What the author has to see to by hand. */
  readonly warning?: string;
}

const PARTIAL_NAME = /^[\w-]+(\/[\w-]+)*$/;
const SETTING_NAME = /^[a-z][a-z0-9_]*$/;

export function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}

/** Throws, with the reason for the editor to show, if the name at the cursor cannot be renamed. */
export function renamable(cursor: FileCursor): SymbolUses {
  const found = symbolAt(cursor);
  if (!found || !['partial', 'setting'].includes(found.symbol.kind)) {
    refuse('Only a partial or a custom setting can be renamed.');
  }
  const { symbol, uses } = found;
  if (!fileOf(cursor, symbol) && !uses.some(({ isDefinition }) => isDefinition)) {
    refuse(`The theme has no ${symbol.kind} "${symbol.name}".`);
  }
  if (symbol.kind === 'partial') refuseHelpersPartial(symbol.name);
  return found;
}

export function rename(cursor: FileCursor, newName: string): Renaming {
  const { symbol, uses } = renamable(cursor);
  const { kind } = symbol;
  if (newName === symbol.name) return { edits: [] };
  const isTaken = allSymbols(cursor).some(
    (each) => each.kind === kind && each.name === newName && each.isDefinition,
  );
  if (isTaken || fileOf(cursor, { kind, name: newName }))
    refuse(`The theme already has a ${kind} "${newName}".`);
  const edits = uses.map(({ file, start, end }) => ({ file, start, end, text: newName }));
  if (kind === 'partial') return { edits, ...movePartial(cursor, symbol.name, newName) };
  if (!SETTING_NAME.test(newName))
    refuse('Write a setting\'s name in small letters, digits and _, as in "header_style".');
  return { edits };
}

function movePartial(cursor: FileCursor, name: string, newName: string): Omit<Renaming, 'edits'> {
  if (!PARTIAL_NAME.test(newName))
    refuse("Write a partial's name in letters, digits, - and _, with / between folders.");
  refuseHelpersPartial(newName);
  const { map } = cursor.project;
  const from = fileOf(cursor, { kind: 'partial', name });
  if (!from) return {};
  const to = path.join(map.theme.folder, 'partials', `${newName}.hbs`);
  if (!isInside(map.theme.folder, realPath(to)))
    refuse(`A link takes partials/${newName}.hbs out of the theme.`);
  // Where letter case does not count, a new spelling finds the file itself.
  if (statOf(to) && statOf(to)?.ino !== statOf(from)?.ino)
    refuse(`partials/${newName}.hbs exists already.`);

  const computing = map.all().filter(([, tag]) => isPartial(tag) && tag.name === undefined);
  const files = [...new Set(computing.map(([file]) => `${file.name}.hbs`))];
  const warning = `A partial's name is computed in ${someOf(files)}. If that can give "${name}", change it by hand.`;
  return { move: { from, to }, warning: files.length > 0 ? warning : undefined };
}

function refuseHelpersPartial(name: string): void {
  const helper = [...HELPER_DECLARATIONS.values()].find(({ partial }) => partial === name);
  if (helper) refuse(`{{${helper.name}}} finds its partial by the name "${name}".`);
}
