// Runs examples/jest as a user would: outside the repository, on the packed package.
// Usage, after `npm run build`: node scripts/test-jest-example.mjs
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..');
const project = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-jest-'));
const npm = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, stdio: 'inherit', shell: process.platform === 'win32' });

try {
  fs.cpSync(path.join(root, 'examples', 'jest'), project, { recursive: true });
  npm(root, 'pack', '--silent', '--pack-destination', project);
  const packed = fs.readdirSync(project).find((name) => name.endsWith('.tgz'));
  npm(
    project,
    'install',
    '--save-dev',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    `./${packed}`,
  );
  npm(project, 'test');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  fs.rmSync(project, { recursive: true, force: true });
}
