import fc from 'fast-check';
import { loadRedirects } from '../../../src/router/redirects/load';
import { testSite } from '../../support/site';
import { refusalOf, scratchFiles } from '../scratch';

const write = scratchFiles();
const fromYaml = (text: string | Buffer) => loadRedirects(write('redirects.yaml', text), '');
const fromJson = (text: string) => loadRedirects(write('redirects.json', text), '');
const fromPairs = (pairs: string[][], subdirectory = '') => {
  const rules = pairs.map(([from, to]) => ({ from, to }));
  return loadRedirects(write('redirects.json', JSON.stringify(rules)), subdirectory);
};

test('no file means no rules', () => {
  const redirects = loadRedirects(undefined, '');
  expect(redirects.rules).toEqual([]);
  expect(redirects.match('/', '')).toBeUndefined();
});

test('in YAML, 302 rules are tried before 301 rules', () => {
  const text = '301:\r\n  ^/a/$: /one/\r\n  ^/b/$: /two/\r\n302:\r\n  ^/a/$: /three/\r\n';
  const { match } = fromYaml(Buffer.from(`\uFEFF${text}`, 'utf16le'));
  expect(match('/a/', '')).toMatchObject({ status: 302, location: '/three/' });
  expect(match('/b/', '')).toMatchObject({ status: 301, rule: { place: { line: 3 } } });
});

test('in JSON, rules are tried in order, and know their line', () => {
  const { match } = fromJson(
    '[\n{"from": "^/[a]{1}/$", "to": "/\\"/"},\n{"from": "^/./$", "to": "/two/", "permanent": true}]',
  );
  expect(match('/a/', '')).toMatchObject({ status: 302, rule: { place: { line: 2 } } });
  expect(match('/b/', '')).toMatchObject({ status: 301, rule: { place: { line: 3 } } });
});

test.each([
  ['/old/', '/new/', '/old', '', '/new/'],
  ['/old/', '/new/', '/x/old/', '', '/x/new/'],
  ['/old/', '/new/', '/old/x/', '', undefined],
  ['/older/', '/new/', '/OLDER/', '', undefined],
  ['^/old/$', '/new/', '/old', '', undefined],
  ['/^\\/older\\/(\\d+)/i', '/n/$1', '/OLDER/12/', '', '/n/12'],
  ['^/a/(?!no)(\\w+)/', '/$1/', '/a/no/', '', undefined],
  ['^/a/(?!no)(\\w+)/', '/$1/', '/a/yes/', '', '/yes/'],
  ['^/first/$|^/second/$', '/new/', '/second/', '', '/new/'],
  ['^/a/$', '/b/?x=1#top', '/a/', '?x=9&y=a+b&y=2&z', '/b/?x=1&y=a%20b&y=2&z=#top'],
  ['^/a/$', '/b/', '/a/', '?__proto__=1', '/b/?__proto__=1'],
  ['^/a/(.*)/$', '/s/?q=$1', '/a/caf%C3%A9&x=1/', '', '/s/?q=caf%C3%A9%26x%3D1'],
  ['^/a/(.*)/$', '/s/?q=$1', '/a/%E0/', '', '/s/?q=%EF%BF%BD'],
  ['^/a/(.*)$', 'https://Example.org/$1', '/a/b/', '?c=d', 'https://example.org/b/?c=d'],
  ['^/a/$', 'https://example.org', '/a/', '', 'https://example.org/'],
  ['^/a/$', '//example.org/b/', '/a/', '', '//example.org/b/'],
  ['^/a/$', '/é 100%/\r\nx', '/a/', '', '/%C3%A9%20100%25/%0D%0Ax'],
])('%s to %j sends %s%s to %s', (from, to, path, search, location) => {
  expect(fromPairs([[from, to]]).match(path, search)?.location).toBe(location);
});

test.each([
  ['/new/', '/blog/old/', '/blog/new/'],
  ['/blog/new/', '/blog/old/', '/blog/new/'],
  ['https://example.org/', '/blog/old/', 'https://example.org/'],
  ['/new/', '/old/', undefined],
  ['/new/', '/blogger/old/', undefined],
])('below /blog, the target %s sends %s to %s', (to, path, location) => {
  expect(fromPairs([['/old/', to]], '/blog').match(path, '')?.location).toBe(location);
});

test('no request turns a local target into another site', () => {
  const piece = fc.constantFrom('/', '\\', 'other.example', 'https:', '@', '\t', ' ', '%2F', '.');
  for (const to of ['/$1', '$1', '//$1', '/new/']) {
    const { match } = fromPairs([
      ['^/go/(.*)', to],
      ['/end/', to],
    ]);
    const stays = (start: string, pieces: string[]) => {
      const location = match(`${start}${pieces.join('')}/end/`, '')!.location;
      expect(new URL(location, 'http://site.test/').origin).toBe('http://site.test');
    };
    fc.assert(fc.property(fc.constantFrom('/', '/go/'), fc.array(piece), stays), { seed: 1 });
  }
});

