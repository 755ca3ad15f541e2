import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

// The range that {{ghost_head}} asks the CDN for.
const RANGE = '1.8';
const CDN_FOLDER = `https://cdn.jsdelivr.net/ghost/sodo-search@~${RANGE}/umd/`;

/** The folder of the widget's bundle. It is unpacked once, because installing the package fails. */
function bundleFolder() {
  const cache = path.join(os.homedir(), '.cache');
  const kept = path.join(cache, `sodo-search-${RANGE}`);
  if (!fs.existsSync(kept)) {
    fs.mkdirSync(cache, { recursive: true });
    const cwd = fs.mkdtempSync(`${kept}-`);
    try {
      execFileSync('npm', ['pack', '--silent', `@tryghost/sodo-search@${RANGE}`], { cwd });
      execFileSync('tar', ['xzf', fs.readdirSync(cwd)[0], 'package/umd'], { cwd });
      if (!fs.existsSync(kept)) fs.renameSync(path.join(cwd, 'package/umd'), kept);
    } finally {
      fs.rmSync(cwd, { recursive: true });
    }
  }
  return kept;
}

/** Answers a page's requests for Ghost's search widget from disk. Call it before `goto`. */
export async function serveSearchWidget(page) {
  const folder = bundleFolder();
  await page.route(
    (url) => url.href.startsWith(CDN_FOLDER),
    (route) =>
      route.fulfill({
        path: path.join(folder, path.basename(new URL(route.request().url()).pathname)),
        headers: { 'access-control-allow-origin': '*' },
      }),
  );
}

/** Opens the widget by the theme's button, and types. Gives the frame that holds the results. */
export async function searchFor(page, words) {
  await page.locator('[data-ghost-search]:visible').first().click();
  const popup = page.frameLocator('#sodo-search-root iframe');
  await popup.locator('input').fill(words);
  return popup;
}
