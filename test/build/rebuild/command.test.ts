import fs from 'node:fs';
import path from 'node:path';
import { spawn, spawnSync } from 'node:child_process';
import { eventually } from '../../preview/support';
import { png } from '../../sources/support';
import { CLI, folderWith, NOW, ROOT, runCli, startCli, writeFiles } from '../../support/site';
import { newOut, post, SITE_URL, THEME, treeOf } from '../support';

const exportOf = (posts) => ({ posts: posts.map((each) => ({ status: 'published', ...each })) });
const argsOf = (theme, content, out) => [
  ...['build', theme, '--content', path.join(content, 'export.json')],
  ...['--out', out, '--url', SITE_URL, '--now', NOW],
];
const lastLine = ({ stdout }) => stdout.trimEnd().split('\n').at(-1);

test('a rebuild says how many pages it rendered, and why', async () => {
  const [theme, content] = [
    folderWith(THEME),
    folderWith({ 'export.json': exportOf([post('one')]) }),
  ];
  const args = argsOf(theme, content, newOut());
  await runCli(args);
  expect(lastLine(await runCli(args))).toBe(
    'Rendered 0 of 3 pages, because nothing that a page reads has changed.',
  );
  writeFiles(content, { 'export.json': exportOf([post('one'), post('two')]) });
  expect(lastLine(await runCli(args))).toBe(
    'Rendered 3 of 4 pages: 2 because content changed; 1 because the address is new.',
  );
  expect(lastLine(await runCli([...args, '--full']))).toBe(
    'Rendered 4 of 4 pages, because --full was given.',
  );
});

test('what several threads have recorded serves the next build', async () => {
  // Enough text to reach the disk, and enough posts for every thread to get some.
  const posts = Array.from({ length: 1500 }, (_, at) =>
    post(`post-${at}`, { html: `<p>${at} ${'word '.repeat(300)}</p>` }),
  );
  const [theme, content] = [folderWith(THEME), folderWith({ 'export.json': exportOf(posts) })];
  const [out, fresh] = [newOut(), newOut()];
  await runCli([...argsOf(theme, content, out), '--threads', '3']);
  posts[700].html = '<p>Edited</p>';
  writeFiles(content, { 'export.json': exportOf(posts) });
  expect(lastLine(await runCli(argsOf(theme, content, out)))).toMatch(
    /^Rendered 3 of \d+ pages, because content changed/,
  );
  await runCli([...argsOf(theme, content, fresh), '--threads', '1']);
  expect(treeOf(out)).toEqual(treeOf(fresh));
});

test('other code of ours renders everything again, though its version number is the same', () => {
  const copy = folderWith();
  for (const name of ['dist', 'assets', 'package.json']) {
    fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  }
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'));
  const [content, out] = [folderWith({ 'export.json': exportOf([post('one')]) }), newOut()];
  const args = [path.join(copy, 'dist/cli/main.js'), ...argsOf(folderWith(THEME), content, out)];
  spawnSync(process.execPath, args);
  const file = path.join(copy, 'dist/feeds/rss.js');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace("'Planchette'", "'Later'"));
  expect(lastLine(spawnSync(process.execPath, args, { encoding: 'utf8' }))).toContain(
    'because Planchette',
  );
  expect(treeOf(out)['rss/index.xml']).toContain('<generator>Later<');
});

describe('--watch', () => {
  async function watching(outIn = undefined) {
    const theme = folderWith(THEME);
    const content = folderWith({
      'export.json': exportOf([post('one', { html: '<img src="/content/images/a.png">' })]),
      'content/images/a.png': png(1, 1),
    });
    const out = outIn ? path.join(theme, outIn) : newOut();
    const run = startCli([...argsOf(theme, content, out), '--watch']);
    const builds = () => run.output.stderr.match(/Waiting for changes/g)?.length ?? 0;
    const shows = (file, text) =>
      eventually(() => expect(fs.readFileSync(path.join(out, file), 'latin1')).toContain(text));
    await eventually(() => expect(builds()).toBe(1));
    return { theme, content, builds, shows, ...run };
  }

  test('follows the theme, the content and the uploads, and stops on Ctrl-C', async () => {
    const { theme, content, shows, child, exited } = await watching();
    writeFiles(content, { 'content/images/a.png': 'Another image' });
    await shows('content/images/a.png', 'Another image');
    writeFiles(theme, { 'post.hbs': '{{#post}}Edited {{title}}{{/post}}' });
    await shows('one/index.html', 'Edited one');
    writeFiles(content, { 'export.json': exportOf([post('one'), post('two')]) });
    await shows('two/index.html', 'Edited two');
    child.kill('SIGINT');
    expect((await exited).code).toBe(0);
  });

  test.each([
    ['theme', 'post.hbs', '{{#post}}', 'Mended', /post\.hbs:1/],
    [
      'content',
      'export.json',
      '{"posts": [',
      exportOf([post('one', { title: 'Mended' })]),
      /not valid JSON/,
    ],
  ])(
    'keeps the last good output while the %s is broken',
    async (part, name, broken, mended, error) => {
      const run = await watching();
      writeFiles(run[part], { [name]: broken });
      await eventually(() => expect(run.output.stderr).toMatch(error));
      await run.shows('one/index.html', '<h1>one</h1>');
      writeFiles(run[part], { [name]: mended });
      await run.shows('one/index.html', 'Mended');
    },
  );

  test('prints no warning of Node after many builds', async () => {
    const { theme, shows, output } = await watching();
    for (let save = 0; save < 12; save++) {
      writeFiles(theme, { 'post.hbs': `Save ${save}.` });
      await shows('one/index.html', `Save ${save}.`);
    }
    expect(output.stderr).not.toContain('Warning');
  });

  test('does not take what it prints to a file of the theme for a change', async () => {
    const [theme, content] = [
      folderWith(THEME),
      folderWith({ 'export.json': exportOf([post('one')]) }),
    ];
    const file = path.join(theme, 'notes.txt');
    const descriptor = fs.openSync(file, 'w');
    const args = [CLI, ...argsOf(theme, content, newOut()), '--watch'];
    const child = spawn(process.execPath, args, { stdio: ['ignore', descriptor, descriptor] });
    const builds = () => fs.readFileSync(file, 'utf8').match(/Waiting for changes/g)?.length;
    try {
      await eventually(() => expect(builds()).toBeGreaterThan(0));
      await new Promise((resolve) => setTimeout(resolve, 700));
      expect(builds()).toBe(1);
    } finally {
      child.kill('SIGKILL');
      fs.closeSync(descriptor);
    }
  });

  test("does not take its own output in the theme's folder for a change", async () => {
    const { theme, builds, shows } = await watching('site');
    writeFiles(theme, { 'build.log': 'A line' });
    await new Promise((resolve) => setTimeout(resolve, 700));
    expect(builds()).toBe(1);
    writeFiles(theme, { 'post.hbs': 'Edited' });
    await shows('one/index.html', 'Edited');
  });
});
