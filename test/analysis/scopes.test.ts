import fc from 'fast-check';
import { ruleContextOf } from '../../src/check/rule-context';
import { runStaticRules } from '../../src/check/run-rules';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, source } from '../support/site';

const THEME = { 'index.hbs': '', 'post.hbs': '' };

async function contextOf(files, options = {}) {
  const theme = folderWith({ ...THEME, ...files });
  const { current } = await ReloadableSite.open({ theme, content: source({}), ...options });
  return ruleContextOf(current);
}

/** The paths that lead nowhere. */
async function mistakesIn(files, options = {}) {
  const { fieldMistakes } = await contextOf(files, options);
  return [...fieldMistakes.values()].flat().map(({ path }) => path.original);
}

const inPost = (text, more = {}) => ({ 'post.hbs': `{{#post}}${text}{{/post}}`, ...more });
const partial = (text) => ({ 'partials/p.hbs': text });

test.each([
  ['a field', inPost('{{slug}}{{slgu}}{{this.slug}}{{./nope}}'), ['slgu', './nope']],
  [
    'a nested field',
    inPost('{{primary_tag.name}}{{primary_tag.bio}}{{tags.[0].slgu}}{{tags.length}}'),
    ['primary_tag.bio', 'tags.0.slgu'],
  ],
  ['a field of text', inPost('{{slug.length}}{{slug.name}}'), ['slug.name']],
  [
    'arguments and options',
    inPost('{{concat slug (encode slgu) separator=nope}}'),
    ['nope', 'slgu'],
  ],
  ['a branch that no content takes', inPost('{{#has slug="x"}}{{bio}}{{/has}}'), ['bio']],
  [
    'foreach and each',
    inPost(
      '{{#foreach authors}}{{bio}}{{featured}}{{else}}{{featured}}{{bio}}{{/foreach}}{{#each tags}}{{html}}{{/each}}',
    ),
    ['featured', 'bio', 'html'],
  ],
  [
    'with, and a field as a block',
    inPost('{{#with primary_author}}{{bio}}{{/with}}{{#primary_tag}}{{bio}}{{/primary_tag}}'),
    ['bio'],
  ],
  [
    'a block on true, and on this',
    inPost('{{#featured}}{{html}}{{/featured}}{{#with this}}{{../post.html}}{{/with}}'),
    [],
  ],
  [
    '../',
    inPost(
      '{{#foreach tags}}{{#if slug}}{{../html}}{{../../post.html}}{{../bio}}{{../../../post}}{{/if}}{{/foreach}}',
    ),
    ['../bio', '../../../post'],
  ],
  [
    'a loop over the same shape',
    inPost(
      '{{#foreach tags}}{{#foreach ../tags}}{{../../html}}{{../html}}{{/foreach}}{{/foreach}}',
    ),
    ['../html'],
  ],
  [
    '@root',
    inPost('{{#foreach tags}}{{@root.post.slug}}{{@root.tag.slug}}{{/foreach}}'),
    ['@root.tag.slug'],
  ],
  [
    '@ values',
    inPost('{{@site.title}}{{@site.titel}}{{@memeber}}{{@labs.anything}}{{@config.per_page}}'),
    ['@site.titel', '@memeber', '@config.per_page'],
  ],
  [
    'loop variables',
    inPost(
      '{{@index}}{{#foreach tags}}{{@number}}{{> p}}{{/foreach}}{{#each tags}}{{@number}}{{/each}}',
      partial('{{@first}}'),
    ),
    ['@index', '@number'],
  ],
  [
    'block parameters',
    inPost('{{#foreach tags as |url key|}}{{url.name}}{{url.bio}}{{key}}{{/foreach}}'),
    ['url.bio'],
  ],
  ['neighbours', inPost('{{#next_post}}{{primary_tag.name}}{{bio}}{{/next_post}}'), ['bio']],
  [
    'a query',
    inPost(
      '{{#get "tags" as |list paging|}}{{list.[0].name}}{{paging.total}}{{posts}}{{else}}{{@error}}{{html}}{{/get}}{{@error}}',
    ),
    ['posts', '@error'],
  ],
  [
    'include',
    inPost(
      '{{#get "posts" include="tags"}}{{#foreach posts}}{{primary_tag.name}}{{primary_author.name}}{{/foreach}}{{/get}}',
    ),
    ['primary_author.name'],
  ],
  [
    'a computed include',
    inPost('{{#get "posts" include=slug}}{{posts.[0].primary_author.name}}{{/get}}'),
    [],
  ],
  [
    'fields',
    inPost(
      '{{#get "posts" fields="id"}}{{posts.[0].id}}{{posts.[0].url}}{{posts.[0].slug}}{{/get}}',
    ),
    ['posts.0.slug'],
  ],
  [
    'a filter',
    inPost('{{#get "posts" filter="tags:[{{tags[*].slug}}]+id:-{{idd}}"}}{{/get}}'),
    ['idd'],
  ],
  [
    'split, lookup and accounts',
    inPost(
      '{{#foreach (split slug)}}{{name}}{{/foreach}}{{#with (lookup this "x")}}{{y}}{{/with}}{{#social_accounts @site}}{{href}}{{bio}}{{/social_accounts}}',
    ),
    ['name', 'bio'],
  ],
  ["a partial's context", inPost('{{> p primary_author}}', partial('{{bio}}{{html}}')), ['html']],
  [
    "a partial's arguments",
    inPost('{{> p who=primary_author}}', partial('{{who.bio}}{{who.html}}{{html}}{{whoo}}')),
    ['who.html', 'whoo'],
  ],
  [
    '../ in a partial',
    inPost('{{#foreach tags}}{{> p}}{{/foreach}}', partial('{{../html}}')),
    ['../html'],
  ],
  [
    'a partial for two kinds of data',
    inPost('{{> p}}{{#foreach tags}}{{> p}}{{/foreach}}', partial('{{html}}{{name}}{{bio}}')),
    ['bio'],
  ],
  [
    'an argument that one caller gives',
    inPost('{{> p}}{{> p large=true}}', partial('{{large}}')),
    [],
  ],
  [
    'an argument that no caller gives',
    inPost(
      '{{> p}}',
      partial('{{#if compact}}{{compact}}{{/if}}{{#if featurd}}{{featurd}}{{/if}}'),
    ),
    ['featurd'],
  ],
  [
    'an inline partial',
    inPost('{{#*inline "i"}}{{bio}}{{html}}{{/inline}}{{#foreach authors}}{{> i}}{{/foreach}}'),
    ['html'],
  ],
  [
    'a block partial',
    inPost(
      '{{#> p}}{{bio}}{{../html}}{{html}}{{/p}}',
      partial('{{#primary_author}}{{> @partial-block}}{{/primary_author}}'),
    ),
    ['html'],
  ],
  [
    'a partial that includes itself',
    inPost('{{> p depth=1}}', partial('{{> p depth=depth}}{{slgu}}')),
    ['slgu'],
  ],
  [
    'a computed partial',
    inPost('{{#> (concat "icons/" slug)}}{{/undefined}}', {
      'partials/icons/a.hbs': '{{html}}{{bio}}',
    }),
    ['bio'],
  ],
  [
    'match on an argument',
    inPost(
      '{{> p kind="post"}}{{#foreach tags}}{{> p kind="tag"}}{{/foreach}}',
      partial('{{#match kind "tag"}}{{name}}{{html}}{{/match}}'),
    ),
    ['html'],
  ],
  [
    'the navigation partial',
    inPost('{{navigation size="s"}}{{> p}}', {
      ...partial(''),
      'partials/navigation.hbs': '{{size}}{{#foreach navigation}}{{current}}{{curent}}{{/foreach}}',
    }),
    ['curent'],
  ],
  [
    'a partial that nothing includes',
    partial('{{bio}}{{html}}{{own_name}}{{featurd}}'),
    ['featurd'],
  ],
  [
    'a template that no route names',
    { 'about.hbs': '{{team}}{{#page}}{{slgu}}{{/page}}' },
    ['slgu'],
  ],
  [
    'each kind of page',
    {
      'tag.hbs': '{{tag.name}}{{author.name}}',
      'error.hbs': '{{statusCode}}{{posts}}',
      'page.hbs': '{{page.id}}{{post.id}}',
      'custom-x.hbs': '{{page.id}}{{pagination.page}}',
    },
    ['pagination.page', 'posts', 'author.name'],
  ],
  [
    'index.hbs, which stands in for tag.hbs',
    { 'index.hbs': '{{tag.name}}{{post.id}}' },
    ['post.id'],
  ],
  [
    'a layout, and is',
    {
      'index.hbs': '{{!< l}}',
      'post.hbs': '{{!< l}}{{body}}',
      'l.hbs':
        '{{{body}}}{{post.id}}{{#is "tag"}}{{tag.id}}{{post.slug}}{{else}}{{tag.slug}}{{/is}}',
    },
    ['post.slug', 'tag.slug', 'body'],
  ],
  ['a context that no page has', inPost('{{#is "tag"}}{{name}}{{nmae}}{{/is}}'), ['nmae']],
])('%s', async (_, files, expected) => {
  expect(await mistakesIn(files)).toEqual(expected);
});

