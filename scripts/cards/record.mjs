#!/usr/bin/env node
// Has live Ghost render chosen and random documents, and compares our HTML with its. Build first.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { parseEditorSource } from '../../dist/sources/editors/blocks/parse.js';
import { withSiteUuid } from '../../dist/sources/editors/site-uuid.js';
import { webHtml } from '../../dist/sources/editors/web/document.js';
import { callAdmin } from '../ghost/admin.cjs';
import { bundledTheme, GHOST_VERSION, startGhost } from '../ghost/ghost.cjs';
import { cases } from './cases.cjs';
import { comparable, withoutArtwork } from './comparable.cjs';
import { randomDocuments } from './random-documents.cjs';

const USAGE = `usage: node scripts/cards/record.mjs [--seed N] [--count N] [--check]
  --count  how many random documents of each kind to compare (default 100)
  --check  write nothing`;
const RECORDING = new URL('../../test/sources/editors/recording.json.gz', import.meta.url);
const SITE_URL = 'http://example.test';
const SITE_UUID = '00000000-0000-4000-8000-000000000000';
/** How many random documents of each kind are recorded. */
const KEPT = 100;

/** The words of the `visibility` case that each kind of member is sent. */
async function emailedWords(ghost, id) {
  const words = {};
  for (const [status, segment] of [
    ['free', 'status:free'],
    ['paid', 'status:-free'],
  ]) {
    const path = `email_previews/posts/${id}/?member_status=${status}`;
    words[segment] = (await callAdmin(ghost, path)).email_previews[0].html.match(/Block\d+/g);
  }
  return words;
}

async function askGhost(ghost, siteUuid, name, document) {
  const [[editor, source]] = Object.entries(document);
  // With no excerpt, an email would begin with the post's first words.
  const draft = { title: name, custom_excerpt: name, [editor]: JSON.stringify(source) };
  const [post] = (await callAdmin(ghost, 'posts/?formats=html', { posts: [draft] })).posts;
  const html = withoutArtwork(post.html ?? '')
    .replaceAll(SITE_URL, '__GHOST_URL__')
    .replaceAll(siteUuid, SITE_UUID);
  const emailed = name === 'visibility' ? await emailedWords(ghost, post.id) : undefined;
  return { name, editor, source, html, emailed };
}

function agrees({ name, editor, source, html }) {
  const { blocks } = parseEditorSource(editor, source);
  const [ours, theirs] = [withSiteUuid(webHtml(blocks), SITE_UUID), html].map(comparable);
  if (ours === theirs) return true;
  let at = 0;
  while (ours[at] === theirs[at]) at++;
  const near = (text) => JSON.stringify(text.slice(Math.max(0, at - 100), at + 100));
  console.log(`${name}\n  Ghost: ${near(theirs)}\n  ours:  ${near(ours)}`);
  return false;
}

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: String(KEPT) },
    check: { type: 'boolean' },
  },
});
const [seed, count] = [Number(values.seed), Number(values.count)];
if (!Number.isInteger(seed) || !Number.isInteger(count) || count < 1) {
  console.error(USAGE);
  process.exit(2);
}

const groups = [
  ['chosen', Object.entries(cases)],
  ...randomDocuments(seed, count).map(([kind, documents]) => [
    kind,
    documents.map((document, at) => [`random ${kind} ${at}`, document]),
  ]),
];
const ghost = await startGhost({ theme: bundledTheme('source'), url: SITE_URL });
try {
  const { site } = await callAdmin(ghost, 'site/');
  const recorded = [];
  for (const [kind, documents] of groups) {
    const answers = [];
    for (const [name, document] of documents) {
      answers.push(await askGhost(ghost, site.site_uuid, name, document));
    }
    const same = answers.filter(agrees).length;
    console.log(`${kind}: ${same} of ${answers.length} agree`);
    if (same < answers.length) process.exitCode = 1;
    recorded.push(...(kind === 'chosen' ? answers : answers.slice(0, KEPT)));
  }
  const recording = {
    version: 1,
    ghost: GHOST_VERSION,
    seed,
    siteUuid: SITE_UUID,
    cases: recorded,
  };
  if (!values.check) fs.writeFileSync(RECORDING, gzipSync(JSON.stringify(recording)));
} finally {
  await ghost.stop();
}
