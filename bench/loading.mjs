// Loads inputs of awkward shapes at two sizes. Four times the input should cost about four times the CPU.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadContent } from '../dist/sources/load.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const json = (data) => ({ 'export.json': JSON.stringify({ db: [{ data }] }) });
const post = (text) => ({ 'posts/2024-01-01-a.md': text });
const repeated = (text) => (n) => post(text.repeat(n));
const lines = (n, make) => times(n, make).join('\n');
const mobiledoc = (document) =>
  json({ posts: [{ title: 'A', mobiledoc: JSON.stringify({ version: '0.3.1', ...document }) }] });

const SHAPES = {
  'posts with one title': (n) => json({ posts: times(n, () => ({ title: 'A', html: 'x' })) }),
  'tags with one slug': (n) =>
    json({
      posts: [],
      tags: times(n, (i) => ({
        name: `C${[...String(i)].map((digit) => '!$()*,;=^~'[digit]).join('')}`,
      })),
    }),
  'tags on one post': (n) =>
    json({ posts: [{ title: 'A', html: 'x', tags: times(n, (i) => `t${i}`) }] }),
  'tiers with benefits': (n) =>
    json({
      posts: [],
      products: times(n, (i) => ({ id: `p${i}`, name: `T${i}` })),
      benefits: times(n, (i) => ({ id: `b${i}`, name: 'B' })),
      products_benefits: times(n, (i) => ({ product_id: `p${i}`, benefit_id: `b${i}` })),
      stripe_prices: times(n, (i) => ({ id: `s${i}`, amount: 1 })),
    }),
  'open Mobiledoc markups': (n) =>
    mobiledoc({ markups: [['b']], sections: [[1, 'p', times(8 * n, () => [0, [0], 0, 'x'])]] }),
  'images in a gallery': (n) =>
    mobiledoc({
      cards: [['gallery', { images: times(8 * n, () => ({ src: 'a' })) }]],
      sections: [[10, 0]],
    }),
  'files with one name': (n) =>
    Object.fromEntries(times(n / 4, (i) => [`posts/${i}/2024-01-01-a.md`, 'x'])),
  footnotes: (n) => post(lines(n, (i) => `a[^${i}]\n\n[^${i}]: b\n`)),
  'footnotes in place': repeated('a^[b]\n\n'),
  'uses of one footnote': (n) => post(`${'a[^1] '.repeat(n)}\n\n[^1]: b`),
  'unclosed footnotes': (n) => post(`${'[^a'.repeat(2 * n)}\n\n[^1]: b`),
  'link definitions': (n) => post(lines(n, (i) => `[${i}]: https://example.com/`)),
  'equal headings': repeated('## A\n'),
  'table rows': (n) => post(`a|b\n-|-\n${'c|d\n'.repeat(n)}`),
  'missing images': repeated('![](a.png)\n\n'),
  'bad bookmarks': repeated('```bookmark\ntitle: A\n```\n'),
  'highlight blocks': repeated('{% highlight js %}\na\n{% endhighlight %}\n'),
  'unclosed blocks': repeated('{% highlight js %}\n{{< a >}}\n'),
  'unclosed tags': repeated('{% a {{< b `` '),
  'unclosed comments': repeated('a <!-- b <a href="'),
  'blank lines': (n) => post(`{% a %}${' \n'.repeat(8 * n)}${' '.repeat(8 * n)}a`),
  'YAML comments': (n) => post(`---\n${lines(n, (i) => `k${i}: #a`)}\n---\n`),
  'numbers in TOML': (n) =>
    post(`+++\n${lines(n, (i) => `k${i} = 1`)}\ntags = [${times(n, (i) => i)}]\n+++\n`),
  'unknown keys': (n) => ({ 'site.yaml': lines(n, (i) => `k${i}: 1`) }),
};

async function cost(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-loading-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text);
    }
    const before = process.cpuUsage();
    await loadContent(folder);
    return process.cpuUsage(before).user / 1000;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

for (const [name, make] of Object.entries(SHAPES)) {
  await cost(make(400));
  const [small, large] = [await cost(make(4000)), await cost(make(16_000))];
  const ratio = (large / Math.max(small, 1)).toFixed(1);
  console.log(`${name.padEnd(24)} ${small.toFixed(0)} ms, then ${large.toFixed(0)} ms: ${ratio}x`);
  // Four times the input costs a quadratic step 16 times as much.
  if (ratio > 10) process.exitCode = 1;
}
