import fs from 'node:fs';
import path from 'node:path';
import { createSite } from '../../src';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { respond } from '../../src/render/respond';
import { folderWith, source, testSite, writeFiles } from '../support/site';

const THEME = { 'index.hbs': '', 'post.hbs': '' };
const routesWith = (permalink) => `collections:\n  /:\n    permalink: ${permalink}\n`;
const content = source({ posts: [{ title: 'One' }] });

test('two sites in one process share nothing', async () => {
  const open = (name, extra) =>
    testSite(
      {
        'index.hbs':
          '{{> who}} {{t "hi"}} {{@site.url}} {{date format="YYYY"}} {{#get "posts" filter="slug:it"}}{{posts.[0].title}}{{/get}}',
        'post.hbs': '{{> extra}}',
        'partials/who.hbs': `(${name})`,
        'locales/en.json': { hi: name },
        ...extra,
      },
      {
        url: `http://${name}.test`,
        now: `200${name.length}-01-01`,
        content: source({ posts: [{ slug: 'it', title: name }] }),
      },
    );
  const [a, bb] = await Promise.all([open('a', { 'partials/extra.hbs': '' }), open('bb')]);
  const pages = await Promise.all([a, bb, a].map((site) => site.render('/')));
  expect(pages.map(({ body }) => body)).toEqual([
    '(a) a http://a.test 2001 a',
    '(bb) bb http://bb.test 2002 bb',
    '(a) a http://a.test 2001 a',
  ]);
  expect([(await a.render('/it/')).status, (await bb.render('/it/')).status]).toEqual([200, 500]);
});

describe('a reload', () => {
  const exportOf = (title) => ({
    db: [{ data: { posts: [{ slug: 'it', title, status: 'published' }] } }],
  });
  const filesOf = (word) => ({
    'index.hbs': '',
    'post.hbs': `${word} {{post.title}}`,
    'package.json': {},
    'locales/en.json': {},
    'routes.yaml': routesWith(`/${word}/{slug}/`),
    'redirects.yaml': `301:\n  ^/go/$: /${word}/`,
    'export.json': exportOf(word),
  });
  async function open() {
    const theme = folderWith(filesOf('old'));
    return {
      theme,
      reloadable: await ReloadableSite.open({ theme, content: path.join(theme, 'export.json') }),
    };
  }
  async function stateOf({ current }) {
    const pages = await Promise.all(['/old/it/', '/new/it/'].map((url) => respond(current, url)));
    const at = pages.findIndex(({ status }) => status === 200);
    const [theme, title] = pages[at].body.split(' ');
    const redirects = (await respond(current, '/go/')).headers.location.replaceAll('/', '');
    return { theme, content: title, routes: ['old', 'new'][at], redirects };
  }

  test.each([
    ['theme', 'package.json'],
    ['theme', 'locales/en.json'],
    ['routes', 'routes.yaml'],
    ['redirects', 'redirects.yaml'],
    ['content', 'export.json'],
  ])('keeps the last good %s while %s is broken, and takes the rest', async (part, file) => {
    const { theme, reloadable } = await open();
    const fresh = { theme: 'new', content: 'new', routes: 'new', redirects: 'new' };
    writeFiles(theme, { ...filesOf('new'), [file]: '{"a": [' });
    expect([...(await reloadable.reload())]).toMatchObject([
      [part, { file: path.join(theme, file) }],
    ]);
    expect(await stateOf(reloadable)).toEqual({ ...fresh, [part]: 'old' });

    writeFiles(theme, filesOf('new'));
    expect((await reloadable.reload([part])).size).toBe(0);
    expect(await stateOf(reloadable)).toEqual(fresh);
  });

  test('rebuilds the router only when the checksum changes', async () => {
    const { theme, reloadable } = await open();
    const routerAfter = async (text) => {
      writeFiles(theme, { 'routes.yaml': text });
      await reloadable.reload();
      return reloadable.current.parts.routes.router;
    };
    const { router } = reloadable.current.parts.routes;
    expect(await routerAfter(`\ufeff# A comment\r\n${routesWith("'/old/{slug}/'")}`)).toBe(router);
    expect(await routerAfter(routesWith('/new/{slug}/'))).not.toBe(router);
  });

  test('of the library throws what failed, and keeps serving', async () => {
    const theme = folderWith({ 'index.hbs': 'here' });
    const site = await createSite({ theme, content });
    fs.rmSync(theme, { recursive: true });
    await expect(site.reload()).rejects.toThrow('The theme folder does not exist.');
    expect((await site.render('/')).body).toBe('here');
  });
});

describe('members', () => {
  const files = { ...THEME, 'post.hbs': '{{@member.email}} {{@member.paid}} {{post.access}}' };

  test.each([
    ['visitor', '  false', 'public'],
    ['free', 'free@example.com false false', 'no-store'],
    ['paid', 'paid@example.com true true', 'no-store'],
  ])('the %s view is set for a site, or for one page', async (member, body, caching) => {
    const [own, other] = await Promise.all([
      testSite(files, { member }),
      testSite(files, { member: 'paid' }),
    ]);
    for (const page of [
      await own.render('/paid-with-preview/'),
      await other.render('/paid-with-preview/', { member }),
    ]) {
      expect(page.body).toBe(body);
      expect(page.headers['cache-control']).toContain(caching);
    }
  });

  test.each(['gold', { status: 'Free' }])(
    '%j is refused, and not taken for a paying member',
    async (member) => {
      const site = await testSite(files, { content });
      await expect(site.render('/one/', { member })).rejects.toThrow(/A member is/);
    },
  );
});

test.each([
  [{ url: 'example.com' }, /not an http or https address/],
  [{ now: '2025-02-30' }, /not a date and time/],
  [{ theme: undefined }, /No theme is given/],
])('the options %j are refused', async (options, message) => {
  await expect(testSite(THEME, options)).rejects.toThrow(message);
});
