import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { examplesIn, projectWith } from '../support/project';
import { runCli, STARTER } from '../support/site';

const examples = examplesIn('guides/embedding.md');

async function run(script, files = {}, packages = {}) {
  const cwd = projectWith({ ...examples, ...files }, packages);
  fs.cpSync(STARTER, path.join(cwd, 'theme'), { recursive: true });
  return (await promisify(execFile)(process.execPath, [script], { cwd })).stdout.trim();
}

test.each(['render.mjs', 'fetch.mjs'])('%s prints what its comment says', async (name) => {
  const [, promised] = /console\.log.*\/\/ (.*)/.exec(examples[name]);
  expect(await run(name)).toBe(promised);
});

test('app.mjs serves the blog and its own route', async () => {
  const visit = `
    import { app } from './app.mjs';
    const server = app.listen(0, '127.0.0.1', async () => {
      const text = async (path) => (await fetch('http://127.0.0.1:' + server.address().port + path)).text();
      console.log((await text('/blog/')).includes('href="https://example.com/blog/"'), await text('/blog/login'));
      server.close();
      server.closeAllConnections();
    });`;
  expect(await run('visit.mjs', { 'visit.mjs': visit }, { express: 'express' })).toBe(
    'true Sign in',
  );
});

test('the plugin of plugins.md does what the page says', async () => {
  const template = '{{body_class}}|{{#boxed}}{{shout "a & b"}}{{/boxed}}|{{ghost_head}}';
  const cwd = projectWith({ ...examplesIn('guides/plugins.md'), 'theme/index.hbs': template });
  const { stdout } = await runCli(['render', 'theme', '/', '--plugin', 'shout.cjs'], { cwd });
  expect(stdout).toContain('home-template in-home|<div class="box">A &amp; B</div>|');
  expect(stdout).toMatch(/<meta name="mood" content="loud">$/);
});
