import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from '../support/site';

test('the generated parts of the reference are up to date', () => {
  const script = path.join(ROOT, 'scripts/docs/main.mjs');
  const { status, stderr } = spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
