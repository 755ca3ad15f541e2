import { scenariosIn } from '../scenarios/support';
import { preview } from './support';

const PACKAGE = {
  config: {
    custom: {
      layout: { type: 'select', options: ['No', '007'], default: 'No' },
      dark: { type: 'boolean', default: false },
      tagline: { type: 'text', default: 'Hi' },
    },
  },
};
const ROUTES = 'collections:\n  /:\n    permalink: /{slug}/\n    filter: tag:absent\n';
const FILES = {
  'package.json': PACKAGE,
  'index.hbs': '{{@site.title}} {{@member.status}} {{#foreach posts}}{{slug}} {{/foreach}}',
};
const OWN =
  'scenarios:\n  mine: { member: paid, settings: { title: Mine }, custom: { dark: true } }\n';

describe('scenarios', () => {
  test('choosing one clears the switches, and reset goes back to the first', async () => {
    const dev = await preview(FILES, { scenarios: scenariosIn(OWN, 'mine') });
    expect(await dev.html('/')).toMatch(/^Mine paid /);
    await dev.setSwitches({ settings: { title: 'Typed' } });
    expect(await dev.html('/')).toMatch(/^Typed paid /);
    await dev.setSwitches({ scenario: 'empty' });
    expect(await dev.html('/')).toBe('Site');
    await dev.get('/__planchette/switches', { method: 'DELETE' });
    expect((await dev.report('/')).switches).toMatchObject({ scenario: 'mine', touched: 0 });
  });

  test('another device sees the first scenario, without its reader or a chosen template', async () => {
    const dev = await preview(
      { ...FILES, 'custom-a.hbs': 'A' },
      { scenarios: scenariosIn(OWN, 'mine') },
    );
    await dev.setSwitches({ scenario: 'empty' });
    const { body } = await dev.get('/?planchette-template=custom-a', {
      headers: { host: 'phone.test' },
    });
    expect(body).toMatch(/^Mine {2}\w/);
  });

  test.each([{ scenario: 'nope' }, { settings: { logo: 'a.png' } }, { settings: { secret: 1 } }])(
    '%j is refused',
    async (change) => {
      const dev = await preview(FILES);
      expect((await dev.setSwitches(change)).status).toBe(400);
      expect((await dev.report('/')).switches.touched).toBe(0);
    },
  );

  test('a custom value that the theme loses is an error at its line, until it is back', async () => {
    const dev = await preview(
      { ...FILES, 'package.json': {} },
      { scenarios: scenariosIn(OWN, 'mine') },
    );
    const errors = async () =>
      (await dev.state()).diagnostics.filter(({ code }) => code === 'bad-scenario');
    expect(await errors()).toMatchObject([{ place: { line: 2 } }]);
    dev.write({ 'package.json': PACKAGE, 'index.hbs': 'dark {{@custom.dark}}' });
    await dev.shows('/', 'dark true');
    expect(await errors()).toEqual([]);
  });

  test.each([
    [[]],
    [[{ scenario: 'mine' }, { subscription: false, members: false }]],
    [
      [
        { scenario: 'rtl' },
        { member: 'free', defaultRoutes: true, locale: 'no', accent: '#123456' },
      ],
    ],
    [[{ custom: { layout: '007', dark: true, tagline: ' a: #b\n"c" ' } }, { paidPlans: false }]],
    [[{ announcement: true, comments: 'paid', recommendations: true, totalMembers: 1200 }]],
    [
      [
        { settings: { announcement_content: '<b>Hi</b>' } },
        { announcement: false, comments: 'off' },
      ],
    ],
    [
      [
        { scenario: 'extremes', custom: { tagline: null } },
        { settings: { title: 'null', description: '', logo: '/a.png', heading_font: 'Cardo' } },
        { settings: { navigation: [{ label: '1', url: '#/portal' }], secondary_navigation: [] } },
      ],
    ],
  ])('the YAML of %j reads back to the same state', async (changes) => {
    const files = { ...FILES, 'routes.yaml': ROUTES };
    const url = 'http://site.test';
    const stateOf = async (dev) => {
      const { globals, data, switches } = await dev.report('/');
      const { scenario, scenarios, scenarioDescription, yaml, touched } = switches;
      const ofTheChoice = { scenario, scenarios, scenarioDescription, yaml, touched };
      const values = Object.entries(switches).filter(([key]) => !(key in ofTheChoice));
      return { globals, data, values, html: await dev.html('/') };
    };
    const first = await preview(files, { url, scenarios: scenariosIn(OWN) });
    for (const change of changes) expect((await first.setSwitches(change)).status).toBe(200);
    const { yaml } = (await first.report('/')).switches;
    const scenarios = scenariosIn(yaml + OWN.replace('scenarios:\n', ''), 'my-scenario');
    expect(await stateOf(await preview(files, { url, scenarios }))).toEqual(await stateOf(first));
  });
});

