import { isLocal } from '../../src/preview/guard';
import { injectTag } from '../../src/preview/inject';
import { DRAFT, EMAIL, preview } from './support';

const THEME = { 'index.hbs': 'home', 'post.hbs': '{{#post}}{{content}}{{/post}}' };
const ENDPOINTS = ['client.js', 'events', 'page?url=/', 'urls', 'images'];
const ELSEWHERE = { headers: { host: 'site.example' } };

test.each([
  { host: 'site.example' },
  { host: 'localhost.example' },
  { host: '127.0.0.1.example:80' },
  { origin: 'http://site.example' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
])('the endpoints refuse %j', async (headers) => {
  const dev = await preview(THEME);
  for (const name of ENDPOINTS) {
    expect((await dev.get(`/__planchette/${name}`, { headers })).status).toBe(403);
  }
  expect((await dev.setSwitches({ member: 'paid' }, headers)).status).toBe(403);
  expect(await dev.html('/closed/')).not.toContain('Text of closed');
});

test.each(['localhost:2368', '127.0.0.1', '[::1]:80', 'Theme.Localhost'])(
  'they answer the Host %s and its own Origin',
  async (host) => {
    const dev = await preview(THEME);
    const headers = { host, origin: `http://${host}`, 'sec-fetch-site': 'same-origin' };
    expect((await dev.get('/__planchette/urls', { headers })).status).toBe(200);
  },
);

test('another machine is not local, whatever Host it sends', () => {
  const from = (remoteAddress) =>
    isLocal({ headers: { host: 'localhost' }, socket: { remoteAddress } });
  const peers = ['127.0.0.1', '::1', '::ffff:127.0.0.1', '192.0.2.1', '::12', undefined];
  expect(peers.map(from)).toEqual([true, true, true, false, false, false]);
});

test("only the client's own files are served", async () => {
  const dev = await preview(THEME);
  for (const name of ['', '..%2fmembers.css', 'absent.js', 'constructor', 'switches']) {
    expect((await dev.get(`/__planchette/${name}`)).status).toBe(404);
  }
});

test('drafts and email-only posts are for a loopback Host alone', async () => {
  const dev = await preview(THEME);
  for (const [url, text] of [
    [`/p/${DRAFT}/`, 'draft'],
    [`/email/${EMAIL}/`, 'letter'],
  ]) {
    expect(await dev.html(url)).toContain(`Text of ${text}`);
    expect((await dev.get(url, ELSEWHERE)).status).toBe(404);
  }
  expect((await dev.get('/draft/')).status).toBe(404);
});

test('another Host gets neither the switches nor the script', async () => {
  const dev = await preview(THEME);
  await dev.setSwitches({ member: 'paid' });
  expect(await dev.html('/closed/')).toContain('Text of closed');
  expect((await dev.get('/closed/', ELSEWHERE)).body).not.toContain('Text of closed');
  expect((await dev.get('/', ELSEWHERE)).body).toBe('home');
});

test('everything moves under a subdirectory', async () => {
  const dev = await preview(THEME, { url: 'https://example.com/blog' });
  expect(dev.address).toBe(`${dev.origin}/blog/`);
  expect((await dev.get('/blog/')).body).toContain('src="/blog/__planchette/client.js"');
  expect((await dev.get('/blog/__planchette/client.js')).status).toBe(200);
  expect((await dev.get('/blog/__planchette/urls', ELSEWHERE)).status).toBe(403);
  const { unpublished } = await dev.json('/blog/__planchette/urls');
  expect(await dev.html(unpublished[0].url)).toContain('Text of draft');
});

test.each([
  '<!DOCTYPE html>\n<!-- <head> -->\n<html data-a=">"><HEAD lang=en>|<title></head></title>',
  '<!doctype html><html>|<header>',
  '<!doctype html>|\n<p><!-- not closed',
  '|<p>$& a fragment</p>',
  '|',
])('the tag goes at the mark in %j', (marked) => {
  expect(injectTag(marked.replace('|', ''), '|')).toBe(marked);
});
