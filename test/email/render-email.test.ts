import { load } from 'cheerio';
import { choosePost } from '../../src/email/choose';
import { fillIn } from '../../src/email/replacements';
import { respond } from '../../src/render/respond';
import { check } from '../check/support';
import { emailOf, FREE, openSite, PAID } from './support';

const withPost = (post, content = {}, files = {}, options = {}) =>
  openSite({ posts: [{ slug: 'a', title: 'A', ...post }], ...content }, files, options);
const GATED = { visibility: 'paid', html: '<p>Open</p><!--members-only--><p>Closed</p>' };

test("the demo's cards become tables with inlined CSS and absolute addresses", async () => {
  const { $, html, plaintext, codes } = await emailOf(await openSite(undefined), 'every-card');
  expect(codes).toEqual([]);
  expect(
    $('script, iframe, video, audio, svg, form, button, input, figure, [srcset]'),
  ).toHaveLength(0);
  expect($('table.card').length).toBeGreaterThan(10);
  expect($('td.button a').attr('style')).toContain('padding');
  expect($('style').text()).toMatch(/^\s*@media/);
  const addresses = $('[href], [src]').map((_, { attribs }) => attribs.href ?? attribs.src);
  expect(addresses.toArray().filter((each) => !/^(https?:|mailto:|%%\{)/.test(each))).toEqual([]);
  expect(html + plaintext).not.toContain('__GHOST_URL__');
  expect(plaintext).toMatch(/The bell buoy\s+Listen/);
  expect(plaintext).toMatch(/Tea included\s*\n\s*Child/);
  expect(plaintext).toContain('%%{unsubscribe_url}%%');
});

test('a post with only HTML stops at its paywall, in the plain text too', async () => {
  const site = await withPost(GATED);
  const [free, paid] = [await emailOf(site, 'a', FREE), await emailOf(site, 'a', PAID)];
  expect(free.html + free.plaintext).not.toContain('Closed');
  expect(free.plaintext).toMatch(/Open\s+There is more/);
  expect(paid.plaintext).toMatch(/Open\s+Closed/);
  expect(paid.$('.upgrade')).toHaveLength(0);
});

test('relative addresses are made absolute', async () => {
  const html =
    '<a href="/x/">1</a><a href="#n">2</a><a href="../y/">3</a><a href="//o.test/">4</a>';
  const { $ } = await emailOf(await withPost({ html }), 'a');
  expect(
    $('.content a')
      .toArray()
      .map(({ attribs }) => attribs.href),
  ).toEqual([
    'https://example.test/blog/x/',
    'https://example.test/blog/a/#n',
    'https://example.test/blog/y/',
    'https://o.test/',
  ]);
});

test('a title, a name and a fallback stay text', async () => {
  const title = '<b>T</b> {{x}}';
  const html = `<p title='%%{name}%%'>%%{name, "a & b"}%%</p><a href="https://o.test/?n=%%{name}%%">x</a>`;
  const site = await withPost({ title, html });
  const email = await emailOf(site, 'a');
  const name = `"><i>$& '%%{email}%%`;
  const filled = fillIn(email, { ...FREE, email: 'a@b.test', name }, site);
  const $ = load(filled.html);
  expect([$('h1').text(), $('.content p').text(), $('.content p').attr('title')]).toEqual([
    title,
    name,
    name,
  ]);
  expect(new URL($('.content a').attr('href')).searchParams.get('n')).toBe(name);
  expect(filled.plaintext).toContain(name);
  const nameless = fillIn(email, { ...FREE, email: 'a@b.test' }, site);
  expect(load(nameless.html)('.content p').text()).toBe('a & b');
  expect(nameless.plaintext).toContain('a & b');
});

test("the newsletter's design is followed, and a bad value is reported", async () => {
  const design = { background_color: '#101010', body_font_category: 'Serif', link_color: 'red;}' };
  const site = await withPost(
    { html: '<p><a href="/">x</a></p>' },
    { newsletters: [{ name: 'N', ...design }], settings: { accent_color: '#ff8800' } },
  );
  const { $ } = await emailOf(site, 'a');
  expect($('body').css('background-color')).toBe('#101010');
  expect($('.content .text').css()).toMatchObject({
    color: '#f4f5f6',
    'font-family': 'Georgia, serif',
  });
  expect($('.content a').css('color')).toBe('#ff8800');
  expect(site.parts.content.diagnostics.map(({ code }) => code)).toEqual(['bad-newsletter-design']);
});

test.each([
  ['email-clipped', { html: `<p>${'word '.repeat(19_000)}</p>` }],
  ['email-without-paywall', { html: '<p>x</p>', visibility: 'paid' }],
  ['unknown-replacement', { html: '<p>%%{firstname}%%</p>' }],
  ['incomplete-email', { html: '<p>x</p>', lexical: '{' }],
])('warns of %s', async (code, post) => {
  expect((await emailOf(await withPost(post), 'a')).codes).toEqual([code]);
});

test('editor source is kept only when asked for, and no page or API shows it', async () => {
  const lexical = JSON.stringify({
    root: { children: [{ type: 'email', html: '<p>Secret</p>' }] },
  });
  const usual = await withPost({ lexical }, {}, {}, { keepsEmailData: undefined });
  expect(JSON.stringify(usual.parts.content.records)).not.toContain('Secret');
  const site = await withPost({ lexical }, {}, { 'post.hbs': '{{json post}}' });
  expect((await emailOf(site, 'a')).plaintext).toContain('Secret');
  const api = `ghost/api/content/posts/?key=${site.config.apiKey}&formats=html,lexical`;
  for (const path of ['a/', 'rss/', api]) {
    const { status, body } = await respond(site, `/blog/${path}`, { member: 'paid' });
    expect([status, String(body).includes('Secret')]).toEqual([200, false]);
  }
});

test('a mistyped slug or newsletter is explained', async () => {
  const site = await withPost({ slug: 'winter' }, { pages: [{ slug: 'about' }] });
  expect(() => choosePost(site.parts.content.store, 'wintr')).toThrow('No post has the slug');
  expect(() => choosePost(site.parts.content.store, 'about')).toThrow('is a page');
  await expect(emailOf(site, 'winter', FREE, 'x')).rejects.toThrow('no newsletter "x"');
});

describe('email.hbs', () => {
  const FILES = {
    'email.hbs': `<html><head><link rel="stylesheet" href="{{asset "email.css"}}"></head><body>
{{#post}}<h1><a href="{{url}}">{{title}}</a></h1>{{content}}{{/post}}{{> email-foot}}</body></html>`,
    'partials/email-foot.hbs': `<a id="out" href="{{email.unsubscribe_url}}">{{newsletter.name}} {{@member.status}} {{email.is_truncated}}</a>`,
    'assets/email.css': 'p { margin: 1px }',
  };

  test('renders with helpers and partials, and its stylesheet is inlined', async () => {
    const { $, codes } = await emailOf(await withPost(GATED, { newsletters: ['N'] }, FILES), 'a');
    expect(codes).toEqual([]);
    expect($('h1 a').attr('href')).toBe('https://example.test/blog/a/');
    expect([$('p').text(), $('p').css('margin'), $('link').length]).toEqual(['Open', '1px', 0]);
    expect([$('#out').text(), $('#out').attr('href')]).toEqual([
      'N free true',
      '%%{unsubscribe_url}%%',
    ]);
  });

  test('is not used when a route has it for a page', async () => {
    const files = { 'email.hbs': 'A page', 'routes.yaml': 'routes:\n  /write/: email\n' };
    expect((await emailOf(await withPost(GATED, {}, files), 'a')).plaintext).toContain('Open');
  });

  test('check notes that Ghost ignores it, and knows its data', async () => {
    expect((await check(FILES)).brief).toEqual(['info email-ignored email.hbs:1']);
    const { findings } = await check({ 'email.hbs': '{{email.subjet}}' });
    expect(findings.find(({ code }) => code === 'unknown-field').hint).toContain('subject');
  });
});
