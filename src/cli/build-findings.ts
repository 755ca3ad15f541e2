import path from 'node:path';
import type { BuildResult } from '../build/build';
import { SiteUrl } from '../content/site-url';
import type { Diagnostic, Problem } from '../diagnostics/diagnostic';
import { counted, someOf } from '../diagnostics/wording';
import type { Link } from '../links/collector';
import { DEFAULT_URL } from '../site/options';
import { UPLOADS_HINT } from '../sources/export/backup';
import type { SiteFlags } from './site-flags';

const MAX_LINKS_SHOWN = 100;
const STRICT_CODES = ['offline-copy', 'uploads-not-copied', 'local-address'];

/** Whether this warning about the content means that the output is stale or incomplete. */
export function isStrictProblem({ code }: Diagnostic): boolean {
  return STRICT_CODES.includes(code);
}

/** What is wrong in a finished build. Each of these fails `--strict`. */
export function findingsOf(
  result: BuildResult,
  { out, url, content }: SiteFlags & { readonly out: string },
): Problem[] {
  const { filesWithSourceUrl } = result;
  const siteUrl = new SiteUrl(url ?? DEFAULT_URL);
  const isUpload = ({ pathname }: Link): boolean =>
    /^\/content\/(images|media|files)\//.test(siteUrl.pathOf(pathname) ?? '');
  const brokenLinks = result.brokenLinks.filter((link) => !isUpload(link));
  const findings: Problem[] = brokenLinks.slice(0, MAX_LINKS_SHOWN).map(({ pathname, from }) => ({
    code: 'broken-link',
    message: `The link to ${pathname} leads nowhere.`,
    file: path.join(out, from),
  }));
  const more = brokenLinks.length - MAX_LINKS_SHOWN;
  if (more > 0)
    findings.push({ code: 'broken-link', message: `And ${counted(more, 'more broken link')}.` });
  findings.push(...missingUploads(result.brokenLinks.filter(isUpload), out, content));
  if (filesWithSourceUrl.length > 0) {
    findings.push({
      code: 'source-in-output',
      message: `The address of the site in --content is still in ${counted(filesWithSourceUrl.length, 'file')}: ${someOf(filesWithSourceUrl)}.`,
      hint: "Look there for an upload that was not copied, or for the address in a post's text, a script or the theme.",
    });
  }
  return findings;
}

/** One message, as they nearly always have one cause. */
function missingUploads(links: readonly Link[], out: string, content = ''): Problem[] {
  if (!links[0]) return [];
  // An image's sizes are not more images.
  const originals = links.map(({ pathname }) =>
    pathname.replace(/(?<=\/content\/images\/)size\/[^/]+\/(format\/[^/]+\/)?/, ''),
  );
  const names = [...new Set(originals)];
  return [
    {
      code: 'missing-uploads',
      message: `The content lacks ${counted(names.length, 'upload')} that pages use: ${someOf(names)}.`,
      hint: /^https?:/i.test(content) ? 'Upload what is missing again in Ghost.' : UPLOADS_HINT,
      file: path.join(out, links[0].from),
    },
  ];
}
