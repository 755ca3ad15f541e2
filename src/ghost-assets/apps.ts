import path from 'node:path';
import { PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { cachedPackage } from './npm-package';

/** Each version is inside the range that `{{ghost_head}}` asks the CDN for. */
export const GHOST_APPS = [
  { name: 'portal', version: '2.71.227', files: ['portal.min.js'] },
  { name: 'sodo-search', version: '1.8.591', files: ['sodo-search.min.js', 'main.css'] },
  { name: 'announcement-bar', version: '1.1.561', files: ['announcement-bar.min.js'] },
  { name: 'comments-ui', version: '1.6.324', files: ['comments-ui.min.js'] },
] as const;

export interface AppFile {
  readonly app: (typeof GHOST_APPS)[number]['name'];
  /** In the package's `umd` folder. */
  readonly name: string;
  /** On disk. */
  readonly file: string;
}

/** The files of Ghost's browser apps. One that cannot be downloaded is reported and left out. */
export async function loadGhostApps(
  log: (line: string) => void,
  report: Report,
): Promise<AppFile[]> {
  const loading = GHOST_APPS.map(async ({ name: app, version, files }): Promise<AppFile[]> => {
    const spec = `@tryghost/${app}@${version}`;
    try {
      const wanted = [...files.map((name) => `umd/${name}`), 'LICENSE'];
      const folder = await cachedPackage({ spec, files: wanted }, log);
      return files.map((name) => ({ app, name, file: path.join(folder, 'umd', name) }));
    } catch (error) {
      if (!(error instanceof PlanchetteError)) throw error;
      const hint =
        'Pages load it from its CDN instead. Start again once npm can reach its registry.';
      report({ ...error.diagnostic, severity: 'warning', hint });
      return [];
    }
  });
  return (await Promise.all(loading)).flat();
}
