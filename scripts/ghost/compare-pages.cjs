// Compares a running Ghost with our rendering of the same site, as the conformance tests do.
const assert = require('node:assert/strict');
const { createSite } = require('../../dist');
const { normalise } = require('../../test/conformance/normalise.cjs');
const { CONTENT_API_KEY, memberCookie } = require('./ghost.cjs');
const { get } = require('./http.cjs');

const SITEMAPS = ['posts', 'pages', 'tags', 'authors'].map((kind) => `/sitemap-${kind}.xml`);
const OTHER_PATHS = ['/page/2/', '/rss/', '/old/', '/soon/', '/no-such-page/'];

/** From Ghost's own sitemaps, so that a page which we lack is asked for too. */
async function pathsOf({ origin }) {
  const sitemaps = await Promise.all(SITEMAPS.map((each) => get(origin + each)));
  const urls = sitemaps.flatMap(({ body }) => [...String(body).matchAll(/<loc>([^<]+)/g)]);
  assert.ok(urls.length > 0, 'the sitemaps are empty');
  return [...urls.map(([, url]) => new URL(url).pathname), ...OTHER_PATHS];
}

/** Throws unless every page is the same for a visitor and for a paid member. */
async function comparePages(ghost, options) {
  const paths = await pathsOf(ghost);
  const now = new Date().toISOString();
  const differences = [];
  for (const member of ['visitor', 'paid']) {
    const site = await createSite({
      ...options,
      member,
      now,
      url: ghost.origin,
      apiKey: CONTENT_API_KEY,
    });
    const headers = member === 'paid' ? { cookie: memberCookie(member) } : {};
    for (const each of paths) {
      // Ghost's first answer can differ, while it is still measuring the page's images.
      await get(ghost.origin + each, headers);
      const theirs = normalise(await get(ghost.origin + each, headers), now);
      const response = await site.render(each);
      const ours = normalise({ ...response, body: Buffer.from(response.body) }, now);
      const at = [...theirs, undefined].findIndex((line, index) => line !== ours[index]);
      if (at >= 0)
        differences.push(`${each} (${member})\n  Ghost: ${theirs[at]}\n  ours:  ${ours[at]}`);
    }
    await site.close();
  }
  if (differences.length > 0) throw new Error(differences.join('\n'));
  return `${paths.length} addresses, as a visitor and as a paid member`;
}

module.exports = { comparePages };
