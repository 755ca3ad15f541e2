import { testSite } from '../support/site';

// The expected pages are what Ghost 6.65 gives for the reference content.

async function render(template) {
  const site = await testSite({ 'index.hbs': template, 'post.hbs': '' });
  return site.render('/');
}

const bodyOf = async (template) => (await render(template)).body;
const five = (options, body) =>
  `{{#foreach (split "a,b,c,d,e") ${options}}}${body}{{else}}none{{/foreach}}`;
const listed = (resource, query, options) =>
  `{{#get "${resource}" ${query} order="slug asc"}}{{#foreach ${resource} ${options}}}{{@key}}:{{slug}} {{else}}none{{/foreach}}{{/get}}`;

test.each([
  ['', 'a<bcde>'],
  ['limit=2', 'a<b>'],
  ['from=2', 'b<cde>'],
  ['to=3', 'a<bc>'],
  ['from="2" limit="2"', 'b<c>'],
  ['from=4 limit=3', 'd<e>'],
  ['from=2 to=4 limit=1', 'b<>'],
  ['to=2 limit=4', 'a<bcd>'],
  ['to=2 limit=5', 'a<b>'],
  ['from=3 to=4 limit=3', 'c<d>'],
  ['to=9', 'a<bcde'],
  ['from=9', ''],
  ['from=4 to=2', ''],
  ['from=0 to=0 limit=0', 'a<bcde>'],
  ['limit=-1', ''],
  ['to=-1', ''],
  ['from=-1', 'abcde>'],
  ['from=-1 limit=3', 'a>'],
  ['from=-1 limit=5', 'abcde>'],
  ['limit="x"', 'a<bcde>'],
  ['limit="2x"', 'a<b>'],
  ['limit=2.7', 'a<b>'],
  ['limit=null', 'a<bcde>'],
  ['limit=(concat 2)', 'a<b>'],
])('the range, @first (<) and @last (>) with %j', async (options, expected) => {
  const body = '{{this}}{{#if @first}}<{{/if}}{{#if @last}}>{{/if}}';
  expect(await bodyOf(five(options, body))).toBe(expected);
});

test.each([
  ['', 'abcde'],
  ['columns=1', '[a][b][c][d][e]'],
  ['columns=2', '[ab][cd][e'],
  ['columns="3" from=2', 'bc][de'],
  ['columns=0', 'abcde'],
  ['columns=-2', '[ab[cd[e'],
  ['columns="2x"', 'abcde'],
  ['columns=true', '[a][b][c][d][e]'],
])('the rows with %j', async (options, expected) => {
  const body = '{{#if @rowStart}}[{{/if}}{{this}}{{#if @rowEnd}}]{{/if}}';
  expect(await bodyOf(five(options, body))).toBe(expected);
});

test.each([
  ['', '0:field-notes 1:news '],
  ['visibility=""', '0:field-notes 1:news '],
  ['visibility="all"', '0:field-notes 1:hash-internal 2:news '],
  ['visibility="internal"', '0:hash-internal '],
  ['visibility="public, internal"', '0:field-notes 1:hash-internal 2:news '],
  ['visibility="ALL"', 'none'],
  ['visibility=(split "internal,public")', '0:field-notes 1:hash-internal 2:news '],
  ['from=2', '1:news '],
])('the tags shown with %j', async (options, expected) => {
  const query = 'filter="slug:[field-notes,hash-internal,news]"';
  expect(await bodyOf(listed('tags', query, options))).toBe(expected);
});

test.each([
  ['', '0:entry-1 1:members-only 2:paid-with-preview '],
  ['visibility="public"', '0:entry-1 '],
  ['visibility="paid,members"', '0:members-only 1:paid-with-preview '],
])('the posts shown with %j', async (options, expected) => {
  const query = 'filter="slug:[entry-1,members-only,paid-with-preview]"';
  expect(await bodyOf(listed('posts', query, options))).toBe(expected);
});

