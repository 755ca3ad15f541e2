import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { displayPath } from '../diagnostics/format';
import { statOf } from '../files/disk';
import { isInside, realPath } from '../files/folder';
import { OutsideFiles } from '../files/outside-files';
import { userCacheFolder } from '../files/user-cache';
import { Inputs } from '../preview/inputs';
import { Watcher } from '../preview/watcher';
import type { SiteLoadOptions } from '../site/options';
import type { SiteState } from '../site/site-state';
import { PUBLIC_FOLDERS } from '../sources/content-folder';
import { isLiveSite } from '../sources/load';
import { log, printDiagnostic } from './output';

type Build = (onLoad: (site: SiteState) => Promise<void>) => Promise<unknown>;

/** No edit of the site can mend these. */
const OUTPUT_PROBLEMS = ['foreign-output', 'bad-manifest'];

/** Builds until `signal` stops it. Changes during a build bring one more build after it. */
export async function buildOnEachChange(
  options: SiteLoadOptions,
  out: string,
  signal: AbortSignal,
  build: Build,
): Promise<void> {
  const inputs = new Inputs(options);
  let hasChanged = true;
  let wake = (): void => undefined;
  const onChange = (files: readonly string[]): void => {
    for (const file of files) {
      if (inputs.needsRestart(file))
        log(`${displayPath(file)} changed. Restart the build to use it.`);
      else hasChanged ||= !isLog(file);
    }
    wake();
  };
  const watcher = new Watcher(onChange, printDiagnostic, realPath(out));
  signal.addEventListener('abort', () => wake());
  try {
    await watcher.watch(inputs.roots(), Date.now());
    while (!signal.aborted) {
      if (!hasChanged) {
        await new Promise<void>((resolve) => (wake = resolve));
        continue;
      }
      hasChanged = false;
      const since = Date.now();
      await build((site) => watcher.watch(contentPaths(site), since)).catch((error: unknown) => {
        if (!(error instanceof PlanchetteError) || OUTPUT_PROBLEMS.includes(error.diagnostic.code))
          throw error;
        printDiagnostic(new OutsideFiles(options.outsideFiles).censor(error.diagnostic));
      });
      if (!signal.aborted)
        log(
          `Waiting for changes${isLiveSite(options.content) ? ', though not for those of the live site' : ''}.`,
        );
    }
  } finally {
    await watcher.close();
  }
}

/** Uploads count too, unless they are our own copies from a zip or a live site. */
function contentPaths({ parts: { content } }: SiteState): string[] {
  const uploads = content.files.places.folders
    .filter((folder) => !isInside(userCacheFolder(), folder))
    .flatMap((folder) => PUBLIC_FOLDERS.map((name) => path.join(folder, name)));
  return [...content.watchPaths, ...uploads].map(realPath);
}

/** What we print would start one build after another, if it went to a file that is watched. */
function isLog(file: string): boolean {
  const stats = statOf(file);
  const isOurs = ({ dev, ino }: fs.Stats): boolean => dev === stats?.dev && ino === stats.ino;
  const outputs = [process.stdout, process.stderr].map(({ fd }) => fs.fstatSync(fd));
  return /\.(log|out|err)$/i.test(file) || outputs.some(isOurs);
}
