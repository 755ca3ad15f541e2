// Opens Ghost's page in Chromium, as it is or with our card assets swapped in.
const fs = require('node:fs');
const path = require('node:path');
const { launch } = require('../chromium.cjs');

const MEMBERS_CSS = path.join(__dirname, '..', '..', 'assets', 'members.css');

async function answer(route, ours) {
  const url = new URL(route.request().url());
  if (url.hostname !== '127.0.0.1') return route.abort();
  const type = /\/cards\.min\.(css|js)$/.exec(url.pathname)?.[1];
  if (type && ours) {
    // Loaded here so that `launch` needs no build.
    const { cardBundle } = require('../../dist/themes/card-assets.js');
    const contentType = type === 'js' ? 'text/javascript' : 'text/css';
    return route.fulfill({ body: cardBundle(type, true), contentType });
  }
  if (!route.request().isNavigationRequest()) return route.continue();

  const response = await route.fetch({ maxRedirects: 0 });
  // An optional font is used only when it wins a race, which would differ from page to page.
  const html = (await response.text()).replace(/font-display:\s*optional/g, 'font-display: block');
  const withOurs = (_, tag) => tag + fs.readFileSync(MEMBERS_CSS, 'utf8');
  const body = ours ? html.replace(/(<style id="gh-members-styles">)[^<]*/, withOurs) : html;
  return route.fulfill({ response, body });
}

async function openPage(browser, url, { width, ours }) {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  await page.route('**', (route) => answer(route, ours));
  const response = await page.goto(url);
  if (!response.ok()) throw new Error(`${url} answered ${response.status()}.`);
  await page.evaluate(settle);
  return page;
}

/* global document */
async function settle() {
  // Portal, which needs the network, is what reveals a signup card.
  for (const card of document.querySelectorAll('.kg-signup-card')) card.style.display = '';
  for (const image of document.images) image.loading = 'eager';
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  await document.fonts.ready;
  const unread = [...document.querySelectorAll('audio, video')].filter(
    (media) => media.readyState === 0 && !media.error,
  );
  await Promise.all(
    unread.map((media) => new Promise((done) => (media.onloadedmetadata = media.onerror = done))),
  );
}

module.exports = { launch, openPage };
