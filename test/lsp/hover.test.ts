import { POST } from '../../src/analysis/shapes/resources';
import { HELPER_DECLARATIONS } from '../../src/helpers/all';
import { askAt, editorOn, THEME } from './support';

let editor;
beforeAll(async () => {
  editor = await editorOn({
    ...THEME,
    'custom-unused.hbs': '',
    'planchette.yaml': 'version: 1\ncontent: site\n',
    'site/hello.md':
      '---\ntitle: A ``` & B\nslug: hello\ndate: 2020-01-02\ntags: [Bees]\n---\nText',
  });
});

async function hoverAt(name, marked) {
  const found = await askAt(editor, 'hover', name, marked);
  await editor.close(name);
  return found?.contents.value;
}

test('a helper has its declared summary and traps, and what it prints', async () => {
  const text = await hoverAt('post.hbs', '\n{{#post}}{{da‸te format="YYYY/MM"}}{{/post}}');
  const { summary, traps = [] } = HELPER_DECLARATIONS.get('date');

  for (const each of [summary, ...traps, 'On `/hello/`', '2020/01']) expect(text).toContain(each);
  expect(await hoverAt('post.hbs', '\n{{#i‸f a}}')).toContain(
    HELPER_DECLARATIONS.get('if').traps[0],
  );
});

test.each([
  ['post.hbs', '\n{{post.sl‸ug}}', [POST.fields.get('slug').summary, '"hello"']],
  ['post.hbs', '\n{{#post}}{{#foreach tags}}{{#if na‸me}} {{', ['"Bees"']],
  ['post.hbs', '\n{{post.primary_t‸ag.slug}}', ['a tag', '"name": "Bees"']],
  ['post.hbs', '\n{{post.ti‸tle}}', ['````text\n"A ``` & B"\n````']],
  ['post.hbs', '\n{{post.feature_im‸age}}', ['It is empty on `/hello/`']],
  ['post.hbs', '\n{{#if @member}}{{@member.pa‸id}}{{/if}}', ['for a paid member', 'true']],
  ['post.hbs', '\n{{#get "posts" filter="id:-{{post.sl‸ug}}"}}{{/get}}', ['"hello"']],
  ['post.hbs', '\n{{#get "posts" lim‸it="3"}}{{/get}}', ['How many to fetch', 'Default: 15']],
  ['post.hbs', '\n{{#if (con‸cat "a" (concat "b" "c"))}}{{/if}}', ['\nabc\n']],
  ['post.hbs', '\n{{t "Read ‸more"}}', ['Read on']],
  ['post.hbs', '\n{{@custom.tag‸line}}', ['!\\[a\\](b)']],
  ['partials/cards/post.hbs', '\n{{sl‸ug}}', ['"hello"']],
  ['custom-unused.hbs', '\n{{post.sl‸ug}}', ['None of the pages']],
])('in %s, %j shows %j', async (name, marked, expected) => {
  const text = await hoverAt(name, marked);

  for (const each of expected) expect(text).toContain(each);
});

test('the first line lists the URLs that use the file, with contexts and body classes', async () => {
  expect(await hoverAt('post.hbs', '{{!< def‸ault}}')).toBe(
    '`post.hbs` is used by 1 URL:\n\n- `/hello/`: contexts `post`; body classes `post-template tag-bees`',
  );
  const ofPartial = await hoverAt('partials/cards/post.hbs', '<a‸>');
  expect(ofPartial).toContain('`/tag/bees/`');
  expect(ofPartial).not.toContain('/hello/');
  expect(await hoverAt('default.hbs', '<html‸>{{{body}}}')).toContain('/hello/');
  expect(await hoverAt('custom-unused.hbs', '‸')).toMatch(/^No URL/);
  expect(await hoverAt('post.hbs', '\n<p‸>')).toBeUndefined();
});
