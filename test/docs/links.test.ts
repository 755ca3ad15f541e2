import fs from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { ROOT } from '../support/site';

const markdown = new MarkdownIt({ html: true });
const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

/** What `files` in package.json ships, with the files that npm always adds. */
function shippedFiles() {
  const entries = [
    ...JSON.parse(read('package.json')).files,
    'package.json',
    'README.md',
    'LICENSE',
  ];
  return entries.flatMap((entry) => {
    const full = path.join(ROOT, entry);
    if (!fs.statSync(full, { throwIfNoEntry: false })?.isDirectory()) return [entry];
    const names = fs.readdirSync(full, { recursive: true, encoding: 'utf8' });
    return names.map((name) => `${entry}/${name.replaceAll(path.sep, '/')}`);
  });
}

function linksIn(text) {
  return markdown
    .parse(text, {})
    .flatMap((token) => token.children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(link))
    .map((link) => decodeURIComponent(link));
}

/** The ids that GitHub gives to headings, where a repeated one is numbered. */
function anchorsIn(text) {
  const tokens = markdown.parse(text, {});
  const slugs = tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((each) => each === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinks(page, files, textOf) {
  return linksIn(textOf(page)).filter((link) => {
    const [relative, anchor] = link.split('#');
    const target = relative ? path.posix.join(path.posix.dirname(page), relative) : page;
    if (relative.startsWith('/') || !files.includes(target)) return true;
    return !!anchor && !anchorsIn(textOf(target)).includes(anchor);
  });
}

const shipped = shippedFiles();

test.each(shipped.filter((file) => file.endsWith('.md')))(
  'every link in %s works in the package',
  (page) => {
    expect(brokenLinks(page, shipped, read)).toEqual([]);
  },
);

test('a missing page, image or heading counts as broken, and an example in code does not', () => {
  const pages = {
    'README.md': '# The `{{#get}}` helper\n## Options\n## Options',
    'docs/a.md': `# Top
[good](#top) [good](../README.md#the-get-helper) [good](../README.md#options-1)
[elsewhere](https://example.com/a.md) \`[code](none.md)\`
[bad](b.md) ![bad](b.png) [bad](#bottom) [bad](../README.md#top)`,
  };
  expect(brokenLinks('docs/a.md', Object.keys(pages), (file) => pages[file])).toEqual([
    'b.md',
    'b.png',
    '#bottom',
    '../README.md#top',
  ]);
});
