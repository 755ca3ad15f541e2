import { folderWith, REFERENCE, runCli, testSite } from '../support/site';

const FILES = {
  'index.hbs': 'home',
  'post.hbs': '{{#get "tags"}}{{ghost_head}}{{mine}}{{else}}else{{/get}}',
};
const fail = () => {
  throw new Error('password is hunter2');
};

describe.each([
  ['throws', fail, 'failed in %: password is hunter2.'],
  ['rejects', async () => fail(), 'failed in %: password is hunter2.'],
  ['never answers', () => new Promise(() => {}), 'did not finish % within 1000 ms.'],
  [
    'loops',
    () => {
      for (;;);
    },
    'did not finish % within 1000 ms.',
  ],
])('a plugin that %s', (_, code, message) => {
  test.each([
    ['its ghost_head filter', { filters: { ghost_head: code } }],
    ['its helper "mine"', { helpers: { mine: code } }],
  ])('in %s is named, and fails that page only', async (part, parts) => {
    const site = await testSite(FILES, {
      plugins: [{ name: 'bad', ...parts }],
      pluginTimeout: 1000,
    });
    const { status, body, diagnostics } = await site.render('/cjk/');
    expect(status).toBe(500);
    expect(diagnostics.map((each) => each.message)).toEqual([
      `The plugin "bad" ${message.replace('%', part)}`,
    ]);
    expect(body).not.toContain('hunter2');
    expect((await site.render('/')).body).toBe('home');
  });
});

test('a filter that forgets to return gets an error that says what to return', async () => {
  const site = await testSite(FILES, { plugins: [{ name: 'bad', filters: { html() {} } }] });
  expect((await site.render('/')).diagnostics[0].message).toBe(
    'The plugin "bad" must return a string from its html filter.',
  );
});

test.each([
  [{}, 'A plugin is an object with a name.'],
  [{ name: 'p', filters: { body_clas: String } }, 'Did you mean "body_class"?'],
  [
    { name: 'p', filters: { html: 'tidi' }, tidy() {} },
    'has no method "tidi" for its html filter. Did you mean "tidy"?',
  ],
  [{ name: 'p', filters: { html: ['first', String] } }, 'malformed html filter'],
  [{ name: 'p', helpers: { a: 'text' } }, 'The helper "a" of the plugin "p" is not a function.'],
  [{ name: 'p', activate: fail }, 'The plugin "p" failed in activate'],
  ['nowhere.js', 'The plugin file does not exist.'],
])('%j is refused, and the plugins before it are deactivated', async (plugin, message) => {
  const deactivate = jest.fn();
  await expect(
    testSite(FILES, { plugins: [{ name: 'first', deactivate }, plugin] }),
  ).rejects.toThrow(message);
  expect(deactivate).toHaveBeenCalledTimes(1);
});

describe('from the command line', () => {
  const cwd = folderWith({
    'theme/index.hbs': 'home',
    'theme/plugin.js': 'throw new Error("a theme ran code");',
    'waits.mjs':
      'await 0;\nexport default { name: "w", filters: { html: (html) => html + "!" }, deactivate() { console.error("bye"); } };',
    'broken.cjs': '\nmodule.exports = {,};',
    'lacks.cjs': "require('absent-package');",
    'throws.cjs':
      'module.exports = { name: "t", filters: {\n  html() { throw new Error("no"); } } };',
  });
  const render = (plugin) =>
    runCli(['render', 'theme', '/', '--content', REFERENCE, '--plugin', plugin], { cwd });

  test('an ES module with top-level await loads, and is deactivated', async () => {
    expect(await render('waits.mjs')).toEqual({ code: 0, stdout: 'home!', stderr: 'bye\n' });
  });

  test.each([
    [
      'broken.cjs',
      2,
      /^error: broken\.cjs:2: The plugin cannot be loaded: Unexpected token ','\.\n$/,
    ],
    ['lacks.cjs', 2, /Cannot find module 'absent-package'.*Install that package/s],
    [
      'throws.cjs',
      1,
      /^error: throws\.cjs:2:18: The plugin "t" failed in its html filter: no\.\nstatus 500\n$/,
    ],
  ])('%s is reported with its line', async (plugin, code, stderr) => {
    expect(await render(plugin)).toMatchObject({ code, stderr: expect.stringMatching(stderr) });
  });
});
