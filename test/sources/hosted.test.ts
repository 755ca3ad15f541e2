import fs from 'node:fs';
import { mayVisit } from '../../src/sources/live/upload-hosts';
import { folderOf, load, mockGhost, png } from './support';

const PHOTO = '/content/images/a.png';
const photo = png(8, 4);
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

async function siteWithPhoto(files = { [PHOTO]: photo }) {
  const content = {};
  const site = await mockGhost(content, files);
  content.settings = { url: `${site.url}/` };
  content.posts = [{ title: 'A', feature_image: site.url + PHOTO }];
  return { site, content };
}

it.each(['site', 'admin'])('reads a site with an admin domain by its %s address', async (name) => {
  const { site, content } = await siteWithPhoto();
  const admin = await mockGhost(content);
  site.intercept = ({ pathname }, response) =>
    pathname.startsWith('/ghost/') &&
    response.writeHead(301, { location: admin.url + pathname }).end();
  const loaded = await load({ site, admin }[name].url);
  expect(loaded.records.posts[0].feature_image).toBe(`__GHOST_URL__${PHOTO}`);
  expect([loaded.files.list(), codes(loaded)]).toEqual([['images/a.png'], []]);
});

it("copies uploads from the site's CDN, and leaves other sites' alone", async () => {
  const { site, content } = await siteWithPhoto({});
  const [cdn, other] = [await mockGhost({}, { [`/c/1${PHOTO}`]: photo }), await mockGhost({})];
  const html = `<img class="kg-image" src="${other.url}${PHOTO}"><a href="${cdn.url}/c/1/b/">b</a>`;
  content.posts = [{ html, feature_image: `${cdn.url}/c/1${PHOTO}` }];
  const loaded = await load(site.url);
  expect(loaded.records.posts).toMatchObject([{ html, feature_image: `__GHOST_URL__${PHOTO}` }]);
  expect([loaded.files.list(), codes(loaded)]).toEqual([['images/a.png'], ['upload-host']]);
  expect(other.requests).toEqual([]);
});

it("does not let a public site name the user's own machine", () => {
  const targets = ['http://127.0.0.1:1', 'http://[::1]', 'http://localhost', 'https://cdn.example'];
  expect(targets.filter((each) => mayVisit(each, 'https://site.example'))).toEqual([targets[3]]);
});

it.each([
  [200, 'text/html', 'Back soon'],
  [200, 'image/png', '<!DOCTYPE html><p>Back soon'],
  [200, 'application/json', '{"error":1}'],
  [200, 'image/png', ''],
  [403, 'text/plain', 'No'],
])('keeps no %i %s response "%s" as an image, and warns', async (status, type, body) => {
  const [{ site }, cacheDir] = [await siteWithPhoto(), folderOf()];
  site.intercept = ({ pathname }, response) =>
    pathname === PHOTO && response.writeHead(status, { 'content-type': type }).end(body);
  const down = await load(site.url, { cacheDir });
  expect([down.files.list(), codes(down)]).toEqual([[], ['uploads-not-copied']]);
  expect(down.records.posts[0].feature_image).toBe(site.url + PHOTO);
});

it('replaces an error page that is in the cache', async () => {
  const [{ site }, cacheDir] = [await siteWithPhoto(), folderOf()];
  const file = (await load(site.url, { cacheDir })).files.locate('images/a.png');
  fs.writeFileSync(file, '<html>Back soon');
  await load(site.url, { cacheDir });
  expect(fs.readFileSync(file)).toEqual(photo);
});

it('warns of an upload that the site has lost', async () => {
  expect(codes(await load((await siteWithPhoto({})).site.url))).toEqual(['missing-uploads']);
});

it.each([520, 524])('tries again after status %i', async (status) => {
  const { site } = await siteWithPhoto();
  site.intercept = (_, response) => site.requests.length === 1 && response.writeHead(status).end();
  expect((await load(site.url)).records.posts).toHaveLength(1);
});

it('knows a private site by its home page', async () => {
  const { site } = await siteWithPhoto();
  expect((await load(site.url)).records.isPrivate).toBeUndefined();
  site.intercept = ({ pathname }, response) =>
    pathname === '/' && response.writeHead(302, { location: '/private/?r=%2F' }).end();
  expect((await load(site.url)).records.isPrivate).toBe(true);
});
