import fc from 'fast-check';
import { PlanchetteError } from '../../../src/diagnostics/diagnostic';
import { loadRoutes } from '../../../src/router/config/load';
import { Section } from '../../../src/router/config/section';
import { validateRoutes } from '../../../src/router/config/validate';
import { refusalOf, scratchFiles } from '../scratch';

const write = scratchFiles();
const load = (text: string | Buffer) => loadRoutes(write('routes.yaml', text));
const route = (...lines: string[]) => ['routes:\n  /a/:', ...lines].join('\n    ');
const query = (...lines: string[]) => route('data:', '  q:', ...lines.map((line) => `    ${line}`));
const permalink = (value: string) => `collections:\n  /:\n    permalink: ${value}`;

const MAGAZINE = `routes:
  /about/: about
  /feed/:
    content_type: application/json
    data:
      intro: page.intro
      topic: { resource: tags, type: read, slug: news, redirect: false }
      picks: { resource: posts, type: browse, filter: 'featured:true', limit: '2', order: }
  /by/:slug/:
    controller: channel
    data: author.%s
    template: [one, two]
    rss: false
collections:
  /blog/:
    permalink: /{year}/{slug}/
    filter: tag:news
    limit: all
  /:
    permalink: /{slug}/
taxonomies:
  author: /writer/{slug}/
  tag: /topic/{slug}/
`;

test('every kind of entry is read', () => {
  const read = { type: 'read', redirect: true };
  const collection = { kind: 'collection', templates: [], data: [], rss: true };
  const { config, diagnostics } = load(MAGAZINE);
  expect(diagnostics).toEqual([]);
  expect(config).toEqual({
    routes: [
      { kind: 'template', path: '/about/', templates: ['about'], data: [] },
      {
        kind: 'template',
        path: '/feed/',
        templates: [],
        contentType: 'application/json',
        data: [
          { name: 'intro', resource: 'pages', ...read, options: { slug: 'intro' } },
          {
            name: 'topic',
            resource: 'tags',
            ...read,
            redirect: false,
            options: { slug: 'news', visibility: 'public' },
          },
          {
            name: 'picks',
            resource: 'posts',
            type: 'browse',
            redirect: false,
            options: { filter: 'featured:true', limit: 2 },
          },
        ],
      },
      {
        kind: 'channel',
        path: '/by/:slug/',
        templates: ['one', 'two'],
        rss: false,
        data: [{ name: 'author', resource: 'authors', ...read, options: { slug: '%s' } }],
      },
    ],
    collections: [
      {
        ...collection,
        path: '/blog/',
        permalink: '/{year}/{slug}/',
        filter: 'tag:news',
        limit: 'all',
      },
      { ...collection, path: '/', permalink: '/{slug}/' },
    ],
    taxonomies: [
      { name: 'author', permalink: '/writer/{slug}/' },
      { name: 'tag', permalink: '/topic/{slug}/' },
    ],
  });
});

test('placeOf finds a key, or its parent', () => {
  const { placeOf, file } = load(MAGAZINE);
  expect(placeOf(['collections', '/blog/', 'filter'])).toMatchObject({ file, line: 17 });
  expect(placeOf(['collections', '/blog/', 'order']).line).toBe(15);
  expect(loadRoutes(undefined).placeOf(['collections', '/'])).toEqual({});
});

test('data may be named constructor or __proto__', () => {
  const { config } = load(route('data:', '  constructor: tag.a', '  __proto__: tag.b'));
  expect(config.routes[0].data.map(({ name }) => name)).toEqual(['constructor', '__proto__']);
});

