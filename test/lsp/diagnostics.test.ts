import fs from 'node:fs';
import path from 'node:path';
import { folderWith, writeFiles } from '../support/site';
import { applied, editorOn, savedText, settled, THEME } from './support';

const withCode = (diagnostics, wanted) => (diagnostics ?? []).filter(({ code }) => code === wanted);
const rangeOf = (line, from, to) => ({
  start: { line, character: from },
  end: { line, character: to },
});

let editor;
beforeAll(async () => void (editor = await editorOn()));

async function fixesFor(name, text) {
  await editor.type(name, text);
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  const fixes = await editor.ask('codeAction', name, { range, context: { diagnostics: [] } });
  await editor.close(name);
  return fixes;
}

test.each([
  ['post.hbs', '{{#post}}', 'template-syntax'],
  ['post.hbs', '{{post.titel}}', 'unknown-field'],
  ['partials/never-saved.hbs', '{{> nothing}}', 'missing-partial'],
  ['routes.yaml', 'routes:\n  /a/: nothing\n', 'missing-template'],
  ['routes.yaml', 'collections:\n  /:\n    permalink: /{slg}/\n', 'unknown-permalink-token'],
  ['routes.yaml', 'routes: [', 'bad-yaml'],
  ['package.json', '{"config": {"posts_per_page": "x"}}', 'bad-theme-config'],
  ['package.json', '{"config": ', 'bad-json'],
  ['locales/en.json', '{"a" 1}', 'bad-json'],
])('unsaved %s with %j has %s, until it is closed', async (name, text, code) => {
  expect(withCode(await editor.type(name, text), code)).toHaveLength(1);

  await editor.close(name);
  await settled(editor);
  expect(withCode(editor.diagnostics.get(editor.uriOf(name)), code)).toEqual([]);
});

test.each([
  ['\uFEFF😀{{> nothing}}', rangeOf(0, 3, 16)],
  ['\uFEFFa\r\n\r\n😀 {{> nothing}}\r\n', rangeOf(2, 3, 16)],
  ['a\r{{> nothing}}', rangeOf(1, 0, 13)],
])('the range in %j is that of the tag', async (text, range) => {
  const [found] = withCode(await editor.type('post.hbs', text), 'missing-partial');
  await editor.close('post.hbs');

  expect(found.range).toEqual(range);
});

test('a change to a caller updates its partial, which is not open', async () => {
  const ofPartial = () => editor.diagnostics.get(editor.uriOf('partials/cards/post.hbs'));
  await editor.type(
    'index.hbs',
    '{{!< default}}{{#foreach @site.navigation}}{{> cards/post}}{{/foreach}}',
  );
  await settled(editor, 'post.hbs');
  expect(
    ofPartial()
      .map(({ message }) => message)
      .join(),
  ).toMatch(/slug/);

  await settled(editor, 'index.hbs');
  expect(ofPartial()).toEqual([]);
  await editor.close('post.hbs');
});

test('while package.json is unfinished, templates are checked against its last good text', async () => {
  await editor.type('package.json', JSON.stringify(THEME['package.json']));
  await editor.type('package.json', '{"config": {');
  const found = await editor.type('post.hbs', '{{@custom.tagline}}{{@custom.other}}');
  await Promise.all([editor.close('package.json'), editor.close('post.hbs')]);

  expect(withCode(found, 'unknown-setting').map(({ message }) => message)).toEqual([
    expect.stringContaining('other'),
  ]);
});

test.each([
  ['post.hbs', '\uFEFF😀\r\n😀{{post.titel}}', '\uFEFF😀\r\n😀{{post.title}}'],
  ['post.hbs', '{{#forech post.tags}}{{/forech}}', '{{#foreach post.tags}}{{/foreach}}'],
  ['post.hbs', '{{> "cards/pots"}}', '{{> "cards/post"}}'],
  ['post.hbs', '{{!< defualt}}', '{{!< default}}'],
  ['post.hbs', '{{asset "css/scren.css"}}', '{{asset "css/screen.css"}}'],
  ['post.hbs', '{{#is "home, pots"}}{{/is}}', '{{#is "home, post"}}{{/is}}'],
  ['post.hbs', '{{@custom.taglin}}', '{{@custom.tagline}}'],
  [
    'post.hbs',
    '{{#get "posts"}}{{posts.[0].tags}}{{/get}}',
    '{{#get "posts" include="tags"}}{{posts.[0].tags}}{{/get}}',
  ],
  ['routes.yaml', 'routes:\n  /a/: indx\n', 'routes:\n  /a/: index\n'],
  [
    'routes.yaml',
    'collections:\n  /:\n    permalink: /{slg}/',
    'collections:\n  /:\n    permalink: /{slug}/',
  ],
])('in %s, a quick fix turns %j into %j', async (name, text, expected) => {
  const edits = (await fixesFor(name, text)).map(
    ({ edit }) => edit.changes?.[editor.uriOf(name)] ?? [],
  );

  expect(edits.map((each) => applied(text, each))).toContain(expected);
});

test('a quick fix makes a missing partial', async () => {
  const [{ edit }] = await fixesFor('post.hbs', '{{!< default}}{{post.html}}{{> newsletter}}');

  expect(edit.documentChanges).toEqual([
    { kind: 'create', uri: editor.uriOf('partials/newsletter.hbs') },
  ]);
});

test.each([
  ['{{@custom.footer}}', 'package.json', ['config', 'custom', 'footer']],
  ['{{t "Subscribe"}}', 'locales/en.json', ['Subscribe']],
])('a quick fix adds what %s lacks to the unsaved text of %s', async (text, name, keys) => {
  const uri = editor.uriOf(name);
  const unsaved = savedText(uri).replace('{', '{\n\n  "😀": "unsaved",').replaceAll('\n', '\r\n');
  await editor.type(name, unsaved);
  const fix = (await fixesFor('post.hbs', text)).find(({ edit }) => edit.changes?.[uri]);
  await editor.close(name);

  const fixed = applied(unsaved, fix.edit.changes[uri]);
  expect(JSON.parse(fixed)).toHaveProperty(keys);
  expect(fixed).not.toMatch(/[^\r]\n/);
});

test('a file that changes on disk is read again', async () => {
  const own = await editorOn();
  expect(withCode(await own.type('post.hbs', '{{> late}}'), 'missing-partial')).toHaveLength(1);

  writeFiles(own.folder, { 'partials/late.hbs': '' });
  await own.notify('workspace/didChangeWatchedFiles', {
    changes: [{ uri: own.uriOf('partials/late.hbs'), type: 1 }],
  });
  await own.ask('codeAction', 'post.hbs', {
    range: rangeOf(0, 0, 0),
    context: { diagnostics: [] },
  });
  await settled(own);
  expect(withCode(own.diagnostics.get(own.uriOf('post.hbs')), 'missing-partial')).toEqual([]);
});

test("a workspace behind a link keeps the editor's spelling of its files", async () => {
  const link = path.join(folderWith(), 'link');
  fs.symlinkSync(folderWith({ ...THEME, 'tag.hbs': '{{#if' }), link, 'junction');
  const own = await editorOn(link);
  await settled(own);

  expect(withCode(own.diagnostics.get(own.uriOf('tag.hbs')), 'template-syntax')).toHaveLength(1);
});
