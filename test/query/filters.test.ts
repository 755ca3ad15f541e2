import { parseFilter, requiredParts } from '../../src/query/filter';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { respond } from '../../src/render/respond';
import { folderWith, source, testSite, writeFiles } from '../support/site';

const POSTS = [
  { slug: 'one', tags: ['red', 'green', 'blue'], authors: ['ann'], published_at: '2025-01-01' },
  { slug: 'two', tags: ['red'], authors: ['bob'], published_at: '2025-01-04' },
  { slug: 'three', tags: ['green', 'red'], authors: ['cy'], published_at: '2025-01-02' },
  { slug: 'four', tags: ['blue'], authors: ['ann'], published_at: '2025-01-03' },
  { slug: 'untagged', authors: ['ann'], published_at: '2025-01-05' },
].map((post) => ({ ...post, title: post.slug }));
const content = source({ posts: POSTS, pages: ['xx', 'yy', 'zz'].map((title) => ({ title })) });

async function get(resource, options, path = '/') {
  const block = `{{#get "${resource}" ${options}}}{{#foreach ${resource}}}{{slug}} {{/foreach}}{{else}}else{{/get}}`;
  const site = await testSite({ 'index.hbs': block, 'post.hbs': `\n${block}` }, { content });
  const { body, diagnostics } = await site.render(path);
  return { found: body.trim(), diagnostics };
}

describe('the three levels', () => {
  const merged = (levels) =>
    requiredParts(parseFilter(levels)).map((part) => `${part.key}:${part.values}`);

  test.each([
    ['status:draft+featured:false', ['status:published', 'featured:false']],
    ['status:draft,featured:false', ['status:published', 'featured:false']],
    ['tag:a+(status:draft,status:sent)', ['status:published', 'tag:a', 'featured:true']],
    ['status:draft', ['status:published', 'featured:true']],
    ['', ['status:published', 'featured:true']],
  ])('given %j', (given, expected) => {
    const levels = { enforced: 'status:published', given, defaults: 'featured:true' };
    expect(merged(levels)).toEqual(expected);
  });
});

describe('order', () => {
  test.each([
    ['posts', 'three,one,two'],
    ['pages', 'zz,xx,yy'],
    ['tags', 'red,blue,green'],
    ['authors', 'cy,ann,bob'],
  ])('%s come in the order of slug:[%s], unless an order is given', async (resource, list) => {
    const filter = `filter="slug:[${list}]"`;
    const slugs = list.split(',');
    expect((await get(resource, filter)).found).toBe(slugs.join(' '));
    expect((await get(resource, `${filter} order="slug asc"`)).found).toBe(slugs.sort().join(' '));
  });

  test('relevance puts the most shared tags first, and then the newest', async () => {
    const { found } = await get('posts', 'filter="tags:[red,green,blue]" order="relevance"');
    expect(found).toBe('one three two four');
  });

  test('relevance ranks the posts related to this one', async () => {
    const options = 'filter="tags:[{{post.tags}}]+id:-{{post.id}}" order="relevance" limit="2"';
    expect((await get('posts', options, '/one/')).found).toBe('three two');
  });
});

