import { hasFailed } from '../../src/reporters/command-result';
import { folderWith, runCli, source, STARTER } from '../support/site';
import { check, inPost, POSTS, settings, VALID_THEME } from './support';

const THROWS = '{{pagination}}';
const STYLE = { type: 'select', options: ['A', 'B', 'C'], default: 'A' };

test('reports a mistake once, with every page that shows it', async () => {
  const { findings } = await check(inPost(THROWS));
  expect(findings.map(({ urls }) => urls.toSorted())).toEqual([['/one/', '/two/']]);
});

test('renders for free and paid members', async () => {
  const text = `{{#if @member.paid}}${THROWS}{{else if @member}}${THROWS}{{/if}}`;
  const { findings } = await check(inPost(text));
  expect(findings.map(({ when }) => when)).toEqual(['as a paid member', 'as a free member']);
});

test('tries each value of each setting, also for members and where a rule hides it', async () => {
  const { findings } = await check({
    ...settings({
      style: STYLE,
      extra: { type: 'boolean', default: false, visibility: 'style:B' },
    }),
    ...inPost(
      `{{#match @custom.style "C"}}{{#if @member.paid}}${THROWS}{{/if}}{{/match}}{{#if @custom.extra}}${THROWS}{{/if}}`,
    ),
  });
  expect(findings.map(({ when }) => when)).toEqual([
    'as a paid member, with style: C',
    'with extra: true and style: B',
  ]);
});

test('a sample has each kind of data, and --exhaustive has every page', async () => {
  const html = `<p>${'word '.repeat(20_000)}</p>`;
  const posts = Array.from({ length: 25 }, (_, n) => ({
    ...{ title: `P${n}`, html, published_at: '2024-01-01', featured: n === 11 },
  }));
  const files = {
    ...settings({ style: STYLE }),
    ...inPost(
      `{{{html}}}{{#match @custom.style "C"}}{{#if featured}}${THROWS}{{/if}}{{#match title "P17"}}${THROWS}{{/match}}{{/match}}`,
    ),
  };
  const sampled = await check(files, { content: source({ posts }) });
  expect(sampled.summary).toContain('--exhaustive');
  // The second tag is found without rendering, but no page of the sample shows it.
  expect(sampled.findings.map(({ urls }) => urls)).toEqual([[], ['/p11/']]);
  const whole = await check(files, { content: source({ posts }), exhaustive: true });
  expect(whole.findings.map(({ urls }) => urls)).toEqual([['/p11/'], ['/p17/']]);
});

test('tries the templates that no content chooses', async () => {
  const { brief, findings } = await check({
    ...{
      'custom-wide.hbs': '{{!< default}}{{> wide}}{{{post.html}}}',
      'partials/wide.hbs': THROWS,
    },
    ...{ 'error-404.hbs': '', 'error.hbs': THROWS },
  });
  expect(brief).toEqual([
    'info unused-template custom-wide.hbs:1',
    'error wrong-scope error.hbs:1',
    'error wrong-scope partials/wide.hbs:1',
  ]);
  expect(findings[2].when).toBe('rendered with custom-wide.hbs');
});

test('a mistake in a partial that nothing includes is no error', async () => {
  const result = await check({ 'partials/a.hbs': '{{#if}', 'partials/b.hbs': '{{nope 1}}' });
  expect(result.brief).toContain('warning unknown-helper partials/b.hbs:1');
  expect(hasFailed(result)).toBe(false);
});

test("links that are Ghost's, another site's or no links at all are left alone", async () => {
  const links = ['/ghost/', '#/portal', '/rss/', 'mailto:a@example.com', '//example.org/x', ''];
  const markup = links.map((link) => `<a href="${link}">`).join('');
  const inert = `<!-- <a href="/a/"> --><script>'<a href="/b/">'</script>`;
  expect((await check(inPost(markup + inert))).brief).toEqual([]);
});

test('reports a link that forgets the subdirectory, and a broken link in a post', async () => {
  const content = source({ posts: [{ ...POSTS[0], html: '<a href="/blog/gone/">x</a>' }] });
  const { findings } = await check(
    { 'post.hbs': '{{!< default}}<a href="/one/">{{#post}}{{content}}{{/post}}' },
    { content, url: 'https://example.com/blog' },
  );
  expect(findings.map(({ message, hint }) => `${message} ${hint}`)).toEqual([
    expect.stringContaining('The content links to /blog/gone/'),
    expect.stringMatching(/This links to \/one\/.*@site.url/),
  ]);
});

test('reports what depends on a plugin or on legacy classes', async () => {
  const filters = { body_class: (classes) => [...classes, 'loud'] };
  const plugins = [{ name: 'loud', helpers: { shout: () => 'HI' }, filters }];
  expect((await check(inPost('{{shout}}'), { plugins })).brief).toEqual([
    'warning plugin-change :undefined',
    'warning plugin-helper post.hbs:2',
  ]);
  const legacy = await check({ 'a.css': '.archive-template {}' }, { legacyClasses: true });
  expect(legacy.brief).toEqual([
    'warning legacy-classes :undefined',
    'warning legacy-classes a.css:1',
  ]);
});

test('ignores by code, and by code and file', async () => {
  const files = { 'partials/icons/a.hbs': '', 'partials/b.hbs': '' };
  const some = await check(files, { ignore: ['unused-partial:partials/icons/*'] });
  expect(some.brief).toEqual(['info unused-partial partials/b.hbs:1']);
  expect(some.summary).toContain('1 ignored');
  expect(some.summary).not.toContain('No finding matches');
  const misspelt = await check(files, { ignore: ['unused-partail', 'unused-partial'] });
  expect(misspelt.summary).toContain('No finding matches --ignore unused-partail.');
  expect((await check(files, { ignore: ['unused-*'] })).brief).toEqual([]);
});

describe('the command', () => {
  test('finds nothing in the starter', async () => {
    const { code, stdout } = await runCli(['check', STARTER, '--strict']);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^0 errors, 0 warnings, 0 notes/)]);
  });

  test('exits 0 on a warning, 1 under strict or on an error, and 2 without a theme', async () => {
    const cwd = folderWith({
      ...{ ...VALID_THEME, 'partials/navigaton.hbs': '', 'site/posts/2024-01-01-a.md': '# A' },
      'planchette.yaml': 'version: 1\ntheme: .\ncontent: site\ncheck:\n  strict: true',
    });
    const exit = async (...args) => (await runCli(['check', ...args], { cwd })).code;
    const broken = folderWith({ ...VALID_THEME, ...inPost(THROWS) });
    const codes = [exit('--no-strict'), exit(), exit(broken, '--no-strict'), exit('nowhere')];
    expect(await Promise.all(codes)).toEqual([0, 1, 1, 2]);
  });
});
