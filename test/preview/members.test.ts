import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GHOST_APPS } from '../../src/ghost-assets/apps';
import { appFile } from '../../src/helpers/shared/ghost-apps';
import { folderWith, runCli, source, STARTER, startServer } from '../support/site';
import { CONTENT, eventually, preview } from './support';

const API = '/members/api/';
const RECOMMENDATIONS = `/ghost/api/content/recommendations/?key=${'0'.repeat(26)}`;
const HEAD = { 'index.hbs': '{{ghost_head}}' };
const SIGN_UP = { email: 'reader@example.com' };
const SAMPLE_REQUESTS = [
  ...[
    'member',
    'session',
    'integrity-token',
    'announcement',
    'comments/counts',
    'comments/post/1',
  ].map((name) => ['GET', `${API}${name}/`]),
  ...['send-magic-link', 'comments', 'create-stripe-checkout-session'].map((name) => [
    'POST',
    `${API}${name}/`,
  ]),
  ['GET', '/ghost/auth-frame/'],
];

const send = (dev, name, body, init = {}) =>
  dev.get(API + name, { method: 'POST', body: JSON.stringify(body), ...init });
const withContent = (more) => ({ content: source({ ...CONTENT, ...more }) });

describe('the account', () => {
  test('follows the reader, and signing out makes a visitor', async () => {
    const dev = await preview(HEAD);
    expect((await dev.get(`${API}member/`)).status).toBe(204);
    await dev.setSwitches({ member: 'free' });
    expect(await dev.json(`${API}member/`)).toMatchObject({ paid: false, subscriptions: [] });
    expect((await dev.get(`${API}session`, { method: 'DELETE' })).status).toBe(204);
    expect((await dev.report('/')).switches.member).toBe('visitor');
  });

  test('of a paid member has a plan, in a subdirectory too', async () => {
    const dev = await preview(HEAD, { member: 'paid', url: 'https://site.test/blog' });
    expect(await dev.json(`/blog${API}member/`)).toMatchObject({
      email: 'paid@example.com',
      subscriptions: [{ tier: { name: 'Gold' }, price: { amount: 700, currency: 'EUR' } }],
    });
  });

  test('keeps no change', async () => {
    const dev = await preview(HEAD, { member: 'free' });
    const edited = await send(dev, 'member/', { name: 'New', paid: true }, { method: 'PUT' });
    expect(JSON.parse(edited.body)).toMatchObject({ name: 'New', paid: false });
    expect((await dev.json(`${API}member/`)).name).toBe('Sample Member');
  });
});

describe('a form', () => {
  test('succeeds, fails or hangs as the switch says', async () => {
    const dev = await preview(HEAD);
    expect(await send(dev, 'send-magic-link/', SIGN_UP)).toMatchObject({ status: 201, body: '{}' });
    await dev.setSwitches({ forms: 'fail' });
    expect((await send(dev, 'send-magic-link/', SIGN_UP)).status).toBe(400);
    await dev.setSwitches({ forms: 'hang' });
    const hanging = send(dev, 'send-magic-link/', SIGN_UP).catch(() => 'closed');
    expect((await dev.get(`${API}integrity-token/`)).status).toBe(200);
    expect(await Promise.race([hanging, sleep(200, 'waiting')])).toBe('waiting');
    await dev.close();
    expect(await hanging).toBe('closed');
  });

  test.each([
    ['send-magic-link/', '{"email":"nobody"}', 400],
    ['send-magic-link/', '{', 400],
    ['send-magic-link/', 'null', 400],
    ['send-magic-link/', ' '.repeat(70_000), 413],
    ['comments/', '{}', 401],
    ['create-stripe-update-session/', '{}', 400],
    ['unknown/', '{}', 404],
  ])('bad request %# is refused with a message', async (name, body, status) => {
    const response = await (await preview(HEAD)).get(API + name, { method: 'POST', body });
    expect([response.status, JSON.parse(response.body)]).toEqual([
      status,
      { errors: [{ message: expect.any(String) }] },
    ]);
  });

  test('checks out to the site itself, and never to another host', async () => {
    const dev = await preview(HEAD);
    const target = async (successUrl) =>
      JSON.parse((await send(dev, 'create-stripe-checkout-session/', { successUrl })).body).url;
    expect(await target(`${dev.origin}/thanks/`)).toBe(`${dev.origin}/thanks/`);
    expect(await target('https://other.test/')).toBe(`${dev.origin}/?stripe=success`);
  });

  test('goes to the preview even when the site has another address', async () => {
    const dev = await preview(HEAD, { url: 'https://site.test' });
    const [portal] = /<script[^>]*portal\.min\.js[^>]*>/.exec(await dev.html('/'));
    expect(portal).toContain(`data-ghost="${dev.origin}/"`);
    expect(portal).not.toContain('site.test');
  });
});

test.each([
  ['several', 5],
  ['one', 1],
  ['none', 0],
])('with %s sample comments, the count is %i', async (commentSamples, count) => {
  const dev = await preview(HEAD);
  expect(await dev.json(`${API}comments/counts/?ids=a`)).toEqual({});
  await dev.setSwitches({ comments: 'all', commentSamples });
  expect(await dev.json(`${API}comments/counts/?ids=a,b`)).toEqual({ a: count, b: count });
  const { comments } = await dev.json(`${API}comments/post/a/`);
  const names = comments.flatMap((each) => [each, ...each.replies]).map((each) => each.member.name);
  expect(names).toEqual(Array(count).fill(expect.stringMatching(/^Sample Reader/)));
});

