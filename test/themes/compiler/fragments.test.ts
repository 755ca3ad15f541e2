import fc from 'fast-check';
import { Trace } from '../../../src/helpers/runtime/trace';
import { ReloadableSite } from '../../../src/site/reloadable-site';
import { respond } from '../../../src/render/respond';
import { SiteIndex } from '../../../src/inventory/site-index';
import { folderWith, NOW, REFERENCE, STARTER, testSite, writeFiles } from '../../support/site';

/** A traced page keeps no fragments, and so is the reference. */
async function expectSameAsUnkept(site, urls) {
  for (const url of urls) {
    const { body, diagnostics } = await respond(site, url, { trace: new Trace() });
    expect(await respond(site, url)).toMatchObject({ body, diagnostics });
  }
}

const pathOf = ({ record }) => `/${record.slug}/`;

const TAGS = [
  ...['{{title}}', '{{slug}}', '{{url}}', '{{../slug}}', '{{@root.post.slug}}', '{{outer.slug}}'],
  ...['{{@index}}', '{{@../index}}', '{{@last}}', '{{@site.title}}', '{{@config.posts_per_page}}'],
  ...['{{tags}}', '{{date}}', '{{meta_title}}', '{{link_class for="/cjk/"}}', '{{t "a"}}', ' \n'],
  ...[
    '{{> fixed}}',
    '{{> scoped}}',
    '{{> scoped slug="x"}}',
    '{{> given a="x"}}',
    '{{> given a=slug}}',
    '{{> given}}',
    '{{> passing a=@site.title}}',
    '{{> (concat "in/" "one")}}',
    '{{asset "no.css"}}',
    '{{navigation}}',
    '{{key}}',
    '{{@number}}',
    '{{#foreach navigation}}{{current}}{{/foreach}}',
    '{{pagination.total}}',
  ],
];
const BLOCKS = [
  ...[
    'post',
    'if @site.title',
    'is "post"',
    'with @site',
    'with this',
    'has index="0"',
    'primary_tag',
  ],
  ...[
    'foreach posts',
    'foreach posts from="2" as |outer|',
    'foreach tags',
    'each posts',
    '> frame',
  ],
  ...[
    'get "posts" limit="2"',
    'get "posts" limit="2" include="tags"',
    'get "posts" limit="2" filter="id:-{{id}}"',
    'get "posts" limit="1" filter="id:-{{post.id}}" as |outer|',
    'get "posts" filter="tags:[{{post.tags}}]+id:-{{post.id}}"',
    'get "tags" filter="slug:{{slug}}"',
    'foreach authors',
    'foreach tags as |tag key|',
    'each @root.posts',
  ],
];
const { template } = fc.letrec((tie) => ({
  template: fc
    .array(fc.oneof({ maxDepth: 4 }, fc.constantFrom(...TAGS), tie('block'), tie('block')), {
      minLength: 1,
      maxLength: 2,
    })
    .map((parts) => parts.join('')),
  block: fc
    .tuple(fc.constantFrom(...BLOCKS), tie('template'))
    .map(([open, body]) => `{{#${open}}}${body}{{/${/[\w]+/.exec(open)[0]}}}`),
}));

test('cached fragments never change a page', async () => {
  const theme = folderWith({
    'index.hbs': '',
    'partials/fixed.hbs': '{{@site.locale}}',
    'partials/scoped.hbs': '{{slug}}{{@number}}',
    'partials/given.hbs': '{{a}}{{this.a.length}}',
    'partials/passing.hbs': '{{> given}}{{#if a}}{{> scoped}}{{/if}}',
    'partials/in/one.hbs': '{{slug}}',
    'partials/frame.hbs': '[{{> @partial-block}}]',
  });
  const reloadable = await ReloadableSite.open({ theme, content: REFERENCE, now: NOW });
  const newest = reloadable.current.parts.content.tables.posts.all().slice(0, 3).map(pathOf);
  const property = fc.asyncProperty(template, async (source) => {
    writeFiles(theme, { 'index.hbs': source, 'post.hbs': source });
    await reloadable.reload(['theme']);
    await expectSameAsUnkept(reloadable.current, [
      '/cjk/',
      '/near-midnight/',
      ...newest,
      '/',
      '/page/2/',
      '/tag/news/',
      '/tag/podcast/',
    ]);
  });
  await fc.assert(property, { seed: 11, numRuns: 80 });
});

test('nor any page of the starter theme', async () => {
  const { current } = await ReloadableSite.open({ theme: STARTER, now: NOW });
  await expectSameAsUnkept(current, new SiteIndex(current).urls());
});

test('a fragment that reads only the site is rendered once', async () => {
  const theme = folderWith({ 'post.hbs': '{{post.slug}} {{t "Hello"}}' });
  const { current } = await ReloadableSite.open({ theme, content: REFERENCE });
  const translations = jest.spyOn(current.services.translator, 'formatOf');
  for (const slug of ['cjk', 'empty'])
    expect((await respond(current, `/${slug}/`)).body).toBe(`${slug} Hello`);
  expect(translations).toHaveBeenCalledTimes(1);
});

