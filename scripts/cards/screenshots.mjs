#!/usr/bin/env node
// Saves a picture of each card's variants in a theme, for whoever changes their CSS.
// Run it after `npm run build`. Ghost is needed only to turn the samples into HTML.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { program } from 'commander';
import { prepare } from '../../test/conformance/scenario.cjs';
import { launch } from '../chromium.cjs';
import { runInGhost } from '../ghost/ghost.cjs';
import { freePort, waitUntilServing } from '../ghost/http.cjs';
import { silentWav } from './silent-wav.cjs';

const CLI = path.join(import.meta.dirname, '..', '..', 'dist', 'cli', 'main.js');
const GATED = ['members-only', 'paid-with-preview'];
const WIDTHS = [390, 1280];

function addPosts(exportFile, htmlBySlug) {
  const site = JSON.parse(fs.readFileSync(exportFile, 'utf8'));
  const { posts, posts_authors: authorships } = site.db[0].data;
  const model = posts.find((post) => post.slug === 'every-card');
  const authorship = authorships.find((row) => row.post_id === model.id);
  Object.entries(htmlBySlug).forEach(([slug, html], index) => {
    const id = String(index).padStart(24, 'c');
    posts.push({ ...model, id, uuid: model.uuid.slice(0, -12) + id.slice(-12), slug, html });
    authorships.push({ ...authorship, id, post_id: id });
  });
  fs.writeFileSync(exportFile, JSON.stringify(site));
}

/* global document */
async function revealCards(direction) {
  for (const element of document.querySelectorAll('html, [dir]')) element.dir = direction;
  // Portal, which needs the network, is what reveals a signup card.
  for (const card of document.querySelectorAll('.kg-signup-card')) card.style.display = '';
  document.querySelector('.kg-toggle-heading')?.click();
  for (const image of document.images) image.loading = 'eager';
  await Promise.allSettled([...document.images].map((image) => image.decode()));
}

async function saveScreenshots(origin, slugs, { out, dark, rtl }) {
  const browser = await launch();
  try {
    const page = await browser.newPage({ colorScheme: dark ? 'dark' : 'light' });
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    await page.route('**/silence.wav', (route) => route.fulfill({ body: silentWav(75) }));
    for (const slug of slugs) {
      await page.goto(`${origin}/${slug}/`);
      await page.evaluate(revealCards, rtl ? 'rtl' : 'ltr');
      const content = page.locator('.kg-card, .kg-blockquote-alt, aside, .gate').locator('..');
      for (const width of WIDTHS) {
        await page.setViewportSize({ width, height: 900 });
        const { y, height } = await content.first().boundingBox();
        await page.screenshot({
          path: path.join(out, `${slug}-${width}.png`),
          clip: { x: 0, y: y - 16, width, height: height + 32 },
          fullPage: true,
          animations: 'disabled',
        });
      }
    }
  } finally {
    await browser.close();
  }
}

async function main(theme, cards, options) {
  const samples = JSON.parse(await runInGhost(path.join(import.meta.dirname, 'render-nodes.cjs')));
  const slugs = [...Object.keys(samples), ...GATED];
  if (cards.some((card) => !slugs.includes(card))) program.error(`Cards are: ${slugs.join(' ')}`);

  const custom = Object.fromEntries(options.custom.map((setting) => setting.split('=')));
  const { exportFile, remove } = prepare({ theme: path.resolve(theme), custom });
  addPosts(exportFile, samples);
  const port = await freePort();
  const args = [CLI, 'serve', theme, '--content', exportFile, '--port', port];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  try {
    const origin = `http://127.0.0.1:${port}`;
    await waitUntilServing(`${origin}/`, server, () => 'see its message above');
    await saveScreenshots(origin, cards.length > 0 ? cards : slugs, options);
  } finally {
    server.kill();
    remove();
  }
}

await program
  .argument('<theme>', "the theme's folder")
  .argument('[cards...]', 'names from samples.cjs (default: all, and two gated posts)')
  .requiredOption('--out <folder>', 'where to save the pictures')
  .option('--custom <key=value...>', "the theme's custom settings", [])
  .option('--dark', 'prefer a dark colour scheme')
  .option('--rtl', 'lay the page out from right to left')
  .action(main)
  .parseAsync();
