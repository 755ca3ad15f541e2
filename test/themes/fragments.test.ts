import fc from 'fast-check';
import { Trace } from '../../src/helpers/kit/trace';
import { LiveSite } from '../../src/site/live-site';
import { respond } from '../../src/site/respond';
import { Survey } from '../../src/site/survey';
import { folderWith, NOW, REFERENCE, STARTER, testSite, writeFiles } from '../support/site';

/** A traced page keeps no fragments, and so is the reference. */
async function expectSameAsUnkept(site, urls) {
  for (const url of urls) {
    const { body, diagnostics } = await respond(site, url, { trace: new Trace() });
    expect(await respond(site, url)).toMatchObject({ body, diagnostics });
  }
}

const TAGS = [
  ...['{{title}}', '{{slug}}', '{{url}}', '{{../slug}}', '{{@root.post.slug}}', '{{outer.slug}}'],
  ...['{{@index}}', '{{@../index}}', '{{@last}}', '{{@site.title}}', '{{@config.posts_per_page}}'],
  ...['{{tags}}', '{{date}}', '{{meta_title}}', '{{link_class for="/cjk/"}}', '{{t "a"}}', ' \n'],
  ...[
    '{{> fixed}}',
    '{{> scoped}}',
    '{{> scoped slug="x"}}',
    '{{> (concat "in/" "one")}}',
    '{{asset "no.css"}}',
  ],
];
const BLOCKS = [
  ...[
    'post',
    'if @site.title',
    'is "post"',
    'with @site',
    'with this',
    'has index="0"',
    'primary_tag',
  ],
  ...[
    'foreach posts',
    'foreach posts from="2" as |outer|',
    'foreach tags',
    'each posts',
    '> frame',
  ],
  ...[
    'get "posts" limit="2"',
    'get "posts" limit="2" include="tags"',
    'get "posts" limit="2" filter="id:-{{id}}"',
  ],
];
const { template } = fc.letrec((tie) => ({
  template: fc
    .array(fc.oneof({ maxDepth: 4 }, fc.constantFrom(...TAGS), tie('block'), tie('block')), {
      minLength: 1,
      maxLength: 2,
    })
    .map((parts) => parts.join('')),
  block: fc
    .tuple(fc.constantFrom(...BLOCKS), tie('template'))
    .map(([open, body]) => `{{#${open}}}${body}{{/${/[\w]+/.exec(open)[0]}}}`),
}));

test('kept fragments never change a page', async () => {
  const theme = folderWith({
    'index.hbs': '',
    'partials/fixed.hbs': '{{@site.locale}}',
    'partials/scoped.hbs': '{{slug}}{{@number}}',
    'partials/in/one.hbs': '{{slug}}',
    'partials/frame.hbs': '[{{> @partial-block}}]',
  });
  const live = await LiveSite.open({ theme, content: REFERENCE, now: NOW });
  const property = fc.asyncProperty(template, async (source) => {
    writeFiles(theme, { 'index.hbs': source, 'post.hbs': source });
    await live.reload(['theme']);
    await expectSameAsUnkept(live.current, [
      '/cjk/',
      '/near-midnight/',
      '/',
      '/page/2/',
      '/tag/news/',
      '/tag/podcast/',
    ]);
  });
  await fc.assert(property, { seed: 11, numRuns: 80 });
});

test('nor any page of the starter theme', async () => {
  const { current } = await LiveSite.open({ theme: STARTER, now: NOW });
  await expectSameAsUnkept(current, new Survey(current).urls());
});

test('a piece that reads only the site is drawn once', async () => {
  const theme = folderWith({ 'post.hbs': '{{post.slug}} {{t "Hello"}}' });
  const { current } = await LiveSite.open({ theme, content: REFERENCE });
  const translations = jest.spyOn(current.services.translator, 'formatOf');
  for (const slug of ['cjk', 'empty'])
    expect((await respond(current, `/${slug}/`)).body).toBe(`${slug} Hello`);
  expect(translations).toHaveBeenCalledTimes(1);
});

test("a member's piece is not kept for visitors, nor theirs for a member", async () => {
  const site = await testSite({
    'index.hbs':
      '{{@member.status}}:{{#get "posts" slug="members-only"}}{{#foreach posts}}{{access}}{{/foreach}}{{/get}}',
  });
  const bodies = [];
  for (const member of ['paid', 'visitor', 'free'])
    bodies.push((await site.render('/', { member })).body);
  expect(bodies).toEqual(['paid:true', ':false', 'free:true']);
});
