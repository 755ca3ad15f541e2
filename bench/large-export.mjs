// Peak memory while loading a very large Ghost export, as a ratio to the file's size.
// Usage, after `npm run build`: node bench/large-export.mjs [MEGABYTES]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const MEGABYTE = 2 ** 20;
const PARAGRAPHS_PER_POST = 25;

if (process.argv[2] === '--load') await loadOnce(process.argv[3]);
else compare(Number(process.argv[2] ?? 700));

/** Runs in a process of its own, so that the peak is the loader's alone. */
async function loadOnce(file) {
  const { loadContent } = await import('../dist/sources/load.js');
  const started = performance.now();
  const { posts } = (await loadContent(file)).records;
  const seconds = (performance.now() - started) / 1000;
  const peak = process.resourceUsage().maxRSS * 1024;
  console.log(JSON.stringify({ posts: posts.length, lastHtml: posts.at(-1).html, seconds, peak }));
}

function compare(megabytes) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-bench-'));
  const file = path.join(folder, 'export.json');
  try {
    for (const withEditorSource of [true, false]) {
      const written = writeExport(file, megabytes * MEGABYTE, withEditorSource);
      const command = [fileURLToPath(import.meta.url), '--load', file];
      const loaded = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
      if (loaded.posts !== written.posts || loaded.lastHtml !== written.lastHtml) {
        throw new Error('What was loaded is not what was written.');
      }
      const { size } = fs.statSync(file);
      console.log(
        `${withEditorSource ? 'Lexical, HTML and plain text' : 'HTML alone'}: ` +
          `${Math.round(size / MEGABYTE)} MB, ${loaded.posts} posts, ${loaded.seconds.toFixed(1)} s, ` +
          `peak memory ${Math.round(loaded.peak / MEGABYTE)} MB = ${(loaded.peak / size).toFixed(2)} of the file`,
      );
    }
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function writeExport(file, size, withEditorSource) {
  const paragraph = paragraphMaker();
  const descriptor = fs.openSync(file, 'w');
  let bytes = fs.writeSync(descriptor, '{"db":[{"meta":{"version":"6.0.0"},"data":{"posts":[');
  let [posts, lastHtml] = [0, ''];
  for (; bytes < size; posts++) {
    const texts = Array.from({ length: PARAGRAPHS_PER_POST }, paragraph);
    const children = texts.map((text) => ({
      type: 'paragraph',
      children: [{ type: 'text', text }],
    }));
    lastHtml = texts.map((text) => `<p>${text}</p>`).join('');
    const post = {
      id: posts.toString(16).padStart(24, '0'),
      title: `Post ${posts}`,
      slug: `post-${posts}`,
      html: lastHtml,
      published_at: '2024-01-01 09:00:00',
      ...(withEditorSource && {
        lexical: JSON.stringify({ root: { children } }),
        plaintext: texts.join('\n\n'),
      }),
    };
    bytes += fs.writeSync(descriptor, (posts ? ',' : '') + JSON.stringify(post));
  }
  fs.writeSync(descriptor, ']}}]}');
  fs.closeSync(descriptor);
  return { posts, lastHtml };
}

/** Seeded text that compresses no better than prose, with the curly quotes that double a string's size. */
function paragraphMaker() {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const letter = () => String.fromCharCode(97 + random() * 26);
  const words = Array.from({ length: 20_000 }, () =>
    Array.from({ length: 2 + random() * 8 }, letter).join(''),
  );
  const word = () => words[Math.floor(words.length ** random())];
  const paragraphs = Array.from(
    { length: 20_000 },
    () => `“${Array.from({ length: 80 }, word).join(' ')}.”`,
  );
  return () => paragraphs[Math.floor(random() * paragraphs.length)];
}
