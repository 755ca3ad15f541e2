import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Editor, positionAt } from '../../scripts/lsp-client.cjs';
import { folderWith } from '../support/site';

export const THEME = {
  'package.json': {
    name: 'small',
    config: {
      image_sizes: { small: { width: 300 }, wide: { width: 1200 } },
      custom: {
        header_style: { type: 'select', options: ['Wide', 'Narrow'], default: 'Wide' },
        tagline: { type: 'text', visibility: 'header_style:Wide', description: '![a](b)' },
      },
    },
  },
  'default.hbs':
    '<head>{{ghost_head}}{{asset "css/screen.css"}}</head>\n{{{body}}}\n{{{block "scripts"}}}{{ghost_foot}}',
  'index.hbs': '{{!< default}}\n{{#foreach posts}}{{> "cards/post"}}{{/foreach}}',
  'post.hbs':
    '{{!< default}}\n{{#post}}{{content}}{{/post}}\n{{#contentFor "scripts"}}{{t "Read more"}}{{/contentFor}}',
  'partials/cards/post.hbs': '{{title}} {{#match @custom.header_style "Wide"}}{{slug}}{{/match}}',
  'locales/en.json': { 'Read more': 'Read on' },
  'assets/css/screen.css': 'body {}',
  'routes.yaml':
    'routes:\n  /news/:\n    controller: channel\ncollections:\n  /:\n    permalink: /{slug}/\n    template: index\ntaxonomies:\n  tag: /tag/{slug}/\n  author: /author/{slug}/\n',
};

const editors = [];

afterEach(() =>
  expect([...new Set(editors.flatMap(({ errors }) => errors.splice(0)))]).toEqual([]),
);

afterAll(async () => {
  const exitCodes = await Promise.all(editors.map((editor) => editor.stop()));
  expect(exitCodes.filter(Boolean)).toEqual([]);
});

/** `files` may be a folder that exists. The server must log no fault, and exit cleanly. */
export async function editorOn(files = THEME, options = {}) {
  const editor = await Editor.start(typeof files === 'string' ? files : folderWith(files), options);
  editors.push(editor);
  return editor;
}

/** Types the text, and asks at the place of its `‸`. */
export function askAt(editor, method, name, marked, params = {}) {
  void editor.type(name, marked.replace('‸', ''));
  return editor.ask(method, name, { position: positionAt(marked, marked.indexOf('‸')), ...params });
}

export function applied(text, edits) {
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
}

export function savedText(uri) {
  return fs.readFileSync(fileURLToPath(uri), 'utf8');
}

/** Waits for every diagnostic that is due. */
export async function settled(editor, name = 'index.hbs') {
  await editor.type(name, savedText(editor.uriOf(name)));
  await editor.ask('hover', 'no-such-file', { position: { line: 0, character: 0 } });
}
