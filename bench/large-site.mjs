// How the start and the memory of `planchette serve` grow with the site.
// Usage, after `npm run build`: node bench/large-site.mjs [--rounds 3] [POSTS...]
// 200,000 posts need 6 GB of disk.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { get } from '../scripts/ghost/http.cjs';
import { load } from './serve/load.mjs';
import { largeSite } from './serve/site.mjs';
import { peakMegabytes, startPlanchette } from './serve/start.mjs';
import { median, printMedians } from './statistics.mjs';

const CRAWL_SECONDS = 4;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const sizes = positionals.length > 0 ? positionals.map(Number) : [2000, 20_000, 200_000];

async function measure(site, posts) {
  const server = await startPlanchette(site);
  try {
    const atStart = peakMegabytes(server);
    const { body } = await get(`${server.origin}/post-${posts - 1}/`);
    if (!body.includes(`<p>Post ${posts - 1}.</p>`)) throw new Error('The last post is wrong.');
    await load(server.origin, site.eachPostOnce, CRAWL_SECONDS, 'gzip');
    return {
      'ms to first page': server.startMs,
      'peak MB by then': atStart,
      'peak MB after a crawl': peakMegabytes(server),
    };
  } finally {
    await server.stop();
  }
}

let smaller;
for (const posts of sizes) {
  const site = largeSite('casper', posts);
  const rounds = [];
  try {
    for (let round = 0; round < Number(flags.rounds); round++) {
      const cache = path.join(path.dirname(site.exportFile), 'planchette');
      fs.rmSync(cache, { recursive: true, force: true });
      rounds.push({ first: await measure(site, posts), later: await measure(site, posts) });
    }
    const megabytes = Math.round(fs.statSync(site.exportFile).size / 2 ** 20);
    console.log(`${posts} posts, an export of ${megabytes} MB: median (least-most) of each start`);
    printMedians(rounds);
  } finally {
    site.remove();
  }
  const [ms, peak] = ['ms to first page', 'peak MB after a crawl'].map((column) =>
    median(rounds.map(({ first }) => first[column])),
  );
  if (smaller) {
    const [time, memory] = [ms / smaller.ms, peak / smaller.peak].map((each) => each.toFixed(1));
    console.log(
      `${posts / smaller.posts} times the posts: ${time} times as long, ${memory} times the memory.`,
    );
  }
  smaller = { posts, ms, peak };
}
