import fs from 'node:fs';
import path from 'node:path';
import { Watcher } from '../../src/preview/watcher';
import { folderWith, writeFiles } from '../support/site';
import { eventually, preview } from './support';

const watchers = [];
afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(watchers.splice(0).map((watcher) => watcher.close()));
});

/** A moment later than every write so far, and earlier than the next, by the disk's coarse clock. */
async function moment() {
  const [since, probe] = [Date.now(), path.join(folderWith(), 'probe')];
  await eventually(() => {
    fs.writeFileSync(probe, '.');
    expect(fs.statSync(probe).ctimeMs).toBeGreaterThan(since + 1);
  });
  return since;
}

async function watching(root, since) {
  const changed = [];
  const onChange = (files) => changed.push(...files.map((file) => path.relative(root, file)));
  const watcher = new Watcher(onChange, jest.fn());
  watchers.push(watcher);
  await watcher.watch([root], since);
  return { changed, reports: (name) => eventually(() => expect(changed).toContain(name)) };
}

/** Acts as another program may: after chokidar has looked at a path, and before it watches it. */
function justBeforeWatching(target, act) {
  const watch = fs.watch;
  const once = jest.fn().mockImplementationOnce(act);
  const isFile = path.extname(target) !== '';
  jest.spyOn(fs, 'watch').mockImplementation((file, options, listener) => {
    if (path.resolve(file) === target) once();
    // The watch of a file's folder may begin first, and would hide the fault by luck.
    return watch(file, options, isFile && file === path.dirname(target) ? () => {} : listener);
  });
}

test('a link out of a folder is not watched', async () => {
  const root = folderWith({ 'theme/a.css': '', 'mine/b.css': '' });
  fs.symlinkSync(path.join(root, 'mine'), path.join(root, 'theme/out'));
  // With no earlier time, every file that is watched counts as changed.
  const { changed, reports } = await watching(path.join(root, 'theme'), 0);
  writeFiles(root, { 'theme/last.hbs': 'last' });
  await reports('last.hbs');
  expect(changed.filter((file) => file.endsWith('.css'))).toEqual(['a.css']);
});

test('links that lead in a circle are followed one step', async () => {
  const root = folderWith({ 'a/a.css': 'a', 'b/b.css': 'b' });
  fs.symlinkSync('../b', path.join(root, 'a/to-b'));
  fs.symlinkSync('../a', path.join(root, 'b/to-a'));
  const { changed, reports } = await watching(root, 0);
  writeFiles(root, { 'last.hbs': 'last' });
  await reports('last.hbs');
  expect(new Set(changed.filter((file) => file.endsWith('.css')))).toEqual(
    new Set(['a/a.css', 'a/to-b/b.css', 'b/b.css', 'b/to-a/a.css'].map(path.normalize)),
  );
});

test('what was there before is no change', async () => {
  const root = folderWith({ 'a.hbs': 'a', 'partials/b.hbs': 'b' });
  const { changed, reports } = await watching(root, await moment());
  writeFiles(root, { 'last.hbs': 'last' });
  await reports('last.hbs');
  expect(changed).toEqual(['last.hbs']);
});

describe('a change is noticed though no watch was there to see it', () => {
  test.each([
    ['an edit', 'a.hbs', 'a.hbs'],
    ['a new file', '.', 'b.hbs'],
    ['a new folder', '.', 'partials/deep/b.hbs'],
  ])('%s during the scan', async (_, target, name) => {
    const root = folderWith({ 'a.hbs': 'old' });
    justBeforeWatching(path.join(root, target), () => writeFiles(root, { [name]: 'new text' }));
    const { changed, reports } = await watching(root, await moment());
    await reports(name);

    changed.length = 0;
    writeFiles(root, { [name]: 'a later edit' });
    await reports(name);
  });

  test('a file in a folder that is still being filled', async () => {
    const root = folderWith({ 'a.hbs': 'old' });
    const { reports } = await watching(root, await moment());
    justBeforeWatching(path.join(root, 'built'), () => writeFiles(root, { 'built/b.css': 'b' }));
    writeFiles(root, { 'built/a.css': 'a' });
    await reports(path.join('built', 'b.css'));
  });

  test('a deletion before the scan counts as a change of the whole folder', async () => {
    const root = folderWith({ 'a.hbs': 'a', 'partials/b.hbs': 'b' });
    const since = await moment();
    fs.rmSync(path.join(root, 'partials/b.hbs'));
    await (await watching(root, since)).reports('');
  });

  test('the preview drops a template that was deleted while it started', async () => {
    const theme = folderWith({ 'index.hbs': 'index', 'home.hbs': 'home', 'post.hbs': '' });
    const home = path.join(theme, 'home.hbs');
    await moment();
    justBeforeWatching(home, () => fs.rmSync(home));
    await (await preview({}, { theme })).shows('/', 'index');
  });
});
