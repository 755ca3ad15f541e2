import fc from 'fast-check';
import Handlebars from 'handlebars';
import { DirectCallCompiler, RewritingCompiler } from '../../../src/themes/compiler/compiler';
import { RuntimeHooks } from '../../../src/themes/compiler/hooks';
import { testSite } from '../../support/site';

test('a mistake is placed in the block that ran, not in an equal one above it', async () => {
  const site = await testSite({
    'index.hbs': '{{#is "home"}}{{#if no}}{{nope 1}}{{/if}}\n{{#if posts}}{{nope 1}}{{/if}}{{/is}}',
  });
  expect((await site.render('/')).diagnostics).toMatchObject([{ code: 'unknown-helper', line: 2 }]);
});

test.each(['{{slug "a"}}', '{{slug a=1}}', '{{#primary_author.name 1}}{{/primary_author.name}}'])(
  '%s, which gives arguments to a field, is placed and explained',
  async (tag) => {
    const site = await testSite({ 'post.hbs': `{{#post}}\n{{#if slug}}\n${tag}{{/if}}{{/post}}` });
    expect(await site.render('/cjk/')).toMatchObject({
      status: 500,
      diagnostics: [{ line: 3, message: expect.stringMatching(/is a field, and takes no arg/) }],
    });
  },
);

test.each(['{{helperMissing}}', '{{#blockHelperMissing true}}a{{/blockHelperMissing}}'])(
  '%s cannot be called by a template',
  async (tag) => {
    expect((await (await testSite({ 'index.hbs': tag })).render('/')).status).toBe(500);
  },
);

const TAGS = [
  '{{name}}',
  '{{this}}',
  '{{{zero}}}',
  '{{@index}}',
  '{{item.name}}',
  '{{place}}',
  'x',
  '{{show}}',
  '{{show "a\\"," -1.5 true b="name"}}',
  '{{{show this name null a=zero}}}',
  '{{show (show 1) a=(show b=@index)}}',
];
const RARE_TAGS = [
  '{{../name}}',
  '{{> named}}',
  '{{#*inline "named"}}{{name}}!{{/inline}}',
  '{{#*inline (show)}}{{/inline}}',
];
const VALUES = ['name', 'zero', 'none', 'empty', 'list', 'child', 'this', 'item', '""', '@first'];
const { template } = fc.letrec((tie) => ({
  template: fc
    .array(
      fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...TAGS, ...TAGS, ...RARE_TAGS),
        tie('block'),
        tie('block'),
      ),
      { maxLength: 3 },
    )
    .map((parts) => parts.join('')),
  block: fc
    .tuple(
      fc.constantFrom('#if', '#unless', '^if', '#with', '#each', '#> frame'),
      fc.constantFrom(...VALUES),
      fc.constantFrom('', '', '', ' includeZero=true', ' as |item place|'),
      tie('template'),
      fc.option(tie('template')),
    )
    .map(([open, value, extra, body, otherwise]) =>
      open === '#> frame'
        ? `{{#> frame}}${body}{{/frame}}`
        : `{{${open} ${value}${extra}}}${body}${otherwise === null ? '' : `{{else}}${otherwise}`}{{/${open.slice(1)}}}`,
    ),
}));

test("our generated code gives what Handlebars' own does", () => {
  const leaf = { name: 'leaf', zero: 0, empty: [] };
  const data = { ...leaf, name: 'top', child: leaf, list: [leaf, null, 'text', { list: [leaf] }] };
  const [stock, lean] = [Handlebars.create(), Handlebars.create()];
  Object.assign(lean, { Compiler: RewritingCompiler, JavaScriptCompiler: DirectCallCompiler });
  const direct = (name) => (_, self, args, hash, data, fn, inverse) =>
    stock.helpers[name].call(self, ...args, { hash, data, fn, inverse });
  stock.registerHelper('show', function (...args) {
    const { hash } = args.pop();
    return JSON.stringify([this.name, args, hash]);
  });
  lean.registerHelper('show', stock.helpers.show);
  const names = ['if', 'unless', 'with', 'each', 'show'];
  const hooks = new RuntimeHooks(new Map(names.map((name) => [name, direct(name)])));
  const partials = { named: '<{{name}}>', frame: '[{{> @partial-block}}]' };
  const render = (handlebars, source) => {
    try {
      return handlebars.compile(source, { hooks })(data, { partials: { ...partials } });
    } catch {
      return undefined;
    }
  };
  let rendered = 0;
  const property = fc.property(template, (source) => {
    const expected = render(stock, source);
    if (expected === undefined) return;
    rendered++;
    expect(render(lean, source)).toBe(expected);
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
  expect(rendered).toBeGreaterThan(200);
});

test.each(['if', 'unless'])('a plugin can replace {{#%s}}', async (name) => {
  const plugins = [{ name: 'mine', replaces: [name], helpers: { [name]: () => 'mine' } }];
  const site = await testSite(
    { 'index.hbs': `{{#${name} posts}}a{{else}}b{{/${name}}}` },
    { plugins },
  );
  expect((await site.render('/')).body).toBe('mine');
});
