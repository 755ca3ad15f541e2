import fs from 'node:fs';
import path from 'node:path';
import yaml from 'js-yaml';
import { ownDependency } from '../../src/cli/init/dependency';
import { projectFiles } from '../../src/cli/init/project-files';
import { listFiles } from '../../src/files/folder';
import { folderWith, ROOT, runCli, STARTER, writeFiles } from '../support/site';

const contentsOf = (folder) =>
  listFiles(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]);

const OWN = ['package.json', 'planchette.yaml'];
const themeIn = (folder) => contentsOf(folder).filter(([name]) => !OWN.includes(name));
const read = (...names) => fs.readFileSync(path.join(...names), 'utf8');

test.each([
  ['.', 'To see it:\n\n'],
  ['new/my theme', "  cd 'new/my theme'\n"],
])('init %s copies the starter', async (folder, before) => {
  const cwd = folderWith();
  const { code, stdout } = await runCli(['init', folder], { cwd });
  expect(code).toBe(0);
  expect(stdout).toContain(`${before}  npm install\n  npx planchette dev\n`);
  expect(themeIn(path.join(cwd, folder))).toEqual(themeIn(STARTER));
  expect(JSON.parse(read(cwd, folder, 'package.json'))).toEqual({
    ...JSON.parse(read(STARTER, 'package.json')),
    scripts: expect.objectContaining({ dev: 'planchette dev' }),
    devDependencies: { planchette: `file:${ROOT}` },
  });
});

test("the workflow's commands pass on a new theme, once it has a snapshot", async () => {
  const cwd = folderWith();
  await runCli(['init', '.'], { cwd });
  writeFiles(cwd, { 'package-lock.json': {}, '.planchette/planchette.tgz': '' });
  expect(read(cwd, '.gitignore')).toContain('node_modules');
  const { steps } = yaml.load(read(cwd, '.github/workflows/theme.yml')).jobs.test;
  const commands = steps.flatMap(({ run = '' }) => /planchette (.*)/.exec(run)?.[1] ?? []);
  expect(commands.map((each) => each.split(' ')[0])).toEqual(['check', 'snapshot']);
  for (const command of ['snapshot --update', ...commands]) {
    const { code, stdout } = await runCli(command.split(' '), { cwd });
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.not.stringContaining('::') });
  }
});

test('npm packs every file that init needs', () => {
  const names = fs.readdirSync(path.join(ROOT, 'assets/init'));
  expect(JSON.parse(read(ROOT, 'package.json')).files).toContain('assets');
  expect(names.filter((name) => name.startsWith('.'))).toEqual([]);
});

describe('the new project installs Planchette as this copy was installed', () => {
  const installedBy = (files) => {
    const project = folderWith(files);
    const root = path.join(project, 'node_modules/planchette');
    return { project, root, dependency: ownDependency(root) };
  };

  test.each(['^1.2.0', 'git+https://git.example/planchette.git#v1'])('from %s', (planchette) => {
    const { dependency } = installedBy({ 'package.json': { dependencies: { planchette } } });
    expect(dependency).toEqual({ specifier: planchette });
  });

  test('from a tarball, which it keeps', () => {
    const { dependency } = installedBy({
      'package.json': { devDependencies: { planchette: 'file:vendor/p.tgz' } },
      'vendor/p.tgz': 'packed',
    });
    const files = projectFiles(dependency);
    expect(String(files.get('.planchette/p.tgz'))).toBe('packed');
    expect(files.get('package.json')).toContain('"planchette": "file:.planchette/p.tgz"');
  });

  test.each([{}, { 'package.json': { dependencies: { planchette: 'file:gone.tgz' } } }])(
    'or else by a link: %j',
    (files) => {
      const { root, dependency } = installedBy(files);
      expect(dependency).toEqual({ specifier: `file:${root}`, isLink: true });
    },
  );
});

test.each([
  ['.', 'not empty: it holds index.hbs'],
  ['index.hbs', 'This is a file'],
  ['index.hbs/below', 'cannot be written'],
])('init %s is refused, and changes nothing', async (folder, message) => {
  const cwd = folderWith({ 'index.hbs': 'mine' });
  const { code, stderr } = await runCli(['init', folder], { cwd });
  expect(code).toBe(2);
  expect(stderr).toContain(message);
  expect(contentsOf(cwd)).toEqual([['index.hbs', 'mine']]);
});

test('init takes a fresh clone for empty', async () => {
  const cwd = folderWith({ '.git/HEAD': 'ref', '.DS_Store': '' });
  const { code, stdout } = await runCli(['init', '.'], { cwd });
  expect(code).toBe(0);
  expect(stdout).not.toContain('Move .github');
  expect(themeIn(cwd)).toEqual(themeIn(STARTER));
  expect(read(cwd, '.git/HEAD')).toBe('ref');
});

test('inside a repository, init says where the workflow belongs', async () => {
  const cwd = folderWith({ '.git/HEAD': 'ref' });
  expect((await runCli(['init', 'theme'], { cwd })).stdout).toContain(`Move .github to ${cwd},`);
});
