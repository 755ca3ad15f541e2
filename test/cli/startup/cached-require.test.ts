import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { IS_NODE_20 } from '../../../src/cli/startup/node-version';
import { request } from '../../support/http';
import { folderWith, ROOT, runCli, startServer, writeFiles } from '../../support/site';

const onNode20 = IS_NODE_20 ? test : test.skip;
const THEME = { 'theme/index.hbs': '{{word}}.', 'theme/post.hbs': '' };
const GOOD = { code: 0, stdout: 'good.', stderr: '' };

/** A folder to work in, which also holds the cache. */
function projectOf(files, env = {}) {
  const cwd = folderWith(files);
  const switches = { NODE_DISABLE_COMPILE_CACHE: undefined, NODE_V8_COVERAGE: undefined, ...env };
  return { cwd, env: { ...process.env, ...switches, XDG_CACHE_HOME: cwd } };
}

const cacheIn = ({ cwd }, ...names) => path.join(cwd, 'planchette', 'code', ...names);
const filesIn = (cache) => [...v8.deserialize(fs.readFileSync(cache)).entries.keys()];

describe('a package of ours', () => {
  /** What `a.js` exports as `word`, when our code loads it. */
  function wordIn(project) {
    const script = `
      const dist = process.argv[1];
      require(dist + '/cli/startup/cached-require').useCodeCache('render');
      const { word } = require(dist + '/cache/once').lazyPackage(path.resolve('a.js'))();
      Promise.resolve(word).then(console.log);`;
    const args = ['--no-warnings', '-e', script, path.join(ROOT, 'dist')];
    return execFileSync(process.execPath, args, { ...project, encoding: 'utf8' }).trim();
  }

  test.each([
    ['a script line', '#!/usr/bin/env node\nexports.word = "good"'],
    ['a byte-order mark and a last comment', '\uFEFFthis.word = "good" // end'],
    ['undeclared ES syntax', 'export const word = "good"'],
    ['a dynamic import', 'exports.word = import("./b.js").then((b) => b.default)'],
    [
      'other parts of require',
      `require('./b');
      const file = require.resolve('./b');
      exports.word = file.startsWith(__dirname) && module.children[0] && require.cache[file].exports`,
    ],
  ])('with %s loads on the first run and on the next', (_, source) => {
    const project = projectOf({ 'a.js': source, 'b.js': 'module.exports = "good"' });
    expect([wordIn(project), wordIn(project)]).toEqual(['good', 'good']);
  });

  onNode20('is cached with what it requires, and keeps its lines and columns', () => {
    const project = projectOf({
      'a.js': 'exports.word = Error().stack.split("\\n")[1];\nrequire("./b")',
      'b.js': '',
    });
    expect(wordIn(project)).toContain('a.js:1:16');
    expect(wordIn(project)).toContain('a.js:1:16');
    expect(filesIn(cacheIn(project, 'render'))).toContain(path.join(project.cwd, 'b.js'));
  });

  test('that has changed is not run from the cache', () => {
    const project = projectOf({ 'a.js': 'exports.word = "poor"' });
    expect(wordIn(project)).toBe('poor');
    writeFiles(project.cwd, { 'a.js': 'exports.word = "good"' });
    expect(wordIn(project)).toBe('good');
  });
});

test.each([
  [{}, true],
  [{ NODE_DISABLE_COMPILE_CACHE: '1' }, false],
])('an installed plugin is left to Node; with %j, a cache is kept: %s', async (env, isKept) => {
  const plugin = `'use strict';
    require.resolve = undefined;
    const b = import /* unusually spelt */ ('./b.mjs');
    module.exports = { name: 'p', helpers: { word: async () => (await b).word } };`;
  const installed = {
    'node_modules/p/a.js': plugin,
    'node_modules/p/b.mjs': 'export const word = "good"',
  };
  const project = projectOf({ ...THEME, ...installed }, env);
  const args = ['render', 'theme', '--plugin', 'node_modules/p/a.js'];
  expect([await runCli(args, project), await runCli(args, project)]).toEqual([GOOD, GOOD]);
  expect(fs.existsSync(cacheIn(project))).toBe(isKept);
});

onNode20('serve reuses all of its code, its bundle too', async () => {
  const plugin = 'await 0; export default { name: "p", helpers: { word: () => "good" } }';
  const project = projectOf({ ...THEME, 'a.mjs': plugin });
  const cache = cacheIn(project, 'serve');
  async function serveOnce() {
    const server = await startServer(['serve', 'theme', '--plugin', 'a.mjs'], project);
    expect((await request(server.origin, '/')).text).toBe('good.');
    server.child.kill();
    await server.exited;
    return fs.statSync(cache).ino;
  }
  const first = await serveOnce();
  expect(filesIn(cache)).toContain(path.join(ROOT, 'dist/cli/commands/serve.js'));
  // Any code that V8 had refused would have been saved in a new file.
  expect(await serveOnce()).toBe(first);
});