test.each([
  [
    'positions count from the start of the list',
    '{{#foreach (split "a,b,c,d,e") from=2 limit=2}}{{@index}} {{@number}} {{@key}} {{@odd}} {{@even}};{{else}}none{{/foreach}}',
    '1 2 1 false true;2 3 2 true false;',
  ],
  [
    'block parameters are the item and its index',
    '{{#foreach (split "a,b,c,d,e") from=4 as |item key|}}{{key}}{{item}}{{else}}none{{/foreach}}',
    '3d4e',
  ],
  [
    "an object's keys are its names",
    '{{#*inline "p"}}{{#foreach this as |item key|}}{{key}}={{item}} {{/foreach}}{{/inline}}{{> p nothing c="" b=0 a="x"}}',
    'a=x b=0 c= ',
  ],
  [
    'a later empty item passes when all are shown',
    '{{#*inline "p"}}{{#foreach this visibility="all"}}{{@key}}{{/foreach}}{{/inline}}{{> p nothing b=null a=1}}',
    'ab',
  ],
  [
    'an inner loop leaves the outer position alone',
    '{{#foreach (split "a,b,c,d,e") limit=2}}{{#foreach (split "a,b,c,d,e") limit=2}}({{@../index}}{{@index}}){{else}}none{{/foreach}}{{@index}}{{else}}none{{/foreach}}',
    '(00)(01)0(10)(11)1',
  ],
  [
    '{{else}} keeps the outer scope',
    '{{#foreach (split "a,b,c,d,e") limit=2}}{{#foreach nothing}}{{else}}{{this}}{{@index}}{{/foreach}}{{else}}none{{/foreach}}',
    'a0b1',
  ],
  ['text is a list of characters', '{{#foreach "abc"}}{{this}},{{/foreach}}', 'a,b,c,'],
  ['a number is an empty list', '{{#foreach 5}}{{this}}{{else}}none{{/foreach}}', 'none'],
  [
    'what has no visibility is public',
    '{{#foreach (split "a,b,c,d,e") visibility="internal"}}{{this}}{{else}}none{{/foreach}}',
    'none',
  ],
  [
    'newsletters are all shown',
    '{{#get "newsletters"  order="slug asc"}}{{#foreach newsletters }}{{@key}}:{{slug}} {{else}}none{{/foreach}}{{/get}}',
    '0:default-newsletter ',
  ],
  [
    'posts without their html are filtered like tags',
    '{{#get "posts" filter="slug:[entry-1,members-only,paid-with-preview]" fields="slug,visibility" order="slug asc"}}{{#foreach posts }}{{@key}}:{{slug}} {{else}}none{{/foreach}}{{/get}}',
    '0:entry-1 ',
  ],
  [
    'a post in first place shows all',
    '{{#get "posts" slug="internal-first" include="tags"}}{{#with posts.[0]}}{{#*inline "p"}}{{#foreach this}}{{slug}} {{/foreach}}{{/inline}}{{> p nothing b=tags.[0] a=this}}{{/with}}{{/get}}',
    'internal-first hash-internal ',
  ],
  [
    'a post in a later place does not',
    '{{#get "posts" slug="internal-first" include="tags"}}{{#with posts.[0]}}{{#*inline "p"}}{{#foreach this}}{{slug}} {{/foreach}}{{/inline}}{{> p nothing b=this a=tags.[0]}}{{/with}}{{/get}}',
    'internal-first ',
  ],
])('%s', async (_, template, expected) => {
  expect(await bodyOf(template)).toBe(expected);
});

test.each([
  ['{{#foreach}}{{/foreach}}', /needs one list/],
  ['{{#foreach "a" "b"}}{{/foreach}}', /needs one list/],
  ['{{foreach "a"}}', /must be used as a block/],
  ['{{foreach nothing}}', /must be used as a block/],
  [
    '{{#foreach (split "a,b,c,d,e") visibility=true}}{{else}}none{{/foreach}}',
    /must be plain text/,
  ],
  [
    '{{#*inline "p"}}{{#foreach this}}{{/foreach}}{{/inline}}{{> p nothing b=null a=1}}',
    /at an empty item, "b"/,
  ],
  [
    '{{#*inline "p"}}{{#foreach this visibility="all"}}{{/foreach}}{{/inline}}{{> p nothing b=1 a=null}}',
    /at an empty item, "a"/,
  ],
])('%s fails the page, as on Ghost', async (template, message) => {
  expect(await render(template)).toMatchObject({
    status: 500,
    diagnostics: [{ severity: 'error', line: 1, message: expect.stringMatching(message) }],
  });
});
