import { serializeValue } from '../../src/preview/serialize';
import { AWKWARD_TITLE, CONTENT, DRAFT, EMAIL, preview } from './support';
import { source } from '../support/site';

const CUSTOM = {
  layout: { type: 'select', options: ['Wide', 'Narrow'], default: 'Wide' },
  dark: { type: 'boolean', default: false },
  ink: { type: 'color', default: '#000000' },
  constructor: { type: 'text', default: 'hi', visibility: 'layout:Wide' },
  logo: { type: 'image' },
};
const customTheme = (custom = CUSTOM) => ({
  'package.json': { config: { custom } },
  'index.hbs': '{{#each @custom}}{{this}};{{/each}}',
});

test('the report says how a page was rendered', async () => {
  const dev = await preview({
    'index.hbs': '',
    'default.hbs': '{{{block "head"}}}{{{body}}}',
    'partials/card.hbs': '{{t "More"}}{{asset "absent.css"}}',
    'post.hbs': `{{!< default}}{{> card}}
      {{#contentFor "foot"}}x{{/contentFor}}
      {{#get "posts" filter="slug:-{{post.slug}}"}}{{/get}}`,
  });
  expect(await dev.report('/open/')).toMatchObject({
    status: 200,
    route: 'the post "open"',
    contexts: ['post'],
    template: 'post',
    candidates: [{ name: 'post-open' }, { name: 'post', place: { name: 'post.hbs' } }],
    layouts: [{ name: 'default.hbs' }],
    partials: [{ name: 'partials/card.hbs' }],
    blocks: [
      { name: 'foot', isPrinted: false, filledAt: [{ name: 'post.hbs', line: 2 }] },
      { name: 'head', isPrinted: true, filledAt: [] },
    ],
    bodyClasses: [
      { name: 'post-template', reason: 'the post context' },
      { name: 'tag-news', reason: 'a tag of this entry' },
    ],
    data: { post: { title: AWKWARD_TITLE, tags: [{ name: 'News' }] } },
    globals: { site: { title: 'Site' }, member: null },
    queries: [
      { resource: 'posts', options: { filter: 'slug:-open' }, count: 1, place: { line: 3 } },
    ],
    diagnostics: [{ code: 'missing-asset' }],
    translations: { missing: [{ key: 'More', place: { name: 'partials/card.hbs' } }] },
  });
});

test('a page that has been forgotten is rendered again for its report', async () => {
  const dev = await preview({ 'index.hbs': '' });
  expect(await dev.json('/__planchette/page?id=old&url=/')).toMatchObject({ template: 'index' });
  expect((await dev.get('/__planchette/page?id=older')).status).toBe(404);
});

test('the report says which plugin changed what, and plugins stop with the preview', async () => {
  const deactivate = jest.fn();
  const plugins = [{ name: 'shout', deactivate, filters: { html: (html) => `${html}!` } }];
  const dev = await preview({ 'index.hbs': 'hi' }, { plugins });
  const { pluginChanges } = await dev.report('/');
  expect(pluginChanges).toEqual([{ plugin: 'shout', hook: 'html', before: 'hi', after: 'hi!' }]);
  await dev.close();
  expect(deactivate).toHaveBeenCalledTimes(1);
});

test('URLs are grouped by template, beside the templates that none reaches', async () => {
  const dev = await preview({
    ...{ 'index.hbs': '{{!< layouts/inner}}', 'layouts/inner.hbs': '{{!< ../default}}' },
    ...{
      'default.hbs': '',
      'post.hbs': '',
      'error.hbs': '',
      'tag-gone.hbs': '',
      'custom-a.hbs': '',
    },
  });
  const { groups, unreached, unpublished } = await dev.json('/__planchette/urls');
  const urlsOf = (name) => groups.find(({ template }) => template === name).urls;
  expect(urlsOf('post').sort()).toEqual(['/closed/', '/open/']);
  expect(urlsOf('index')).toEqual(expect.arrayContaining(['/', '/tag/news/']));
  expect((await dev.report(urlsOf('error')[0])).template).toBe('error');
  expect(unreached.map(({ template }) => template)).toEqual(['custom-a', 'tag-gone']);
  expect(unpublished.map(({ url }) => url)).toEqual([`/p/${DRAFT}/`, `/email/${EMAIL}/`]);

  dev.write({ 'tag-news.hbs': 'news' });
  await dev.shows('/tag/news/', 'news');
  const after = await dev.json('/__planchette/urls');
  expect(after.groups).toContainEqual({ template: 'tag-news', urls: ['/tag/news/'] });
});

