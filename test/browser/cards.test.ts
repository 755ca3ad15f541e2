import fs from 'node:fs';
import { launch } from '../../scripts/cards/browser.cjs';
import { silentWav } from '../../scripts/cards/sample-site.cjs';
import { packageFile } from '../../src/files/package-root';
import { cardBundle } from '../../src/themes/card-assets';

const ICON = '<svg viewBox="0 0 24 24"><path d="M0 0h24v24z"/></svg>';
const SOUND = `data:audio/wav;base64,${silentWav(75).toString('base64')}`;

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

function player(kind) {
  const button = (name, more = '') =>
    `<button class="kg-${kind}-${name}-icon ${more}">${ICON}</button>`;
  const controls = `<div class="kg-${kind}-player">${button('play')}${button('pause', `kg-${kind}-hide`)}
    <span class="kg-${kind}-current-time">0:00</span><span class="kg-${kind}-duration">75</span>
    <input type="range" class="kg-${kind}-seek-slider" max="100" value="0">
    <button class="kg-${kind}-playback-rate">1×</button>${button('unmute')}${button('mute', `kg-${kind}-hide`)}
    <input type="range" class="kg-${kind}-volume-slider" max="100" value="100"></div>`;
  const overlay =
    kind === 'video' ? `<div class="kg-video-overlay">${button('large-play')}</div>` : '';
  return `<div class="kg-${kind}-card" style="width: 600px"><div class="kg-${kind}-container" style="flex: 1">
    <${kind} src="${SOUND}" width="160" height="90"></${kind}>${overlay}
    <div class="kg-${kind}-player-container">${controls}</div></div></div>`;
}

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
  const cell = (width, height) => {
    const src = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'/>`;
    return `<div class="kg-gallery-image"><img src="${src}" width="${width}" height="${height}"></div>`;
  };
  await show(
    `<div class="kg-gallery-row" style="width: 500px">${cell(200, 100)}${cell(450, 900)}</div>`,
  );
  const boxes = await page.$$eval('img', (images) =>
    images.map((image) => [image.width, image.height]),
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
  expect(await page.$eval('img', (image) => image.naturalWidth)).toBe(32);
});
