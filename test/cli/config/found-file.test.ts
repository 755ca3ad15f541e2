import fs from 'node:fs';
import path from 'node:path';
import { folderWith, runCli } from '../../support/site';

const THEME = { 'index.hbs': 'home', 'post.hbs': 'post' };
const POST = '---\ndate: 2024-01-01\n---\nText';

/** A download with its theme in src, and the user's own files beside it. */
function download(config, beside = {}, links = {}) {
  const root = folderWith({
    ...Object.fromEntries(Object.entries(THEME).map(([name, text]) => [`repo/src/${name}`, text])),
    ...{ 'repo/posts/posts/a.md': POST, ...beside },
    'repo/planchette.yaml': `version: 1\ntheme: src\n${config}`,
  });
  for (const [link, target] of Object.entries(links)) {
    fs.rmSync(path.join(root, link), { force: true });
    fs.symlinkSync(path.join(root, target), path.join(root, link));
  }
  const run = async (line, cwd = 'repo') => {
    const { code, stdout, stderr } = await runCli(line.split(' '), { cwd: path.join(root, cwd) });
    return { code, said: stderr + stdout };
  };
  return { root, run, read: (name) => fs.readFileSync(path.join(root, name), 'utf8') };
}

test('addresses, outside paths and plugins are announced first, unless the file is named', async () => {
  const { run } = download(
    'content: notes\nurl: https://example.test\nplugins: [p.cjs]',
    { 'mine/a.md': POST, 'repo/p.cjs': 'console.error("RUNS"); exports.name = "p";' },
    { 'repo/notes': 'mine' },
  );
  const found = await run('render /');
  expect(found.code).toBe(0);
  expect(found.said).toMatch(
    /planchette.yaml:3: "content" is outside this folder: .*mine\.\n.*:4: "url" is the address https:\/\/example.test\.\n.*:5: "plugins" runs the code in p.cjs\.\nRUNS/,
  );
  expect((await run('render / --config planchette.yaml')).said).not.toContain('planchette.yaml');
});

test('a public host and a live site are announced, without a password', async () => {
  // The bad option stops the command before it listens or fetches.
  const { run } = download('host: 0.0.0.0\ncontent: http://a:hunter2@127.0.0.1:9/');
  const { said } = await run('serve --issuer x');
  expect(said).toContain('yaml:3: "host" opens the server to other machines, on 0.0.0.0.');
  expect(said).toContain('yaml:4: "content" is the address http://127.0.0.1:9, which is sent');
  expect(said).not.toContain('hunter2');
});

test.each([
  ['routes: ../private', 'check', 'a: HIDDEN: b'],
  ['routes: ../private', 'check --reporter json', 'HIDDEN: 1\nroutes: {}'],
  ['routes: ../private', 'render /', 'routes: *HIDDEN'],
  ['redirects: ../private', 'build --out o', '301:\n  "(HIDDEN": /a/'],
  ['file: ../private', 'snapshot', 'HIDDEN: 1'],
  ['plugins: ../private', 'render /', 'HIDDEN'],
])('with %j, %s does not quote the outside file', async (config, line, text) => {
  const { said } = await download(`content: posts\n${config}`, { private: text }).run(line);
  expect(said).toMatch(/To see it, name the config file/);
  expect(said).not.toContain('HIDDEN');
});

test('nor is a file that the config file is a link to, or an outside template', async () => {
  const linked = download('', { private: 'a: HIDDEN: b' }, { 'repo/planchette.yaml': 'private' });
  const other = download('render:\n  theme: ../t', { 't/index.hbs': 'HIDDEN {{#if}' });
  for (const { said } of await Promise.all([linked.run('check'), other.run('render /')])) {
    expect(said).toContain('This file has a problem');
    expect(said).not.toContain('HIDDEN');
  }
});

test("it replaces its own build, and not another project's", async () => {
  const { run, read } = download('content: posts\nout: ../site', {
    ...{ 'mine/index.hbs': 'mine', 'mine/post.hbs': '' },
  });
  await run('build . --content ../repo/posts --out ../site', 'mine');
  expect(await run('build')).toEqual({ code: 2, said: expect.stringContaining('another folder') });
  expect(read('site/index.html')).toBe('mine');
  expect((await run('build --out ../site')).code).toBe(0);
  expect((await run('build')).code).toBe(0);
  expect(read('site/index.html')).toBe('home');
});

test.each([
  ['snapshot -u --html kept', { 'repo/kept/index.html': 'mine/index.html' }],
  ['snapshot -u --html kept', { 'repo/kept/a': 'mine' }],
  ['snapshot --html kept', { 'repo/kept/index.html': 'mine/index.html' }],
  ['snapshot -u --html away', { 'repo/away': 'mine' }],
  ['snapshot', { 'repo/planchette.snap.yaml': 'mine/index.html' }],
  ['build', { 'repo/dist': 'mine' }],
  ['build --out src/dist', { 'repo/src/dist': 'mine' }],
])('%s does not follow %j', async (line, links) => {
  const { run, read } = download(
    'content: posts\nout: dist',
    {
      ...{ 'mine/index.html': 'HIDDEN', 'mine/.planchette-snapshot': '' },
      ...{ 'repo/kept/.planchette-snapshot': '', 'repo/planchette.snap.yaml': '' },
    },
    links,
  );
  const { code, said } = await run(line);
  expect([code, said]).toEqual([2, expect.stringContaining('A link leads from here')]);
  expect(said).not.toContain('HIDDEN');
  expect(read('mine/index.html')).toBe('HIDDEN');
});
