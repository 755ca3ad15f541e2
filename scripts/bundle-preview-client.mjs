// Bundles the scripts that `planchette dev` adds to pages. tsc only checks their types.
import { build } from 'esbuild';

await build({
  entryPoints: { client: 'src/preview/client/main.ts', device: 'src/preview/client/device.ts' },
  outdir: 'dist/preview',
  bundle: true,
  // The client finds its script tag and the endpoints through `import.meta.url`.
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
});
