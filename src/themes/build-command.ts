import { PlanchetteError } from '../diagnostics/diagnostic';
import { fileInside } from '../files/folder';
import { readJson } from '../files/json';
import { type Fields, fieldsOf } from '../util/values';
import type { Theme } from './theme';

/** Best first. Many themes have only `dev`, which builds and then watches. */
const SCRIPTS = ['build', 'build:prod', 'prod', 'production', 'compile', 'dev', 'zip'];
const WATCH_SCRIPTS = ['dev', 'watch'];
const LOCK_FILES = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', bun: 'bun.lock' };
const TOOLS = { gulp: /^gulpfile\b/i, grunt: /^gruntfile\b/i };

/** What builds the theme's assets. It is made of our own words only, since a theme is not trusted. */
export function buildCommandOf(theme: Theme): string | undefined {
  const tool = Object.entries(TOOLS).find(([, file]) =>
    theme.paths.some((each) => file.test(each)),
  );
  return scriptCommand(theme, SCRIPTS) ?? (tool && `npx ${tool[0]}`);
}

/** What builds them again at each save, going by the script's name. */
export function watchCommandOf(theme: Theme): string | undefined {
  return scriptCommand(theme, WATCH_SCRIPTS);
}

function scriptCommand(theme: Theme, names: readonly string[]): string | undefined {
  for (const folder of ['', 'src/']) {
    const { scripts, packageManager } = manifestIn(theme, folder);
    const script = names.find((name) => {
      const text = fieldsOf(scripts)[name];
      // `init` writes a `dev` that only starts the preview.
      return typeof text === 'string' && !text.startsWith('planchette ');
    });
    if (!script) continue;
    const [manager = 'npm'] =
      Object.entries(LOCK_FILES).find(([name, lockFile]) =>
        typeof packageManager === 'string'
          ? packageManager.startsWith(`${name}@`)
          : theme.paths.includes(folder + lockFile),
      ) ?? [];
    return `${folder && `cd ${folder} && `}${manager} run ${script}`;
  }
  return undefined;
}

function manifestIn(theme: Theme, folder: string): Fields {
  const file = fileInside(theme.folder, `${folder}package.json`);
  try {
    return fieldsOf(file && readJson(file, 'package.json'));
  } catch (error) {
    if (error instanceof PlanchetteError) return {};
    throw error;
  }
}
