import { matchers, summarize } from '../../src/testing';
import { source, testSite } from '../support/site';

expect.extend(matchers);

let site;
let post;
beforeAll(async () => {
  const posts = [{ title: 'One', tags: ['News'], featured: true, published_at: '2024-01-01' }];
  site = await testSite(
    {
      'default.hbs':
        '<!-- <body class="no"> --><body class="{{body_class}} {{{block "c"}}}">{{{body}}}',
      'index.hbs': '<body><nav class="b a">',
      'tag.hbs': '{{> gone}}',
      'post.hbs': `{{!< default}}{{#contentFor "c"}}wide{{/contentFor}}{{#post}}<p class="{{post_class}}">{{/post}}`,
    },
    { content: source({ posts }) },
  );
  post = await site.render('/one/');
});

test('the matchers pass on what a page is', async () => {
  expect(await site.render('/')).toHaveContexts('index', 'home');
  expect(await site.render('/nowhere/')).toHaveContexts([]);
  expect(post).toUseTemplate('post.hbs');
  expect(post).toHaveBodyClass('wide post-template', ['.tag-news']);
  expect(post).not.toHaveBodyClass('no');
  expect(post).toHavePostClass('featured', 'tag-news');
});

test.each([
  ['/', (page) => expect(page).toHaveContexts('home'), /Its contexts: "home", "index"/],
  ['/', (page) => expect(page).toHaveBodyClass('home-template'), /is it in the <body> tag/],
  ['/', (page) => expect(page).toHavePostClass('post'), /No element has/],
  ['/one/', (page) => expect(page).toUseTemplate('post-one'), /The theme has no post-one.hbs/],
  ['/one/', (page) => expect(page).toHaveBodyClass('wid'), /Did you mean "wide"/],
  ['/one/', (page) => expect(page).not.toHaveBodyClass('wide', 'other'), /not to have/],
  ['/one/', (page) => expect(page).toHavePostClass('featured', 'x'), /A post has: "featured"/],
  ['/one', (page) => expect(page).toUseTemplate('post'), /Its status: 301, to \/one\//],
  ['/tag/news/', (page) => expect(page).toUseTemplate('tag'), /500[^]*"gone" does not exist/],
  ['/', (page) => expect(Promise.resolve(page)).not.toUseTemplate('a'), /await it/],
  ['/', (page) => expect(page).toHaveBodyClass(), /at least one class/],
])('a failure on %s explains itself (%#)', async (url, assert, message) => {
  const page = await site.render(url);
  expect(() => assert(page)).toThrow(message);
});

test('a summary is plain data', async () => {
  expect(summarize(post)).toStrictEqual({
    ...{ status: 200, contexts: ['post'], template: 'post' },
    bodyClasses: ['post-template', 'tag-news', 'wide'],
    postClasses: ['featured no-image post tag-news'],
  });
  expect(summarize(await site.render('/'), { select: ['nav'] }).selected).toEqual({ nav: ['a b'] });
});
