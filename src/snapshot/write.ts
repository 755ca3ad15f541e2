import fs from 'node:fs';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { failureCause, writeFileAtomic } from '../files/disk';
import { fieldsIn, type PageRecord, type Snapshot, WORD_FIELDS } from './snapshot';

export const VERSION = 1;

const IS_PLAIN = /^(?!(true|false|null)$)[a-z/][\w/%.@+-]*( [\w/%.@+-]+)*$/i;

/** Written by hand, so that no release of a YAML library can change a stored file. */
export function snapshotText(snapshot: Snapshot): string {
  const { routes, scenario, members, select, pages } = snapshot;
  const lines = [
    '# Written by `planchette snapshot --update`.',
    `version: ${VERSION}`,
    `routes: ${scalar(routes)}`,
    ...(scenario ? [`scenario: ${scalar(scenario)}`] : []),
    `members: [${members.join(', ')}]`,
    ...(select.length > 0 ? [`select: [${select.map(scalar).join(', ')}]`] : []),
    'pages:',
  ];
  for (const url of [...pages.keys()].sort()) {
    const [first, ...others] = pages.get(url) ?? [];
    if (!first) continue;
    lines.push(`  ${scalar(url)}:`, ...fieldLines(snapshot, first[1], new Map(), '    '));
    for (const [reader, record] of others) {
      const own = fieldLines(snapshot, record, first[1], '      ');
      if (own.length > 0) lines.push(`    ${reader}:`, ...own);
    }
  }
  return `${lines.join('\n')}\n`;
}

/** Only what differs from `base`. */
function fieldLines(of: Snapshot, record: PageRecord, base: PageRecord, indent: string): string[] {
  return fieldsIn(of).flatMap((field) => {
    const values = record.get(field) ?? [];
    if (JSON.stringify(values) === JSON.stringify(base.get(field) ?? [])) return [];
    const key = `${indent}${scalar(field)}:`;
    const [only] = values;
    if (only === undefined) return `${key} ${WORD_FIELDS.some((f) => f === field) ? '""' : '[]'}`;
    if (values.length === 1 && only !== '') return `${key} ${scalar(only)}`;
    return [key, ...values.map((value) => `${indent}  - ${scalar(value)}`)];
  });
}

function scalar(text: string): string {
  if (IS_PLAIN.test(text) || /^[1-5]\d\d$/.test(text)) return text;
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A reader sees the old file or the new one, never a part of either. */
export function writeAtomically(file: string, text: string): void {
  const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
  try {
    writeFileAtomic(target, text);
  } catch (error) {
    const message = `This file cannot be written: ${failureCause(error)}.`;
    const hint = 'Choose a place where you may write, on a disk with room.';
    throw new PlanchetteError({ code: 'unwritable-file', message, hint, file });
  }
}
