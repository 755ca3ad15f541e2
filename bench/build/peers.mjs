// The same site for Hugo and Eleventy: each post, and pages of cards for the home, tags and authors.
// They get the posts as HTML with ready excerpts, resize no image and check no link.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export function postsOf({ file, count }) {
  const { data } = JSON.parse(fs.readFileSync(file, 'utf8')).db[0];
  const slugsByPost = (rows, key, table) => {
    const slugs = new Map(table.map(({ id, slug }) => [id, slug]));
    const found = new Map();
    for (const row of rows)
      found.set(row.post_id, [...(found.get(row.post_id) ?? []), slugs.get(row[key])]);
    return found;
  };
  const tags = slugsByPost(data.posts_tags, 'tag_id', data.tags);
  const authors = slugsByPost(data.posts_authors, 'author_id', data.users);
  const posts = data.posts
    .filter(({ type, status }) => type === 'post' && status === 'published')
    .map(({ id, slug, title, published_at, html, plaintext }) => ({
      slug,
      html: (html ?? '').replaceAll('__GHOST_URL__', 'https://example.com'),
      fields: {
        title,
        date: `${published_at.replace(' ', 'T')}Z`,
        excerpt: (plaintext ?? '').slice(0, 300),
        topics: tags.get(id) ?? [],
        authors: authors.get(id) ?? [],
      },
    }));
  return { posts, count };
}

function writeSite(folder, postFolder, posts, files) {
  for (const { slug, fields, html } of posts) {
    const head = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
    files[`${postFolder}/${slug}.html`] = `---\n${head.join('')}---\n${html}`;
  }
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

function page(title, main, padding) {
  const line = '<div class="site-frame"><span>Fixed markup of the theme</span></div>\n';
  const fixed = line.repeat(Math.max(0, Math.round(padding / line.length)));
  return `<!DOCTYPE html><html><head><title>${title}</title></head><body>${fixed}<main>${main}</main></body></html>`;
}

const card = (url, title, excerpt, date) =>
  `<article><a href="${url}"><h2>${title}</h2><p>${excerpt}</p></a><time>${date}</time></article>`;

export function hugo() {
  const version = /v(\d+\.\d+)/.exec(spawnSync('hugo', ['version']).stdout ?? '')?.[1];
  if (!version)
    return void console.error('Hugo is left out: install it, as with "apt install hugo".');
  const item = card(
    '{{.RelPermalink}}',
    '{{.Title}}',
    '{{.Params.excerpt}}',
    '{{.Date.Format "2006-01-02"}}',
  );
  const links = (key, base) => `{{range .Params.${key}}}<a href="/${base}/{{.}}/">{{.}}</a>{{end}}`;
  const post = `<h1>{{.Title}}</h1>${links('topics', 'tag')}${links('authors', 'author')}{{.Content}}{{range first 3 site.RegularPages}}${item}{{end}}`;
  const list = `{{range (.Paginate (cond .IsHome site.RegularPages .Pages)).Pages}}${item}{{end}}`;
  return {
    name: `Hugo ${version}`,
    prepare(cwd, { posts, count }, perPage, padding) {
      const config = {
        baseURL: 'https://example.com/',
        paginate: perPage,
        pagination: { pagerSize: perPage },
        rssLimit: 15,
        disableKinds: ['section', 'taxonomy'],
        ignoreErrors: ['error-disable-taxonomy'],
        taxonomies: { topic: 'topics', author: 'authors' },
        permalinks: { posts: '/:filename/', topics: '/tag/:slug/', authors: '/author/:slug/' },
      };
      writeSite(cwd, 'content/posts', posts, {
        'config.json': JSON.stringify(config),
        'layouts/_default/single.html': page('{{.Title}}', post, padding.post),
        'layouts/_default/list.html': page('{{.Title}}', list, padding.list),
      });
      return { program: 'hugo', args: (out) => ['--quiet', '--destination', out], cwd, count };
    },
  };
}

const eleventyConfig = (perPage) => `module.exports = (config) => {
  config.addFilter('day', (date) => date.toISOString().slice(0, 10));
  config.addCollection('latest', (all) => all.getFilteredByTag('post').slice(-3));
  config.addCollection('lists', (all) => {
    const lists = new Map();
    for (const post of all.getFilteredByTag('post').reverse()) {
      const { topics, authors } = post.data;
      const bases = ['/', ...topics.map((s) => '/tag/' + s + '/'), ...authors.map((s) => '/author/' + s + '/')];
      for (const base of bases) lists.get(base)?.push(post) ?? lists.set(base, [post]);
    }
    return [...lists].flatMap(([base, posts]) =>
      Array.from({ length: Math.ceil(posts.length / ${perPage}) }, (_, n) => ({
        url: n ? base + 'page/' + (n + 1) + '/' : base,
        posts: posts.slice(n * ${perPage}, (n + 1) * ${perPage}),
      })));
  });
  return { htmlTemplateEngine: false };
};`;

export function eleventy() {
  const home = path.join(os.homedir(), '.cache', 'planchette-bench', 'eleventy-3');
  const installed = path.join(home, 'node_modules', '@11ty', 'eleventy');
  if (!fs.existsSync(installed)) {
    fs.mkdirSync(home, { recursive: true });
    execFileSync('npm', ['install', '--silent', '--prefix', home, '@11ty/eleventy@3']);
  }
  const { version } = JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8'));
  const item = card('{{p.url}}', '{{p.data.title}}', '{{p.data.excerpt}}', '{{p.date | day}}');
  const links = (key, base) =>
    `{% for s in ${key} %}<a href="/${base}/{{s}}/">{{s}}</a>{% endfor %}`;
  const cards = (posts) => `{% for p in ${posts} %}${item}{% endfor %}`;
  const post = `<h1>{{title}}</h1>${links('topics', 'tag')}${links('authors', 'author')}{{content | safe}}${cards('collections.latest')}`;
  const paging =
    '---\npagination: { data: collections.lists, size: 1, alias: list }\npermalink: "{{list.url}}"\n---\n';
  return {
    name: `Eleventy ${version}`,
    prepare(cwd, { posts, count }, perPage, padding) {
      writeSite(cwd, 'posts', posts, {
        'eleventy.config.cjs': eleventyConfig(perPage),
        'posts/posts.11tydata.cjs':
          "module.exports = { layout: 'post.njk', tags: 'post', permalink: ({ page }) => `/${page.fileSlug}/` };",
        '_includes/post.njk': page('{{title}}', post, padding.post),
        'lists.njk': paging + page('{{list.url}}', cards('list.posts'), padding.list),
      });
      const args = (out) => [path.join(installed, 'cmd.cjs'), '--quiet', '--output', out];
      return { program: process.execPath, args, cwd, count };
    },
  };
}
