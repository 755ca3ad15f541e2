import { utils } from '@tryghost/helpers';
import fc from 'fast-check';
import { readingMinutesOf } from '../../src/api/html-text';
import { source, testSite } from '../support/site';

const THEME = {
  'index.hbs': '',
  'post.hbs': '{{#post}}{{{html}}}{{/post}}',
  'custom-all.hbs':
    '{{ghost_head}}{{#post}}{{excerpt}}|{{reading_time}}|{{content words="9"}}{{/post}}',
};
const siteWith = (post, options = {}, settings = {}) => {
  const tiers = ['gold', 'silver'].map((slug) => ({ slug, name: slug, type: 'paid' }));
  const content = source({ posts: [{ title: 'It', ...post }], tiers, settings });
  return testSite(THEME, { content, ...options });
};
const member = (status, tiers) => ({ uuid: 'u-1', email: 'reader@example.test', status, tiers });
const READERS = {
  visitor: null,
  free: member('free'),
  silver: member('paid', ['silver']),
  gold: member('comped', ['gold']),
};

async function seenBy(site) {
  const seen = {};
  for (const [name, reader] of Object.entries(READERS)) {
    seen[name] = (await site.render('/it/', { member: reader })).body;
  }
  return seen;
}

describe('gating', () => {
  const html = 'Preview<!--members-only-->Rest';

  test.each([
    ['public', ['visitor', 'free', 'silver', 'gold']],
    ['members', ['free', 'silver', 'gold']],
    ['paid', ['silver', 'gold']],
    ['tiers', ['gold']],
  ])('a post of visibility %s opens for %j', async (visibility, admitted) => {
    const seen = await seenBy(await siteWith({ html, visibility, tiers: ['gold'] }));
    for (const name in READERS) expect(seen[name]).toBe(admitted.includes(name) ? html : 'Preview');
  });

  test('a card for some readers shows to those alone', async () => {
    const card = (terms, text) =>
      `<!--kg-gated-block:begin ${terms} -->${text}<!--kg-gated-block:end-->`;
    const cards = [
      card('nonMember:true memberSegment:""', 'V'),
      card('nonMember:false memberSegment:"status:free"', 'F'),
      card('nonMember:false memberSegment:"status:-free"', 'P'),
      card('nonMember:false memberSegment:"status:free,status:-free"', 'M'),
      '.<!--kg-gated-block:begin nonMember:false -->never closed',
    ];
    const seen = await seenBy(await siteWith({ html: cards.join('') }));
    expect(seen).toEqual({ visitor: 'V.', free: 'FM.', silver: 'PM.', gold: 'PM.' });
  });

  test('the stored plain text does not give away what the HTML hides', async () => {
    const post = {
      html,
      plaintext: 'Preview Rest',
      visibility: 'paid',
      custom_template: 'custom-all',
    };
    const site = await siteWith(post, { apiKey: 'k' });
    expect((await site.render('/it/', { member: 'paid' })).body).toContain('Rest');
    const queries = ['', 'formats=plaintext', 'formats=html,plaintext', 'fields=excerpt,plaintext'];
    const urls = ['/it/', '/rss/', ...queries.map((q) => `/ghost/api/content/posts/?key=k&${q}`)];
    for (const url of urls) {
      const { status, body } = await site.render(url);
      expect([url, status, body.includes('Rest')]).toEqual([url, 200, false]);
    }
  });
});

describe('links', () => {
  const SITE = 'https://new.test/$&/blog';
  const shown = async (html, tagging = false) => {
    const site = await siteWith({ html }, { url: SITE }, { outbound_link_tagging: tagging });
    return (await site.render(`${SITE}/it/`)).body.replaceAll(SITE, '@');
  };

  test.each([
    ['<a href="__GHOST_URL__/a/">', '<a href="@/a/">'],
    ["<a title='a > b' href='/a/?b#c'>", "<a title='a > b' href='@/a/?b#c'>"],
    [
      '<img srcset="/a.png 1x,  /b.png 2x, https://o.test/c.png 3x">',
      '<img srcset="@/a.png 1x,  @/b.png 2x, https://o.test/c.png 3x">',
    ],
    ["<img srcset = '//o.test/a 1x,\n/b.png 2x'>", "<img srcset = '//o.test/a 1x,\n@/b.png 2x'>"],
    ['<p style="background: url(/a.png)">', '<p style="background: url(@/a.png)">'],
  ])("%s gets the site's URL", async (html, expected) => {
    expect(await shown(html)).toBe(expected);
  });

  test.each([
    '<a href="//other.test/">',
    '<a href="#top" title="/a/">',
    '<code>&lt;a href="/a/"&gt;</code>',
  ])('%s stays as it is', async (html) => {
    expect(await shown(html)).toBe(html);
  });

  test.each([
    ['https://o.test/a?b=1#c', 'https://o.test/a?b=1&ref=new.test#c'],
    ['https://o.test/?ref=mine', 'https://o.test/?ref=mine'],
    ['mailto:a@o.test', 'mailto:a@o.test'],
    ['/a/', '@/a/'],
  ])('with outbound tagging, %s becomes %s', async (href, expected) => {
    expect(await shown(`<a href="${href}">`, true)).toBe(`<a href="${expected}">`);
  });
});

describe('odd HTML', () => {
  // At this size, work that grows with the square of the length takes minutes.
  const many = (text) => text.repeat(300_000 / text.length);

  test.each([
    ['brackets that never close', many('<')],
    ['tags that never close', many('<img ')],
    ['quotes that never close', many(`<a "'<a '" `)],
    ['comments that never close', many('<!--')],
    ['a srcset of spaces', `<img srcset="${many(' ')}/a.png">`],
    ['srcsets that never close', many(`srcset="a, srcset='b, `)],
    ['an inline image', `<img src="data:image/png;base64,${many('A')}">`],
    ['elements that never close', '<div>'.repeat(10_000)],
  ])('a post with %s has its page and its feed', async (_, odd) => {
    const html = `<p><a href="/a/">Opening</a> words</p>${odd}`;
    const site = await siteWith({ html, custom_template: 'custom-all' });
    expect((await site.render('/it/')).body).toMatch(/Opening words[^|]*\|\d+ min read\|<p>/);
    expect((await site.render('/rss/')).body).toContain('Opening</a> words');
  });

  test("the reading time stays that of Ghost's library", () => {
    const piece = fc.constantFrom('<', '>', '"', "'", '<img ', '<p>', ' word'.repeat(275));
    const property = fc.property(
      fc.array(piece, { minLength: 1, maxLength: 20, size: 'max' }),
      (pieces) => {
        const html = pieces.join('');
        expect(readingMinutesOf(html, 2)).toBe(utils.readingMinutes(html, 2));
      },
    );
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});
