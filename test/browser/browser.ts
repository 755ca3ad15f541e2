import { launch } from '../../scripts/chromium.cjs';

/** Call once in a test file. Gives `newPage()`, whose pages can reach this machine only. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());
  return async (options = {}) => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(60_000);
    const isOutside = ({ hostname }) => !['127.0.0.1', 'localhost'].includes(hostname);
    await page.route(isOutside, (route) => route.abort());
    return page;
  };
}
