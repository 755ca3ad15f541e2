import fs from 'node:fs';
import path from 'node:path';
// A worker runs compiled code.
import { WorkerPool } from '../../dist/build/worker-pool';
import { loadContent } from '../../dist/sources/load';
import { shareContent } from '../../dist/sources/shared-content';
import { png } from '../sources/support';
import { folderWith, NOW, REFERENCE } from '../support/site';
import { SITE_URL } from './support';

const jobs = Array.from({ length: 100 }, (_, n) => ({
  kind: 'page',
  address: '/',
  file: `${n}.html`,
}));

/** This thread idles on its first jobs until `isOver`, so the rest must go to the worker. */
async function runWithWorker(options, isOver) {
  const staging = folderWith();
  const setup = {
    options: { content: REFERENCE, url: SITE_URL, now: NOW, ...options },
    overrides: { settings: { title: 'Overridden' } },
    paths: { out: staging, staging, isFirstBuild: true },
  };
  const pool = new WorkerPool(setup, jobs, 2);
  const idle = {
    async runJob(job) {
      while (!isOver(staging, pool)) await new Promise((resolve) => setTimeout(resolve, 10));
      return { job };
    },
  };
  const results = await pool.run(idle, () => undefined).finally(() => pool.stop());
  return { results, last: fs.readFileSync(path.join(staging, '99.html'), 'utf8') };
}

const hasDoneItsShare = (folder) =>
  ['49.html', '99.html'].every((name) => fs.existsSync(path.join(folder, name)));

test('a worker opens the site from the same options, and reports what it made', async () => {
  const theme = folderWith({
    'index.hbs': '<a href="/a/">{{@site.title}} {{date format="YYYY"}}</a>',
  });
  const { results, last } = await runWithWorker({ theme }, hasDoneItsShare);
  expect(last).toBe('<a href="/a/">Overridden 2025</a>');
  expect(results.map(({ job }) => job)).toEqual(jobs);
  expect(results.at(-1)).toMatchObject({
    files: [{ file: '99.html' }],
    links: [{ pathname: '/a/', isGuess: false }],
    readings: expect.arrayContaining([expect.objectContaining({ digest: '2025' })]),
  });
});

test('a worker reads the text and uploads that this thread has loaded, and not the source', async () => {
  const long = (word) => `---\ndate: 2025-01-01\n---\n${`${word} `.repeat(200_000)}`;
  const content = folderWith({
    'site.yaml': 'cover_image: pictures/a.png',
    'pictures/a.png': png(40, 30),
    'posts/a.md': long('first'),
    'posts/b.md': long('second'),
  });
  const loaded = await loadContent(content);
  expect(loaded.records.posts[0].html.file.writtenBytes).toBeGreaterThan(0);
  fs.rmSync(path.join(content, 'posts'), { recursive: true });
  const theme = folderWith({
    'index.hbs': '{{ghost_head}}{{#foreach posts}}{{excerpt words="1"}}{{/foreach}}',
  });
  const options = { theme, content, loadedContent: shareContent(loaded) };
  const { last } = await runWithWorker(options, hasDoneItsShare);
  expect(last).toMatch(/(firstsecond|secondfirst)$/);
  expect(last).toContain('<meta property="og:image:width" content="40">');
});

test("a worker's error fails the run, with its diagnostic", async () => {
  const run = runWithWorker(
    { theme: path.join(folderWith(), 'absent') },
    (_, pool) => pool.failure,
  );
  await expect(run).rejects.toMatchObject({
    diagnostic: { severity: 'error' },
    message: expect.stringContaining('absent'),
  });
});
