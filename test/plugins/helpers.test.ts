import { setTimeout as sleep } from 'node:timers/promises';
import { safe } from '../../src';
import { testSite } from '../support/site';

const SYNC = {
  upper: (text) => text.toUpperCase(),
  same: (value) => value,
  bold: (text) => safe(`<b>${text}</b>`),
  wrap(options) {
    return safe(`[${options.fn(this)}]`);
  },
  unmarked(options) {
    return `<${options.fn(this)}>`;
  },
  when(test, options) {
    return test ? options.fn(this) : options.inverse(this);
  },
  over: (list, options) => safe(list.map((item) => options.fn(item)).join(options.hash.between)),
};
const ASYNC = Object.fromEntries(
  Object.entries(SYNC).map(([name, helper]) => [
    name,
    async function (...args) {
      await sleep(1);
      return helper.apply(this, args);
    },
  ]),
);
const pick = (table, names) => Object.fromEntries(names.map((name) => [name, table[name]]));
const INLINE = ['upper', 'same', 'bold'];

async function render(template, helpers, extra = {}) {
  const files = {
    'index.hbs': template,
    'default.hbs': '{{#wrap}}{{{body}}}{{{block "b"}}}{{/wrap}}',
    'partials/p.hbs': '{{upper "p"}}!',
  };
  const result = await (
    await testSite(files, { plugins: [{ name: 'mine', helpers, ...extra }] })
  ).render('/');
  expect(result.diagnostics).toEqual([]);
  return result.body.trim();
}

describe.each([
  ['sync', SYNC],
  ['async', ASYNC],
  ['async inside sync', { ...SYNC, ...pick(ASYNC, INLINE) }],
  ['sync inside async', { ...ASYNC, ...pick(SYNC, INLINE) }],
])('%s', (_, helpers) => {
  test.each([
    ['{{upper "<a> $& __aSyNcId__"}}', '&lt;A&gt; $&amp; __ASYNCID__'],
    ['{{bold "x"}} {{{same "<i>"}}}', '<b>x</b> <i>'],
    ['{{#unmarked}}x{{/unmarked}}', '&lt;x&gt;'],
    ['{{#wrap}}{{#wrap}}{{upper (same "x")}}{{/wrap}}{{> p}}{{/wrap}}', '[[X]P!]'],
    ['{{#if (same false)}}{{upper nothing}}{{else}}no{{/if}}', 'no'],
    ['{{#when (same 0)}}a{{else}}<i>{{upper "b"}}</i>{{/when}}', '<i>B</i>'],
    [
      '{{#foreach (split (same "a,b"))}}{{#wrap}}{{@number}}{{upper this}}{{/wrap}}{{/foreach}}',
      '[1A][2B]',
    ],
    ['{{#over (split "a,b") between="-"}}{{upper this}}{{/over}}', 'A-B'],
    [
      '{{#get "posts" filter=(same "slug:cjk")}}{{#foreach posts}}{{upper (same slug)}}{{/foreach}}{{else}}failed{{/get}}',
      'CJK',
    ],
    [
      '{{#wrap}}{{#get "posts" slug="cjk"}}{{#foreach posts}}{{upper (url)}}{{/foreach}}{{/get}}{{/wrap}}',
      '[/CJK/]',
    ],
    ['{{!< default}}{{upper "a"}}{{#contentFor "b"}}{{upper "b"}}{{/contentFor}}', '[AB]'],
    [
      '{{!< default}}{{#wrap}}{{#contentFor "b"}}{{upper "b"}}{{/contentFor}}{{/wrap}}{{upper "a"}}',
      '[[]AB]',
    ],
  ])('%s', async (template, expected) => {
    expect(await render(template, helpers)).toBe(expected);
  });
});

test('each tag is called once, and printed results are awaited together', async () => {
  let [count, running, most] = [0, 0, 0];
  const helpers = {
    next: () => ++count,
    async slow() {
      most = Math.max(most, ++running);
      await sleep(1);
      running--;
      return '.';
    },
  };
  expect(await render('{{#foreach posts}}{{next}}{{slow}}{{/foreach}}', helpers)).toBe(
    '1.2.3.4.5.',
  );
  expect(most).toBe(5);
});

test("pages that wait do not get each other's data", async () => {
  const files = {
    'post.hbs':
      '{{#post}}{{#wrap}}{{upper slug}} {{@member.status}} {{@root.post.title}}{{/wrap}}{{/post}}',
  };
  const site = await testSite(files, { plugins: [{ name: 'mine', helpers: ASYNC }] });
  const pages = await Promise.all([
    site.render('/members-only/', { member: 'free' }),
    site.render('/patrons-only/'),
  ]);
  expect(pages.map(({ body }) => body)).toEqual([
    '[MEMBERS-ONLY free For members]',
    '[PATRONS-ONLY  For patrons]',
  ]);
});

test('a built-in helper is replaced only when the plugin says so', async () => {
  const helpers = { date: () => 'today' };
  await expect(render('{{date}}', helpers)).rejects.toThrow("add replaces: ['date']");
  expect(await render('{{date}}', helpers, { replaces: ['date'] })).toBe('today');
});

test('{{#foreach}} passes over the holes in a list of posts', async () => {
  const holed = (posts) => Object.assign([], { 0: posts[0], 2: posts[2] });
  const site = await testSite(
    { 'index.hbs': '{{#foreach (holed posts)}}{{@index}}{{/foreach}}.' },
    { plugins: [{ name: 'p', helpers: { holed } }] },
  );
  expect((await site.render('/')).body).toBe('01.');
});
