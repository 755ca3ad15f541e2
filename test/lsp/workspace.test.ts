import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { once } from 'node:events';
import { cacheFolder } from '../../src/sources/cache';
import { saveCopy } from '../../src/sources/live/offline-copy';
import { folderWith, writeFiles } from '../support/site';
import { askAt, editorOn, settled, THEME } from './support';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const ofConfig = (editor) => editor.diagnostics.get(editor.uriOf('planchette.yaml'));

test('each theme of a workspace has its own partials, and other templates are left alone', async () => {
  const editor = await editorOn({
    ...under('one', THEME),
    ...under('two', { ...THEME, 'partials/extra.hbs': '' }),
    'mail/index.hbs': '',
  });

  expect(codes(await editor.type('one/post.hbs', '{{> extra}}'))).toContain('missing-partial');
  expect(codes(await editor.type('two/post.hbs', '{{> extra}}'))).not.toContain('missing-partial');
  expect(await askAt(editor, 'completion', 'mail/index.hbs', '{{‸')).toBeNull();
});

test("the config file gives the theme, its routes and check's ignore list, and is read again when saved", async () => {
  const config = 'version: 1\ntheme: theme\nroutes: site/routes.yaml\nport: 1\n';
  const editor = await editorOn({
    ...under('theme', THEME),
    'site/routes.yaml': '',
    'planchette.yaml': `${config}check:\n  ignore: missing-partial\n`,
  });
  const text = '{{#is "shop"}}{{> nothing}}{{/is}}';

  expect(codes(await editor.type('site/routes.yaml', 'routes:\n  /shop/: no\n'))).toContain(
    'missing-template',
  );
  const found = codes(await editor.type('theme/post.hbs', text));
  expect(found).not.toContain('unknown-context');
  expect(found).not.toContain('missing-partial');

  writeFiles(editor.folder, { 'planchette.yaml': config });
  await editor.notify('textDocument/didOpen', {
    textDocument: {
      uri: editor.uriOf('planchette.yaml'),
      version: 1,
      text: config,
      languageId: 'yaml',
    },
  });
  await editor.notify('textDocument/didSave', {
    textDocument: { uri: editor.uriOf('planchette.yaml') },
  });
  expect(codes(await editor.type('theme/post.hbs', text))).toContain('missing-partial');
});

test.each([
  ['version: 1\nconten: a\n', /No command has a setting "conten"/],
  ['version: 1\ncontent: nothing.json\n', /does not exist.*uses the demo content/],
  ['version: 1\nurl: nonsense\n', /uses the default address/],
  ['version: 1\nroutes: /dev/null\n', /not a file or folder/],
])('the config %j is reported on its line, and the server goes on', async (config, message) => {
  const editor = await editorOn({ ...THEME, 'planchette.yaml': config });
  await settled(editor);

  expect(ofConfig(editor)).toMatchObject([
    { message: expect.stringMatching(message), range: { start: { line: 1 } } },
  ]);
  expect(codes(await editor.type('post.hbs', '{{post.titel}}'))).toContain('unknown-field');
});

test('no plugin is run, and a helper that one may bring is only a note', async () => {
  const editor = await editorOn({
    ...under('theme', THEME),
    'planchette.yaml': 'version: 1\ntheme: theme\nplugins: [plugin.cjs]\n',
    'plugin.cjs': "require('node:fs').writeFileSync(__dirname + '/ran', '');",
  });
  const found = await editor.type('theme/post.hbs', '{{shout "a"}}');
  await askAt(editor, 'hover', 'theme/index.hbs', '{{@site.ti‸tle}}');

  expect(found.find(({ code }) => code === 'unknown-helper').severity).toBe(3);
  expect(ofConfig(editor)[0].message).toMatch(/runs no plugin/);
  expect(fs.existsSync(path.join(editor.folder, 'ran'))).toBe(false);
});

test('a live site is never asked: its saved copy is used, or else the demo', async () => {
  let requests = 0;
  const server = http.createServer((_, response) => response.end(String(++requests)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}`;
  const files = {
    ...THEME,
    'planchette.yaml': `version: 1\ncontent: ${address}\ncontent-key: abc\n`,
  };
  const env = { XDG_CACHE_HOME: folderWith() };
  try {
    const without = await editorOn(files, { env });
    await settled(without);
    expect(ofConfig(without)[0].message).toMatch(/fetches nothing.*demo content/);

    const folder = cacheFolder(path.join(env.XDG_CACHE_HOME, 'planchette'), 'sites', address);
    saveCopy(folder, {
      savedAt: '2025-01-01',
      content: { settings: { title: 'Saved title' }, posts: [] },
    });
    const withCopy = await editorOn(files, { env });
    await settled(withCopy);
    expect(ofConfig(withCopy)[0].message).toMatch(/saved at 2025-01-01/);
    const { contents } = await askAt(withCopy, 'hover', 'index.hbs', '\n{{@site.ti‸tle}}');
    expect(contents.value).toContain('Saved title');
    expect(requests).toBe(0);
  } finally {
    server.close();
  }
});

test('a file outside the folder of the config file is not quoted', async () => {
  const routes = path.join(folderWith({ 'private.yaml': 'secret_word: 1\n' }), 'private.yaml');
  const editor = await editorOn({ ...THEME, 'planchette.yaml': `version: 1\nroutes: ${routes}\n` });
  await settled(editor);

  const all = JSON.stringify([...editor.diagnostics]);
  expect(all).toContain('private.yaml');
  expect(all).not.toContain('secret_word');
});