test('the paid member has a subscription to a tier of the site', async () => {
  const each = '{{tier.name}} {{price plan}} {{date current_period_end format="YYYY-MM"}}';
  const index = `{{@member.status}}:{{#foreach @member.subscriptions}}${each}{{/foreach}}`;
  const dev = await preview({ 'index.hbs': index });
  const seen = [];
  for (const change of [{}, { member: 'free' }, { member: 'paid' }, { subscription: false }]) {
    await dev.setSwitches(change);
    seen.push(await dev.html('/'));
  }
  expect(seen).toEqual([':', 'free:', 'paid:Gold €7 2025-07', 'paid:']);
});

test('site switches take effect, outlast an edit, and reset', async () => {
  const index =
    '{{@site.members_enabled}} {{@site.paid_members_enabled}} {{@site.accent_color}} {{t "Hi"}}';
  const dev = await preview({ 'index.hbs': index, 'locales/de.json': { Hi: 'Hallo' } });
  await dev.setSwitches({ paidPlans: false, accent: '#ff0000', locale: 'de' });
  expect(await dev.html('/')).toBe('true false #ff0000 Hallo');
  await dev.setSwitches({ member: 'visitor' });
  expect((await dev.report('/')).switches.touched).toBe(3);
  await dev.setSwitches({ members: false });
  dev.write({ 'index.hbs': `${index}.` });
  await dev.shows('/', 'false false #ff0000 Hallo.');
  await dev.get('/__planchette/switches', { method: 'DELETE' });
  expect(await dev.html('/')).toBe('true true #112233 Hi.');
});

test.each([
  ['invite', 'invite'],
  ['none', 'all'],
])('a site whose access is %s has %s once members are on', async (given, expected) => {
  const content = source({ ...CONTENT, settings: { members_signup_access: given } });
  const dev = await preview({ 'index.hbs': '{{@site.members_signup_access}}' }, { content });
  await dev.setSwitches({ members: false });
  await dev.setSwitches({ members: true });
  expect(await dev.html('/')).toBe(expected);
});

test('each type of custom setting can be set', async () => {
  const dev = await preview({ ...customTheme(), 'assets/a b.png': '' });
  const [logo] = await dev.json('/__planchette/images');
  await dev.setSwitches({ custom: { dark: true, ink: '#abcdef', constructor: '<b>', logo } });
  expect(await dev.html('/')).toBe(`Wide;true;#abcdef;&lt;b&gt;;${dev.origin}/assets/a%20b.png;`);
  await dev.setSwitches({ custom: { layout: 'Narrow' } });
  const { custom } = (await dev.report('/')).switches;
  expect(custom[3]).toMatchObject({ key: 'constructor', value: '<b>', isHidden: true });
});

test('a chosen value gives way when its setting changes type', async () => {
  const dev = await preview(customTheme());
  await dev.setSwitches({ custom: { dark: true } });
  dev.write(customTheme({ dark: { type: 'text', default: 'night' } }));
  await dev.shows('/', 'night;');
});

test.each([
  ['{', 400],
  ['[]', 400],
  ['{"__proto__": 1}', 400],
  [{ member: 'admin' }, 400],
  [{ locale: '../package' }, 400],
  [{ accent: 'red;}' }, 400],
  [{ custom: { dark: true, layout: 'Tall' } }, 400],
  [{ custom: { toString: 'x' } }, 400],
  [{ custom: { constructor: 'x'.repeat(70_000) } }, 413],
])('an invalid change is refused whole: %#', async (change, status) => {
  const dev = await preview(customTheme());
  expect((await dev.setSwitches(change)).status).toBe(status);
  expect((await dev.report('/')).switches.touched).toBe(0);
});

test('a form cannot change a switch', async () => {
  const dev = await preview(customTheme());
  expect((await dev.setSwitches({ member: 'paid' }, { 'content-type': 'text/plain' })).status).toBe(
    415,
  );
});

test('data that JSON cannot hold is still serialized', () => {
  const value = { when: new Date(0), big: 1n, run() {}, set: new Set([1]) };
  value.self = value;
  expect(serializeValue(value)).toEqual({
    ...{ when: '1970-01-01T00:00:00.000Z', big: '1', run: '[function]' },
    ...{ set: [1], self: '[…]' },
  });
});
