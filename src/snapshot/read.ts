import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { placeAtOffset } from '../diagnostics/place';
import { isRecord, ownEntry } from '../util/values';
import { checkVersion } from '../files/version';
import { type KeyPath, parseYaml, type YamlDocument } from '../files/yaml';
import { READERS } from '../site/members';
import {
  fieldsIn,
  type PageRecord,
  type SnapshotScope,
  type Snapshot,
  type ReaderName,
} from './snapshot';
import { VERSION } from './write';

export interface StoredSnapshot extends Snapshot, Pick<YamlDocument, 'placeOf'> {}

const CODE = 'bad-snapshot';
const HINT = 'Restore the file, or write it again with --update.';
/** A snapshot grows with the site, and has no aliases that could expand. */
const MAX_CHARACTERS = 200_000_000;

export function parseSnapshot(text: string, file: string): StoredSnapshot {
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) {
    const message = 'The snapshot holds an unresolved merge conflict.';
    const place = placeAtOffset(file, text, conflict);
    throw new PlanchetteError({ code: CODE, message, hint: HINT, ...place });
  }
  const { value, placeOf } = parseYaml(text, file, { maxCharacters: MAX_CHARACTERS });
  const refuse = (keys: KeyPath, message: string, hint = HINT): never => {
    throw new PlanchetteError({ code: CODE, message, hint, ...placeOf(keys) });
  };
  const root = isRecord(value) ? value : {};
  if (root.version !== undefined) {
    checkVersion(root.version, VERSION, 'snapshot', { code: CODE, ...placeOf(['version']) });
  }
  if (root.version === undefined || !isRecord(root.pages) || typeof root.routes !== 'string') {
    return refuse([], 'This is not a snapshot: it needs "version", "routes" and "pages".');
  }

  const linesAt = (keys: KeyPath, given: unknown): string[] => {
    if (given == null || given === '') return [];
    const items: unknown[] = Array.isArray(given) ? given : [given];
    if (items.every((item) => typeof item !== 'object')) return items.map(String);
    return refuse(keys, `"${keys.at(-1)}" must be text, or a list of texts.`);
  };
  const members = linesAt(['members'], root.members ?? 'visitor').map(
    (name) =>
      READERS.find((reader) => reader === name) ??
      refuse(['members'], `"${name}" is not visitor, free or paid.`),
  );
  const scope: SnapshotScope = { members, select: linesAt(['select'], root.select) };
  const fields = fieldsIn(scope);

  const recordAt = (keys: KeyPath, given: unknown, base?: PageRecord): PageRecord => {
    if (!isRecord(given)) return refuse(keys, `"${keys.at(-1)}" must hold fields, such as status.`);
    const record = new Map(base);
    for (const [field, lines] of Object.entries(given)) {
      const at = [...keys, field];
      if (fields.includes(field)) record.set(field, linesAt(at, lines));
      else if (base || !members.includes(field as ReaderName)) {
        refuse(at, `A page has no field "${field}".`, didYouMean(field, fields));
      }
    }
    return record;
  };
  const pages = Object.entries(root.pages).map(([url, page]) => {
    const base = recordAt(['pages', url], page);
    const readers = members.map((reader) => {
      const own = ownEntry(page as Record<string, unknown>, reader) ?? {};
      return [reader, recordAt(['pages', url, reader], own, base)] as const;
    });
    return [url, new Map(readers)] as const;
  });
  const [scenario] = linesAt(['scenario'], root.scenario);
  return { ...scope, scenario, routes: root.routes, pages: new Map(pages), placeOf };
}
