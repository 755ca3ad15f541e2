import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../files/folder';
import { themeFile } from '../render/files';
import type { SiteState } from '../site/site-state';
import { foldersOf } from './file-names';
import { isOutputFolder } from './output-folder';

/** These paths are the content's, and never reach the theme. */
const UPLOAD = /^content\/(images|media|files)\//;
/** Such as snapshots of what a member sees. They are built only if a page links to them. */
const SAVED_PAGE = /^(?!assets\/|\.well-known\/).*\/.*\.html?$/is;

/** What `serve` gives of the theme, but for plugins, saved pages and builds that lie inside it. */
export function themeFileNames(site: SiteState): string[] {
  const { folder } = site.parts.theme;
  const wellKnown = listFiles(path.join(folder, '.well-known')).map(
    (name) => `.well-known/${name}`,
  );
  const names = [...listFiles(folder), ...wellKnown];
  const folders = [...new Set(names.flatMap(foldersOf))];
  const builds = new Set(folders.filter((each) => isOutputFolder(path.join(folder, each))));
  const plugins = (site.config.plugins ?? []).flatMap((each) =>
    typeof each === 'string' && fs.existsSync(each) ? fs.realpathSync.native(each) : [],
  );
  return names.filter((name) => {
    if (UPLOAD.test(name) || SAVED_PAGE.test(name)) return false;
    const file = !foldersOf(name).some((each) => builds.has(each)) && themeFile(site, name);
    return file && !plugins.includes(file);
  });
}
