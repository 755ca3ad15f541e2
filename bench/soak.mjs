// Loads a server on loopback while its theme and routes are reloaded, and watches its memory.
// Usage, after `npm run build`: node bench/soak.mjs. It exits 1 on a failed request or on growth.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { load } from './serve/load.mjs';
import { largeSite } from './serve/site.mjs';

const ROUNDS = 12;
const WARM_ROUNDS = 3;
const SECONDS_A_ROUND = 5;
const MS_BETWEEN_RELOADS = 250;
const MOST_GROWTH = 1.1;
const MEGABYTE = 2 ** 20;

await (process.send ? serve(process.argv[2], process.argv[3]) : drive());

async function serve(theme, content) {
  const [{ default: express }, { createSite }] = await Promise.all([
    import('express'),
    import('../dist/index.js'),
  ]);
  const site = await createSite({ theme, content });
  const layoutFile = path.join(theme, 'default.hbs');
  const layout = fs.readFileSync(layoutFile, 'utf8');
  const server = express().use(site.middleware()).listen(0, '127.0.0.1');
  await once(server, 'listening');

  let reloads = 0;
  process.on('disconnect', () => process.exit());
  process.on('message', async () => {
    // Empty caches, so that what is measured is what a reload fails to let go of.
    await site.reload();
    globalThis.gc();
    await sleep(100);
    globalThis.gc();
    const { heapUsed, external, rss } = process.memoryUsage();
    process.send({ reloads, held: heapUsed + external, rss });
  });
  process.send(`http://127.0.0.1:${server.address().port}`);
  for (; process.connected; reloads++) {
    const routes = `routes:\n  /edition-${reloads}/: index\ncollections:\n  /:\n    permalink: /{slug}/\n`;
    fs.writeFileSync(layoutFile, `${layout}<!-- edition ${reloads} -->`);
    fs.writeFileSync(path.join(theme, 'routes.yaml'), routes);
    await site.reload();
    await sleep(MS_BETWEEN_RELOADS);
  }
}

async function drive() {
  const site = largeSite('casper', 500);
  const theme = path.join(path.dirname(site.exportFile), 'theme');
  fs.cpSync(site.theme, theme, { recursive: true });
  const child = fork(fileURLToPath(import.meta.url), [theme, site.exportFile], {
    execArgv: ['--expose-gc'],
  });
  try {
    const [origin] = await once(child, 'message');
    const paths = Array.from({ length: 200 }, () => site.eachPostOnce).flat();
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const { requests } = await load(origin, paths, SECONDS_A_ROUND);
      child.send('measure');
      const [{ reloads, held, rss }] = await once(child, 'message');
      rounds.push({
        requests,
        reloads,
        'held MB': Math.round(held / MEGABYTE),
        'resident MB': Math.round(rss / MEGABYTE),
      });
    }
    console.table(rounds);
    const leastOf = (some) => Math.min(...some.map((round) => round['held MB']));
    const growth = leastOf(rounds.slice(-3)) / leastOf(rounds.slice(WARM_ROUNDS, WARM_ROUNDS + 3));
    const total = rounds.reduce((sum, { requests }) => sum + requests, 0);
    console.log(
      `${total} requests, none failed. Memory held at the end is ${growth.toFixed(2)} of that once warm.`,
    );
    if (growth > MOST_GROWTH) process.exitCode = 1;
  } finally {
    child.kill();
    await once(child, 'exit');
    site.remove();
  }
}
