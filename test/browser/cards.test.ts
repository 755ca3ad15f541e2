import fs from 'node:fs';
import { launch } from '../../scripts/chromium.cjs';
import { packageFile } from '../../src/files/package-root';
import { cardBundle } from '../../src/themes/card-assets';
import { ICON, image, player } from './card-markup';

let browser;
let page;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser.close());
beforeEach(async () => (page = await browser.newPage()));
afterEach(() => page.close());

const show = (html) =>
  page.setContent(
    `<!doctype html><style>${cardBundle('css', true)}</style>${html}<script>${cardBundle('js', true)}</script>`,
  );

test('a toggle opens by pointer and closes by keyboard', async () => {
  await show(`<div class="kg-toggle-card" data-kg-toggle-state="close"><div class="kg-toggle-heading">
    <h4>Question</h4><button class="kg-toggle-card-icon">${ICON}</button></div>
    <div class="kg-toggle-content"><a href="#more">Answer</a></div></div>`);
  const state = async () => [
    await page.isVisible('a'),
    await page.getAttribute('button', 'aria-expanded'),
  ];
  expect(await state()).toEqual([false, 'false']);
  await page.click('h4');
  expect(await state()).toEqual([true, 'true']);
  await page.press('button', 'Enter');
  expect(await state()).toEqual([false, 'false']);
});

test('the images of a gallery row are equally tall', async () => {
  const cell = (width, height) => `<div class="kg-gallery-image">${image(width, height)}</div>`;
  await show(
    `<div class="kg-gallery-row" style="width: 500px; gap: 0">${cell(200, 100)}${cell(450, 900)}</div>`,
  );
  const boxes = await page.$$eval('img', (images) =>
    images.map(({ width, height }) => [width, height]),
  );
  expect(boxes).toEqual([
    [400, 200],
    [100, 200],
  ]);
});

test.each(['audio', 'video'])('the %s player drives its media', async (kind) => {
  await show(player(kind));
  const part = (name) => page.locator(`.kg-${kind}-${name}`);
  const media = () =>
    page.$eval(kind, ({ paused, muted, volume, playbackRate }) => ({
      paused,
      muted,
      volume,
      playbackRate,
    }));
  await page.getByText('1:15').waitFor();

  await part('play-icon').press('Enter');
  await part('pause-icon').waitFor();
  expect((await media()).paused).toBe(false);
  // Focus has moved to the button that took the place of the first.
  await page.keyboard.press('Enter');
  await part('seek-slider').fill('61');
  await page.getByText('1:01').waitFor();
  await part('volume-slider').fill('40');
  await part('playback-rate').click();
  await part('unmute-icon').click();
  await part('mute-icon').waitFor();
  expect(await media()).toEqual({ paused: true, muted: true, volume: 0.4, playbackRate: 1.25 });
  expect(await part('playback-rate').textContent()).toBe('1.2×');
});

test('a click on the picture plays a video, and the next pauses it', async () => {
  await show(player('video'));
  for (const paused of [false, true]) {
    await page.click('.kg-video-overlay');
    expect(await page.$eval('video', (video) => video.paused)).toBe(paused);
  }
});

test('the sitemap stylesheet lists addresses as text', async () => {
  const sitemap = `<?xml-stylesheet type="text/xsl" href="sitemap.xsl"?>
    <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><url>
    <loc>http://example.test/&lt;b&gt;/</loc><lastmod>2024-01-02T03:04:05.000Z</lastmod></url></urlset>`;
  const stylesheet = fs.readFileSync(packageFile('assets', 'sitemap.xsl'));
  await page.route('**', (route) =>
    route.fulfill({
      contentType: 'text/xml',
      body: route.request().url().endsWith('.xsl') ? stylesheet : sitemap,
    }),
  );
  await page.goto('http://127.0.0.1/sitemap-posts.xml');
  await page.waitForSelector('td');
  expect(await page.locator('td').allTextContents()).toEqual([
    'http://example.test/<b>/',
    '0',
    '2024-01-02 03:04',
  ]);
});

test('the default favicon is an image', async () => {
  const icon = fs.readFileSync(packageFile('assets', 'favicon.ico')).toString('base64');
  await page.setContent(`<img src="data:image/x-icon;base64,${icon}">`);
  expect(await page.$eval('img', ({ naturalWidth }) => naturalWidth)).toBe(32);
});
