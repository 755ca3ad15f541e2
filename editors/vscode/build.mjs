// Bundles the extension with its client library. tsc only checks its types.
import fs from 'node:fs';
import { build } from 'esbuild';

const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
  logLevel: 'warning',
});

// The licences of the bundled packages ask to travel with their code.
const packages = Object.keys(metafile.inputs).flatMap(
  (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
);
const notices = [...new Set(packages)].map((folder) => {
  const licence = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace(/.*node_modules\//, '')}\n\n${fs.readFileSync(`${folder}/${licence}`, 'utf8')}`;
});
fs.writeFileSync('dist/NOTICES.txt', notices.join('\n\n'));
fs.copyFileSync('../../LICENSE', 'LICENSE');
