// scripts/email/record.mjs makes the recording.
import { blocksOf, NEWSLETTERS, POSTS, READERS } from '../../scripts/email/cases.cjs';
import { fillIn } from '../../src/email/replacements';
import { emails } from './recording.json';
import { emailOf, openSite } from './support';

/** The member of Ghost's previews. */
const MEMBER = { name: 'Jamie Larson', email: 'jamie@example.com' };

let site;
beforeAll(async () => {
  const posts = POSTS.map((post) => ({ ...post, status: 'draft' }));
  site = await openSite({ posts, newsletters: NEWSLETTERS, tiers: ['deckhand', 'keeper'] });
});

test('every post is recorded for every reader', () => {
  expect(emails).toHaveLength(POSTS.length * READERS.length);
});

test.each(emails)("$slug has Ghost's text for $status $tier", async (recorded) => {
  const { slug, status, tier, subject, blocks } = recorded;
  const segment = { status, tiers: tier ? [tier] : [] };
  const { newsletter } = POSTS.find((post) => post.slug === slug);
  const unfilled = await emailOf(site, slug, segment, newsletter);
  const email = fillIn(unfilled, { ...segment, ...MEMBER }, site);
  expect({ subject: email.subject, blocks: blocksOf(email.html) }).toEqual({ subject, blocks });
});
