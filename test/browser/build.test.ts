import express from 'express';
import { bundledTheme } from '../../scripts/ghost/ghost.cjs';
import { expectLikeServe } from '../build/like-serve';
import { newOut } from '../build/support';
import { NOW, REFERENCE, runCli } from '../support/site';
import { useBrowser } from './browser';
import { searchFor, serveSearchWidget } from './search-widget';

const newPage = useBrowser();

describe.each(['', '/blog'])('Casper, built and on a plain file server at "%s/"', (base) => {
  const out = newOut();
  let server, home, site, page, failed;

  beforeAll(async () => {
    server = express()
      .use(base || '/', express.static(out))
      .listen(0, '127.0.0.1');
    await new Promise((resolve) => server.on('listening', resolve));
    home = `http://127.0.0.1:${server.address().port}${base}/`;
    site = [bundledTheme('casper'), '--url', home, '--now', NOW];
    const built = await runCli(['build', ...site, '--content', REFERENCE, '--out', out]);
    expect(built).toMatchObject({ code: 0 });
  });
  afterAll(() => server.close());

  beforeEach(async () => {
    [page, failed] = [await newPage(), []];
    page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
    await serveSearchWidget(page);
    await page.goto(home);
  });
  afterEach(async () => {
    await page.close();
    expect(failed).toEqual([]);
  });

  test('has its styles', async () => {
    const display = (selector) =>
      page
        .locator(selector)
        .first()
        .evaluate((node) => getComputedStyle(node).display);
    expect(await display('.post-feed')).toBe('grid');
    await page.goto(`${home}every-card/`);
    expect(await display('.kg-callout-card')).toBe('flex');
  });

  test('shows its images, and has every candidate of each', async () => {
    const addresses = await page.evaluate(() =>
      [...document.images].flatMap(({ src, srcset }) => [
        src,
        ...(srcset.match(/[^\s,]{8,}/g) ?? []),
      ]),
    );
    const local = [...new Set(addresses.map((each) => new URL(each, home).href))].filter((each) =>
      each.startsWith(home),
    );
    expect(local.filter((each) => each.includes('/size/')).length).toBeGreaterThan(5);
    for (const src of local) {
      const width = await page.evaluate(async (address) => {
        const image = Object.assign(new Image(), { src: address });
        await image.decode();
        return image.naturalWidth;
      }, src);
      expect(width).toBeGreaterThan(0);
      expect(width).toBeLessThanOrEqual(Number(/size\/w(\d+)/.exec(src)?.[1] ?? Infinity));
    }
  });

  test('has page 2, which scrolling also brings in', async () => {
    const titles = () => page.locator('.post-card-title').allInnerTexts();
    await page.goto(`${home}page/2/`);
    const [second] = await titles();
    expect(await page.title()).toContain('Page 2');
    await page.goto(home);
    await page.evaluate(() => window.scrollTo(0, document.body.scrollHeight));
    await page.locator('.post-card').nth(25).waitFor();
    expect((await titles())[25]).toBe(second);
  });

  test.each([
    ['every card', 'every-card/'],
    ['Field Notes', 'tag/field-notes/'],
    ["O'Editor", 'author/editor/'],
  ])('search finds "%s"', async (words, path) => {
    const popup = await searchFor(page, words);
    await popup
      .getByRole('heading', { name: new RegExp(words, 'i') })
      .first()
      .click();
    await page.waitForURL(home + path);
    expect(await page.title()).toMatch(new RegExp(words, 'i'));
  });

  test('equals what serve gives, file by file', async () => {
    expect((await expectLikeServe(out, site, base)).length).toBeGreaterThan(100);
  });
});
