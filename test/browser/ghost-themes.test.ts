import { load } from 'cheerio/slim';
import { bundledTheme } from '../../scripts/ghost/ghost.cjs';
import { REFERENCE, startServer } from '../support/site';
import { useBrowser } from './browser';
import { searchFor, serveSearchWidget } from './search-widget';

const newPage = useBrowser();

// The first crawl makes every size of every image.
const CRAWL_MS = 300_000;

/** Every address in a page, a stylesheet or a sitemap. */
function addressesIn(type, body) {
  const inStyles = [...body.matchAll(/url\(["']?([^"')]+)/g)].map((found) => found[1]);
  if (type.includes('css')) return inStyles;
  if (type.includes('text/xml')) return [...body.matchAll(/loc>(http[^<]+)/g)].map((m) => m[1]);
  if (!type.includes('html')) return [];
  const $ = load(body);
  const values = (name) => [...$(`[${name}]`)].map((element) => element.attribs[name]);
  const candidates = values('srcset').flatMap((set) => set.split(','));
  return [
    ...['href', 'src', 'poster'].flatMap(values),
    ...candidates.map((candidate) => candidate.trim().split(/\s/)[0]),
    ...inStyles,
  ];
}

async function crawl(origin) {
  const linkedFrom = new Map([`${origin}/`, `${origin}/sitemap.xml`].map((url) => [url, 'start']));
  const failures = [];
  for (const [url, from] of linkedFrom) {
    const response = await fetch(url, { redirect: 'manual' });
    const body = await response.text();
    if (response.status >= 400) failures.push(`${response.status} ${url}, from ${from}`);
    const found = addressesIn(response.headers.get('content-type') ?? '', body);
    for (const address of [...found, response.headers.get('location') ?? url]) {
      const next = new URL(address, url).href.split('#')[0];
      if (next.startsWith(`${origin}/`) && !linkedFrom.has(next)) linkedFrom.set(next, url);
    }
  }
  return { failures, visited: [...linkedFrom.keys()] };
}

describe.each(['casper', 'source'])('%s', (name) => {
  let reference;
  beforeAll(async () => {
    reference = await startServer(['serve', bundledTheme(name), '--content', REFERENCE]);
  });

  test('a toggle card opens and closes', async () => {
    const page = await newPage();
    await page.goto(`${reference.origin}/every-card/`);
    const card = page.locator('.kg-toggle-card').first();
    const becomes = (isOpen) =>
      page.waitForFunction((wanted) => {
        const content = document.querySelector('.kg-toggle-content');
        return content.checkVisibility({ opacityProperty: true }) === wanted;
      }, isOpen);

    await becomes(false);
    await card.locator('.kg-toggle-heading').click();
    await becomes(true);
    expect((await card.locator('.kg-toggle-content').boundingBox()).height).toBeGreaterThan(10);
    await card.locator('.kg-toggle-heading').click();
    await becomes(false);
  });

  test("Ghost's search widget finds a post and leads to it", async () => {
    const page = await newPage();
    await serveSearchWidget(page);
    await page.goto(`${reference.origin}/`);
    const popup = await searchFor(page, 'every card');
    await popup.getByRole('heading', { name: /every card/i }).click();
    await page.waitForURL(`${reference.origin}/every-card/`);
    expect(await page.locator('h1').first().textContent()).toMatch(/every card/i);
  });

  // The reference site's file card names a file that its content folder lacks.
  test.each([
    ['demo', [], []],
    [
      'reference',
      ['--content', REFERENCE],
      ['404 /content/files/2024/01/table.pdf, from /every-card/'],
    ],
  ])(
    'no local link, script, stylesheet or image of the %s site fails',
    async (_, flags, absent) => {
      const { origin } = await startServer(['serve', bundledTheme(name), ...flags]);
      const { failures, visited } = await crawl(origin);
      expect(failures.map((line) => line.replaceAll(origin, ''))).toEqual(absent);
      for (const kind of [/\/tag\//, /\.css\?v=/, /\.js\?v=/, /\/size\/w\d+\//, /\/rss\/$/]) {
        expect(visited).toContainEqual(expect.stringMatching(kind));
      }
    },
    CRAWL_MS,
  );
});
