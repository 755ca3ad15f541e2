import fs from 'node:fs';
import path from 'node:path';
import { folderWith, ROOT, runCli, startServer } from '../support/site';

const THEME = {
  'package.json': {
    config: { custom: { layout: { type: 'select', options: ['A', 'B'], default: 'A' } } },
  },
  'index.hbs': '{{@site.title}} {{@member.status}} {{@custom.layout}} {{pagination.total}}',
  'post.hbs': '{{#post}}{{title}}{{/post}}',
  'custom-wide.hbs': '{{#post}}wide {{slug}} {{custom_template}}{{/post}}',
  'error.hbs': '{{statusCode}} {{message}}',
};
const CONFIG = `version: 1
theme: .
scenarios:
  mine: { extends: one-post, member: paid, settings: { title: Mine }, custom: { layout: B } }
  wrong:
    custom: { layout: C }
`;

function project(config = CONFIG, files = {}) {
  const cwd = folderWith({ ...THEME, 'planchette.yaml': config, ...files });
  return Object.assign((line) => runCli(line.split(' '), { cwd }), { cwd });
}

test('render uses a scenario, whose reader gives way only to the command line', async () => {
  const run = project(`${CONFIG}scenario: mine\nmember: free\n`);
  expect((await run('render')).stdout).toBe('Mine paid B 1');
  expect((await run('render --member visitor')).stdout).toBe('Mine  B 1');
  expect((await run('render --scenario none')).stdout).toMatch(/^The Far Lantern free A 5\d$/);
});

test('a wrong name or custom value exits 2 with the fix', async () => {
  const run = project();
  expect(await run('dev --scenario mien')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "mine"?'),
  });
  expect(await run('check --scenario wrong')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/planchette\.yaml:6:.*cannot be "C"[^]*"A", "B"/),
  });
});

test('check and dev use it, and other commands pass over it', async () => {
  const run = project();
  expect((await run('check --scenario empty')).stdout).toContain('in 2 pages');
  expect((await run('routes')).code).toBe(0);
  const dev = await startServer(['dev', '--scenario', 'mine'], { cwd: run.cwd });
  expect(await (await fetch(dev.origin)).text()).toContain('Mine paid B 1');
  dev.child.kill();
});

test("the guide's example works", async () => {
  const guide = fs.readFileSync(path.join(ROOT, 'docs/guides/scenarios.md'), 'utf8');
  const run = project(/```yaml\n([^]*?)```/.exec(guide)[1]);
  expect(await run('render . --scenario launch')).toEqual({
    code: 0,
    stdout: 'Field Notes paid A 2',
    stderr: '',
  });
});

test('each scenario has its own snapshot, which no other compares or overwrites', async () => {
  const run = project();
  expect((await run('snapshot -u --scenario mine --html pages')).code).toBe(0);
  const read = () => fs.readFileSync(path.join(run.cwd, 'planchette.mine.snap.yaml'), 'utf8');
  const written = read();
  expect(written).toContain('scenario: mine\nmembers: [paid]\n');
  expect(fs.readdirSync(run.cwd).filter((name) => /^pages|snap/.test(name))).toHaveLength(2);
  expect(fs.existsSync(path.join(run.cwd, 'pages-mine'))).toBe(true);
  expect((await run('snapshot --scenario mine --html pages')).code).toBe(0);
  for (const flags of ['--scenario one-post', '-u']) {
    expect(await run(`snapshot --file planchette.mine.snap.yaml ${flags}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('made with the scenario "mine"'),
    });
  }
  expect(read()).toBe(written);
});

describe('render --template', () => {
  test('renders the path, or a page that suits the template', async () => {
    const run = project();
    expect((await run('render . /about/ --template custom-wide.hbs')).stdout).toBe(
      'wide about custom-wide',
    );
    expect(await run('render . --template error')).toMatchObject({
      code: 1,
      stdout: '500 Internal Server Error',
    });
  });

  test.each([
    ['/ --template wide', 'Did you mean "custom-wide"?'],
    ['/rss/ --template post', 'No template renders /rss/'],
    ['--template custom-wide --scenario empty', 'No page of this site has the data'],
  ])('%s is refused', async (flags, message) => {
    expect(await project()(`render . ${flags}`)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
