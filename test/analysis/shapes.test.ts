import { RESOURCES } from '../../src/api/controllers';
import { globalsOf } from '../../src/analysis/shapes/globals';
import { PAGE_DATA, pageShape } from '../../src/analysis/shapes/pages';
import { PARTIAL_DATA } from '../../src/analysis/shapes/partials';
import { resultsShape, rowShape } from '../../src/analysis/shapes/queries';
import { SOCIAL_ACCOUNT } from '../../src/analysis/shapes/resources';
import { HELPER_DECLARATIONS } from '../../src/helpers/all';
import { sampleSubscriber } from '../../src/preview/sample-subscriber';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { REFERENCE, STARTER, testSite } from '../support/site';

const TYPEOF = {
  text: 'string',
  html: 'string',
  url: 'string',
  date: 'string',
  number: 'number',
  boolean: 'boolean',
};

/** Where the value and its declared shape disagree. `isWhole`: no declared field may be missing. */
function differences(value, shape, at, isWhole = true) {
  if (value == null || shape.kind === 'unknown') return [];
  if (shape.kind === 'list') {
    return value.flatMap((item) => differences(item, shape.item[0], `${at}[]`, isWhole));
  }
  if (shape.kind !== 'record') {
    const type = typeof (value.string ?? value);
    return type === TYPEOF[shape.kind] ? [] : [`${at} is a ${type}`];
  }
  // A tier's fields depend on whether it is paid, and on who asks.
  const needsAll = isWhole && shape.label !== 'a tier';
  const absent = [...shape.fields].filter(([name, field]) => !field.isOptional && !(name in value));
  return [
    ...(needsAll ? absent.map(([name]) => `${at}.${name} is not given`) : []),
    ...Object.entries(value).flatMap(([name, inner]) => {
      const field = shape.fields.get(name);
      if (field) return differences(inner, field.type[0], `${at}.${name}`, isWhole);
      return shape.isOpen ? [] : [`${at}.${name} is not declared`];
    }),
  ];
}

async function printed(template, url = '/', files = {}, options = {}) {
  const theme = { 'index.hbs': template, 'post.hbs': template, 'error.hbs': template, ...files };
  const site = await testSite(theme, options);
  return JSON.parse((await site.render(url)).body);
}

test.each([
  ['list', '/'],
  ['tag', '/tag/news/'],
  ['author', '/author/editor/'],
  ['post', '/entry-4/'],
  ['post', '/paid-with-preview/'],
  ['page', '/about/'],
  ['error', '/nowhere/'],
])('the data of a %s page, %s, is as declared', async (kind, url) => {
  const data = await printed('{{json this}}', url);
  expect(Object.keys(data)).toEqual(expect.arrayContaining(Object.keys(PAGE_DATA[kind])));
  expect(differences(data, pageShape('', PAGE_DATA[kind]), kind)).toEqual([]);
});

test('the @ values are as declared', async () => {
  const { current } = await ReloadableSite.open({ theme: STARTER, content: REFERENCE });
  const globals = globalsOf({ custom: [], imageSizes: {} });
  const template = `{{json ${[...globals.keys()].map((name) => `${name}=@${name}`).join(' ')}}}`;
  const data = await printed(template, '/about/', {}, { member: sampleSubscriber(current) });
  expect(data.member.subscriptions).toHaveLength(1);
  expect(differences(data, { kind: 'record', fields: globals }, '@')).toEqual([]);
});

describe.each(RESOURCES)('{{#get "%s"}}', (resource) => {
  test.each([
    {},
    { include: 'tags,authors,tiers,count.posts' },
    { include: 'authors' },
    { fields: 'id,slug' },
  ])('with %j gives what is declared', async (options) => {
    const written = Object.entries(options).map(([name, value]) => `${name}="${value}"`);
    const data = await printed(`{{#get "${resource}" ${written}}}{{json this}}{{/get}}`);
    const shape = resultsShape(resource, rowShape(resource, options));
    expect(data[resource].length).toBeGreaterThan(0);
    expect(differences(data, shape, resource, !options.fields)).toEqual([]);
  });
});

test('a social account is as declared', async () => {
  const account = await printed(
    '{{#social_accounts @site}}{{#if @first}}{{json this}}{{/if}}{{/social_accounts}}',
  );
  expect(differences(account, SOCIAL_ACCOUNT, 'account')).toEqual([]);
});

test.each([
  ['navigation', '/', '{{navigation}}'],
  ['pagination', '/', '{{pagination}}'],
  ['content-cta', '/patrons-only/', '{{#post}}{{content}}{{/post}}'],
  ['cancel_link', '/', '{{#> s id="1" cancel_at_period_end=false}}{{cancel_link}}{{/s}}'],
])('partials/%s.hbs gets what is declared', async (name, url, template) => {
  const files = { [`partials/${name}.hbs`]: '{{json this}}', 'unused.hbs': '{{> any}}' };
  const { fields, keepsScope } = PARTIAL_DATA.get(name);
  const shape = { kind: 'record', fields, isOpen: keepsScope };
  expect(differences(await printed(template, url, files), shape, name)).toEqual([]);
});

test('every partial that a helper renders has its data declared', () => {
  const partials = [...HELPER_DECLARATIONS.values()].flatMap(({ partial }) => partial ?? []);
  expect(partials.sort()).toEqual([...PARTIAL_DATA.keys()].sort());
});
