import fs from 'node:fs';
import path from 'node:path';
import Handlebars from 'handlebars';
import { createSite } from '../../dist/index.js';

const PAGES = 2000;

/**
 * Pages a second from Handlebars alone: the theme's post template and layout, with no HTTP, and
 * with helpers that do no work. Printing helpers give nothing, and every test passes.
 */
export async function bareHandlebars({ theme, exportFile }) {
  const site = await createSite({ theme, content: exportFile, apiKey: 'key' });
  const { body } = await site.render(
    '/ghost/api/content/posts/?key=key&limit=3&include=tags,authors',
  );
  const { posts } = JSON.parse(body);

  const handlebars = Handlebars.create();
  const read = (file) => fs.readFileSync(path.join(theme, file), 'utf8');
  for (const file of fs.readdirSync(path.join(theme, 'partials'), { recursive: true })) {
    if (file.endsWith('.hbs'))
      handlebars.registerPartial(file.slice(0, -4), read(`partials/${file}`));
  }
  handlebars.registerHelper({
    foreach: handlebars.helpers.each,
    get: (_, { fn }) => fn({ posts }, { blockParams: [posts] }),
    reading_time: () => '',
    comments: () => '',
    excerpt: () => '',
    content() {
      return new Handlebars.SafeString(this.html);
    },
    helperMissing(...args) {
      return args.at(-1).fn?.(this) ?? '';
    },
  });
  const [post, layout] = ['post.hbs', 'default.hbs'].map((file) => handlebars.compile(read(file)));
  const data = { custom: { show_recent_posts_footer: true, show_related_articles: true } };
  const render = () => Buffer.from(layout({ body: post({ post: posts[0] }, { data }) }, { data }));

  render();
  const started = performance.now();
  for (let page = 0; page < PAGES; page++) render();
  return PAGES / ((performance.now() - started) / 1000);
}
