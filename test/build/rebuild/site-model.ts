// A small site that reads every kind of thing, and the edits that can be made to it.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { png } from '../../sources/support';
import { folderWith, writeFiles } from '../../support/site';
import { build } from '../support';

const DAY = 86_400_000;
const START = Date.parse('2025-01-01T00:00:00Z');
const TAGS = ['news', 'food', 'trips', '#hidden'];

const THEME = {
  'package.json': {
    name: 'model',
    config: { posts_per_page: 2, custom: { motto: { type: 'text', default: 'Hello' } } },
  },
  'default.hbs': `<html><head>{{ghost_head}}<link rel="stylesheet" href="{{asset "a.css"}}"></head>
    <body class="{{body_class}}">{{{body}}}{{> footer}}{{date format="YYYY"}}</body></html>`,
  'index.hbs': '{{!< default}}{{#foreach posts}}{{> card}}{{/foreach}}{{pagination}}',
  'tag.hbs': `{{!< default}}{{tag.description}}{{#foreach posts}}{{> card}}{{/foreach}}
    {{#get "tags" slug=tag.slug include="count.posts"}}{{#foreach tags}}{{count.posts}}{{/foreach}}{{/get}}`,
  'post.hbs': `{{!< default}}{{#post}}<h1>{{title}}</h1>{{#foreach tiers}}{{description}}{{/foreach}}{{tags}}{{authors}}{{content}}
    {{#prev_post}}<a href="{{url}}">{{title}}</a>{{/prev_post}}
    {{#next_post in="primary_tag"}}<a href="{{url}}">{{title}}</a>{{/next_post}}{{/post}}
    {{#get "posts" filter="id:-{{post.id}}+featured:true" limit="1"}}{{#foreach posts}}{{> teaser}}{{/foreach}}{{/get}}`,
  'page.hbs': `{{!< default}}{{#post}}{{content}}{{date timeago="true"}}{{/post}}
    {{#get "authors" include="count.posts"}}{{#foreach authors}}{{count.posts}}{{/foreach}}{{/get}}
    {{#get "posts" filter="published_at:>now-30d" limit="1"}}{{pagination.total}}{{/get}}`,
  'error.hbs':
    '{{statusCode}}{{#get "posts" limit="1" fields="title"}}{{#foreach posts}}{{title}}{{/foreach}}{{/get}}',
  'partials/card.hbs': '<a href="{{url}}">{{title}}</a>{{excerpt}}{{reading_time}}{{> icon}}',
  'partials/icon.hbs': '<img src="{{asset "icon.svg"}}">',
  'partials/teaser.hbs': '<a href="{{url}}">{{title}}</a>',
  'partials/footer.hbs':
    '{{@site.title}}{{@custom.motto}}{{t "Bye"}}{{#get "pages"}}{{#foreach pages}}{{title}}{{/foreach}}{{/get}}',
  'locales/en.json': { Bye: 'Bye' },
  'assets/a.css': 'a {}',
  'assets/icon.svg': '<svg/>',
};
const TEMPLATES = Object.keys(THEME).filter((name) => name.endsWith('.hbs'));

const collection = (at, permalink, filter = '') =>
  `  ${at}:\n    permalink: ${permalink}\n${filter && `    filter: ${filter}\n`}`;
const TAXONOMIES = 'taxonomies:\n  tag: /tag/{slug}/\n  author: /author/{slug}/\n';
const ROUTES = [
  collection('/', '/{slug}/'),
  collection('/', '/{primary_tag}/{slug}/'),
  collection('/food/', '/food/{slug}/', 'tag:food') + collection('/', '/{slug}/'),
  collection('/new/', '/new/{slug}/', 'published_at:>now-30d') + collection('/', '/{slug}/'),
].map((collections) => `collections:\n${collections}${TAXONOMIES}`);

/** Long enough to be kept out of memory. */
const text = (words) => `<p>${words}</p><a href="/post-1/">One</a><p>${'word '.repeat(250)}</p>`;

export class SiteModel {
  readonly theme = folderWith({ ...THEME, 'routes.yaml': ROUTES[0] });
  readonly uploads = folderWith({ 'images/a.png': png(40, 30), 'files/a.txt': 'First' });
  readonly out = path.join(folderWith(), 'out');
  now = START + 20 * DAY;
  url = 'https://example.test';
  settings = { title: 'Site' };
  custom = {};
  tiers = [{ name: 'Gold', created_at: START }];
  tags = TAGS.map((name) => ({ name }));
  authors = ['Ann', 'Bob'].map((name) => ({ name }));
  pages = [{ slug: 'about', title: 'About', html: text('About'), published_at: START }];
  posts = [];
  private count = 0;

  constructor() {
    for (let day = 0; day < 6; day++) this.addPost(day * 3);
  }

  addPost(day) {
    const number = this.count++;
    this.posts.push({
      ...{ slug: `post-${number}`, title: `Post ${number}`, html: text(`Text ${number}`) },
      ...{ tags: [TAGS[number % 3]], authors: [this.authors[number % 2].name] },
      ...{ published_at: START + day * DAY + number, featured: number % 3 === 0 },
      feature_image: number % 2 ? '/content/images/a.png' : null,
    });
  }

