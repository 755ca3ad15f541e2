import { load } from 'cheerio';
import { source } from '../support/site';
import { AWKWARD_TITLE, preview } from './support';

const PAGE = '/__planchette/email';

test("shows a post's email for each reader, and only on this machine", async () => {
  const lexical = {
    root: { children: [{ type: 'email-cta', html: '<p>For payers</p>', segment: 'status:-free' }] },
  };
  const posts = [{ slug: 'a', title: AWKWARD_TITLE, lexical }];
  const { get, report } = await preview({}, { content: source({ posts, tiers: ['Gold'] }) });
  expect((await report('/a/')).postSlug).toBe('a');
  const list = load((await get(PAGE)).body);
  const free = load((await get(`/__planchette/${list('li a').attr('href')}`)).body);
  expect(free('h1').text()).toBe(AWKWARD_TITLE);
  expect(free('iframe[sandbox=""]').attr('srcdoc')).not.toContain('For payers');
  const paidUrl = `/__planchette/${free('nav a:contains(gold)').attr('href')}`;
  expect(load((await get(paidUrl)).body)('iframe').attr('srcdoc')).toContain('For payers');
  expect((await get(paidUrl, { headers: { host: 'example.test' } })).status).toBe(403);
});

test('warns near the size that Gmail clips, and shows a mistake in email.hbs', async () => {
  const posts = [{ slug: 'a', html: `<p>${'word '.repeat(19_000)}</p>` }];
  const { json, shows, write } = await preview({}, { content: source({ posts }) });
  await shows(`${PAGE}?post=a`, 'Gmail clips');
  write({ 'email.hbs': '{{> absent}}' });
  await shows(`${PAGE}?post=a`, 'email.hbs:1');
  const { unreached } = await json('/__planchette/urls');
  expect(unreached.find(({ template }) => template === 'email').url).toBe(PAGE);
});
