#!/usr/bin/env node
// Records what real Ghost answers in the conformance scenarios.
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { normalise } from '../test/conformance/normalise.cjs';
import {
  prepare,
  readRecording,
  readScenarios,
  writeRecording,
} from '../test/conformance/scenario.cjs';
import { GHOST_VERSION, startGhost } from './ghost/ghost.cjs';
import { get } from './ghost/http.cjs';

const USAGE = `usage: npm run record -- [SCENARIO...] [--check]
  --check  write nothing; list the answers that differ from the recording, and fail if any do`;
// On a busy machine, Ghost would give up on the queries of a long page of cases.
const PATIENT = { optimization__getHelper__timeout__threshold: '600000' };
const MOST_PATHS = 400;
const NOT_A_PAGE = /\/(rss|ghost|members|webmentions|assets|public|content|p)\//;

function linkedPaths(html, siteUrl) {
  const { origin } = new URL(siteUrl);
  return [...html.matchAll(/href="([^"#?]*\/)"/g)]
    .filter(([, href]) => URL.canParse(href, siteUrl))
    .map(([, href]) => new URL(href, siteUrl))
    .filter((url) => url.origin === origin && !NOT_A_PAGE.test(url.pathname))
    .map((url) => url.pathname);
}

/** The default address of everything in the site, the unpublished included. */
function everyAddress({ posts, tags, users }) {
  return [
    '/',
    '/page/2/',
    '/no-such-page/',
    ...posts.map((post) => `/${post.slug}/`),
    ...tags.map((tag) => `/tag/${tag.slug}/`),
    ...users.map((user) => `/author/${user.slug}/`),
  ];
}

async function askGhost(ghost, { url, listed, crawl, data }) {
  const subdirectory = new URL(url).pathname.replace(/\/$/, '');
  const paths = new Set(
    [...listed, ...(crawl ? everyAddress(data) : [])].map((each) => subdirectory + each),
  );
  const now = new Date().toISOString();
  const responses = {};
  for (const each of paths) {
    // Ghost's first answer can differ, while it is still measuring the page's images.
    await get(ghost.origin + each, ghost.headers);
    const response = await get(ghost.origin + each, ghost.headers);
    responses[each] = normalise(response, now);
    if (!crawl || paths.size >= MOST_PATHS) continue;
    for (const link of linkedPaths(response.body.toString(), url)) paths.add(link);
  }
  return { ghost: GHOST_VERSION, now, responses };
}

async function record(spec) {
  const scenario = prepare(spec);
  let ghost;
  try {
    ghost = await startGhost({ ...scenario, env: PATIENT });
    return await askGhost(ghost, scenario);
  } finally {
    await ghost?.stop();
    scenario.remove();
  }
}

function check(name, live) {
  const recorded = readRecording(name).responses;
  const paths = Object.keys({ ...recorded, ...live });
  const changed = paths.filter((each) => !isDeepStrictEqual(recorded[each], live[each]));
  for (const each of changed) console.log(`  ${each} differs`);
  console.log(
    `${name}: ${paths.length - changed.length} of ${paths.length} answers are as recorded`,
  );
  if (changed.length > 0) process.exitCode = 1;
}

async function main() {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' }, help: { type: 'boolean' } },
  });
  if (flags.help) return console.log(USAGE);

  const scenarios = readScenarios();
  const known = Object.keys(scenarios);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no scenario "${unknown}". Choose from: ${known.join(', ')}.`);

  for (const name of positionals.length > 0 ? positionals : known) {
    const recording = await record(scenarios[name]);
    if (flags.check) {
      check(name, recording.responses);
    } else {
      writeRecording(name, recording);
      console.log(`${name}: recorded ${Object.keys(recording.responses).length} answers`);
    }
  }
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
