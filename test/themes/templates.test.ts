import path from 'node:path';
import { source, testSite } from '../support/site';

const content = source({ posts: [{ title: 'It', html: 'Text' }] });
const home = async (files) => (await testSite(files, { content })).render('/');
const placeOf = ({ file, line, column }) => `${path.basename(file)}:${line}:${column}`;

describe('layouts and blocks', () => {
  test('layouts nest, each named from the file that uses it', async () => {
    const { body } = await home({
      'index.hbs': '{{!< layouts/inner}}page',
      'layouts/inner.hbs': '{{!< ../default}}({{{body}}})',
      'default.hbs': '[{{{body}}}]',
    });
    expect(body).toBe('[(page)]');
  });

  test('a block gathers every contentFor, and otherwise shows its default', async () => {
    const site = await testSite(
      {
        'default.hbs': '{{#block "head"}}default{{/block}}|{{{block "constructor"}}}|',
        'index.hbs': '{{!< default}}{{#contentFor "head"}}<a>{{/contentFor}}{{> more}}',
        'partials/more.hbs': '{{#contentFor "head"}}<b>{{/contentFor}}',
        'post.hbs': '{{!< default}}{{#contentFor "constructor"}}own{{/contentFor}}',
      },
      { content },
    );
    const pages = await Promise.all(['/', '/it/', '/'].map((url) => site.render(url)));
    expect(pages.map(({ body }) => body)).toEqual(['<a>\n<b>||', 'default|own|', '<a>\n<b>||']);
  });

  test('partials take folders, arguments, blocks and inline definitions', async () => {
    const { body } = await home({
      'index.hbs':
        '{{> "a/b" x="1"}}{{#> frame}}2{{/frame}}{{#> absent}}3{{/absent}}{{#*inline "i"}}4{{/inline}}{{> i}}',
      'partials/a/b.hbs': '{{x}},',
      'partials/frame.hbs': '[{{> @partial-block}}]',
    });
    expect(body).toBe('1,[2]34');
  });

  test("a theme's own pagination wins, if Ghost would load its partials", async () => {
    const files = { 'partials/pagination.hbs': 'own', 'partials/none.hbs': '' };
    expect((await home({ ...files, 'index.hbs': '{{pagination}}{{> none}}' })).body).toBe('own');
    const ignored = await home({ ...files, 'index.hbs': '{{pagination}}.' });
    expect(ignored.body).toContain('Page 1 of 1');
    expect(ignored.diagnostics).toMatchObject([{ code: 'ignored-partial' }]);
  });

  test.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('files saved with %s read like clean ones', async (_, save) => {
    const { body } = await home({
      'package.json': save('{"config":\n{"posts_per_page": 7}}'),
      'locales/en.json': save('{"Hi":\n"Grüß"}'),
      'default.hbs': save('é\n{{{body}}}.'),
      'index.hbs': save('{{!< default}}\n{{t "Hi"}} {{> count}}'),
      'partials/count.hbs': save('{{@config.posts_per_page}}!'),
    });
    expect(body).toBe('é\nGrüß 7!.');
  });
});

