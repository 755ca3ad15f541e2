import http from 'node:http';

const CONNECTIONS = 8;
const SMALLEST_PAGE = { identity: 5000, gzip: 2000 };

function fetchPage(url, agent, encoding) {
  const headers = encoding === 'identity' ? undefined : { 'accept-encoding': encoding };
  return new Promise((resolve, reject) => {
    const request = http.get(url, { agent, headers }, (response) => {
      let bytes = 0;
      response.on('data', (chunk) => (bytes += chunk.length));
      response.on('end', () => {
        const { statusCode: status } = response;
        const sent = (headers && response.headers['content-encoding']) ?? 'identity';
        if (status === 200 && sent === encoding && bytes > SMALLEST_PAGE[encoding]) resolve();
        else reject(new Error(`${url} gave status ${status} and ${bytes} bytes (${sent}).`));
      });
    });
    request.on('error', reject);
  });
}

/** Asks for each path once, for at most `seconds`. Any response but a whole page is an error. */
export async function load(origin, paths, seconds, encoding = 'identity') {
  const agent = new http.Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  let requests = 0;
  const connection = async () => {
    while (requests < paths.length && elapsed() < seconds) {
      await fetchPage(origin + paths[requests++], agent, encoding);
    }
  };
  try {
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    return { requests, perSecond: requests / elapsed() };
  } finally {
    agent.destroy();
  }
}
