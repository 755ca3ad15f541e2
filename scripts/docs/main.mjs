// Updates the generated parts of docs/reference from dist. With --check, it only reports stale pages.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import prettier from 'prettier';
import * as diagnosticsPage from './diagnostics-page.mjs';
import * as dataPage from './data-page.mjs';
import * as getPage from './get-page.mjs';
import * as helpersPage from './helpers-page.mjs';
import { replaceRegions } from './regions.mjs';

/** Each has a `file`, and `regions()` that gives the Markdown for each marker in it. */
const PAGES = [dataPage, helpersPage, getPage, diagnosticsPage];

async function update({ file, regions }) {
  const filepath = fileURLToPath(new URL(`../../${file}`, import.meta.url));
  const current = fs.readFileSync(filepath, 'utf8');
  const options = { ...(await prettier.resolveConfig(filepath)), filepath };
  const updated = await prettier.format(replaceRegions(current, regions()), options);
  if (updated === current) return;
  if (process.argv.includes('--check')) throw new Error('It is out of date. Run "npm run docs".');
  fs.writeFileSync(filepath, updated);
  console.log(`Updated ${file}`);
}

for (const page of PAGES) {
  try {
    await update(page);
  } catch (error) {
    console.error(`${page.file}: ${error.message}`);
    process.exitCode = 1;
  }
}
