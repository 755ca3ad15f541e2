// Compiled, outside the repo, against the packed package's types.
import express from 'express';
import {
  type ContentSource,
  createSite,
  definePlugin,
  type HelperOptions,
  PlanchetteError,
  type RenderResult,
  safe,
} from 'planchette';

const content: ContentSource = { load: () => ({ posts: [{ title: 'One', tags: ['News'] }] }) };

const plugin = definePlugin({
  name: 'mine',
  filters: {
    ghost_head: [6, 'addTag'],
    body_class: (classes, page) => [...classes, ...page.contexts],
    meta_title: [1, async (title) => title.trim()],
  },
  helpers: {
    shout: (text) => text.toUpperCase(),
    twice: (count: number) => count * 2,
    box: (options: HelperOptions) => safe(`<div>${options.fn()}</div>`),
  },
  addTag: (tags: string[]) => [...tags, '<meta name="mine">'],
  async activate(app) {
    app.filters.register('html', 9, (html) => html.trim());
  },
});

// @ts-expect-error A filter must return what its hook holds.
definePlugin({ name: 'wrong', filters: { body_class: () => 'text' } });

export async function start(): Promise<RenderResult | string> {
  try {
    const site = await createSite({
      theme: 't',
      content,
      plugins: [plugin],
      member: (request: express.Request) => (request.query.paid ? { status: 'paid' } : null),
    });
    express().use('/blog', site.middleware());
    const response: Response = await site.fetch(new Request('http://localhost/'));
    return await site.render(site.urls()[0] ?? response.url);
  } catch (error) {
    return error instanceof PlanchetteError ? error.diagnostic.code : 'unknown';
  }
}
