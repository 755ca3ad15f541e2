import fc from 'fast-check';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, NOW, source } from '../support/site';

const DAY = 86_400_000;
const TAGS = ['red', 'green', 'blue', 'hash-hidden'];
const AUTHORS = ['ann', 'bob', 'cy'];
const TITLES = ['Apple pie', 'apple', 'Pineapple', 'Pear', "O'Neil"];
const daysAgo = (days) => Date.parse(NOW) - days * DAY;

const POSTS = fc
  .sample(
    fc.record({
      title: fc.constantFrom(...TITLES),
      featured: fc.boolean(),
      custom_excerpt: fc.constantFrom(null, 'one', 'two'),
      published_at: fc.integer({ min: 0, max: 9 }).map(daysAgo),
      tags: fc.shuffledSubarray(TAGS),
      authors: fc.shuffledSubarray(AUTHORS, { minLength: 1 }),
    }),
    { seed: 1, numRuns: 60, unbiased: true },
  )
  .map((post, at) => ({ ...post, slug: `p${at}`, id: String(at).padStart(24, 'a') }));

// The naive evaluator: each generator gives a filter's text, and beside it what that text means.
const quote = (text) => `'${text.replaceAll("'", "\\'")}'`;

function membership(key, values, valuesOf, canBeEmpty) {
  return fc.tuple(fc.subarray(values, { minLength: 1 }), fc.boolean()).map(([listed, negated]) => ({
    text: `${key}:${negated ? '-' : ''}${listed.length > 1 ? `[${listed.map(quote)}]` : quote(listed[0])}`,
    holds(post) {
      const own = valuesOf(post).filter(Boolean);
      const has = own.some((value) => listed.includes(value));
      return negated ? !has && (canBeEmpty || own.length > 0) : has;
    },
  }));
}

const OPERATORS = {
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
};
const DATE_SPELLINGS = [
  (days) => `now-${days}d`,
  (days) => quote(new Date(daysAgo(days)).toISOString()),
  (days) => quote(new Date(daysAgo(days)).toISOString().slice(0, 19).replace('T', ' ')),
  (days) => quote(new Date(daysAgo(days) + 7_200_000).toISOString().replace('Z', '+02:00')),
];
const operator = fc.constantFrom(...Object.keys(OPERATORS));

const condition = fc.oneof(
  membership('tag', TAGS, (post) => post.tags, true),
  membership('tags.slug', TAGS, (post) => post.tags, true),
  membership('author', AUTHORS, (post) => post.authors, true),
  membership('primary_tag', TAGS, ({ tags }) => [tags[0] !== 'hash-hidden' && tags[0]]),
  membership('primary_author', AUTHORS, (post) => [post.authors[0]]),
  membership('title', TITLES, (post) => [post.title]),
  membership('custom_excerpt', ['one', 'two'], (post) => [post.custom_excerpt]),
  fc.boolean().map((is) => ({ text: `featured:${is}`, holds: (post) => post.featured === is })),
  fc.constantFrom(
    { text: 'custom_excerpt:null', holds: (post) => post.custom_excerpt === null },
    { text: 'custom_excerpt:-null', holds: (post) => post.custom_excerpt !== null },
    { text: "title:~'APPLE'", holds: (post) => /apple/i.test(post.title) },
    { text: "title:-~'apple'", holds: (post) => !/apple/i.test(post.title) },
    { text: "title:~^'p'", holds: (post) => /^p/i.test(post.title) },
    { text: "title:~$'apple'", holds: (post) => /apple$/i.test(post.title) },
  ),
  fc.tuple(operator, fc.constantFrom(...TITLES)).map(([sign, title]) => ({
    text: `title:${sign}${quote(title)}`,
    holds: (post) => OPERATORS[sign](post.title, title),
  })),
  fc.tuple(operator, fc.constantFrom('one', 'p')).map(([sign, text]) => ({
    text: `custom_excerpt:${sign}${quote(text)}`,
    holds: (post) => post.custom_excerpt !== null && OPERATORS[sign](post.custom_excerpt, text),
  })),
  fc
    .tuple(operator, fc.integer({ min: 1, max: 10 }), fc.constantFrom(...DATE_SPELLINGS))
    .map(([sign, days, spell]) => ({
      text: `published_at:${sign}${spell(days)}`,
      holds: (post) => OPERATORS[sign](post.published_at, daysAgo(days)),
    })),
);

const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof({ maxDepth: 3 }, condition, tie('group'), tie('group')),
  group: fc
    .tuple(fc.boolean(), fc.array(tie('filter'), { minLength: 2, maxLength: 3 }))
    .map(([isAll, parts]) => ({
      isGroup: true,
      text: parts
        .map(({ text, isGroup }) => (isGroup ? `(${text})` : text))
        .join(isAll ? '+' : ','),
      holds: (post) => parts[isAll ? 'every' : 'some']((part) => part.holds(post)),
    })),
}));

const ORDERS = ['published_at', 'title', 'custom_excerpt'].flatMap((key) => [
  [key, 'asc'],
  [key, 'desc'],
]);

test('the indexed evaluator agrees with a naive one', async () => {
  const tags = TAGS.map((slug) => ({ slug, name: slug.replace('hash-', '#') }));
  const content = source({ tags, posts: POSTS });
  const theme = folderWith({ 'index.hbs': '' });
  const { current } = await ReloadableSite.open({ theme, content, now: NOW });
  const user = { role: 'site', now: current.clock };
  const sizes = new Set();

  const agrees = ({ text, holds }, [key, direction], limit, page) => {
    const rank = (a, b) => Number(a > b) - Number(a < b);
    const expected = POSTS.filter(holds).sort(
      (a, b) =>
        rank(a[key] ?? '', b[key] ?? '') * (direction === 'asc' ? 1 : -1) || rank(a.id, b.id),
    );
    const input = {
      filter: text,
      order: `${key} ${direction},id asc`,
      limit,
      page,
      fields: 'slug',
    };
    const { posts, meta } = current.services.api.posts.browse.call(input, user);
    const slugs = (list) => list.map(({ slug }) => slug);
    expect(slugs(posts)).toEqual(slugs(expected.slice((page - 1) * limit, page * limit)));
    expect(meta.pagination.total).toBe(expected.length);
    sizes.add(expected.length);
  };
  const paging = [fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 2 })];
  fc.assert(fc.property(filter, fc.constantFrom(...ORDERS), ...paging, agrees), {
    seed: 3,
    numRuns: 600,
  });
  expect(sizes.size).toBeGreaterThan(40);
});
