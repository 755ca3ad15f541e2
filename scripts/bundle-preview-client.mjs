// Bundles the script that `planchette dev` adds to each page. tsc only checks its types.
import { build } from 'esbuild';

await build({
  entryPoints: ['src/preview/client/main.ts'],
  outfile: 'dist/preview/client.js',
  bundle: true,
  // The client finds its script tag and the endpoints through `import.meta.url`.
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
});
