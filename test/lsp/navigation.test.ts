import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { applied, askAt, editorOn, savedText, THEME } from './support';

const FILES = {
  ...THEME,
  'locales/de.json': { 'Read more': 'Weiter' },
  'partials/navigation.hbs': '',
  'tag.hbs': '😀\r\n😀{{#> cards/post}}{{/cards/post}} {{> (concat "a" "b")}} {{#if',
  'author.hbs':
    '{{#with @custom}}{{header_style}}{{/with}}{{#@custom.header_style}}{{/@custom.header_style}}' +
    '{{#get "posts" filter="tag:{{@custom.header_style}}"}}{{/get}}{{lookup @custom "header_style"}}' +
    '{{!-- @custom.header_style --}}{{header_style}}',
};

let editor;
beforeAll(async () => void (editor = await editorOn(FILES)));

const nameOf = (uri) => path.relative(editor.folder, fileURLToPath(uri)).replaceAll(path.sep, '/');

async function ask(method, name, marked, params) {
  try {
    return await askAt(editor, method, name, marked, params);
  } finally {
    await editor.close(name);
  }
}

async function placesOf(...question) {
  return (await ask(...question)).map(({ uri, range }) => `${nameOf(uri)}:${range.start.line + 1}`);
}

test.each([
  ['{{> "cards/p‸ost"}}', ['partials/cards/post.hbs:1']],
  ['{{#*inline "own"}}{{/inline}}\n{{> o‸wn}}', ['page.hbs:1']],
  ['{{!< def‸ault}}', ['default.hbs:1']],
  ['{{#contentFor "scr‸ipts"}}', ['default.hbs:3']],
  ['{{{block "scr‸ipts"}}}', ['post.hbs:3']],
  ['{{#if @custom.header_‸style}}', ['package.json:13']],
  ['{{t "Read m‸ore"}}', ['locales/en.json:2', 'locales/de.json:2']],
  ['{{asset "/css/scr‸een.css"}}', ['assets/css/screen.css:1']],
  ['{{> noth‸ing}}', []],
])('the definition of %j is %j', async (marked, expected) => {
  expect(await placesOf('definition', 'page.hbs', marked)).toEqual(expected);
});

test.each([
  ['page.hbs', '{{> cards/po‸st}}', ['index.hbs:2', 'page.hbs:1', 'tag.hbs:2', 'tag.hbs:2']],
  ['partials/cards/post.hbs', '‸<a>', ['index.hbs:2', 'tag.hbs:2', 'tag.hbs:2']],
  ['default.hbs', '‸<html>', ['index.hbs:1', 'post.hbs:1']],
  ['default.hbs', '{{{block "scr‸ipts"}}}', ['post.hbs:3']],
  ['locales/de.json', '{"Read ‸more": ""}', ['post.hbs:3']],
  ['assets/css/screen.css', '‸', ['default.hbs:1']],
])('the references from %s at %j are %j', async (name, marked, expected) => {
  const context = { includeDeclaration: false };

  expect(await placesOf('references', name, marked, { context })).toEqual(expected);
});

test('renaming a partial moves its file, changes each caller, and warns of computed names', async () => {
  const marked = FILES['index.hbs'].replace('cards/', 'cards/‸');
  const { documentChanges } = await ask('rename', 'index.hbs', marked, { newName: 'teaser' });
  const move = documentChanges.pop();
  const texts = documentChanges.map(({ textDocument, edits }) =>
    applied(savedText(textDocument.uri), edits),
  );

  expect(texts).toEqual(
    ['index.hbs', 'tag.hbs'].map((name) => FILES[name].replaceAll('cards/post', 'teaser')),
  );
  expect([move.oldUri, move.newUri].map(nameOf)).toEqual([
    'partials/cards/post.hbs',
    'partials/teaser.hbs',
  ]);

  await ask('rename', 'page.hbs', '{{> cards/‸post}}{{> (concat "a")}}', { newName: 'teaser' });
  expect(editor.messages.at(-1)).toMatch(/computed in page\.hbs/);
});

test('renaming a setting changes its key, visibility rules and every way of reading it', async () => {
  const manifest = savedText(editor.uriOf('package.json'));
  const { changes } = await ask('rename', 'package.json', manifest.replace('header_', 'header_‸'), {
    newName: 'look',
  });
  const texts = Object.entries(changes).map(([uri, edits]) => [
    nameOf(uri),
    applied(savedText(uri), edits),
  ]);

  expect(Object.fromEntries(texts)).toEqual({
    'package.json': manifest.replaceAll('header_style', 'look'),
    'partials/cards/post.hbs': FILES['partials/cards/post.hbs'].replace('header_style', 'look'),
    'author.hbs': FILES['author.hbs'].replace(/header_style(?=.*\{\{!--)/g, 'look'),
  });
});

test.each([
  ['{{> cards/‸post}}', '../../outside', /letters, digits/],
  ['{{> cards/‸post}}', 'navigation', /already has/],
  ['{{> cards/‸post}}', 'pagination', /finds its partial by/],
  ['{{> navi‸gation}}', 'menu', /finds its partial by/],
  ['{{> noth‸ing}}', 'menu', /has no partial/],
  ['{{@custom.tag‸line}}', 'header_style', /already has/],
  ['{{@custom.tag‸line}}', 'Tag line', /small letters/],
  ['{{ti‸tle}}', 'name', /Only a partial or/],
])('renaming %j to %j is refused', async (marked, newName, reason) => {
  await expect(ask('rename', 'page.hbs', marked, { newName })).rejects.toThrow(reason);
});

test('a rename is refused while package.json is broken, or if the editor cannot move files', async () => {
  const plain = await editorOn(THEME, { capabilities: {} });
  const renaming = (marked) => askAt(plain, 'rename', 'post.hbs', marked, { newName: 'a' });
  await expect(renaming('{{> cards/‸post}}')).rejects.toThrow(/does not let/);

  await plain.type('package.json', '{');
  await expect(renaming('{{@custom.tag‸line}}')).rejects.toThrow(/Correct .*package\.json first/);
});