test("a route's data is in scope in its template", async () => {
  const routes = `
routes:
  /team/: {template: team, data: {page: page.team, people: {resource: authors, type: browse}}}
collections:
  /: {permalink: '/{slug}/', template: index, data: tag.news}`;
  const files = {
    'routes.yaml': routes,
    'team.hbs':
      '{{post.id}}{{#foreach people}}{{bio}}{{html}}{{/foreach}}{{people.pagination.total}}{{posts}}',
    'index.hbs': '{{tag.name}}{{posts}}{{people}}',
  };
  expect(await mistakesIn(files)).toEqual(['people', 'html', 'posts']);
});

test("what a plugin's helper gives is unknown, and never a finding", async () => {
  const plugins = [{ name: 'p', helpers: { mine: () => '' } }];
  const files = inPost(
    '{{mine}}{{#mine}}{{slgu}}{{../any}}{{/mine}}{{#with (mine)}}{{a.b}}{{/with}}{{mine slgu}}',
  );
  expect(await mistakesIn(files, { plugins })).toEqual(['slgu']);
});

test('partials that multiply their scopes are read a bounded number of times', async () => {
  const chain = Array.from({ length: 30 }, (_, n) => [
    `partials/p${n}.hbs`,
    `{{> p${n + 1} a${n}=1}}{{> p${n + 1} b${n}=1}}`,
  ]);
  const { analysis } = await contextOf(inPost('{{> p0}}', Object.fromEntries(chain)));
  expect(Math.max(...[...analysis.tags.values()].map(({ scopes }) => scopes.length))).toBeLessThan(
    300,
  );
});

