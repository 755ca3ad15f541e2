const http = require('node:http');
const net = require('node:net');
const { setTimeout: sleep } = require('node:timers/promises');

const START_LIMIT_MS = 120_000;

function freePort() {
  return new Promise((resolve) => {
    const server = net.createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** One GET, redirects not followed. */
function get(url, headers = {}) {
  const { origin } = new URL(url);
  return new Promise((resolve, reject) => {
    const request = http.get(
      origin,
      { path: url.slice(origin.length), headers, agent: false, timeout: 30_000 },
      (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk));
        response.on('error', reject);
        response.on('end', () =>
          resolve({
            status: response.statusCode,
            headers: response.headers,
            body: Buffer.concat(chunks),
          }),
        );
      },
    );
    request.on('timeout', () => request.destroy(new Error(`no answer from ${url}`)));
    request.on('error', reject);
  });
}

async function waitUntilServing(url, child, readLog) {
  const deadline = Date.now() + START_LIMIT_MS;
  while (child.exitCode === null && child.signalCode === null && Date.now() < deadline) {
    const response = await get(url).catch(() => null);
    if (response && response.status !== 503) return;
    await sleep(10);
  }
  child.kill('SIGKILL');
  throw new Error(`the server did not start:\n${readLog().slice(-2000)}`);
}

module.exports = { freePort, get, waitUntilServing };
