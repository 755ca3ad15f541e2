#!/usr/bin/env node
// Shows Ghost's pages with its card assets and with ours, and counts the pixels that differ.
// Run it after `npm run build`.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { launch, openPage } from './cards/browser.cjs';
import { startSampleSite } from './cards/sample-site.cjs';
import samples from './cards/samples.cjs';

const USAGE = `usage: node scripts/compare-cards.mjs [SLUG...] [--theme casper|source|unstyled]... [--width N]... [--out DIR]
  --out  saves each pair of screenshots, Ghost's on the left`;
/** Of 255, in any channel. */
const UNSEEN_DIFFERENCE = 8;

async function photograph(browser, url, options) {
  const page = await openPage(browser, url, options);
  for (const heading of (await page.locator('.kg-toggle-heading').all()).slice(1))
    await heading.dispatchEvent('click');
  const box = await page.locator('.gh-content').first().boundingBox();
  const clip = { ...box, x: 0, width: options.width };
  const png = await page.screenshot({ clip, fullPage: true, animations: 'disabled' });
  await page.close();
  return sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
}

/** Rows that only one of them has count as different. */
function percentDifferent({ data: left }, { data: right }) {
  const length = Math.max(left.length, right.length);
  const alike = (at) => Math.abs(left[at] - right[at]) <= UNSEEN_DIFFERENCE;
  let different = 0;
  for (let at = 0; at < length; at += 3) {
    if (!(alike(at) && alike(at + 1) && alike(at + 2))) different++;
  }
  return (300 * different) / length;
}

function saveSideBySide(shots, file) {
  const { width } = shots[0].info;
  const height = Math.max(...shots.map(({ info }) => info.height));
  fs.mkdirSync(path.dirname(file), { recursive: true });
  return sharp({ create: { width: width * 2, height, channels: 3, background: 'magenta' } })
    .composite(
      shots.map(({ data, info }, index) => ({
        input: data,
        raw: info,
        left: index * width,
        top: 0,
      })),
    )
    .toFile(file);
}

async function compareTheme(browser, theme, slugs, flags, table) {
  const ghost = await startSampleSite(theme);
  try {
    for (const width of flags.width.map(Number)) {
      for (const slug of slugs) {
        const url = `${ghost.origin}/${slug}/`;
        // One after the other: Ghost may serve half of an image that it is still resizing.
        const shots = [];
        for (const ours of [false, true])
          shots.push(await photograph(browser, url, { width, ours }));
        (table[slug] ??= {})[`${theme} ${width}`] = Number(percentDifferent(...shots).toFixed(2));
        if (flags.out)
          await saveSideBySide(shots, path.join(flags.out, `${slug}-${theme}-${width}.png`));
      }
    }
  } finally {
    await ghost.stop();
  }
}

async function main() {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      theme: { type: 'string', multiple: true, default: ['casper', 'source'] },
      width: { type: 'string', multiple: true, default: ['1280', '390'] },
      out: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (flags.help) return console.log(USAGE);

  const everySlug = [
    'every-card',
    'members-only',
    'paid-with-preview',
    ...Object.keys(samples).map((name) => `cards-${name}`),
  ];
  const table = {};
  const browser = await launch();
  try {
    for (const theme of flags.theme)
      await compareTheme(
        browser,
        theme,
        positionals.length > 0 ? positionals : everySlug,
        flags,
        table,
      );
  } finally {
    await browser.close();
  }
  console.log('Per cent of pixels that differ, in the content of each post:');
  console.table(table);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