describe('templates that no URL reaches', () => {
  const linksOf = async (dev) => (await dev.json('/__planchette/urls')).unreached;

  test('each has a link that opens it with fitting data', async () => {
    const entry = '{{#is "page"}}page{{else}}post{{/is}} {{post.custom_template}}';
    const error = '{{statusCode}} {{message}}';
    const expected = {
      'custom-full': [entry, 'post custom-full'],
      'custom-page-toc': [entry, 'page custom-page-toc'],
      'page-team': [entry, 'page'],
      'post-absent': [entry, 'post'],
      'tag-absent': ['{{#is "tag"}}{{tag.posts}}tag{{/is}}', 'tag'],
      'author-absent': ['{{#is "author"}}author{{/is}}', 'author'],
      'members/account': ['{{#if posts}}list{{/if}}', 'list'],
      podcast: [
        '{{#page}}{{/page}}{{#if posts}}list{{/if}}<!--{{pagination.page}}-->',
        'list<!--1-->',
      ],
      'custom-framed': ['{{!< frame}}inner', '[inner]'],
      frame: ['[{{{body}}}]', '[inner]'],
      private: ['{{#is "private"}}password{{/is}}', 'password'],
      error: [error, '500 Internal Server Error'],
      'error-4xx': [error, '400 Bad Request'],
      'error-503': [error, '503 Service Unavailable'],
    };
    const files = Object.entries(expected).map(([name, [text]]) => [`${name}.hbs`, text]);
    const dev = await preview(
      { ...FILES, 'error-404.hbs': '', ...Object.fromEntries(files) },
      { content: undefined, url: 'http://site.test/blog' },
    );
    const links = await linksOf(dev);
    expect(links.map(({ template }) => template).sort()).toEqual(Object.keys(expected).sort());
    for (const { template, url } of links) {
      expect([template, await dev.html(url)]).toEqual([template, expected[template][1]]);
    }
  });

  test('an unknown name is said as text', async () => {
    const { status, body } = await (await preview(FILES)).get('/?planchette-template=<i>');
    expect([status, body]).toEqual([404, expect.stringContaining('no template &lt;i&gt;.hbs')]);
  });

  test('routes that leave posts with no address are reported, and can be set aside', async () => {
    const dev = await preview({ ...FILES, 'routes.yaml': ROUTES, 'custom-a.hbs': 'A' });
    expect((await dev.report('/')).switches).toMatchObject({
      unroutedPosts: 2,
      hasOwnRoutes: true,
    });
    expect((await linksOf(dev)).map(({ url }) => url)).toEqual([undefined, undefined]);
    await dev.setSwitches({ defaultRoutes: true });
    expect((await dev.report('/')).switches.unroutedPosts).toBe(0);
    expect(await linksOf(dev)).toMatchObject([{ url: '/open/?planchette-template=custom-a' }]);
  });
});
