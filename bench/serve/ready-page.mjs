// The ceiling for any Node server under our load: it answers everything with one page from memory.
// Usage: node ready-page.mjs PORT BYTES
import http from 'node:http';

const [port, bytes] = process.argv.slice(2).map(Number);
const page = Buffer.alloc(bytes, 'a');
const headers = { 'content-type': 'text/html; charset=utf-8', 'content-length': bytes };

http
  .createServer((_, response) => response.writeHead(200, headers).end(page))
  .listen(port, '127.0.0.1');