  post(index) {
    return this.posts[index % this.posts.length];
  }

  write(files) {
    writeFiles(this.theme, files);
  }

  append(name, more) {
    fs.appendFileSync(path.join(this.theme, name), more);
  }

  /** Creates the file of the theme, or removes it if it is there. */
  toggle(name, content) {
    const file = path.join(this.theme, name);
    if (fs.existsSync(file)) fs.rmSync(file);
    else this.write({ [name]: content });
  }

  build(options = {}) {
    const { theme, out, url, now, posts, pages, tags, authors, tiers, settings, custom } = this;
    const content = {
      posts,
      pages,
      tags,
      authors,
      tiers,
      settings,
      custom,
      contentFolder: this.uploads,
    };
    return build({ theme, out, url, content, site: { now }, ...options });
  }
}

/** Each takes the site and a small number. */
export const EDITS = {
  'a text': (site, n) => (site.post(n).html = site.post(n).html.replace('<p>', '<p>x')),
  'a text, to one of the same length': (site, n) =>
    (site.post(n).html = site.post(n).html.replace('word', 'ward')),
  'a title': (site, n) => (site.post(n).title += '!'),
  'a slug': (site, n) => (site.post(n).slug += 'x'),
  'a date': (site, n) => (site.post(n).published_at += (n - 4.5) * 2 * DAY),
  "a post's tags": (site, n) => (site.post(n).tags = [TAGS[n % 4], `Tag ${n % 2}`]),
  "a post's author": (site, n) => (site.post(n).authors = [site.authors[(n + 1) % 2].name]),
  'a featured post': (site, n) => (site.post(n).featured = !site.post(n).featured),
  'a paywall': (site, n) =>
    (site.post(n).visibility = site.post(n).visibility ? undefined : 'paid'),
  'a draft': (site, n) => (site.post(n).status = site.post(n).status ? undefined : 'draft'),
  'a deleted post': (site, n) =>
    site.posts.length > 1 && site.posts.splice(n % site.posts.length, 1),
  'a new post': (site, n) => site.addPost(n * 2),
  'a link to an upload': (site, n) => (site.post(n).html += '<a href="/content/files/a.txt">A</a>'),
  'a page': (site) => (site.pages[0].title += '!'),
  'a new page': (site) =>
    site.pages.push({ slug: `page-${site.pages.length}`, title: 'New', published_at: START }),
  'a tag': (site, n) => (site.tags[n % 3].description = `About ${n}`),
  "a tag's slug": (site, n) => (site.tags[n % 3].slug = `tag-${n}`),
  'an author': (site, n) => (site.authors[n % 2].slug = `author-${n}`),
  "a post's tiers": (site, n) =>
    Object.assign(site.post(n), { visibility: 'tiers', tiers: ['Gold'] }),
  'a tier': (site, n) => (site.tiers[0].description = `Tier ${n}`),
  'a setting': (site) => (site.settings.title += '!'),
  'a custom setting': (site, n) => (site.custom.motto = `Motto ${n}`),
  'a template': (site, n) => site.append(TEMPLATES[n % TEMPLATES.length], 'x'),
  "a card's partial": (site) => site.append('partials/icon.hbs', 'x'),
  "a query's partial": (site) => site.append('partials/teaser.hbs', 'x'),
  'a partial of every page': (site) => site.append('partials/footer.hbs', 'x'),
  'a template for one post': (site, n) => site.toggle(`post-${site.post(n).slug}.hbs`, 'Own'),
  'an asset': (site, n) =>
    site.write({ [n % 2 ? 'assets/a.css' : 'assets/icon.svg']: `/* ${n} */` }),
  'a missing asset': (site) => site.toggle('assets/icon.svg', '<svg/>'),
  "the theme's robots.txt": (site) => site.toggle('robots.txt', 'Own'),
  'a translation': (site, n) => site.write({ 'locales/en.json': { Bye: `Bye ${n}` } }),
  'the page size': (site, n) =>
    site.write({
      'package.json': { config: { ...THEME['package.json'].config, posts_per_page: 3 + (n % 2) } },
    }),
  'the routes': (site, n) => site.write({ 'routes.yaml': ROUTES[n % ROUTES.length] }),
  'a redirect': (site, n) => site.write({ 'redirects.yaml': `302:\n  /post-2/: /post-${n}x/\n` }),
  'an image': (site, n) => writeFiles(site.uploads, { 'images/a.png': png(50 + n, 30) }),
  'an upload': (site, n) => writeFiles(site.uploads, { 'files/a.txt': `Fir${n}t` }),
  'the day': (site, n) => (site.now += (n + 1) * 5 * DAY),
  'the year': (site) => (site.now += 366 * DAY),
  'the URL': (site, n) => (site.url = `https://example.test/${n % 2 ? 'blog' : ''}`),
  'a page of the output': (site) => fs.writeFileSync(path.join(site.out, 'about/index.html'), 'x'),
  'a removed file of the output': (site) =>
    fs.rmSync(path.join(site.out, 'about.md'), { force: true }),
};

export const anyEdit = (edits) => fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(9));
