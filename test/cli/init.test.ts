import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../src/files/folder';
import { folderWith, runCli, STARTER } from '../support/site';

const contentsOf = (folder) =>
  listFiles(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]);

test.each([
  ['.', '.'],
  ['new/my theme', "'new/my theme'"],
])('init %s copies the starter', async (folder, typed) => {
  const cwd = folderWith();
  const { code, stdout } = await runCli(['init', folder], { cwd });
  expect(code).toBe(0);
  expect(stdout).toContain(`planchette dev ${typed}\n`);
  expect(contentsOf(path.join(cwd, folder))).toEqual(contentsOf(STARTER));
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
  expect((await runCli(['init', '.'], { cwd })).code).toBe(0);
  expect(contentsOf(cwd)).toEqual(contentsOf(STARTER));
});
