import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { namesIn } from '../../files/folder';
import { CONFIG_NAME } from '../../files/own-names';
import { readText } from '../../files/text';
import { type Fields, isRecord } from '../../util/values';
import { checkVersion } from '../../files/version';
import { parseYaml, type YamlDocument } from '../../files/yaml';
import { lostValues } from '../../files/yaml-comments';
import { printDiagnostic } from '../output';

const VERSION = 1;

export interface ConfigFile extends Pick<YamlDocument, 'placeOf'> {
  readonly file: string;
  /** Given with `--config`, and not merely found. */
  readonly isNamed: boolean;
  /** Everything but the version. */
  readonly entries: Fields;
}

export function readConfig(given: string, isNamed: boolean): ConfigFile {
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
  return { file, isNamed, entries, placeOf };
}

/** The file in the working folder, if there is one. */
export function findConfig(): string | undefined {
  const [first, second] = namesIn('.').filter((name) => CONFIG_NAME.test(name));
  if (second === undefined) return first;
  throw new PlanchetteError({
    code: 'bad-config',
    message: `This folder has two config files, ${first} and ${second}.`,
    hint: 'Remove one, or choose with --config.',
  });
}
