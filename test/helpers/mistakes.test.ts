import { testSite } from '../support/site';

async function render(template) {
  const site = await testSite({ 'index.hbs': `\n${template}`, 'post.hbs': '' });
  const { status, body, diagnostics } = await site.render('/');
  return { status, body: body.trim(), diagnostics };
}

const query = (options) => `{{#get ${options}}}found{{else}}failed{{/get}}`;

test.each([
  [query('"posts" limit=unset'), 'failed', /"limit" of .* has no value/],
  [query('"posts" include=unset'), 'failed', /"include" is empty/],
  [query('"posts" slug=(concat "entry-" 1)'), 'failed', /"slug" of .* another helper's markup/],
  [query('"tags" filter=(concat "slug:news")'), 'failed', /"filter" of .* another helper's markup/],
  [query('"tags" filter="count.posts:>1"'), 'failed', /which only an order may/],
  [query('"posts" order="meta_title asc"'), 'failed', /cannot order by "meta_title"/],
  [query('"posts" filter="Tag:news"'), 'failed', /"Tag", which is not a field/],
  [query('"posts" filter="tag:{{../slug}}"'), '', /cannot read the path \{\{\.\.\/slug\}\}/],
  [query('"posts" include="tags, authors"'), 'found', /a space beside its comma/],
  [query('"posts" order="published_at"'), 'found', /without a direction/],
  ['{{date (concat "2001-02-03") format="YYYY"}}', '2025', /markup is not a date/],
])('%s gives the page that Ghost gives, and a warning', async (template, body, message) => {
  expect(await render(template)).toMatchObject({
    status: 200,
    body,
    diagnostics: [{ severity: 'warning', line: 2, message: expect.stringMatching(message) }],
  });
});

test.each([
  ['{{img_url (asset "public/a.png")}}', /img_url.* another helper's markup/],
  ['{{#foreach @site}}{{/foreach}}', /at an empty item/],
  ['{{content words="3"}}', /no post in scope/],
  ['{{date timezone=""}}', /"timezone" of .* is empty/],
  ['{{#is}}{{/is}}', /needs a context/],
  ['{{plural empty="a" singular="b" plural="c"}}', /needs a number/],
  ['{{twitter_url (concat "a")}}', /needs plain text/],
])('%s fails the page, as on Ghost, and says where', async (template, message) => {
  expect(await render(template)).toMatchObject({
    status: 500,
    diagnostics: [{ severity: 'error', line: 2, message: expect.stringMatching(message) }],
  });
});

test('order="relevance" keeps the newest first among equals', async () => {
  const list = (filter, order) =>
    `{{#get "posts" filter="${filter}" ${order} limit="all"}}{{#foreach posts}}{{slug}} {{/foreach}}{{/get}}`;
  const ranked = await render(list('tags:[news,q-a]', 'order="relevance"'));
  const both = await render(list('tag:news+tag:q-a', ''));
  const one = await render(list('tag:news+tag:-q-a,tag:q-a+tag:-news', ''));
  expect(both.body).toContain('entry-4');
  expect(ranked.body).toBe(`${both.body} ${one.body}`);
});

test('where Ghost would print markup that was meant as text, it is escaped', async () => {
  const { body } = await render(`{{readable_url "<b>"}} {{input_password placeholder='"'}}`);
  expect(body).toMatch(/^&lt;b&gt; <input .* placeholder="&quot;" \/>$/);
});
