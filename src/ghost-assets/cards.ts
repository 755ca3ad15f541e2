import fs from 'node:fs';
import path from 'node:path';
import { GHOST_VERSION } from '../api/controllers';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { readJson } from '../files/json';
import { readText } from '../files/text';
import { isRecord, fieldsOf } from '../util/values';
import type { CardFiles } from '../themes/card-assets';
import { cachedPackage } from './npm-package';

const MANIFEST = 'core/frontend/public/cards.manifest.json';
const LICENCE = 'LICENSE';

/** Ghost's own card styles and scripts: from a Ghost folder, or for `true` from its npm package. */
export async function loadGhostCards(
  source: string | true,
  log: (line: string) => void,
): Promise<CardFiles> {
  const folder =
    source === true
      ? await cachedPackage({ spec: `ghost@${GHOST_VERSION}.0`, files: [MANIFEST, LICENCE] }, log)
      : ghostFolder(source);
  const file = path.join(folder, MANIFEST);
  const { css, js } = fieldsOf(readJson(file, 'list of card files'));
  if (!isTextByName(css) || !isTextByName(js)) {
    const message = "This is not Ghost's list of card files.";
    const hint =
      source === true ? 'Delete it, and it is downloaded again.' : 'Install Ghost again.';
    throw new PlanchetteError({ code: 'bad-ghost-assets', message, hint, file });
  }
  return { css, js, licence: readText(path.join(folder, LICENCE), "licence of Ghost's files") };
}

/** Ghost's command line installs into `current`, and npm into `node_modules`. */
function ghostFolder(named: string): string {
  const found = ['.', 'current', 'node_modules/ghost']
    .map((inner) => path.join(named, inner))
    .find((folder) => fs.existsSync(path.join(folder, MANIFEST)));
  if (found) return found;
  throw new PlanchetteError({
    code: 'bad-ghost-assets',
    message: `This is not the folder of a recent Ghost: it has no ${MANIFEST}.`,
    hint: 'To download the files, put --ghost-assets after the theme, with no folder.',
    file: named,
  });
}

function isTextByName(value: unknown): value is Record<string, string> {
  return isRecord(value) && Object.values(value).every((each) => typeof each === 'string');
}
