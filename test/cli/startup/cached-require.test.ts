import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { IS_NODE_20 } from '../../../src/cli/startup/node-version';
import { request } from '../../support/http';
import { folderWith, ROOT, runCli, startServer, writeFiles } from '../../support/site';

const plugin = (word) => `{ name: 'p', helpers: { word: () => ${word} } }`;

/** A theme that prints `{{word}}`, which comes from an installed plugin, and an empty cache. */
function projectOf(files, env = {}) {
  const cwd = folderWith({ 'theme/index.hbs': '{{word}}.', 'theme/post.hbs': '' });
  const installed = writeFiles(path.join(cwd, 'node_modules', 'p'), files);
  const args = ['theme', '--plugin', path.join(installed, Object.keys(files)[0])];
  const switches = { NODE_DISABLE_COMPILE_CACHE: undefined, NODE_V8_COVERAGE: undefined, ...env };
  const options = { cwd, env: { ...process.env, ...switches, XDG_CACHE_HOME: cwd } };
  return {
    installed,
    cache: path.join(cwd, 'planchette', 'code'),
    render: () => runCli(['render', ...args], options),
    async serve() {
      const { origin, child, exited } = await startServer(['serve', ...args], options);
      const { text } = await request(origin, '/');
      child.kill();
      await exited;
      return text;
    },
  };
}

const GOOD = { code: 0, stdout: 'good.', stderr: '' };

test.each([
  ['a script line', { 'a.js': `#!/usr/bin/env node\nmodule.exports = ${plugin('"good"')}` }],
  ['a last comment', { 'a.js': `\uFEFFObject.assign(this, ${plugin('"good"')}) // end` }],
  ['undeclared ES syntax', { 'a.js': `export default ${plugin('"good"')}` }],
  ['a top-level await', { 'a.mjs': `const it = await 'good'; export default ${plugin('it')}` }],
  [
    'a dynamic import',
    {
      'a.js': `const it = import('./b.mjs'); module.exports = ${plugin('it.then((b) => b.word)')}`,
      'b.mjs': 'export const word = "good"',
    },
  ],
  [
    'all parts of require',
    {
      'a.js': `const file = require.resolve('./b'); require('./b');
        const isSound = file.startsWith(__dirname) && require.main && module.children.length === 1;
        module.exports = ${plugin('isSound && require.cache[file].exports')}`,
      'b.js': 'module.exports = "good"',
    },
  ],
])('a package with %s loads on the first run and on the next', async (_, files) => {
  const { render } = projectOf(files);
  expect(await render()).toEqual(GOOD);
  expect(await render()).toEqual(GOOD);
});

test('a package that has changed is not run from the cache', async () => {
  const { render, installed } = projectOf({ 'a.js': `module.exports = ${plugin('"poor"')}` });
  expect((await render()).stdout).toBe('poor.');
  writeFiles(installed, { 'a.js': `module.exports = ${plugin('"good"')}` });
  expect(await render()).toEqual(GOOD);
});

test('a stack trace keeps its lines and columns', async () => {
  const word = '/a\\.js:([\\d:]+)/.exec(stack)[1]';
  const { render } = projectOf({
    'a.js': `const { stack } = Error();\nmodule.exports = ${plugin(word)}`,
  });
  expect((await render()).stdout).toBe('1:19.');
  expect((await render()).stdout).toBe('1:19.');
});

test.each([
  [{}, true],
  [{ NODE_DISABLE_COMPILE_CACHE: '1' }, false],
])('with %j, whether a cache is kept: %s', async (env, isKept) => {
  const { render, cache } = projectOf({ 'a.js': `module.exports = ${plugin('"good"')}` }, env);
  expect(await render()).toEqual(GOOD);
  expect(fs.existsSync(cache)).toBe(isKept);
});

(IS_NODE_20 ? test : test.skip)('serve reuses all of its code, its bundle too', async () => {
  const { serve, cache } = projectOf({ 'a.mjs': `await 0; export default ${plugin('"good"')}` });
  const file = path.join(cache, 'serve');
  expect(await serve()).toBe('good.');
  const { ino } = fs.statSync(file);
  const { entries } = v8.deserialize(fs.readFileSync(file));
  expect([...entries.keys()]).toContain(path.join(ROOT, 'dist/cli/commands/serve.js'));

  expect(await serve()).toBe('good.');
  // Any code that V8 had refused would have been saved anew.
  expect(fs.statSync(file).ino).toBe(ino);
});
