import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import jwt from 'jsonwebtoken';
import { ZipFile } from 'yazl';
import { AdminServer } from '../../src/admin/server';
import { listen } from '../../src/server/listen';
import { Responder } from '../../src/server/responder';
import { siteService } from '../../src/server/service';
import { folderWith, source } from '../support/site';

const keyOf = (digit) => `${digit.repeat(24)}:${`${digit}f`.repeat(32)}`;
export const [STAFF, INTEGRATION, LIMITED, LIMITED_STAFF, UNKNOWN] = [...'12345'].map(keyOf);
export const SECRET = 'a long secret for webhooks';
export const ENV = {
  PLANCHETTE_STAFF_KEYS: `${STAFF} ${LIMITED_STAFF}:dawn`,
  PLANCHETTE_INTEGRATION_KEYS: `${INTEGRATION}\n${LIMITED}:dawn,dusk`,
  PLANCHETTE_WEBHOOK_SECRET: SECRET,
};
export const BLOG_ROUTES = 'collections:\n  /blog/:\n    permalink: /blog/{slug}/\n';

/** Its home page is `mark`. */
export const themeFiles = (mark, more = {}) => ({
  'index.hbs': mark,
  'post.hbs': '{{#post}}{{title}}{{/post}}',
  'assets/a.css': `/* ${mark} */`,
  ...more,
});

export function zipOf(files) {
  const zip = new ZipFile();
  for (const [name, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), name);
  zip.end();
  return buffer(zip.outputStream);
}

export function tokenFor(key, claims = {}, options = {}) {
  const [keyid, secret] = key.split(':');
  const all = { keyid, audience: '/admin/', expiresIn: 300, ...options };
  return jwt.sign(claims, Buffer.from(secret, 'hex'), all);
}

export function clientOf(base) {
  const call = (method, target, { key = STAFF, token = tokenFor(key), ...rest } = {}) =>
    fetch(`${base}/ghost/api/admin/${target}`, {
      method,
      headers: { authorization: `Ghost ${token}` },
      ...rest,
    });
  const send = (target, field, name, data, options) => {
    const body = new FormData();
    body.set(field, new Blob([data]), name);
    return call('POST', target, { body, ...options });
  };
  const get = (target) => fetch(base + target, { redirect: 'manual' });
  return {
    ...{ call, send, get },
    page: async (target = '/') => (await get(target)).text(),
    sendTheme: async (name, files, options) =>
      send('themes/upload/', 'file', `${name}.zip`, await zipOf(files), options),
    sendRoutes: (text, options) =>
      send('settings/routes/yaml/', 'routes', 'routes.yaml', text, options),
    sendRedirects: (name, text, options) =>
      send('redirects/upload/', 'redirects', name, text, options),
  };
}

const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.close())));

export const startingTheme = (more = {}) =>
  folderWith(themeFiles('start', { 'package.json': { name: 'start' }, ...more }));

/** What `serve --admin` puts together, in this process. */
export async function adminSite({
  dir = path.join(folderWith(), 'admin'),
  env = ENV,
  theme = startingTheme(),
  content = source({ posts: [{ title: 'One', slug: 'one' }] }),
} = {}) {
  const lines = [];
  const report = () => undefined;
  const context = { env, now: Date.now, report, log: (line) => lines.push(line) };
  const admin = await AdminServer.open(dir, { theme, content }, context);
  const listening = await listen(0, '127.0.0.1');
  servers.push(listening);
  const ready = Promise.resolve(new Responder(admin.site));
  listening.serve(siteService(ready, report, undefined, undefined, Promise.resolve(admin)));
  const { origin } = listening;
  return { ...clientOf(origin), origin, dir, theme, lines, site: admin.site };
}
