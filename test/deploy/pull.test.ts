import fs from 'node:fs';
import path from 'node:path';
import { createSite } from '../../src';
import { AdminClient } from '../../src/deploy/admin-client/client';
import { pullSite } from '../../src/deploy/pull/pull';
import { zipTheme } from '../../src/deploy/theme-package';
import { listFiles } from '../../src/files/folder';
import { folderWith, writeFiles } from '../support/site';
import { KEYS, mockGhost, refuse, runWithKey, themeWith } from './mock-ghost';

const SAMPLE = path.join(__dirname, 'pull-1');
const QUICK = { attempts: 1, firstWaitMs: 1, maxWaitMs: 10, timeoutMs: 20_000 };
const WRITER = { id: 'u1', name: 'Ann', slug: 'ann', email: 'ann@private.example' };
const post = (slug, fields = {}) => ({
  ...{ id: slug, slug, title: slug, status: 'published', published_at: '2024-01-02T00:00:00.000Z' },
  ...{ html: '<p>Text</p>', authors: [WRITER], ...fields },
});

async function smallSite() {
  const site = await mockGhost({
    users: [WRITER, { id: 'u2', name: 'Unseen', slug: 'unseen' }],
    redirects: '301:\n  ^/a/$: /x/\n  ^/a/$: /b/\n',
    uploads: { 'images/a b.png': '0123456789', 'images/logo.png': 'logo' },
    settings: {
      ...{ title: 'Small', password: 'private-password', mailgun_api_key: 'private-key' },
      ...{ members_support_address: 'help@private.example', codeinjection_foot: KEYS.staff },
    },
  });
  const html = `<img src="${site.origin}/content/images/a%20b.png"><!--members-only--><p>Gated</p>`;
  site.posts = [
    post('paid', { visibility: 'paid', html }),
    post('unfinished', { status: 'draft' }),
  ];
  site.custom.push({
    key: 'badge',
    type: 'image',
    value: `${site.origin}/content/images/logo.png`,
  });
  return site;
}

function pull(site, out, options = {}, kind = 'staff') {
  const env = { GHOST_ADMIN_API_KEY: KEYS[kind] };
  return pullSite(new AdminClient(site.origin, '--from', env, Date.now, QUICK), {
    ...{ out, env, now: 0, drafts: false, withTheme: false, downloadPolicy: QUICK },
    ...{ report: jest.fn(), progress: jest.fn(), ...options },
  });
}

const filesIn = (out) =>
  Object.fromEntries(
    listFiles(out).map((name) => [name, fs.readFileSync(path.join(out, name), 'utf8')]),
  );

async function expectSmallSite(content) {
  const custom = { tone: { type: 'text' }, badge: { type: 'image' } };
  const theme = themeWith({
    'package.json': { name: 'other', config: { custom } },
    'post.hbs':
      '{{@custom.tone}} {{@custom.badge}} {{#post}}{{primary_author.name}}{{content}}{{/post}}',
  });
  const site = await createSite({ theme, content, url: 'https://copy.example' });
  const bodyFor = async (member) => (await site.render('/old/paid/', { member })).body;
  expect(await bodyFor('paid')).toContain('warm https://copy.example/content/images/logo.png Ann');
  expect(await bodyFor('paid')).toMatch(/copy.example\/content\/images\/a%20b.png.*Gated/);
  expect(await bodyFor('visitor')).not.toContain('Gated');
  expect(String((await site.render('/content/images/a%20b.png')).body)).toBe('0123456789');
  expect((await site.render('/a/')).headers.location).toBe('/b/');
}

test('writes a private folder that --content reads, without secrets or drafts', async () => {
  const [site, cwd] = [await smallSite(), folderWith()];
  const { code } = await runWithKey('staff', cwd, ['pull', '--from', site.origin, '--out', 'copy']);
  const out = path.join(cwd, 'copy');
  expect(code).toBe(0);
  await expectSmallSite(out);
  const written = JSON.stringify(filesIn(out));
  // Every secret repeats 5ec, which a random UUID or checksum may hold too, but not so often.
  expect(written).not.toMatch(/(5ec.){4}/);
  expect(written.replace(/\b[\da-f-]{36,64}\b/g, '')).not.toMatch(
    /private[.-]|5ec|unfinished|Unseen/,
  );
  const names = ['', ...fs.readdirSync(out, { recursive: true })];
  expect(names.filter((name) => fs.statSync(path.join(out, name)).mode & 0o077)).toEqual([]);
});

