import { setTimeout as sleep } from 'node:timers/promises';
import { Trace } from '../../src/helpers/runtime/trace';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { respond } from '../../src/render/respond';
import { folderWith, REFERENCE, testSite } from '../support/site';

const add = (name) => (list) => [...list, name];
const later = (filter) => async (value, page) => sleep(1).then(() => filter(value, page));
const bodyOf = async (site, url) => String((await site.render(url)).body).trim();

test('filters run lowest priority first, and ties in order of registration', async () => {
  const plugins = [
    { name: 'a', filters: { body_class: [6, add('six')] } },
    { name: 'b', filters: { body_class: later(add('first')) } },
    {
      name: 'c',
      filters: { body_class: 'own' },
      word: 'second',
      own(list) {
        return [...list, this.word];
      },
    },
    { name: 'd', filters: { body_class: [1, later(add('"one"'))] } },
  ];
  const result = await (await testSite({ 'index.hbs': '{{body_class}}' }, { plugins })).render('/');
  expect(result.body.trim()).toBe('home-template &quot;one&quot; first second six');
  expect(result.bodyClasses).toEqual(['home-template', '"one"', 'first', 'second', 'six']);
});

describe.each([
  ['sync', (filter) => filter],
  ['async', later],
])('%s filters', (_, wrap) => {
  const withFilter = (hook, filter, files) =>
    testSite(files, { plugins: [{ name: 'p', filters: { [hook]: wrap(filter) } }] });

  test.each([
    [
      'post_class',
      '{{#post}}{{post_class}}{{/post}}',
      (list, page) => [list[0], page.post.slug],
      'post cjk',
    ],
    [
      'ghost_head',
      '{{ghost_head}}',
      (tags) => tags.filter((tag) => tag.includes('canonical')),
      '<link rel="canonical" href="http://example.test/cjk/">',
    ],
    ['ghost_foot', '{{ghost_foot}}', add('<b>'), '<i id="site-foot"></i> <b>'],
    ['meta_title', '{{meta_title}}', (_, page) => `<${page.contexts}>`, '&lt;post&gt;'],
    [
      'meta_description',
      '{{#if (meta_description)}}{{meta_description}}{{/if}}',
      (_, page) => page.data.post.slug,
      'cjk',
    ],
    ['posts', '{{post.title}}', ([post]) => [{ ...post, title: 'New' }], 'New'],
    ['html', 'page', (html) => `[${html}]`, '[page]'],
  ])('%s', async (hook, template, filter, expected) => {
    expect(await bodyOf(await withFilter(hook, filter, { 'post.hbs': template }), '/cjk/')).toBe(
      expected,
    );
  });

  test('posts filters a list', async () => {
    const files = { 'index.hbs': '{{#foreach posts}}{{slug}}{{/foreach}}' };
    expect(await bodyOf(await withFilter('posts', (posts) => posts.slice(0, 1), files), '/')).toBe(
      'near-midnight',
    );
  });

  test('rss_item and rss_feed change the feed, whose text stays text', async () => {
    const filters = {
      rss_item: wrap((item, page) => ({ ...item, title: `]]>${page.post.slug}` })),
      rss_feed: wrap((feed) => ({ ...feed, items: feed.items.slice(0, 1) })),
    };
    const xml = await bodyOf(
      await testSite({ 'index.hbs': '' }, { plugins: [{ name: 'p', filters }] }),
      '/rss/',
    );
    expect(xml.match(/<item>/g)).toHaveLength(1);
    expect(xml).toContain('<![CDATA[]]]]><![CDATA[>near-midnight]]>');
  });
});

test('a filter sees no gated text, and its changes last for one page', async () => {
  const seen = [];
  const posts = ([post]) => {
    seen.push(JSON.stringify(post));
    post.title += '!';
    post.tags[0].name += '!';
    return [post];
  };
  const files = { 'post.hbs': '{{post.title}} {{post.primary_tag.name}}' };
  const site = await testSite(files, { plugins: [{ name: 'p', filters: { posts } }] });
  expect(await bodyOf(site, '/members-only/')).toBe('For members! News!');
  expect(await bodyOf(site, '/members-only/')).toBe('For members! News!');
  expect(seen.join()).not.toContain('-SECRET');
});

