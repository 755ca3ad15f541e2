import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { listen } from '../../src/server/listen';
import { request } from '../support/http';

const GET = 'GET / HTTP/1.1\r\nHost: a\r\n\r\n';
const LONG = 60_000;

async function start(handler = (_, response) => response.end('page')) {
  const listening = await listen(0, '127.0.0.1', LONG);
  listening.serve({ handler, report: console.error });
  return { ...listening, connect: () => net.connect(listening.port, '127.0.0.1') };
}

test('a response under way says that the connection closes', async () => {
  const server = await start(async (_, response) => {
    void server.close(LONG);
    await delay(50);
    response.end('page');
  });
  const agent = new http.Agent({ keepAlive: true });
  const response = await request(server.origin, '/', { agent });
  expect(response).toMatchObject({ text: 'page', headers: { connection: 'close' } });
  await server.close();
});

test('clients that send one request after another are each told, and none is reset', async () => {
  const server = await start();
  const clients = Array.from({ length: 20 }, async (_, index) => {
    const agent = new http.Agent({ keepAlive: true });
    for (let count = 1; ; count++) {
      const { headers, text } = await request(server.origin, '/', { agent });
      if (headers.connection === 'close') return text;
      if (index === 0 && count === 5) void server.close(LONG);
    }
  });
  expect(await Promise.all(clients)).toEqual(Array(20).fill('page'));
  await server.close();
});

test('a request that is half sent gets its response, while idle connections are closed', async () => {
  const server = await start();
  const [slow, silent, idle] = [server.connect(), server.connect(), server.connect()];
  slow.write(GET.slice(0, 10));
  idle.write(GET);
  await once(idle, 'data');
  const closed = server.close(LONG);
  await Promise.all([idle.toArray(), silent.toArray()]);
  slow.write(GET.slice(10));
  expect((await slow.toArray()).join('')).toMatch(/Connection: close[^]*page$/);
  await closed;
});

test('a request that never ends is cut off after the grace period', async () => {
  const server = await start(() => void server.close(20));
  await expect(request(server.origin, '/')).rejects.toThrow('socket hang up');
});

test('connections that are still queued when it stops get their responses', async () => {
  const server = await start();
  const clients = Array.from({ length: 50 }, server.connect);
  for (const client of clients) client.write(GET);
  await once(clients[0], 'connect');
  const closed = server.close(LONG);
  for (const chunks of await Promise.all(clients.map((client) => client.toArray()))) {
    expect(chunks.join('')).toMatch(/page$/);
  }
  await closed;
});