describe('a mistake is reported with its file, line, column and fix', () => {
  const THEME = { 'default.hbs': '', 'partials/card.hbs': '', 'partials/notes.txt': '' };

  test.each([
    ['{{#if a}}', 'template-syntax', /never closed/, /Add \{\{\/if\}\}/],
    ['{{/if}}', 'template-syntax', /closes no block/, /Remove/],
    ['{{else}}', 'template-syntax', /in no block/, /Remove/],
    ['{{title}', 'template-syntax', /cannot be read/, /braces/],
    ['{{t "a}}', 'template-syntax', /cannot be read/, /quotes/],
    ['{{> crad}}', 'missing-partial', /"crad"/, /"card"/],
    ['{{> notes}}', 'missing-partial', /"notes"/, /Create partials\/notes.hbs/],
    ['{{> constructor}}', 'missing-partial', /"constructor"/, /Create/],
    ['{{!< defualt}}', 'missing-layout', /"defualt"/, /"default"/],
    ['{{!< ../../outside}}', 'missing-layout', /outside"/, /starts from/],
    ['{{img_ulr a}}', 'unknown-helper', /"img_ulr"/, /"img_url"/],
    ['{{#forech a}}{{/forech}}', 'unknown-helper', /"forech"/, /"foreach"/],
  ])('%s', async (tag, code, message, hint) => {
    const { status, body, diagnostics } = await home({
      ...THEME,
      'index.hbs': `<p>\n  ${tag}\n</p>`,
    });
    expect(status).toBe(500);
    expect(diagnostics).toMatchObject([{ code, severity: 'error', excerpt: `  ${tag}` }]);
    expect(placeOf(diagnostics[0])).toBe('index.hbs:2:3');
    expect(diagnostics[0].message).toMatch(message);
    expect(diagnostics[0].hint).toMatch(hint);
    expect(body).toContain('index.hbs:2:3');
    expect(body).not.toContain(path.dirname(diagnostics[0].file));
  });

  test.each([
    ['a partial', { 'index.hbs': '{{> a}}', 'partials/a.hbs': '\n{{nope 1}}' }, 'a.hbs:2:1'],
    ['a layout', { 'index.hbs': '{{!< a}}', 'a.hbs': '\n{{> nope}}' }, 'a.hbs:2:1'],
    ['a closing tag', { 'index.hbs': '{{#if a}}\n{{/fi}}' }, 'index.hbs:2:1'],
    ['a file of one tag', { 'index.hbs': '{{nope 1}}' }, 'index.hbs:1:1'],
  ])('in %s', async (_, files, place) => {
    expect((await home(files)).diagnostics.map(placeOf)).toEqual([place]);
  });

  test('a misspelt helper without arguments prints nothing, as on Ghost, and warns', async () => {
    expect(await home({ 'index.hbs': '[{{ghost_haed}}]' })).toMatchObject({
      body: '[]',
      diagnostics: [{ severity: 'warning', hint: 'Did you mean "ghost_head"?' }],
    });
  });

  test('a broken template fails only its own pages, even if the error page is broken too', async () => {
    const files = { 'index.hbs': 'fine', 'post.hbs': '{{#a}}', 'error.hbs': '{{> b}}' };
    const site = await testSite(files, { content });
    expect((await site.render('/')).body).toBe('fine');
    const { status, diagnostics } = await site.render('/it/');
    expect([status, ...diagnostics.map(placeOf)]).toEqual([500, 'post.hbs:1:1', 'error.hbs:1:1']);
  });
});

describe('page limits', () => {
  const loop = (turns, body) => `{{#each (split "${Array(turns).fill('a')}")}}${body}{{/each}}`;
  const get = (depth) => '{{#get "tags"}}'.repeat(depth) + 'x' + '{{/get}}'.repeat(depth);
  const chain = (length, link) => Array.from({ length }, (_, at) => link(at));
  const layouts = (depth) => ({
    'index.hbs': '{{!< l0}}x',
    ...Object.fromEntries(
      chain(depth, (at) => [
        `l${at}.hbs`,
        `${at < depth - 1 ? `{{!< l${at + 1}}}` : ''}{{{body}}}{{!}}`,
      ]),
    ),
  });
  const partials = (depth) => ({
    'index.hbs': '{{> p0}}{{!}}',
    ...Object.fromEntries(
      chain(depth, (at) => [
        `partials/p${at}.hbs`,
        at < depth - 1 ? `{{> p${at + 1}}}{{!}}` : '{{!}}x',
      ]),
    ),
  });
  const doubling = chain(
    60,
    (at) => `{{#*inline "p${at}"}}{{> p${at + 1}}}{{> p${at + 1}}}{{/inline}}`,
  );

  test.each([
    ['100 partials', partials(100)],
    ['20 layouts', layouts(20)],
    ['10 queries', { 'index.hbs': get(10) }],
  ])('allow %s inside each other', async (_, files) => {
    expect(await home(files)).toMatchObject({ status: 200, body: 'x' });
  });

  test.each([
    ['101 partials', partials(101), /more than 100 deep/],
    [
      'a partial in itself',
      { 'index.hbs': '{{> a}}', 'partials/a.hbs': '{{> a}}' },
      /"a" is nested/,
    ],
    [
      'an inline partial in itself',
      { 'index.hbs': '{{#*inline "a"}}{{> a}}{{/inline}}{{> a}}' },
      /"a" is nested/,
    ],
    [
      'a helper in its own partial',
      {
        'index.hbs': '{{> pagination}}',
        'partials/pagination.hbs': '{{#with @root}}{{pagination}}{{/with}}',
      },
      /"pagination" is nested/,
    ],
    ['21 layouts', layouts(21), /more than 20 deep/],
    [
      'layouts in a ring',
      { 'index.hbs': '{{!< a}}', 'a.hbs': '{{!< index}}' },
      /index < a < index/,
    ],
    ['11 nested queries', { 'index.hbs': get(11) }, /nested more than 10 deep/],
    ['10,100 queries', { 'index.hbs': loop(101, loop(100, get(1))) }, /more than 10000 queries/],
    [
      'inline partials that double',
      {
        'index.hbs': `${doubling.join('')}{{#*inline "p60"}}{{/inline}}${loop(1990, loop(1000, ''))}{{> p0}}`,
      },
      /2000000 steps/,
    ],
    [
      'a billion turns of a loop',
      { 'index.hbs': loop(1000, loop(1000, loop(1000, ''))) },
      /2000000 steps/,
    ],
    [
      '40 million characters',
      { 'index.hbs': loop(400, 'x'.repeat(100_000)) },
      /32000000 characters/,
    ],
  ])('end a page with %s', async (_, files, message) => {
    const { status, diagnostics } = await home(files);
    expect(status).toBe(500);
    expect(diagnostics).toMatchObject([
      {
        code: 'page-limit',
        message: expect.stringMatching(message),
        file: expect.stringMatching(/\.hbs$/),
      },
    ]);
  });
});
