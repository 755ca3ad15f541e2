import { execFileSync } from 'node:child_process';
import { CLI } from '../support/site';

// `npm link` makes the file executable once, and every build writes it anew.
(process.platform === 'win32' ? test.skip : test)('the built command runs by its name', () => {
  expect(execFileSync(CLI, ['--version'], { encoding: 'utf8' })).toMatch(/^\d+\.\d+\.\d+\n$/);
});
