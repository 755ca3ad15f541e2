import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startPreview } from '../../src/preview/start';
import { folderWith, NOW, source, writeFiles } from '../support/site';

export const AWKWARD_TITLE = '</script><img src=x onerror="document.title=1"> {{title}}';
export const DRAFT = '11111111-1111-4111-8111-111111111111';
export const EMAIL = '22222222-2222-4222-8222-222222222222';

const post = (slug, more = {}) => ({
  ...{ slug, title: slug, html: `<p>Text of ${slug}</p>`, published_at: '2025-01-01' },
  ...more,
});

export const CONTENT = {
  settings: { title: 'Site', accent_color: '#112233', paid_members_enabled: true },
  tiers: [{ name: 'Gold', type: 'paid', monthly_price: 700, yearly_price: 7000, currency: 'eur' }],
  posts: [
    post('open', { title: AWKWARD_TITLE, tags: ['News'] }),
    post('closed', { visibility: 'paid' }),
    post('draft', { status: 'draft', uuid: DRAFT }),
    post('letter', { status: 'sent', uuid: EMAIL }),
  ],
};

const closers = [];
afterEach(() => Promise.all(closers.splice(0).map((close) => close())));

/** Retries an assertion until it holds. */
export async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(10)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** A preview in this process, of a theme written in place. */
export async function preview(
  files,
  { scenarios, ...options } = {},
  port = 0,
  previewOptions = {},
) {
  const theme = options.theme ?? folderWith({ 'post.hbs': '', ...files });
  const logged = [];
  const running = await startPreview(
    { theme, content: source(CONTENT), now: NOW, ...options },
    { port, host: '127.0.0.1', scenarios, log: (line) => logged.push(line), ...previewOptions },
  );
  closers.push(running.close);
  await running.watching;
  const origin = `http://127.0.0.1:${running.port}`;

  const open = (url, { body, ...init } = {}) =>
    new Promise((resolve, reject) =>
      http
        .request(origin + url, { agent: false, ...init }, resolve)
        .on('error', reject)
        .end(body),
    );
  const get = async (url, init) => {
    const response = await open(url, init);
    const body = (await response.setEncoding('utf8').toArray()).join('');
    return { status: response.statusCode, headers: response.headers, body };
  };
  const json = async (url) => JSON.parse((await get(url)).body);
  const html = async (url) => withoutClient((await get(url)).body).trim();
  return {
    ...{ ...running, theme, origin, logged, get, json, html },
    write: (changed) => writeFiles(theme, changed),
    remove: (name) => fs.rmSync(path.join(theme, name), { recursive: true }),
    shows: (url, text) => eventually(async () => expect(await html(url)).toContain(text)),
    logs: (text) => eventually(() => expect(logged.join('\n')).toContain(text)),
    async report(url) {
      const [, id] = /data-id="([^"]+)"/.exec((await get(url)).body);
      return json(`/__planchette/page?id=${id}`);
    },
    /** The first event that an open page would receive now. */
    async state() {
      let text = '';
      for await (const chunk of (await open('/__planchette/events')).setEncoding('utf8')) {
        const event = /^data: (.*)\n\n/m.exec((text += chunk));
        if (event) return JSON.parse(event[1]);
      }
    },
    setSwitches: (change, headers = {}) =>
      get('/__planchette/switches', {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: typeof change === 'string' ? change : JSON.stringify(change),
      }),
  };
}

export const withoutClient = (html) => html.replace(/<script type="module" [^>]*><\/script>/, '');