test('version 1 still opens, and a later one is refused', async () => {
  await expectSmallSite(SAMPLE);
  const later = folderWith({ ...filesIn(SAMPLE), 'content/data/pull.json': { version: 2 } });
  await expect(expectSmallSite(later)).rejects.toThrow('has version 2');
});

test('pages past 100, and takes drafts and the theme when asked', async () => {
  const [site, out] = [await smallSite(), folderWith()];
  site.posts.push(...Array.from({ length: 205 }, (_, n) => post(`post-${n}`)));
  site.themes.mine = await zipTheme(
    themeWith({ 'key.txt': KEYS.staff }),
    ['index.hbs', 'key.txt'],
    {},
  );
  const { records } = await pull(site, out, { drafts: true, withTheme: true });
  expect(records.posts).toHaveLength(207);
  expect(listFiles(path.join(out, 'content/themes'))).toEqual(['mine/index.hbs']);
});

test('says what an integration key, or the site, does not give', async () => {
  const site = await smallSite();
  site.uploads = {};
  const { missing } = await pull(site, folderWith(), { withTheme: true }, 'integration');
  expect(missing.join('\n')).toMatch(
    /custom settings.*\n.*redirects.*\n.*theme.*\n.*images\/a b.png/,
  );
});

test("finds the uploads at the site's address, when the API is on an admin domain", async () => {
  const [site, front] = [await mockGhost(), await mockGhost({ uploads: { 'images/a.png': 'a' } })];
  site.url = front.origin;
  site.posts = [post('one', { feature_image: `${front.origin}/content/images/a.png` })];
  expect((await pull(site, folderWith())).uploadCount).toBe(1);
});

test('a failure leaves the last copy, and the next run resumes', async () => {
  const [site, out] = [await smallSite(), folderWith()];
  await pull(site, out);
  const before = filesIn(out);
  site.uploads['media/film.mp4'] = 'abcdefghij';
  site.posts.push(post('film', { html: `<video src="${site.origin}/content/media/film.mp4">` }));
  site.intercept = (call, response) => {
    if (!call.includes('film')) return false;
    response.writeHead(200, { 'content-length': 10 }).write('abcd');
    const isOnDisk = () =>
      fs.readdirSync(out, { recursive: true }).some((name) => name.endsWith('.part'));
    const timer = setInterval(() => isOnDisk() && response.destroy() && clearInterval(timer), 20);
    return true;
  };
  await expect(pull(site, out)).rejects.toThrow('goes on from here');
  expect(filesIn(out)).toEqual(before);

  const asked = [];
  site.intercept = (call, _, { headers }) =>
    void (call.includes('/content/') && asked.push(headers.range));
  await pull(site, out);
  expect([asked, filesIn(out)['content/media/film.mp4']]).toEqual([['bytes=4-'], 'abcdefghij']);
  expect(fs.readdirSync(out)).toEqual(['content']);
});

test('puts back a copy that a killed pull had moved aside', async () => {
  const [site, out] = [await smallSite(), folderWith()];
  await pull(site, out);
  const before = filesIn(out);
  fs.mkdirSync(path.join(out, '.planchette-pull'));
  fs.renameSync(path.join(out, 'content'), path.join(out, '.planchette-pull/previous'));
  site.intercept = (call, response) => call === 'GET tags/' && refuse(response, 500);
  await expect(pull(site, out)).rejects.toThrow('status 500');
  expect(filesIn(out)).toEqual(before);
});

test("replaces nothing that is not its own, or this site's", async () => {
  const [site, out] = [await smallSite(), folderWith()];
  await expect(pull(site, folderWith({ 'content/a.md': '' }))).rejects.toThrow('no pull made');
  await pull(site, out);
  await expect(pull(await mockGhost(), out)).rejects.toThrow('copy of another site');
  writeFiles(out, { 'content/settings/routes.yaml': '# Mine' });
  await expect(pull(site, out)).rejects.toThrow('changed here: content/settings/routes.yaml');
  writeFiles(out, { [`.planchette-pull/pid-${process.ppid}`]: '' });
  await expect(pull(site, out)).rejects.toThrow('Another pull');
});
