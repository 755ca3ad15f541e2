// Colours code blocks on the server. It needs `npm install highlight.js`.
import fs from 'node:fs/promises';
import { createRequire } from 'node:module';
import { load } from 'cheerio/slim';
import { definePlugin } from 'planchette';

const STYLES = createRequire(import.meta.url).resolve('highlight.js/styles/github-dark.min.css');
const CODE_BLOCK = /(<pre><code class="language-([\w+#-]+))">([^<]*)(?=<\/code>)/g;

export default definePlugin({
  name: 'syntax-highlighting',
  filters: { posts: 'colourPosts', ghost_head: [6, 'addStyles'] },

  async activate() {
    this.hljs = (await import('highlight.js/lib/common')).default;
    this.css = await fs.readFile(STYLES, 'utf8');
  },

  colourPosts(posts, page) {
    // A list shows only excerpts.
    if (!page.data.post) return posts;
    return posts.map((post) => ({ ...post, html: post.html && this.colour(post.html) }));
  },

  colour(html) {
    return html.replace(CODE_BLOCK, (block, start, language, escaped) => {
      if (!this.hljs.getLanguage(language)) return block;
      return `${start} hljs">${this.hljs.highlight(load(escaped).text(), { language }).value}`;
    });
  },

  addStyles(tags, page) {
    return page.data.post?.html?.includes(' hljs">')
      ? [...tags, `<style>${this.css}</style>`]
      : tags;
  },
});
