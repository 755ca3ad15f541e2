import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { fileInside } from '../../files/folder';
import { MANIFEST_NAME } from '../../files/own-names';
import { unreadable } from '../../files/text';
import { asWarning } from './recover';

/** A generator's output and tools, which hold no posts and may hold very many files. */
const TOOLS =
  /^(dist|build|themes?|layouts|archetypes|scaffolds|vendor|_(site|layouts|includes|sass|data|plugins))$/i;

export interface SiteListing {
  /** Sorted paths from the site's folder, with `/`. */
  readonly files: readonly string[];
  readonly toolFolders: readonly string[];
}

/** Lists a site's files. Links that are not followed and folders that cannot be read are reported. */
export function listSite(folder: string, report: Report): SiteListing {
  const files: string[] = [];
  const toolFolders: string[] = [];
  const walk = (prefix: string): void => {
    for (const entry of entriesOf(path.join(folder, prefix), report)) {
      const name = prefix + entry.name;
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isFile()) files.push(name);
      else if (TOOLS.test(name) || isBuild(folder, name, entry)) toolFolders.push(`${name}/`);
      else if (entry.isDirectory()) walk(`${name}/`);
      else if (fileInside(folder, name)) files.push(name);
      else if (entry.isSymbolicLink()) reportLink(folder, name, report);
    }
  };
  walk('');
  return { files: files.sort(), toolFolders: toolFolders.sort() };
}

/** Its `.md` files are copies of the posts. */
function isBuild(folder: string, name: string, entry: fs.Dirent): boolean {
  const inside = entry.isDirectory() ? entriesOf(path.join(folder, name), () => {}) : [];
  return inside.some((each) => MANIFEST_NAME.test(each.name));
}

function entriesOf(folder: string, report: Report): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    report(asWarning(unreadable(folder, 'folder', error), 'Its files are left out.'));
    return [];
  }
}

function reportLink(folder: string, name: string, report: Report): void {
  const file = path.join(folder, name);
  const target = !fs.existsSync(file)
    ? 'nothing'
    : fs.statSync(file).isDirectory()
      ? 'a folder'
      : "a file outside the site's folder";
  report({
    code: 'skipped-link',
    severity: 'warning',
    message: `${name} is a link to ${target}, and is not read.`,
    hint: "Move or copy what it stands for into the site's folder.",
    file,
  });
}
