import path from 'node:path';
import { folderWith, ROOT, runCli } from '../support/site';

const POST =
  '## Tides & <times>\n\n### Low\n\n```js\nif (a < 1) {}\n```\n\n```nolang\nx < y\n```\n';

function render(plugin, template) {
  const cwd = folderWith({ 'theme/post.hbs': template, 'content/posts/2024-01-01-p.md': POST });
  const file = path.join(ROOT, 'examples/plugins', plugin);
  return runCli(['render', 'theme', '/p/', '--content', 'content', '--plugin', file], { cwd });
}

test('the table of contents links to each heading', async () => {
  const { stdout } = await render(
    'table-of-contents.cjs',
    '{{#post}}{{table_of_contents}}{{/post}}',
  );
  expect(stdout).toMatch(
    /^<nav class="toc"><ol><li class="toc-h2"><a href="#tides[\w-]*">Tides &amp;/,
  );
  expect(stdout).toContain('<li class="toc-h3"><a href="#low">Low</a></li></ol></nav>');
});

test('code is coloured where its language is known', async () => {
  const { stdout } = await render(
    'syntax-highlighting.mjs',
    '{{ghost_head}}{{#post}}{{content}}{{/post}}',
  );
  expect(stdout).toContain('hljs"><span class="hljs-keyword">if</span> (a &lt; ');
  expect(stdout).toContain('<code class="language-nolang">x &lt; y');
  expect(stdout).toContain('<style>pre code.hljs');
});
