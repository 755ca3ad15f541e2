import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { command as init } from '../../src/cli/commands/init';
import { failureCause } from '../../src/files/disk';
import { CLI, folderWith, STARTER } from '../support/site';

afterEach(() => jest.restoreAllMocks());

describe.each([
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'your disk quota is full'],
  ['EROFS', 'the disk is read-only'],
])('after %s', (code, cause) => {
  test.each(['.', 'new/theme'])('init %s names the cause and leaves nothing', async (folder) => {
    const root = folderWith({ '.git/HEAD': 'ref' });
    const { writeFileSync } = fs;
    let room = 8;
    jest.spyOn(fs, 'writeFileSync').mockImplementation((...args) => {
      if (room-- <= 0) throw Object.assign(new Error(code), { code });
      writeFileSync(...args);
    });
    await expect(init.run([path.join(root, folder)], {})).rejects.toThrow(cause);
    expect(fs.readdirSync(root)).toEqual(['.git']);
  });
});

test('a read-only disk is named, though a recursive mkdir hides it', () => {
  const folder = path.join(folderWith(), 'a', 'b');
  const error = Object.assign(new Error('ENOENT: no such file or directory, mkdir'), {
    code: 'ENOENT',
    syscall: 'mkdir',
    path: folder,
  });
  expect(failureCause(error)).toBe('no such file or directory');
  jest.spyOn(fs, 'accessSync').mockImplementation(() => {
    throw Object.assign(new Error(), { code: 'EROFS' });
  });
  expect(failureCause(error)).toBe('the disk is read-only');
});

(fs.existsSync('/dev/full') ? describe : describe.skip)('standard output', () => {
  const inShell = (script, args) =>
    spawnSync('sh', ['-c', script, 'sh', process.execPath, CLI, ...args], {
      cwd: folderWith(),
      encoding: 'utf8',
    });

  test.each([[['--help']], [['routes', STARTER]], [['serve', STARTER, '--port', '0']]])(
    'that is full ends %j with a message',
    (args) => {
      const { status, stderr } = inShell('exec "$@" > /dev/full', args);
      expect(status).toBe(2);
      expect(stderr).toContain('Standard output cannot be written: the disk is full.');
      expect(stderr).not.toMatch(/^ +at /m);
    },
  );

  test('that takes only a part of the result is an error', () => {
    const { status, stderr } = inShell('ulimit -f 1; exec "$@" > page', ['render', STARTER, '/']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('cannot be written')]);
  });
});
