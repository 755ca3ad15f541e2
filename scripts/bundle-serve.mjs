// Replaces the compiled `serve` command with one file that holds all of our code which it runs.
// Finding and reading those 290 modules one by one would take a tenth of its start-up.
import path from 'node:path';
import { build } from 'esbuild';

const COMMANDS = 'src/cli/commands';
// Not copied in: the error class, for `instanceof`; the module that knows where the package is; and
// our one dynamic import, which would keep the whole file out of the code cache.
const SHARED = /\/(diagnostic|package-root|import-file)$/;

const sharedModules = {
  name: 'shared modules',
  setup(bundler) {
    bundler.onResolve({ filter: SHARED }, ({ resolveDir, path: request }) => {
      const relative = path.relative(COMMANDS, path.resolve(resolveDir, request));
      return { path: relative.replaceAll(path.sep, '/'), external: true };
    });
  },
};

await build({
  entryPoints: [`${COMMANDS}/serve.ts`],
  outfile: 'dist/cli/commands/serve.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  // As tsc does: `import()` of a CommonJS package would start the loader of ES modules.
  supported: { 'dynamic-import': false },
  plugins: [sharedModules],
  logLevel: 'warning',
});