test("a nameless argument does not make a partial's whole scope known", async () => {
  const site = await testSite({
    'post.hbs': '{{#post}}{{> whole []=1}}{{/post}}',
    'partials/whole.hbs': '{{lookup this "slug"}}.',
  });
  for (const slug of ['cjk', 'empty'])
    expect((await site.render(`/${slug}/`)).body).toContain(slug);
});

test('a partial that reads only what it is given is rendered once', async () => {
  const theme = folderWith({
    'post.hbs': '{{> word key="a"}}{{> word key=post.slug}}.',
    'partials/word.hbs': '{{t key}},',
  });
  const { current } = await ReloadableSite.open({ theme, content: REFERENCE });
  const translations = jest.spyOn(current.services.translator, 'formatOf');
  for (const slug of ['cjk', 'empty']) {
    expect((await respond(current, `/${slug}/`)).body).toBe(`a,${slug},.`);
  }
  expect(translations.mock.calls.flat()).toEqual(['a', 'cjk', 'empty']);
});

test('partials that can be reached in a billion ways are not judged in each', async () => {
  const chain = Array.from({ length: 30 }, (_, at) => [
    `partials/p${at}.hbs`,
    `{{> p${at + 1} a${at}=1}}{{> p${at + 1} b${at}=1}}`,
  ]);
  const site = await testSite({
    ...Object.fromEntries(chain),
    'partials/p30.hbs': 'end',
    'post.hbs': '{{#if @site.nothing}}{{> p0}}{{/if}}{{> p29}} {{post.slug}}.',
  });
  for (const slug of ['cjk', 'empty'])
    expect((await site.render(`/${slug}/`)).body).toBe(`endend ${slug}.`);
});

test("a member's fragment is not cached for visitors, nor theirs for a member", async () => {
  const site = await testSite({
    'index.hbs':
      '{{@member.status}}:{{#get "posts" slug="members-only"}}{{#foreach posts}}{{access}}{{/foreach}}{{/get}}',
  });
  const bodies = [];
  for (const member of ['paid', 'visitor', 'free'])
    bodies.push((await site.render('/', { member })).body);
  expect(bodies).toEqual(['paid:true', ':false', 'free:true']);
});

describe('a query that reads only its filter', () => {
  const related = (filter) =>
    `{{#post}}{{#get "posts" filter="${filter}" limit="2"}}{{#foreach posts}}{{slug}} {{/foreach}}{{/get}}{{/post}}`;
  async function open(filter) {
    const theme = folderWith({ 'post.hbs': related(filter) });
    const { current } = await ReloadableSite.open({ theme, content: REFERENCE, now: NOW });
    return { site: current, paths: current.parts.content.tables.posts.all().map(pathOf) };
  }

  test('is run once for all the posts that it would not find', async () => {
    const { site, paths } = await open('id:-{{id}}');
    const queries = jest.spyOn(site.services.api.posts.browse, 'call');
    for (const path of paths.slice(3)) await respond(site, path);
    expect(queries).toHaveBeenCalledTimes(1);
  });

  test.each([
    'id:-{{id}}',
    'primary_tag:{{primary_tag.slug}}+id:-{{id}}',
    'id:-{{id}},featured:true',
    "published_at:<'{{published_at}}'",
    'id:-{{../id}}',
  ])('gives each post its own list, in any order of visits: %s', async (filter) => {
    for (const order of ['slice', 'toReversed']) {
      const { site, paths } = await open(filter);
      await expectSameAsUnkept(site, paths[order]());
    }
  });
});

test.each([
  ['our own partial', {}],
  [
    "the theme's",
    {
      'index.hbs': '{{> navigation}}',
      'partials/navigation.hbs':
        '{{#foreach navigation}}{{current}} {{link_class for=url}}{{/foreach}}{{relativeUrl}}',
    },
  ],
])('a menu marks the page that it is on, with %s', async (_, files) => {
  const menu = '{{navigation}}{{navigation type="secondary"}}';
  const theme = folderWith({ 'post.hbs': menu, 'tag.hbs': menu, 'index.hbs': menu, ...files });
  const { current } = await ReloadableSite.open({ theme, content: REFERENCE, now: NOW });
  await expectSameAsUnkept(current, ['/cjk/', ...new SiteIndex(current).urls()]);
  expect((await respond(current, '/about/')).body).toContain('nav-current');
});

test.each([
  '{{#foreach posts as |post key|}}{{key}}:{{slug}} {{/foreach}}',
  '{{#foreach posts}}{{#foreach tags as |tag key|}}{{key}}:{{slug}} {{/foreach}}{{/foreach}}',
  '{{#foreach posts}}{{#each @root.posts}}{{#primary_tag}}{{@number}}{{/primary_tag}}{{/each}}{{/foreach}}',
])('an item is cached separately for each position that it prints: %s', async (source) => {
  const theme = folderWith({ 'index.hbs': source });
  const { current } = await ReloadableSite.open({ theme, content: REFERENCE, now: NOW });
  const lists = new SiteIndex(current).urls().filter((url) => /^\/($|tag|page|author)/.test(url));
  await expectSameAsUnkept(current, lists);
});
