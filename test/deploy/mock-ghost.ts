import http from 'node:http';
import jwt from 'jsonwebtoken';
import { folderWith, runCli } from '../support/site';

const keyOf = (digit) => `${digit.repeat(24)}:${`${digit}5ec`.repeat(16)}`;
export const KEYS = { integration: keyOf('a'), staff: keyOf('b'), editor: keyOf('c') };
const ROLES = { staff: 'Owner', editor: 'Editor' };
const STAFF_ONLY = /^(GET themes|POST settings|\w+ (redirects|custom_theme_settings))/;

export const routesFor = (prefix) => `collections:\n  /:\n    permalink: /${prefix}/{slug}/\n`;

const servers = [];
afterAll(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

export async function listenOnLoopback(handler) {
  const server = http.createServer(handler);
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

export function refuse(response, status, error = { message: 'No.' }) {
  response.writeHead(status).end(JSON.stringify({ errors: [error] }));
  return true;
}

/**
 * As much of the Admin API as we use. `site.intercept(call, response, request)` may answer a call
 * such as "POST themes/upload/" itself, and then gives true.
 */
export async function mockGhost(initial = {}) {
  const site = {
    ...{ themes: { mine: Buffer.from('the old zip') }, active: 'mine' },
    ...{ routes: routesFor('old'), redirects: '301: {}\n302: {}\n' },
    custom: [{ key: 'tone', type: 'text', value: 'warm' }],
    ...{ settings: {}, uploads: {}, posts: [], pages: [], tags: [], users: [] },
    ...{ tiers: [], newsletters: [], calls: [], intercept: () => false },
    changes: () => site.calls.filter((call) => !call.startsWith('GET')),
    ...initial,
  };
  site.origin = await listenOnLoopback(async (request, response) => {
    const url = new URL(request.url, site.origin);
    const call = `${request.method} ${url.pathname.replace('/ghost/api/admin/', '')}`;
    const body = Buffer.concat(await request.toArray());
    site.calls.push(call);
    if (await site.intercept(call, response, request)) return;
    if (call.startsWith('GET /content/')) return sendUpload(site, url, request, response);
    const kind = kindOf(request.headers.authorization);
    if (!kind) return refuse(response, 401, { message: 'Unknown key.' });
    if (kind !== 'staff' && STAFF_ONLY.test(call)) return refuse(response, 403);
    const result = await answer(site, call, { kind, url, body, headers: request.headers });
    if (result === undefined) return refuse(response, 404);
    response.end(
      typeof result === 'string' || Buffer.isBuffer(result) ? result : JSON.stringify(result),
    );
  });
  return site;
}

function kindOf(authorization = '') {
  return Object.keys(KEYS).find((kind) => {
    const [id, secret] = KEYS[kind].split(':');
    try {
      const options = { audience: '/admin/', maxAge: '5m', complete: true };
      const token = authorization.replace(/^Ghost /, '');
      return jwt.verify(token, Buffer.from(secret, 'hex'), options).header.kid === id;
    } catch {
      return false;
    }
  });
}

async function answer(site, call, { kind, url, body, headers }) {
  const file = async (field) => {
    const form = new Response(body, { headers: { 'content-type': headers['content-type'] } });
    const sent = (await form.formData()).get(field);
    return { name: sent.name, bytes: Buffer.from(await sent.arrayBuffer()) };
  };
  const [resource, name] = call.split(' ')[1].split('/');
  const set = (values) => Object.assign(site, values) && {};
  switch (call.replace(/themes\/[^/]+\/(?=.)/, 'themes/*/')) {
    case 'GET users/me/':
      return ROLES[kind] && { users: [{ roles: [{ name: ROLES[kind] }] }] };
    case 'GET site/':
      return { site: { url: `${site.url ?? site.origin}/` } };
    case 'GET settings/': {
      const all = Object.entries({ active_theme: site.active, ...site.settings });
      return { settings: all.map(([key, value]) => ({ key, value })) };
    }
    case 'GET themes/':
      return {
        themes: Object.keys(site.themes).map((name) => ({ name, active: name === site.active })),
      };
    case 'GET themes/*/download/':
      return site.themes[name];
    case 'PUT themes/*/activate/':
      return set({ active: name });
    case 'POST themes/upload/': {
      const zip = await file('file');
      site.themes[zip.name.replace('.zip', '')] = zip.bytes;
      return { themes: [{ errors: site.themeErrors }] };
    }
    case 'GET settings/routes/yaml/':
      return site.routes;
    case 'POST settings/routes/yaml/':
      return set({ routes: String((await file('routes')).bytes) });
    case 'GET redirects/download/':
      return site.redirects;
    case 'POST redirects/upload/': {
      const sent = await file('redirects');
      return set({ redirects: String(sent.bytes), redirectsName: sent.name });
    }
    case 'GET custom_theme_settings/':
      return { custom_theme_settings: site.custom };
    case 'PUT custom_theme_settings/':
      return set({ custom: JSON.parse(body).custom_theme_settings });
  }
  // The filter is ignored, to show that drafts are also left out on our side.
  const rows = site[resource];
  const page = Number(url.searchParams.get('page'));
  const pagination = { total: rows?.length, next: page * 100 < rows?.length ? page + 1 : null };
  return rows && { [resource]: rows.slice((page - 1) * 100, page * 100), meta: { pagination } };
}

function sendUpload(site, url, request, response) {
  const text = site.uploads[decodeURIComponent(url.pathname.replace('/content/', ''))];
  if (text === undefined || request.headers.authorization) return response.writeHead(404).end();
  const from = Number(/\d+/.exec(request.headers.range ?? '0'));
  const range = { 'content-range': `bytes ${from}-${text.length - 1}/${text.length}` };
  response.writeHead(from ? 206 : 200, from ? range : {}).end(text.slice(from));
}

export const themeWith = (files = {}) =>
  folderWith({
    'package.json': { name: 'mine', version: '1.0.0', author: { email: 'a@example.com' } },
    'index.hbs': '{{#foreach posts}}{{title}}{{/foreach}}',
    'post.hbs': '{{#post}}{{content}}{{/post}}',
    ...files,
  });

/** Runs the command in `cwd` with that kind of key, and fails if it prints the key. */
export async function runWithKey(kind, cwd, args, env = {}) {
  const cache = folderWith();
  const fullEnv = { GHOST_ADMIN_API_KEY: KEYS[kind], XDG_CACHE_HOME: cache, ...env };
  const { code, stdout, stderr } = await runCli(args, { cwd, env: fullEnv });
  const output = stdout + stderr;
  expect(output).not.toContain(KEYS[kind].split(':')[1]);
  return { code, output, cache };
}