test('what pages share cannot be changed', async () => {
  const helpers = {
    site: ({ data }) => data.site.navigation.pop(),
    tag() {
      this.post.tags[0].name = 'Changed';
    },
  };
  const site = await testSite(
    { 'index.hbs': '{{site}}', 'post.hbs': '{{tag}}' },
    { plugins: [{ name: 'p', helpers }] },
  );
  for (const url of ['/', '/entry-1/']) expect((await site.render(url)).status).toBe(500);
});

test('the life cycle is awaited, and declared filters need no parent call', async () => {
  const log = [];
  const extra = add('extra');
  let app;
  const plugin = (name) => ({
    name,
    filters: { body_class: add(name) },
    activate: later((given) => {
      app = given;
      log.push(`+${name}`);
    }),
    deactivate: later(() => log.push(`-${name}`)),
  });
  const site = await testSite(
    { 'index.hbs': '{{body_class}}' },
    { plugins: [plugin('a'), plugin('b')] },
  );
  app.filters.register('body_class', 1, extra);
  expect(await bodyOf(site, '/')).toBe('home-template extra a b');
  app.filters.unregister('body_class', extra);
  expect(await bodyOf(site, '/')).toBe('home-template a b');
  await site.close();
  await site.close();
  expect(log).toEqual(['+a', '+b', '-b', '-a']);
});

test('a trace says which plugin changed what', async () => {
  const plugins = [
    { name: 'idle', filters: { body_class: (list) => list } },
    { name: 'busy', filters: { body_class: later((list) => (list.push('x'), list)) } },
  ];
  const theme = folderWith({ 'index.hbs': '{{!< default}}', 'default.hbs': '{{body_class}}' });
  const trace = new Trace();
  await respond((await ReloadableSite.open({ theme, content: REFERENCE, plugins })).current, '/', {
    trace,
  });
  expect(trace.pluginChanges).toEqual([
    {
      plugin: 'busy',
      hook: 'body_class',
      before: ['home-template'],
      after: ['home-template', 'x'],
    },
  ]);
  expect(trace.bodyClasses.at(-1)).toEqual({ name: 'x', reason: 'the plugin "busy"' });
  expect(trace.layouts).toEqual(['default']);
});

test("the head's filter gets one tag an item, and the same head as without it", async () => {
  const files = { 'index.hbs': '{{ghost_head}}', 'post.hbs': '{{ghost_head}}' };
  let tags;
  const plugins = [{ name: 'p', filters: { ghost_head: (given) => (tags = given) } }];
  const [plain, filtered] = [await testSite(files), await testSite(files, { plugins })];
  for (const url of ['/', '/page/2/', '/tag/news/', '/every-card/']) {
    expect(await bodyOf(filtered, url)).toBe(await bodyOf(plain, url));
    const starts = tags.map((tag) => tag.match(/<(meta|link|script|style)\b/g).length);
    expect(new Set(starts)).toEqual(new Set([1]));
  }
});

test('an author whom a filter renames is so named in the head and in {{authors}}', async () => {
  const posts = (list) => {
    list[0].primary_author.name = `Writer of ${list[0].slug}`;
    return list;
  };
  const site = await testSite(
    { 'post.hbs': '{{ghost_head}}{{#post}}{{authors}}{{/post}}' },
    { plugins: [{ name: 'p', filters: { posts } }] },
  );
  for (const slug of ['cjk', 'empty']) {
    const body = await bodyOf(site, `/${slug}/`);
    expect(body).toContain(`"name": "Writer of ${slug}"`);
    expect(body).toContain(`>Writer of ${slug}</a>`);
  }
});
