import type { Problem, Report } from '../diagnostics/diagnostic';
import { counted, someOf } from '../diagnostics/wording';
import type { StagedFile } from './staging-folder';

export const HOSTS = ['netlify', 'cloudflare', 'github-pages'] as const;

export type Host = (typeof HOSTS)[number];

export const CLOUDFLARE_LIMITS = {
  plainRules: 2000,
  patternRules: 100,
  lineLength: 1000,
  headerRules: 100,
  files: 20_000,
};

const MIB = 2 ** 20;
const FILE_SIZE_LIMITS = [
  { host: 'cloudflare', name: 'Cloudflare Pages', mebibytes: 25 },
  { host: 'github-pages', name: 'GitHub', mebibytes: 100 },
] as const;
const GITHUB_SITE_BYTES = 1024 * MIB;

/** A build with no target is meant for every host. */
export function isFor(host: Host, target: Host | undefined): boolean {
  return target === undefined || target === host;
}

export function limitWarning(message: string, fix: string, target: Host | undefined): Problem {
  const hint = target ? fix : `${fix} If your host is another, name it with --target.`;
  return { code: 'host-limit', message, hint };
}

export function reportSizeLimits(
  files: readonly StagedFile[],
  target: Host | undefined,
  report: Report,
): void {
  const warn = (message: string, fix: string): void =>
    report({ ...limitWarning(message, fix, target), severity: 'warning' });
  if (isFor('cloudflare', target) && files.length > CLOUDFLARE_LIMITS.files) {
    warn(
      `Cloudflare Pages takes ${CLOUDFLARE_LIMITS.files} files on its free plan, and the build has ${files.length}.`,
      'Use fewer image sizes, or a plan that takes more.',
    );
  }
  for (const { host, name, mebibytes } of FILE_SIZE_LIMITS) {
    const large = files.filter(({ bytes }) => bytes > mebibytes * MIB).map(({ file }) => file);
    if (!isFor(host, target) || large.length === 0) continue;
    warn(
      `${name} takes no file over ${mebibytes} MiB, and the build has ${counted(large.length, 'such file')}: ${someOf(large)}.`,
      'Keep large files somewhere else, and link to them.',
    );
  }
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  if (isFor('github-pages', target) && total > GITHUB_SITE_BYTES) {
    warn(
      `GitHub Pages takes a site of 1 GB, and the build has ${Math.ceil(total / MIB)} MiB.`,
      'Keep large files somewhere else, or use fewer image sizes.',
    );
  }
}
