import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { create } from 'tar';
import { newOut, THEME, treeOf } from '../build/support';
import { request } from '../support/http';
import { folderWith, runCli, startServer } from '../support/site';

const MANIFEST = 'core/frontend/public/cards.manifest.json';
const GHOST = {
  LICENSE: 'The licence of the mock.',
  [MANIFEST]: { css: { audio: '.a{}', toggle: '.t{}' }, js: { audio: 'a()', toggle: 't()' } },
};
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const cardFiles = (out) =>
  Object.fromEntries(Object.entries(treeOf(out)).filter(([name]) => name.startsWith('public/')));
const build = async (theme, flags, options) => {
  const out = newOut();
  return { out, ...(await runCli(['build', folderWith(theme), '--out', out, ...flags], options)) };
};

describe('from a Ghost folder', () => {
  test.each(['.', 'current'])('a build holds the files in %s, and their licence', async (inner) => {
    const { out } = await build(THEME, ['--ghost-assets', folderWith(under(inner, GHOST))]);
    expect(cardFiles(out)).toEqual({
      'public/cards.LICENSE.txt': GHOST.LICENSE,
      'public/cards.min.css': '.a{}\n.t{}',
      'public/cards.min.js': 'a();\nt()',
    });
  });

  test.each(['serve', 'dev'])("%s follows the theme's card_assets", async (command) => {
    const config = { card_assets: { exclude: ['audio'] } };
    const theme = folderWith({ ...THEME, 'package.json': { config } });
    // With no npm, `dev` cannot download Portal and the other apps.
    const env = { ...process.env, PATH: '', XDG_CACHE_HOME: folderWith() };
    const { origin } = await startServer([command, theme, '--ghost-assets', folderWith(GHOST)], {
      env,
    });
    expect((await request(origin, '/public/cards.min.css')).text).toBe('.t{}');
  });

  test.each([
    [{}, 'not the folder of a recent Ghost'],
    [{ ...GHOST, [MANIFEST]: { css: { audio: 1 } } }, "not Ghost's list of card files"],
    [{ [MANIFEST]: GHOST[MANIFEST] }, "licence of Ghost's files does not exist"],
  ])('the folder %# is refused', async (files, cause) => {
    const { code, stderr } = await build(THEME, ['--ghost-assets', folderWith(files)]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });

  test('without the flag, a build holds no licence', async () => {
    const { out } = await build(THEME, []);
    expect(Object.keys(cardFiles(out))).toEqual(['public/cards.min.css', 'public/cards.min.js']);
  });
});

test('from npm: one download that runs no script, and a clear error with no registry', async () => {
  const marker = path.join(folderWith(), 'ran');
  const script = `node -e "fs.writeFileSync(process.env.MARKER, '')"`;
  const scripts = { prepack: script, prepare: script, postinstall: script };
  const manifest = { name: 'ghost', version: '6.65.0', scripts };
  const cwd = folderWith(under('package', { ...GHOST, 'package.json': manifest, 'other.js': '' }));
  const tarball = await create({ cwd, gzip: true }, ['package']).concat();
  const registry = http.createServer(({ url }, response) => {
    const versions = { '6.65.0': { ...manifest, dist: { tarball: `${origin}/ghost.tgz` } } };
    response.end(url.endsWith('.tgz') ? tarball : JSON.stringify({ name: 'ghost', versions }));
  });
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${registry.address().port}`;
  const buildWith = (cache) => {
    const npm = { registry: origin, cache: path.join(cache, 'npm'), noproxy: '127.0.0.1' };
    const env = { ...process.env, XDG_CACHE_HOME: cache, MARKER: marker };
    for (const [name, value] of Object.entries({ ...npm, update_notifier: 'false' })) {
      delete env[`npm_config_${name}`.toUpperCase()];
      env[`npm_config_${name}`] = value;
    }
    return build(THEME, ['--ghost-assets'], { env });
  };

  const cache = folderWith();
  const first = await buildWith(cache).finally(() => registry.close());
  expect(first.stderr).toContain('Downloading ghost@6.65.0');
  expect(cardFiles(first.out)['public/cards.LICENSE.txt']).toBe(GHOST.LICENSE);
  expect(fs.existsSync(marker)).toBe(false);
  expect(Object.keys(treeOf(path.join(cache, 'planchette/packages')))).toEqual([
    'ghost@6.65.0/LICENSE',
    `ghost@6.65.0/${MANIFEST}`,
  ]);

  const offline = await buildWith(cache);
  expect(offline.stderr).not.toContain('Downloading');
  expect(cardFiles(offline.out)).toEqual(cardFiles(first.out));

  const failed = await buildWith(folderWith());
  expect(failed.code).toBe(2);
  expect(failed.stderr).toContain('cannot be downloaded: npm got no package from its registry');
  expect(fs.existsSync(failed.out)).toBe(false);
});
