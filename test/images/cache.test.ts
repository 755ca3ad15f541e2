import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { listFiles } from '../../src/files/folder';
import { userCacheFolder } from '../../src/files/user-cache';
import { DiskCache } from '../../src/images/disk-cache';
import { describeFile, imageFixture, jpeg } from './fixture';

const SMALL = 'images/size/w30/a.jpg';
let site;
let store;

beforeEach(async () => {
  site = imageFixture({ 'images/a.jpg': await jpeg(90, 60) });
  store = jest.spyOn(DiskCache.prototype, 'store');
  jest.spyOn(os, 'tmpdir').mockReturnValue(site.root);
});
afterEach(() => jest.restoreAllMocks());

test('requests at the same moment share one job', async () => {
  const results = await Promise.all([1, 2, 3].map(() => site.images.resolve(SMALL)));
  expect(new Set(results.map(({ file }) => file)).size).toBe(1);
  expect(store).toHaveBeenCalledTimes(1);
  expect(listFiles(site.cacheDir)).toHaveLength(1);
});

test('more jobs than run at once all finish', async () => {
  const heights = [3, 6, 9, 12, 15, 18, 21, 24, 27];
  for (const height of heights) site.write(`images/${height}.jpg`, await jpeg(90, height));
  const made = heights.map((height) =>
    site.images.resolve(`images/size/w30/${height}.jpg`).then(describeFile),
  );
  expect(await Promise.all(made)).toEqual(heights.map((height) => `jpeg 30x${height / 3}`));
});

test('a later run does not resize the same bytes again, under any name', async () => {
  const first = await site.images.resolve(SMALL);
  site.write('images/moved.jpg', await jpeg(90, 60));
  expect(await site.open().resolve('images/size/w30/moved.jpg')).toEqual(first);
  expect(store).toHaveBeenCalledTimes(1);
});

test('an edit is noticed', async () => {
  await site.images.resolve(SMALL);
  site.write('images/a.jpg', await jpeg(90, 90));
  expect(await describeFile(await site.images.resolve(SMALL))).toBe('jpeg 30x30');
});

test('an emptied cache is filled again, once', async () => {
  await site.images.resolve(SMALL);
  fs.rmSync(site.cacheDir, { recursive: true });
  const [again] = await Promise.all([site.images.resolve(SMALL), site.images.resolve(SMALL)]);
  expect(await describeFile(again)).toBe('jpeg 30x20');
  expect(store).toHaveBeenCalledTimes(2);
});

describe('a new copy prunes the cache', () => {
  /** Plants empty files that claim 700 MB each, and gives the letters of those that are left. */
  async function leftOf(files) {
    const folder = path.join(site.cacheDir, 'v1');
    fs.mkdirSync(folder, { recursive: true });
    const daysAgo = (days) => Date.now() / 1000 - days * 86_400;
    for (const [letter, [read, written = read]] of Object.entries(files)) {
      const file = path.join(folder, `${letter.repeat(32)}-w30.jpg`);
      fs.writeFileSync(file, '');
      fs.utimesSync(file, daysAgo(read), daysAgo(written));
    }
    jest.spyOn(fs.promises, 'lstat').mockImplementation(async (file) => {
      const stats = fs.lstatSync(file);
      return { ...stats, size: stats.size || 700 * 2 ** 20 };
    });
    expect(await describeFile(await site.images.resolve(SMALL))).toBe('jpeg 30x20');
    return listFiles(folder)
      .flatMap((name) => /^(.)\1{31}/.exec(name)?.[1] ?? [])
      .sort()
      .join('');
  }

  test.each([
    ['not while it fits', { a: [90], b: [80] }, 'ab'],
    ['of what was read least lately', { a: [10, 99], b: [80], c: [70], d: [90] }, 'ac'],
    ['of nothing that was used this week', { a: [6], b: [5], c: [1, 99], d: [8] }, 'abc'],
    ['of no file that is not a copy', { a: [90], b: [80], z: [99] }, 'abz'],
  ])('%s', async (_, files, left) => {
    expect(await leftOf(files)).toBe(left);
  });
});

test('an unwritable cache moves to a temporary folder, and reports it once', async () => {
  fs.writeFileSync(site.cacheDir, 'a file in the way');
  expect(await describeFile(await site.images.resolve(SMALL))).toBe('jpeg 30x20');
  await site.images.resolve('images/size/w600/a.jpg');
  await site.open().resolve(SMALL);
  expect(store).toHaveBeenCalledTimes(2);
  expect(site.reported).toMatchObject([{ code: 'image-cache-unwritable' }]);
});

test('with nowhere to write, the original is served', async () => {
  fs.writeFileSync(site.cacheDir, 'a file in the way');
  os.tmpdir.mockReturnValue(site.cacheDir);
  expect((await site.images.resolve(SMALL)).file).toBe(path.join(site.folder, 'images/a.jpg'));
  expect(site.reported[0].message).toContain('originals are served');
});

test.each([
  ['linux', {}, [os.homedir(), '.cache']],
  ['linux', { XDG_CACHE_HOME: '/var/mine' }, ['/var/mine']],
  ['linux', { XDG_CACHE_HOME: 'relative' }, [os.homedir(), '.cache']],
  ['darwin', {}, [os.homedir(), 'Library', 'Caches']],
  ['win32', { LOCALAPPDATA: '/local' }, ['/local']],
])('the cache folder on %s with %j', (platform, env, root) => {
  expect(userCacheFolder(env, platform)).toBe(path.join(...root, 'planchette'));
});

test.each([
  ['is empty', () => ''],
  ['is unknown', () => fs.statSync('')],
])('the cache is not in the working folder when the home folder %s', (_, homedir) => {
  jest.spyOn(os, 'homedir').mockImplementation(homedir);
  expect(userCacheFolder({}, 'linux')).toBe(path.resolve('/.cache/planchette'));
});