test.each([
  ['just text', undefined, /must be a map/, /routes:/],
  ['routes:\n  - /a/: a', 1, /but is a list/, /without dashes/],
  ['routes:\n  /a: a', 2, /end with a slash/, /Write \/a\/$/],
  ['routes:\n  a/: a', 2, /begin with a slash/, /Write \/a\/$/],
  [route(), 2, /is empty/, /\/a\/: about/],
  [route('filter: tag:a'), 2, /no template/, /controller: channel/],
  [route('templte: a'), 3, /no template/, /Did you mean "template"/],
  [route('template: 404'), 3, /must be text/, /"404"/],
  [route('template: [a, 1]'), 3, /not text/, /quotes/],
  [route('controller: list'), 3, /"channel"/, /controller: channel/],
  [route('template: a', 'rss: no'), 4, /true or false/, /rss: true/],
  [route('template: a', 'limit: ten'), 4, /number or "all"/, /limit: 10/],
  [route('data:'), 3, /is empty/, /page\.about/],
  [route('data: about'), 3, /resource\.slug/, /page\.about/],
  [route('data: pages.about'), 3, /no resource "pages"/, /Did you mean "page"/],
  [route('data:', '  resource: posts'), 4, /cannot be named/, /name of your own/],
  [route('data:', '  author: author.a'), 4, /cannot be named/, /another name/],
  [query('resource: posts'), 4, /no type/, /read, browse/],
  [query('type: read', 'resource: post'), 6, /"resource" must be/, /Did you mean "posts"/],
  [query('type: read', 'resource: posts'), 4, /what to read/, /slug/],
  [query('type: browse', 'resource: posts', 'page: "2"'), 7, /a number/, /page: 2/],
  ['collections:\n  /b/:\n    template: a', 2, /no permalink/, /\/b\/\{slug\}\//],
  [permalink('/:year/:slug/'), 3, /braces/, /\/\{year\}\/\{slug\}\//],
  [permalink('/{slug}'), 3, /end with a slash/, /\/\{slug\}\//],
  ['taxonomies:\n  tags: /t/{slug}/', 2, /not a taxonomy/, /Did you mean "tag"/],
  ['taxonomies:\n  tag:', 2, /is empty/, /\/tag\/\{slug\}\//],
])('%j is refused', (text, line, message, hint) => {
  const refusal = refusalOf(() => load(text));
  expect(refusal.line).toBe(line);
  expect(refusal.message).toMatch(message);
  expect(refusal.hint).toMatch(hint);
});

test.each([
  ['# nothing', undefined, 'empty-routes', /default routes/],
  ['colections:', 1, 'ignored-routes-key', /"collections"/],
  ['routes:\n/a/: a', 2, 'ignored-routes-key', /Indent/],
  ['routes:\n  /a/: a.hbs', 2, 'template-extension', /Write a$/],
  ['routes:\n  /{slug}/: a', 2, 'token-in-route', /:slug/],
  [route('template: a', 'filter: tag:a'), 4, 'ignored-routes-key', /controller: channel/],
  [route('controller: channel', 'fitler: a'), 4, 'ignored-routes-key', /"filter"/],
  [route('controller: channel', 'limit: 0'), 4, 'odd-limit', /whole number/],
  [query('type: browse', 'resource: tags', 'fields: id'), 7, 'ignored-routes-key', /Remove/],
  [permalink('/{yaer}/{slug}/'), 3, 'unknown-permalink-token', /\{year\}/],
  [permalink('/{author}/{slug}/'), 3, 'unknown-permalink-token', /mean \{primary_author\}/],
  [permalink('/{year}/'), 3, 'permalink-without-slug', /\{slug\}/],
])('%j is accepted with a warning', (text, line, code, hint) => {
  const { diagnostics } = load(text);
  expect(diagnostics).toMatchObject([
    { severity: 'warning', code, hint: expect.stringMatching(hint) },
  ]);
  expect(diagnostics[0].line).toBe(line);
});

test('any input is accepted or clearly refused, and is left as it was', () => {
  const key = fc.constantFrom(
    ...'template data controller permalink limit type resource slug q'.split(' '),
  );
  const leaf = fc.oneof(
    fc.constantFrom(null, 1, true, 'channel', 'read', 'tags', 'tag.a', '/{slug}/'),
    fc.stringMatching(/^\/?[{}:/a-z]{0,12}\/$/),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, leaf, fc.array(leaf), fc.dictionary(key, tie('tree'))),
  }));
  const outcomes = new Set();
  const check = (part: string, entry: unknown) => {
    const input = { [part]: { [part === 'taxonomies' ? 'tag' : '/a/']: entry } };
    const before = JSON.stringify(input);
    try {
      validateRoutes(new Section(input, { placeOf: () => ({}), report: () => {} }));
      outcomes.add('accepted');
    } catch (error) {
      expect(error).toBeInstanceOf(PlanchetteError);
      outcomes.add('refused');
    }
    expect(JSON.stringify(input)).toBe(before);
  };
  const part = fc.constantFrom('routes', 'collections', 'taxonomies');
  fc.assert(fc.property(part, tree, check), { seed: 1, numRuns: 500 });
  expect(outcomes.size).toBe(2);
});

describe('the checksum', () => {
  const checksum = (text: string | Buffer) => load(text).checksum;

  test('of the default routes never changes, and is that of the same routes in a file', () => {
    const written = `routes:\n${permalink('/{slug}/')}\n    template: index\ntaxonomies:\n  tag: /tag/{slug}/\n  author: /author/{slug}/`;
    expect(loadRoutes(undefined).checksum).toBe('v1-0e8b216f8a30036af6cb0ececdbddc31');
    expect(checksum(written)).toBe('v1-0e8b216f8a30036af6cb0ececdbddc31');
  });

  test.each<[string, string | Buffer]>([
    ['comments', `# ours\n${MAGAZINE.replace('about\n', 'about # us\n\n')}`],
    ['quotes', MAGAZINE.replace('/about/: about', `"/about/": 'about'`).replace("'2'", '2')],
    ['indentation', MAGAZINE.replace(/^ +/gm, '$&$&')],
    ['CRLF and a BOM', `\uFEFF${MAGAZINE.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${MAGAZINE}`, 'utf16le')],
    ['a default written out', MAGAZINE.replace('limit: all', 'rss: true\n    limit: all')],
    [
      'the long form',
      MAGAZINE.replace('page.intro', '{ slug: intro, type: read, resource: pages }'),
    ],
  ])('ignores %s', (_, text) => expect(checksum(text)).toBe(checksum(MAGAZINE)));

  test('changes with each change of meaning', () => {
    const edits: [string | RegExp, string][] = [
      ['[one, two]', '[two, one]'],
      [/( {2}author: .*\n)( {2}tag: .*\n)/, '$2$1'],
      [/( {2}\/blog\/:[^]*all\n)( {2}\/:\n.*\n)/, '$2$1'],
      ['rss: false', 'rss: true'],
      ['redirect: false', 'redirect: true'],
      ['limit: all', 'limit: 5'],
      ['tag:news', 'tag:new'],
      ['json', 'xml'],
      ['intro:', 'lead:'],
      ['{year}', '{month}'],
    ];
    const texts = [MAGAZINE, ...edits.map(([from, to]) => MAGAZINE.replace(from, to))];
    expect(new Set(texts.map(checksum)).size).toBe(texts.length);
  });
});
