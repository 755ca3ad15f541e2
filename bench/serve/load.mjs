import http from 'node:http';

const CONNECTIONS = 8;
const SMALLEST_PAGE = 5000;

function fetchPage(url, agent) {
  return new Promise((resolve, reject) => {
    const request = http.get(url, { agent }, (response) => {
      let bytes = 0;
      response.on('data', (chunk) => (bytes += chunk.length));
      response.on('end', () => {
        if (response.statusCode === 200 && bytes > SMALLEST_PAGE) resolve();
        else reject(new Error(`${url} gave status ${response.statusCode} and ${bytes} bytes.`));
      });
    });
    request.on('error', reject);
  });
}

/** Asks for each path once, for at most `seconds`. Any answer but a whole page is an error. */
export async function load(origin, paths, seconds) {
  const agent = new http.Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  let requests = 0;
  const connection = async () => {
    while (requests < paths.length && elapsed() < seconds) {
      await fetchPage(origin + paths[requests++], agent);
    }
  };
  try {
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    return { requests, perSecond: requests / elapsed() };
  } finally {
    agent.destroy();
  }
}