test('every tag of any template has a scope, and no rule throws', async () => {
  const name = fc.constantFrom(
    'post',
    'posts',
    'tags',
    'this',
    '../id',
    '@root',
    '@index',
    'x',
    '"p"',
    '(split id)',
    'null',
    '1',
  );
  const { body } = fc.letrec((tie) => ({
    body: fc.array(tie('tag'), { maxLength: 3 }).map((tags) => tags.join('')),
    tag: fc.oneof(
      { maxDepth: 4 },
      name.map(
        (each) => `{{concat ${each}}}{{> p ${each} a=${each}}}{{> @partial-block}}{{> (x)}}{{1}}`,
      ),
      fc
        .tuple(
          fc.constantFrom('if', 'is', 'with', 'foreach', 'get', 'match', 'title', 'nope'),
          name,
          tie('body'),
          tie('body'),
        )
        .map(
          ([helper, value, block, otherwise]) =>
            `{{#${helper} ${value} as |x|}}${block}{{else}}${otherwise}{{/${helper}}}`,
        ),
      tie('body').map(
        (block) =>
          `{{#> p}}${block}{{/p}}{{#*inline "p"}}${block}{{/inline}}{{^post}}${block}{{/post}}`,
      ),
    ),
  }));
  const property = fc.asyncProperty(body, body, async (post, inPartial) => {
    const context = await contextOf({ 'post.hbs': post, ...partial(inPartial) });
    const tags = context.map.all().filter(([, { kind }]) => kind !== 'decorator');
    expect(tags.filter(([, { node }]) => !context.analysis.tags.has(node))).toEqual([]);
    runStaticRules(context);
  });
  await fc.assert(property, { seed: 19, numRuns: 60 });
});
