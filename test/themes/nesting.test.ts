import { testSite } from '../support/site';

const nest = (open, close, depth, inner = 'x') => open.repeat(depth) + inner + close.repeat(depth);

describe.each([
  ['blocks', (depth) => nest('{{#if @site}}', '{{/if}}', depth)],
  ['inverse blocks', (depth) => nest('{{~^nothing}}', '{{/nothing}}', depth)],
  ['partial blocks', (depth) => nest('{{#> none}}', '{{/none}}', depth)],
  ['a chain', (depth) => `{{#if a}}${'{{else if a}}'.repeat(depth - 1)}{{else}}x{{/if}}`],
  ['subexpressions', (depth) => `{{concat ${nest('(concat ', ')', depth, '"x"')}}}`],
])('%s', (_, templateOf) => {
  test('can be nested 200 deep, time after time', async () => {
    const site = await testSite({ 'index.hbs': templateOf(200).repeat(2) });
    expect((await site.render('/')).body).toBe('xx');
  });

  test.each([201, 20_000])('nested %d deep are reported with no page rendered', async (depth) => {
    const site = await testSite({ 'index.hbs': `\n${templateOf(depth)}` });
    expect(site.diagnostics()).toMatchObject([
      { code: 'template-too-deep', line: 2, message: expect.stringContaining('200') },
    ]);
  });
});

test('brackets in text, strings and comments are no nesting', async () => {
  const many = '('.repeat(300);
  const site = await testSite({ 'index.hbs': `${many}{{concat "${many}"}}{{! ${many} }}` });
  expect((await site.render('/')).body).toBe(many + many);
});

test.each(['if', 'match'])(
  '{{#%s}} and partials that fill the stack name a limit',
  async (name) => {
    const partial = nest(`{{#${name} @site.title}}`, `{{/${name}}}`, 199, '{{> again}}');
    const site = await testSite({ 'index.hbs': '{{> again}}', 'partials/again.hbs': partial });
    expect((await site.render('/')).diagnostics).toMatchObject([{ code: 'page-limit' }]);
  },
);

test('a page with too many diagnostics says that some are left out', async () => {
  const site = await testSite({ 'index.hbs': '{{get "posts"}}\n'.repeat(300) });
  const { diagnostics } = await site.render('/');
  expect(diagnostics.slice(200)).toMatchObject([{ code: 'too-many-diagnostics' }]);
});