test("the site's announcement is for the readers that it names", async () => {
  const settings = {
    announcement_content: '<p>Own</p>',
    announcement_visibility: ['free_members'],
  };
  const dev = await preview(HEAD, withContent({ settings }));
  const shown = async (change) => {
    await dev.setSwitches(change);
    return (await dev.json(`${API}announcement/`)).announcement[0].announcement;
  };
  expect(await shown({ member: 'visitor' })).toBeUndefined();
  expect(await shown({ member: 'paid' })).toBeUndefined();
  expect(await shown({ member: 'free' })).toBe('<p>Own</p>');
  expect(await shown({ announcement: false })).toBeUndefined();
});

test('switches give recommendations and counts', async () => {
  const dev = await preview({
    'index.hbs': '{{total_members}} {{total_paid_members}} {{recommendations}}',
  });
  expect(await dev.html('/')).toBe('0 0');
  await dev.setSwitches({ recommendations: true, totalMembers: 1234, totalPaidMembers: 77 });
  expect(await dev.html('/')).toMatch(/^1,200\+ 70\+ [^]*Sample Site One/);
  expect((await dev.setSwitches({ totalMembers: -1 })).status).toBe(400);
});

test("the content's own recommendations stay, but Portal cannot subscribe to them", async () => {
  const recommendations = [{ url: 'https://other.test/', one_click_subscribe: true }];
  const dev = await preview(HEAD, withContent({ recommendations }));
  expect((await dev.json(RECOMMENDATIONS)).recommendations).toMatchObject([
    { title: 'other.test', one_click_subscribe: false },
  ]);
});

describe('no sample exists', () => {
  const settings = 'comments_enabled: all\nrecommendations_enabled: true';
  const content = () => folderWith({ 'site.yaml': settings, 'a.md': 'Text' });
  const statuses = (origin) =>
    Promise.all(
      SAMPLE_REQUESTS.map(async ([method, url]) => (await fetch(origin + url, { method })).status),
    );
  const refused = (list) => list.filter((status) => [404, 405].includes(status));

  test('in serve', async () => {
    const { origin } = await startServer([
      'serve',
      STARTER,
      '--content',
      content(),
      '--member',
      'paid',
    ]);
    expect(refused(await statuses(origin))).toHaveLength(SAMPLE_REQUESTS.length);
    expect((await (await fetch(origin + RECOMMENDATIONS)).json()).recommendations).toEqual([]);
    expect(refused(await statuses((await preview(HEAD)).origin))).toEqual([]);
  });

  test('in a build', async () => {
    const theme = folderWith({
      'index.hbs': '{{ghost_head}}{{recommendations}}',
      'post.hbs': '{{#post}}{{comments}}{{/post}}',
    });
    const out = path.join(folderWith(), 'out');
    const flags = ['--url', 'https://site.test', '--ghost-url', 'https://ghost.test', '--out', out];
    expect((await runCli(['build', theme, '--content', content(), ...flags])).code).toBe(0);
    const files = fs.readdirSync(out, { recursive: true });
    expect(files.filter((name) => /members|auth-frame|__planchette/.test(name))).toEqual([]);
    const pages = files.filter((name) => name.endsWith('.html'));
    const html = pages.map((name) => fs.readFileSync(path.join(out, name), 'utf8')).join();
    expect(html).toContain('comments-ui.min.js');
    expect(html).not.toMatch(/Sample (Site|Reader)|__planchette/);
  });

  test.each([
    { host: 'phone.test' },
    { origin: 'https://other.test' },
    { 'sec-fetch-site': 'cross-site' },
  ])('for a request to dev with %j', async (headers) => {
    const dev = await preview(HEAD, { member: 'paid' });
    const responses = SAMPLE_REQUESTS.map(([method, url]) => dev.get(url, { method, headers }));
    const found = (await Promise.all(responses)).map(({ status }) => status);
    expect(refused(found)).toHaveLength(SAMPLE_REQUESTS.length);
  });
});

describe('with --ghost-assets', () => {
  test.each(GHOST_APPS)(
    '$name is pinned inside the range that pages ask for',
    ({ name, version }) => {
      expect(appFile(name, '')).toContain(`@~${version.replace(/\.\d+$/, '')}/`);
    },
  );

  test('the apps come from the cache with no npm, and one that is missing is named', async () => {
    const cached = GHOST_APPS.filter(({ name }) => name !== 'sodo-search').flatMap(
      ({ name, version, files }) =>
        ['LICENSE', ...files.map((file) => `umd/${file}`)].map((file) => [
          `planchette/packages/@tryghost+${name}@${version}/${file}`,
          `// ${name}`,
        ]),
    );
    const ghost = folderWith({
      LICENSE: 'MIT',
      'core/frontend/public/cards.manifest.json': { css: {}, js: {} },
    });
    const env = {
      ...process.env,
      PATH: '',
      XDG_CACHE_HOME: folderWith(Object.fromEntries(cached)),
    };
    const { origin, output } = await startServer(['dev', STARTER, '--ghost-assets', ghost], {
      env,
    });
    const html = await (await fetch(origin)).text();
    const [, portal] = /src="([^"]*portal\.min\.js)"/.exec(html);
    expect(await (await fetch(origin + portal)).text()).toBe('// portal');
    expect(html).toContain(appFile('sodo-search', 'sodo-search.min.js'));
    expect(html).not.toContain('stripe.com');
    await eventually(() =>
      expect(output.stderr).toMatch(
        /sodo-search@[\d.]+ cannot be downloaded: npm is not installed/,
      ),
    );
  });
});
