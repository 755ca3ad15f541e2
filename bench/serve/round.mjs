// Measures one server on one site, and prints the figures as JSON. Memory is read from /proc.
// Usage: node round.mjs ghost|planchette|handlebars THEME POSTS
import fs from 'node:fs';
import { startGhost } from '../../scripts/ghost/ghost.cjs';
import { load } from './load.mjs';
import { largeSite } from './site.mjs';
import { peakMegabytes, startPlanchette } from './start.mjs';

const SECONDS = 8;
const REPEATS = Array.from({ length: 30_000 }, (_, at) => (at % 2 ? '/' : `/post-${at % 20}/`));

const [subject, theme, posts] = process.argv.slice(2);

/** The machine's CPU time so far, and the part of it that its host gave to others. */
function cpuTicks() {
  const ticks = fs.readFileSync('/proc/stat', 'utf8').split(/\s+/, 9).slice(1).map(Number);
  return { all: ticks.reduce((sum, each) => sum + each), stolen: ticks[7] };
}

async function measure(server, site) {
  try {
    const before = cpuTicks();
    const first = await load(server.origin, site.eachPostOnce, SECONDS, 'gzip');
    const after = cpuTicks();
    const repeat = await load(server.origin, REPEATS, SECONDS, 'gzip');
    return {
      'ms to first page': server.startMs,
      'first visits/s': first.perSecond,
      'repeat visits/s': repeat.perSecond,
      'peak MB': peakMegabytes(server),
      '% stolen': (100 * (after.stolen - before.stolen)) / (after.all - before.all || 1),
    };
  } finally {
    await server.stop();
  }
}

const SUBJECTS = {
  ghost: async (site) => measure(await startGhost(site), site),
  planchette: async (site) => measure(await startPlanchette(site), site),
  async handlebars(site) {
    const { bareHandlebars } = await import('./floor.mjs');
    return { 'first visits/s': await bareHandlebars(site) };
  },
};

const site = largeSite(theme, Number(posts));
try {
  console.log(JSON.stringify(await SUBJECTS[subject](site)));
} finally {
  site.remove();
}