test('a pattern that backtracks without end is given up, and the rest still work', () => {
  const { match, diagnostics } = fromPairs([
    ['^/(a+)+/$', '/one/'],
    ['^/a+!/$', '/two/'],
  ]);
  expect(diagnostics).toMatchObject([{ code: 'slow-redirect' }]);
  expect(match(`/${'a'.repeat(100)}!/`, '')?.location).toBe('/two/');
  expect(match('/aaa/', '')?.location).toBe('/one/');
  const polynomial = fromPairs([['^/.*a.*a.*a.*a.*a.*b', '/one/']]);
  expect(polynomial.match(`/${'a'.repeat(4000)}`, '')).toBeUndefined();
});

test('a request that runs out of time names the pattern and the limit', async () => {
  const site = await testSite({
    'index.hbs': '',
    'redirects.yaml': '301:\n  ^/other/$: /one/\n  ^/.*a.*a.*a.*a.*a.*[bc]: /two/\n',
  });
  const warningsAt = async (url) =>
    (await site.render(url)).diagnostics.filter(({ code }) => code === 'slow-redirect');
  expect(await warningsAt('/a/')).toEqual([]);
  expect(await warningsAt(`/${'a'.repeat(4000)}/`)).toMatchObject([
    { line: 3, message: expect.stringContaining('20 ms') },
  ]);
});

test('among thousands of rules, the first that matches wins', () => {
  const many = Array.from({ length: 2000 }, (_, n) => [`/post-${n}/`, `/new-${n}/`]);
  const { match } = fromPairs([...many.slice(0, 1000), ['^/p.+5/$', '/any/'], ...many.slice(1000)]);
  const paths = ['/post-995/', '/post-1005/', '/post-1006/', '/post-2000/'];
  expect(paths.map((path) => match(path, '')?.location)).toEqual([
    '/new-995/',
    '/any/',
    '/new-1006/',
    undefined,
  ]);
});

describe('loops', () => {
  test.each(['', '/blog'])('"/: /welcome" below %j, with the pattern that fixes it', (below) => {
    expect(fromPairs([['/', '/welcome']], below).diagnostics).toMatchObject([
      { code: 'redirect-loop', hint: expect.stringMatching(/write \^\/\$$/) },
    ]);
    expect(fromPairs([['^/$', '/welcome']], below).diagnostics).toEqual([]);
  });

  test.each([
    ['^/a/$', '/a'],
    ['^/a/$', '/a/?x=1'],
    ['^/(.*)$', '/blog/$1'],
    ['^/(\\d+)/$', '/$1$1/'],
  ])('%s to %s', (from, to) => {
    expect(fromPairs([[from, to]]).diagnostics).toMatchObject([{ code: 'redirect-loop' }]);
  });

  test('the rules of a ring are named, and not one that leads to it or ends', () => {
    const { diagnostics } = fromYaml(
      '301:\n  ^/in/$: /a/\n  ^/a/$: /b/\n  ^/b/$: /a/\n  ^/c/$: /d/\n  ^/d/$: /e/',
    );
    expect(diagnostics.map(({ line }) => line)).toEqual([3, 4]);
  });
});

test.each([
  ['{"from": "/a/(", "to": "/b/"}', 'bad-redirect', 0],
  ['{"from": "/a/"}', 'bad-redirect', 0],
  ['null', 'bad-redirect', 0],
  ['{"from": "/a/", "to": "/b/", "permanant": true}', 'ignored-redirects-key', 1],
  ['{"from": "/a/", "to": "/b/", "permanent": "false"}', 'ignored-redirects-key', 1],
  ['{"from": "https://example.org/a/", "to": "/b/"}', 'redirect-never-matches', 1],
  ['{"from": "/a.php?id=1", "to": "/b/"}', 'redirect-never-matches', 1],
  ['{"from": "/café/", "to": "/b/"}', 'redirect-never-matches', 1],
  [String.raw`{"from": "^/a\\\\.html$", "to": "/b/"}`, 'redirect-never-matches', 1],
  [String.raw`{"from": "^/a/(\\\\d+)/$", "to": "/b/"}`, 'redirect-never-matches', 1],
  ['{"from": "/a(.*)", "to": "https://example.org$1"}', 'capture-in-host', 1],
])('%s is reported', (rule, code, kept) => {
  const { diagnostics, rules } = fromJson(`[{"from": "^/(x+/)*y", "to": "/z/"},\n${rule}]`);
  expect(diagnostics).toMatchObject([{ code, line: 2 }]);
  expect(rules).toHaveLength(1 + kept);
});

test.each([
  ['/a/: /b/', 1, /neither a 301 nor a 302/],
  ['302:\n301:\n  - /a/: /b/', 2, /not a map/],
  ['301:\n  /a/: #top', 2, /missing/],
  ['301:\n  /a/: /b/\n  /a/: /c/', 3, /duplicated/],
])('%j is refused', (text, line, message) => {
  expect(refusalOf(() => fromYaml(text))).toMatchObject({
    line,
    message: expect.stringMatching(message),
  });
});

test('JSON that is not a list is refused', () => {
  expect(refusalOf(() => fromJson('\n{}'))).toMatchObject({ code: 'bad-redirects', line: 2 });
});

test.each([String.raw`^\/a\.html$`, String.raw`^/a/[^\\/]+/$`])('%s is sound', (from) => {
  expect(fromJson(JSON.stringify([{ from, to: '/b/' }])).diagnostics).toEqual([]);
});
