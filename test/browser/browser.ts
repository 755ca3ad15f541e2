import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error('Install Chromium, or name its executable in CHROMIUM.');
  return found;
}

/** Call once in a test file. Gives `newPage()`, whose pages can reach this machine only. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  });
  afterAll(() => browser?.close());
  return async (options = {}) => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(20_000);
    const isOutside = ({ hostname }) => !['127.0.0.1', 'localhost'].includes(hostname);
    await page.route(isOutside, (route) => route.abort());
    return page;
  };
}
