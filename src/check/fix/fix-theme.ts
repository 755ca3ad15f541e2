import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, messageOf, type Place } from '../../diagnostics/diagnostic';
import { replaceFile } from '../../files/disk';
import { fileInside } from '../../files/folder';
import { decodeText } from '../../files/text';
import type { ReloadableSite } from '../../site/reloadable-site';
import { parseTemplate } from '../../themes/syntax';
import type { Theme } from '../../themes/theme';
import { notIgnored } from '../ignore';
import type { Repair, TextEdit } from '../repair';
import type { RuleFinding } from '../rule';
import { ruleContextOf } from '../rule-context';
import { runStaticRules } from '../run-rules';
import { editBytes } from './edit-bytes';

/** A repair that has been made, and the place of its finding. */
export interface MadeRepair extends Place {
  readonly title: string;
}

type Repairable = RuleFinding & { readonly repair: Repair };

/** A repair can reveal another, as in a tag with two old names. This only rules out an endless loop. */
const MAX_PASSES = 25;

/**
 * Makes the safe repair of each finding that is not ignored, and reloads the theme.
 * Returns an error for each file that could not be changed. Such a file is left as it was.
 */
export async function fixTheme(
  reloadable: ReloadableSite,
  ignore: readonly string[],
  onRepair: (made: MadeRepair) => void,
): Promise<Diagnostic[]> {
  const failures = new Map<string, Diagnostic>();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { theme } = reloadable.current.parts;
    const findings = runStaticRules(ruleContextOf(reloadable.current))
      .filter(notIgnored(ignore, theme.folder))
      .filter((each): each is Repairable => !!each.repair?.isSafe);
    const plans = [...planByFile(theme, findings)].filter(([file]) => !failures.has(file));
    if (plans.length === 0) break;
    for (const [file, planned] of plans) {
      try {
        editFile(
          theme,
          file,
          planned.flatMap(({ repair }) => repair.edits),
        );
      } catch (error) {
        failures.set(file, unwritable(file, error));
        continue;
      }
      for (const { repair, file: found, line } of planned)
        onRepair({ title: repair.title, file: found, line });
    }
    const stale = await reloadable.reload(['theme'], { acceptBrokenTemplates: true });
    if (stale.size > 0) return [...failures.values(), ...stale.values()];
  }
  return [...failures.values()];
}

/** By the real path of the one file that each edits. One that clashes waits for the next pass. */
function planByFile({ folder }: Theme, findings: readonly Repairable[]): Map<string, Repairable[]> {
  const plans = new Map<string, Repairable[]>();
  for (const finding of findings) {
    const { edits } = finding.repair;
    const name = edits[0]?.file;
    if (!name || edits.some(({ file }) => file !== name)) continue;
    const file = fileInside(folder, path.relative(folder, name)) ?? name;
    const planned = plans.get(file) ?? [];
    const taken = planned.flatMap(({ repair }) => repair.edits);
    if (!edits.some((edit) => taken.some((other) => clash(edit, other))))
      plans.set(file, [...planned, finding]);
  }
  return plans;
}

/** Through a link, one file has two names, and would get each edit twice. */
function clash(a: TextEdit, b: TextEdit): boolean {
  const isSame = a.start === b.start && a.text === b.text;
  return a.file !== b.file || isSame || (a.start < b.end && b.start < a.end);
}

function editFile(theme: Theme, file: string, edits: readonly TextEdit[]): void {
  if (fileInside(theme.folder, path.relative(theme.folder, file)) !== file)
    throw new Error('it is not a file inside the theme');
  const bytes = fs.readFileSync(file);
  if (!editBytes(bytes, file, []).equals(bytes)) throw new Error('its encoding is damaged');
  const template = theme.templateInFile(edits[0]?.file ?? file);
  if (template && template.source !== decodeText(bytes, file))
    throw new Error('it has changed since it was checked');

  const edited = editBytes(bytes, file, edits);
  // Never save a file that could no longer be read.
  if (template) parseTemplate(decodeText(edited, file), file);
  else if (file.endsWith('.json')) JSON.parse(decodeText(edited, file));
  replaceFile(file, edited);
}

function unwritable(file: string, error: unknown): Diagnostic {
  return {
    code: 'unwritable-file',
    severity: 'error',
    message: `This file cannot be repaired, and is left as it was: ${messageOf(error)}.`,
    hint: 'Correct that, and run --fix again.',
    file,
  };
}
