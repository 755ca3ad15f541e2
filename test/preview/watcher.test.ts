import fs from 'node:fs';
import path from 'node:path';
import { Watcher } from '../../src/preview/watcher';
import { folderWith } from '../support/site';

test('a link out of a folder is not watched', async () => {
  const root = fs.realpathSync(folderWith({ 'theme/a.css': '', 'mine/b.css': '' }));
  fs.symlinkSync(path.join(root, 'mine'), path.join(root, 'theme/out'));
  const changed = [];
  const watcher = new Watcher((files) => changed.push(...files), jest.fn());
  // With no earlier time, every file that is watched counts as changed.
  await watcher.watch([path.join(root, 'theme')], 0);
  await new Promise((resolve) => setTimeout(resolve, 300));
  await watcher.close();
  expect(changed.filter((file) => file.endsWith('.css'))).toEqual([path.join(root, 'theme/a.css')]);
});
