import http from 'node:http';
import { listen } from '../../src/server/listen';
import { Responder } from '../../src/server/responder';
import { siteService } from '../../src/server/service';
import { ReloadableSite } from '../../src/site/reloadable-site';

const servers = [];
afterAll(() => Promise.all(servers.splice(0).map((server) => server.close())));

/** What `serve` puts together, in this process. Gives its origin. */
export async function serveInProcess(options) {
  const listening = await listen(0, '127.0.0.1');
  servers.push(listening);
  const reloadable = await ReloadableSite.open({ url: listening.origin, ...options });
  listening.serve(siteService(Promise.resolve(new Responder(reloadable)), console.error));
  return listening.origin;
}

/** Unlike `fetch`, sends the path as it is spelled, and gives the body as it came. */
export function request(origin, path, options = {}) {
  return new Promise((resolve, reject) => {
    const onResponse = async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      resolve({ status: response.statusCode, headers: response.headers, bytes, text: `${bytes}` });
    };
    http
      .request(origin, { path, ...options }, onResponse)
      .on('error', reject)
      .end();
  });
}
