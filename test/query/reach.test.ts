import fc from 'fast-check';
import { testSite } from '../support/site';

const KEY = '0'.repeat(26);
const UNPUBLISHED = /"(a-draft|scheduled|email-only|draft-page)"/;
const PAGES = ['about', 'contact', 'landing', 'members-page'];

let site;
beforeAll(async () => {
  site = await testSite({ 'index.hbs': '' });
});

const ask = (resource, query) =>
  site.render(`/ghost/api/content/${resource}/?${new URLSearchParams({ key: KEY, ...query })}`);

const joined = (condition) =>
  fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      condition,
      fc
        .tuple(tie('filter'), fc.constantFrom('+', ',', '),(', ')+('), tie('filter'))
        .map((p) => p.join('')),
      tie('filter').map((inner) => `(${inner})`),
    ),
  })).filter;
const among = (words) => fc.constantFrom(...words.split(' '));

test('no filter reaches a draft, a page from posts, or an internal error', async () => {
  const keys = among(
    'status STATUS posts.status type Type posts.type slug id visibility tag tags.slug published_at ' +
      'authors.status page email_only __proto__ constructor yg length toString count.posts',
  );
  const values = among(
    "draft scheduled sent page post published all null true a-draft about [draft,sent,published] 'draft' " +
      `[page,post] [a-draft+about] now-1d now+${'9'.repeat(400)}y 1e999 5 [now-1d,null] '('`,
  );
  const signs = fc.constantFrom('', '', '', '-', '>', '<=', '~', '-~', '~^');
  const condition = fc.tuple(keys, signs, values).map(([k, sign, v]) => `${k}:${sign}${v}`);
  let nonEmpty = 0;
  const property = async (filter, resource) => {
    const { status, body } = await ask(resource, {
      filter,
      limit: 'all',
      formats: 'html,plaintext',
    });
    expect([200, 400]).toContain(status);
    expect(body).not.toMatch(/-SECRET|@example\.com/);
    if (status !== 200) return;
    expect(body).not.toMatch(UNPUBLISHED);
    const rows = JSON.parse(body)[resource];
    if (rows.length > 0) nonEmpty++;
    for (const { slug } of rows) expect(PAGES.includes(slug)).toBe(resource === 'pages');
  };
  await fc.assert(fc.asyncProperty(joined(condition), among('posts pages'), property), {
    seed: 5,
    numRuns: 500,
  });
  expect(nonEmpty).toBeGreaterThan(40);
});

test('a right guess at an email, a password or gated text gets the same response as a wrong one', async () => {
  const secret = fc.tuple(
    among('_ _ authors. author. primary_author. users. posts. posts_meta. tags.posts.'),
    among('email EMAIL password html HTML plaintext Plaintext excerpt lexical mobiledoc'),
    fc.constantFrom("~'GUESS'", "-~'GUESS'", "~^'GUESS'", "'GUESS'", "['GUESS','x']", ">'GUESS'"),
  );
  const condition = fc.oneof(
    secret.map(([owner, key, test]) => `${owner.replace(/^_$/, '')}${key}:${test}`),
    fc.constant('slug:-none'),
  );
  const guesses = among('writer@example.com PASSWORD-SECRET MEMBERS-SECRET PAID-SECRET');
  const property = async (filter, resource, guess) => {
    const outcome = async (text) => {
      const query = { filter: filter.replaceAll('GUESS', text), fields: 'slug', limit: 'all' };
      const { status, body } = await ask(resource, query);
      return [status, JSON.parse(body)[resource]];
    };
    expect(await outcome(guess)).toEqual(await outcome('zzzz'));
  };
  const resources = among('posts pages authors tags');
  await fc.assert(fc.asyncProperty(joined(condition), resources, guesses, property), {
    seed: 7,
    numRuns: 300,
  });
});

test.each([
  ['authors', 'email'],
  ['authors', 'password'],
  ['posts', 'plaintext'],
  ['posts', 'html'],
])('%s cannot be ordered by %s, or asked for it', async (resource, key) => {
  const ordered = async (direction) =>
    (await ask(resource, { order: `${key} ${direction}`, fields: `slug,${key}`, limit: 'all' }))
      .body;
  expect(await ordered('asc')).toBe(await ordered('desc'));
  expect(await ordered('asc')).not.toMatch(/-SECRET|@example\.com/);
});
