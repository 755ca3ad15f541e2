import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { readText } from '../../files/text';
import { type Fields, isRecord } from '../../util/values';
import { checkVersion } from '../../files/version';
import { parseYaml, type YamlDocument } from '../../files/yaml';
import { lostValues } from '../../files/yaml-comments';
import { printDiagnostic } from '../output';

const NAMES = /^planchette\.ya?ml$/i;
const VERSION = 1;

export interface ConfigFile extends Pick<YamlDocument, 'placeOf'> {
  readonly file: string;
  /** Given with `--config`, and not merely found. */
  readonly isNamed: boolean;
  /** Everything but the version. */
  readonly entries: Fields;
}

/** The file that is named, or else the one in the working folder, if there is one. */
export function readConfig(named: string | undefined): ConfigFile | undefined {
  const given = named ?? findConfig();
  if (given === undefined) return undefined;
  const file = path.resolve(given);
  const text = readText(file, 'config file');
  const { value, placeOf } = parseYaml(text, file);
  lostValues(text, file).forEach(printDiagnostic);
  if (!isRecord(value)) {
    const message = `The config file ${value == null ? 'is empty' : 'is not a list of keys and values'}.`;
    const hint = `Start it with "version: ${VERSION}", then one flag a line, as in "theme: .".`;
    throw new PlanchetteError({ code: 'bad-config', message, hint, file });
  }
  const { version, ...entries } = value;
  checkVersion(version, VERSION, 'config file', { code: 'bad-config', ...placeOf(['version']) });
  return { file, isNamed: named !== undefined, entries, placeOf };
}

function findConfig(): string | undefined {
  const [first, second] = namesIn('.').filter((name) => NAMES.test(name));
  if (second === undefined) return first;
  throw new PlanchetteError({
    code: 'bad-config',
    message: `This folder has two config files, ${first} and ${second}.`,
    hint: 'Remove one, or choose with --config.',
  });
}

/** Empty if the path is not a folder, or cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}
