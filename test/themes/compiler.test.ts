import { testSite } from '../support/site';

test('a mistake is placed in the block that ran, not in an equal one above it', async () => {
  const site = await testSite({
    'index.hbs': '{{#is "home"}}{{#if no}}{{nope 1}}{{/if}}\n{{#if posts}}{{nope 1}}{{/if}}{{/is}}',
  });
  expect((await site.render('/')).diagnostics).toMatchObject([{ code: 'unknown-helper', line: 2 }]);
});
