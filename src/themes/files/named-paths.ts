import fs from 'node:fs';
import path from 'node:path';
import { fileInside, namesIn } from '../../files/folder';
import { CONFIG_NAME } from '../../files/own-names';
import { readText } from '../../files/text';
import { parseYaml } from '../../files/yaml';
import { fieldsOf } from '../../util/values';

const MAY_NAME_FILES =
  /\.(hbs|css|webmanifest)$|^(manifest\.json|browserconfig\.xml|[^/]*\.html)$/i;

/** The paths that a theme's templates, styles and manifest spell out, from the theme's root. */
export function pathsNamedBy(folder: string, themePaths: readonly string[]): Set<string> {
  const words = themePaths
    .filter((themePath) => MAY_NAME_FILES.test(themePath))
    .flatMap((themePath) => textIn(folder, themePath).split(/[\s"'`(){}<>,=?#]+/))
    .filter((word) => word.includes('.'));
  return new Set(words.map((word) => word.replace(/^(\.{0,2}\/)+/, '').replaceAll('%20', ' ')));
}

/** The paths that a config file in the theme gives for these keys, for any command. */
export function pathsInConfig(folder: string, keys: readonly string[]): string[] {
  return namesIn(folder)
    .filter((name) => CONFIG_NAME.test(name))
    .flatMap((name) => {
      const top = fieldsOf(yamlIn(folder, name));
      return [top, ...Object.values(top).map(fieldsOf)];
    })
    .flatMap((section) => keys.flatMap((key) => section[key]))
    .filter((value) => typeof value === 'string')
    .map((value) => path.resolve(folder, value.replaceAll('\\', '/')));
}

function textIn(folder: string, themePath: string): string {
  try {
    const file = fileInside(folder, themePath);
    return file ? fs.readFileSync(file, 'utf8').replaceAll('\0', '') : '';
  } catch {
    return '';
  }
}

function yamlIn(folder: string, name: string): unknown {
  try {
    const file = fileInside(folder, name);
    return file && parseYaml(readText(file, 'config file'), file).value;
  } catch {
    // The command that reads this file reports what is wrong with it.
    return undefined;
  }
}
