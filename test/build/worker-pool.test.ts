import fs from 'node:fs';
import path from 'node:path';
// A worker runs compiled code.
import { WorkerPool } from '../../dist/build/worker-pool';
import { folderWith, NOW, REFERENCE } from '../support/site';
import { SITE_URL } from './support';

const jobs = Array.from({ length: 100 }, (_, n) => ({
  kind: 'page',
  address: '/',
  file: `${n}.html`,
}));

/** This thread idles on its first jobs until `isOver`, so the rest must go to the worker. */
async function runWithWorker(theme, isOver) {
  const staging = folderWith();
  const pool = new WorkerPool({
    options: { theme, content: REFERENCE, url: SITE_URL, now: NOW },
    overrides: { settings: { title: 'Overridden' } },
    paths: { out: staging, staging, isFirstBuild: true },
  });
  const idle = {
    async runJob() {
      while (!isOver(staging, pool)) await new Promise((resolve) => setTimeout(resolve, 10));
    },
    links: { reset() {} },
    takeResult: () => ({ files: [], links: [] }),
  };
  pool.growTo(2);
  const results = await pool.run(jobs, idle, () => undefined).finally(() => pool.stop());
  return { results, staging };
}

test('a worker opens the site from the same options, and reports what it made', async () => {
  const theme = folderWith({
    'index.hbs': '<a href="/a/">{{@site.title}} {{date format="YYYY"}}</a>',
  });
  const { results, staging } = await runWithWorker(theme, (folder) =>
    ['49.html', '99.html'].every((name) => fs.existsSync(path.join(folder, name))),
  );
  expect(fs.readFileSync(path.join(staging, '99.html'), 'utf8')).toBe(
    '<a href="/a/">Overridden 2025</a>',
  );
  const files = results.flatMap((each) => each.files.map(({ file }) => file));
  expect(files).toEqual(jobs.slice(-files.length).map(({ file }) => file));
  // Once for its own range of the jobs, and once for the earlier one that it then helped with.
  expect(results.flatMap(({ links }) => links)).toEqual(
    [files[0], '50.html'].map((from) => ({ pathname: '/a/', from, isGuess: false })),
  );
});

test("a worker's error fails the run, with its diagnostic", async () => {
  const run = runWithWorker(path.join(folderWith(), 'absent'), (_, pool) => pool.failure);
  await expect(run).rejects.toMatchObject({
    diagnostic: { severity: 'error' },
    message: expect.stringContaining('absent'),
  });
});