describe('a bad filter', () => {
  test('takes the else branch, and is reported as expanded, with its place', async () => {
    const { found, diagnostics } = await get(
      'posts',
      'filter="tags:[{{post.tags}}]"',
      '/untagged/',
    );
    expect(found).toBe('else');
    expect(diagnostics).toMatchObject([
      { code: 'bad-filter', file: expect.stringMatching(/post\.hbs$/), line: 2, column: 1 },
    ]);
    expect(diagnostics[0].message).toBe('The filter "tags:[]" has an empty value.');
  });

  const nested = (depth, value) => `slug:${value},(`.repeat(depth) + 'slug:one' + ')'.repeat(depth);

  test.each([
    ['an unknown field', 'featurd:true', /not a field/, /featured/],
    ['a field that the parser uses', 'yg:aa', /"yg", which is not a field/, /^$/],
    ['a field that lists have', 'slug:aa,length:5', /"length", which is not a field/, /^$/],
    ['too long', `slug:${'a'.repeat(20_000)}`, /longer than 20000/, /Shorten/],
    ['too deep', nested(51, 'aa'), /more than 50 deep/, /Flatten/],
    ['too deep, with brackets in its text', nested(1500, "')'"), /more than 50 deep/, /Flatten/],
  ])('%s', async (_, filter, message, hint) => {
    const { found, diagnostics } = await get('posts', `filter="${filter}"`);
    expect(found).toBe('else');
    expect(diagnostics[0].message).toMatch(message);
    expect(diagnostics[0].hint ?? '').toMatch(hint);
    expect(diagnostics[0].message.length).toBeLessThan(300);
  });

  test.each([
    ['deep', nested(45, 'aa')],
    ['long', `slug:[${Array.from({ length: 2000 }, (_, at) => `s${at}`)},one]`],
    ['full of quoted brackets', `slug:[one,'${'('.repeat(60)}']`],
  ])('is not one that is merely %s', async (_, filter) => {
    expect(await get('posts', `filter="${filter}"`)).toEqual({ found: 'one', diagnostics: [] });
  });
});

describe('what a page reads does not grow with the site', () => {
  const list = (options) =>
    `{{#get "posts" ${options}}}{{#foreach posts}}{{slug}} {{/foreach}}{{/get}}`;
  const BLOCKS = {
    'same tag': list('filter="primary_tag:{{primary_tag.slug}}+id:-{{id}}" limit="3"'),
    'any tag': list('filter="tags:[{{tags[*].slug}}]+slug:-{{slug}}" limit="3"'),
    'a rare tag': list('filter="tag:rare+slug:-{{slug}}" limit="3"'),
    relevance: list('filter="tags:[{{tags[*].slug}}]+id:-{{id}}" order="relevance" limit="3"'),
    older: list(`filter="published_at:<'{{published_at}}'" limit="3"`),
    neighbours: '{{#prev_post}}{{slug}}{{/prev_post}} {{#next_post}}{{slug}}{{/next_post}}',
    'neighbours in a tag': '{{#prev_post in="primary_tag"}}{{slug}}{{/prev_post}}',
    total: '{{#get "posts" filter="id:-{{id}}" limit="1"}}{{pagination.total}}{{/get}}',
    counts:
      '{{#get "tags" include="count.posts"}}{{#foreach tags}}{{count.posts}}{{/foreach}}{{/get}}',
  };
  const SIZE = 2000;
  const posts = Array.from({ length: SIZE }, (_, at) => ({
    title: `p${at}`,
    html: '',
    published_at: 1.6e12 + at * 1000,
    tags: at < 2 ? ['rare'] : [`t${at % 5}`, 'common'],
    authors: ['ann'],
  }));
  const theme = folderWith({ 'index.hbs': '' });
  let reloadable;
  let reads = 0;

  beforeAll(async () => {
    reloadable = await ReloadableSite.open({ theme, content: source({ posts }) });
    for (const field of new Set(
      reloadable.current.parts.content.tables.posts.schema.fields.values(),
    )) {
      const { read } = field;
      field.read = (row, at) => (reads++, read(row, at));
    }
  });

  async function readsOf(block) {
    writeFiles(theme, { 'post.hbs': `{{#post}}${block}{{/post}}` });
    await reloadable.reload(['theme']);
    // The first page builds the indexes, and finds what later pages share.
    await respond(reloadable.current, '/p500/');
    reads = 0;
    const { body, diagnostics } = await respond(reloadable.current, '/p1005/');
    expect(diagnostics).toEqual([]);
    expect(body).toMatch(/\d/);
    return reads;
  }

  test.each(Object.entries(BLOCKS))('%s', async (_, block) => {
    expect(await readsOf(block)).toBeLessThan(SIZE / 20);
  });

  test('unlike a search of every title', async () => {
    expect(await readsOf(list(`filter="title:~'{{slug}}'"`))).toBeGreaterThanOrEqual(SIZE);
  });
});
