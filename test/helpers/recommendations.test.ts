import { respond } from '../../src/render/respond';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, source, testSite } from '../support/site';

const ONE = {
  ...{ id: 'a', title: 'One & <b>', url: 'https://www.one.test/a/?x=1&y=2' },
  ...{ description: 'Why "it" <i>', favicon: 'https://one.test/f.png?a=b' },
  created_at: '2024-01-01',
};
const TWO = { id: 'b', title: 'Two', url: 'https://two.test', created_at: '2024-01-02' };
const API = `/ghost/api/content/recommendations/?key=${'0'.repeat(26)}`;
const TITLES = {
  // Ghost loads a theme's partials only if a template calls one.
  'tag.hbs': '{{> recommendations}}',
  'partials/recommendations.hbs':
    '{{#each recommendations}}{{id}}{{/each}} of {{pagination.total}}',
};

async function render(template, content = {}, files = {}, url = '/') {
  const site = await testSite(
    { 'index.hbs': template, 'post.hbs': '', ...files },
    { content: source({ recommendations: [ONE, TWO], ...content }) },
  );
  const result = await site.render(url);
  return { ...result, body: result.body.trimEnd() };
}

describe('{{recommendations}}', () => {
  test('prints what Ghost prints', async () => {
    expect((await render('{{recommendations}}')).body).toBe(`    <ul class="recommendations">
        <li class="recommendation">
            <a href="https://two.test/" data-recommendation="b" target="_blank" rel="noopener">
                <div class="recommendation-favicon">
                </div>
                <h5 class="recommendation-title">Two</h5>
                <span class="recommendation-url">two.test</span>
                <p class="recommendation-description"></p>
            </a>
        </li>
        <li class="recommendation">
            <a href="https://www.one.test/a/?x&#x3D;1&amp;y&#x3D;2" data-recommendation="a" target="_blank" rel="noopener">
                <div class="recommendation-favicon">
                        <img src="https://one.test/f.png?a&#x3D;b" alt="One &amp; &lt;b&gt;" loading="lazy" onerror="this.style.display='none';">
                </div>
                <h5 class="recommendation-title">One &amp; &lt;b&gt;</h5>
                <span class="recommendation-url">one.test/a</span>
                <p class="recommendation-description">Why &quot;it&quot; &lt;i&gt;</p>
            </a>
        </li>
    </ul>`);
  });

  test.each([
    ['', 'ba of 2'],
    ['order="title asc"', 'ab of 2'],
    ['order="title"', 'ba of 2'],
    ['order="count.clicks desc"', 'ba of 2'],
    ['limit=1 page=2', 'a of 2'],
    ['limit="all"', 'ba of 2'],
    ['limit=missing', 'ba of 2'],
    ['filter="title:Two"', 'b of 2'],
  ])('with [%s], gives a partial of the theme %s', async (options, expected) => {
    expect((await render(`{{recommendations ${options}}}`, {}, TITLES)).body).toBe(expected);
  });

  test.each([
    ['filter="((("', 'bad-filter'],
    ['order="id asc"', 'bad-query'],
  ])('with %s, prints nothing and says why', async (options, code) => {
    const { body, diagnostics } = await render(`[{{recommendations ${options}}}]`);
    expect([body, diagnostics.map((each) => each.code)]).toEqual(['[]', [code]]);
  });

  test('prints nothing while the setting is off', async () => {
    const settings = { recommendations_enabled: false };
    expect((await render('[{{recommendations}}]', { settings })).body).toBe('[]');
  });

  test('leaves out an address that is not on the web', async () => {
    const recommendations = [{ url: 'javascript:alert(1)' }, TWO];
    expect((await render('{{recommendations}}', { recommendations }, TITLES)).body).toBe('b of 1');
  });

  test('the Content API pages through them', async () => {
    const { body } = await render('', {}, {}, `${API}&limit=1&page=2`);
    expect(JSON.parse(body)).toMatchObject({
      recommendations: [{ ...ONE, created_at: '2024-01-01T00:00:00.000Z' }],
      meta: { pagination: { page: 2, limit: 1, total: 2, pages: 2, prev: 1, next: null } },
    });
  });

  test("overrides replace the content's list, and turn the setting on", async () => {
    const theme = folderWith({ 'index.hbs': '{{recommendations}} {{total_members}}', ...TITLES });
    const site = await ReloadableSite.open({ theme });
    const changed = site.current.with({ recommendations: [TWO], settings: { total_members: 77 } });
    expect((await respond(changed, '/')).body.trim()).toBe('b of 1 70+');
    await site.close();
  });
});

describe('the counts of members', () => {
  const settings = { total_members: '1,234', total_paid_members: 48 };

  test('follow their settings, which only the helpers show', async () => {
    const template = '{{total_members}} {{total_paid_members}} [{{@site.total_members}}]';
    expect((await render(template, { settings })).body).toBe('1,200+ 48 []');
    const { body } = await render('', { settings }, {}, API.replace('recommendations', 'settings'));
    expect(Object.keys(JSON.parse(body).settings).join()).toMatch(/^(?!.*total_).*title/);
  });

  test('are read from site.yaml, where a mistake has its line', async () => {
    const open = (value) =>
      testSite(
        { 'index.hbs': '{{total_members}}' },
        { content: folderWith({ 'site.yaml': `title: A\ntotal_members: ${value}`, 'a.md': 'A' }) },
      );
    expect((await (await open('77')).render('/')).body.trim()).toBe('70+');
    await expect(open('many')).rejects.toMatchObject({ diagnostic: { line: 2 } });
  });

  test.each([-1, 1.5, 'many'])('cannot be %s', async (total_members) => {
    await expect(render('', { settings: { total_members } })).rejects.toThrow('whole number');
  });
});
