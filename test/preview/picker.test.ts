import { safe } from '../../src';
import { STARTER } from '../support/site';
import { preview, withoutClient } from './support';

const ATTRIBUTES = / data-planchette-source="[^"]*"/g;

async function picking(files, options) {
  const dev = await preview(files, options);
  const headers = { cookie: `a=b; planchette-picker-${dev.port}=1` };
  const marked = async (url) => withoutClient((await dev.get(url, { headers })).body).trim();
  return {
    ...{ dev, marked },
    /** Each element that has a source. Checks that the page is otherwise the same. */
    async sources(url) {
      const html = await marked(url);
      expect(html.replace(ATTRIBUTES, '')).toBe(await dev.html(url));
      const found = html.matchAll(/<(\w+) data-planchette-source="([^"]*)"/g);
      return [...found].map(([, name, source]) => `${name} ${source}`);
    },
  };
}

test('an element names its line, then the tags that led there', async () => {
  const { sources } = await picking({
    'default.hbs': '<body>\n  {{{body}}}\n{{{block "end"}}}</body>',
    'index.hbs':
      '{{!< default}}\n{{#foreach posts limit="1"}}\n  {{> "my card"}}\n{{/foreach}}\n{{#contentFor "end"}}<hr/>{{/contentFor}}',
    'partials/my card.hbs':
      '{{#if no}}\n<s>{{else if title~}}\n\n  <p>a < b <b>c</b></p>\r\n<{{#if a}}i{{else}}u{{/if}}>{{/if}}',
  });
  const callers = 'index:3:3 default:2:3';
  expect(await sources('/')).toEqual([
    'body default:1:1',
    `p partials/my%20card:4:3 ${callers}`,
    `b partials/my%20card:4:12 ${callers}`,
    `u partials/my%20card:5:1 ${callers}`,
    'hr index:5:22 default:3:1',
  ]);
});

test("a helper's or a post's element names the tag that printed it", async () => {
  const { dev, sources } = await picking({
    'index.hbs': '',
    'post.hbs': '{{#post}}\n<div>{{content}}</div>\n{{#link href="/"}}<i>{{/link}}{{/post}}',
  });
  expect(await sources('/open/')).toEqual([
    'div post:2:1',
    'p post:2:6',
    'a post:3:1',
    'i post:3:19',
  ]);
  const at = encodeURIComponent('post:2:6 post:2:1 ../secret:1:1 post:0:0');
  expect(await dev.json(`/__planchette/source?at=${at}`)).toEqual([
    {
      tag: '{{content}}',
      place: { name: 'post.hbs', file: `${dev.theme}/post.hbs`, line: 2, column: 6 },
      frame: expect.arrayContaining([{ line: 2, text: '<div>{{content}}</div>' }]),
    },
    { place: expect.objectContaining({ column: 1 }), frame: [] },
  ]);
});

test('inline partials and partial blocks keep their own lines', async () => {
  const { sources } = await picking({
    'index.hbs': '{{#*inline "a"}}<i>{{/inline}}\n{{> a}}\n{{#> frame}}<b>{{/frame}}',
    'partials/frame.hbs': '<p>{{> @partial-block}}',
  });
  expect(await sources('/')).toEqual([
    'i index:1:17',
    'p partials/frame:1:1 index:3:1',
    'b index:3:13 partials/frame:1:4 index:3:1',
  ]);
});

test.each([
  ['<title>{{> tag}} <b></title>', 'title'],
  ['<script>if (a<b) c("{{> tag}}<b>")</script>', 'script'],
  ['<style>/* <b> {{> tag}} */</style>', 'style'],
  ['<textarea>\n<b>{{> tag}}</textarea>', 'textarea'],
  ['<p title="<b>{{> tag}}" {{#if posts}}hidden{{/if}} class={{@site.title}}>', 'p'],
  ['<!-- <b> {{> tag}} --><noscript><b></noscript>', 'noscript'],
  ['<table>{{#foreach posts}}<tr><td>{{/foreach}}</table>', 'table tr td tr td'],
  ['<svg><title>{{@site.title}}</title><path/></svg>', 'svg title path'],
  ['<template>{{> tag}}</template>', 'template i'],
  ['<pre>\n  {{> tag}}\n</pre>\\{{a}}', 'pre i'],
])('only real elements change in %j', async (template, names) => {
  const { sources } = await picking({ 'index.hbs': template, 'partials/tag.hbs': '<i></i>\n' });
  expect((await sources('/')).map((each) => each.split(' ')[0]).join(' ')).toBe(names);
});

test('what is not HTML does not change', async () => {
  const { dev, marked } = await picking({
    'index.hbs': '',
    'feed.hbs': '<feed>{{@site.title}}</feed>',
    'routes.yaml': 'routes:\n  /feed/:\n    template: feed\n    content_type: text/xml',
  });
  expect(await marked('/feed/')).toBe('<feed>Site</feed>');
  expect(await dev.html('/feed/')).toBe('<feed>Site</feed>');
});

test("a plugin's helper gets its block as ever", async () => {
  const measure = ({ fn }) => safe(`<b>${String(fn()).length}</b>`);
  const plugin = { name: 'measure', helpers: { measure } };
  const { dev, sources } = await picking(
    { 'index.hbs': '{{#measure}}<i>{{@site.title}}{{/measure}}' },
    { plugins: [plugin] },
  );
  expect(await sources('/')).toEqual(['b index:1:1']);
  expect(await dev.html('/')).toBe('<b>7</b>');
});

test('lines follow an edit, and a new file', async () => {
  const { dev, sources } = await picking({ 'index.hbs': '{{> b}}', 'partials/b.hbs': '<b>' });
  expect(await sources('/')).toEqual(['b partials/b:1:1 index:1:1']);
  dev.write({ 'author.hbs': 'x', 'index.hbs': 'new\n{{> b}}' });
  await dev.shows('/', 'new');
  expect(await sources('/')).toEqual(['b partials/b:1:1 index:2:1']);
});

test("the starter's pages differ only by the attribute", async () => {
  const { sources } = await picking({}, { theme: STARTER, content: undefined });
  for (const url of ['/', '/every-card/', '/membership/', '/nothing/']) {
    expect((await sources(url)).length).toBeGreaterThan(30);
  }
});

test('the cookie does nothing for another port or another machine', async () => {
  const { dev } = await picking({ 'index.hbs': '<p>' });
  for (const headers of [
    { cookie: 'planchette-picker-1=1' },
    { cookie: 'planchette-picker-1=1', host: 'phone.example:1' },
  ]) {
    expect(withoutClient((await dev.get('/', { headers })).body)).toBe('<p>');
  }
});
