// Preloaded into Ghost, which otherwise looks up and fetches outside images to measure them.
const dns = require('node:dns');

const LOOPBACK = new Set(['127.0.0.1', 'localhost', '[::1]', '::1']);
const hostOf = (target) =>
  typeof target === 'string'
    ? new URL(target).hostname
    : (target.hostname ?? target.host ?? new URL(target.url).hostname);

function guard(owner, method, findHost, { async = false } = {}) {
  const original = owner[method];
  owner[method] = function (...args) {
    const host = findHost(args[0]);
    if (LOOPBACK.has(host)) return original.apply(this, args);
    const refusal = new Error(`${host} is not on this machine`);
    if (async) return Promise.reject(refusal);
    throw refusal;
  };
}

for (const client of [require('node:http'), require('node:https')]) {
  guard(client, 'request', hostOf);
  guard(client, 'get', hostOf);
}
guard(globalThis, 'fetch', hostOf, { async: true });
guard(dns, 'lookup', String);
guard(dns.promises, 'lookup', String, { async: true });
for (const method of ['resolve', 'resolve4', 'resolve6']) {
  guard(dns, method, String);
  guard(dns.Resolver.prototype, method, String);
  guard(dns.promises, method, String, { async: true });
  guard(dns.promises.Resolver.prototype, method, String, { async: true });
}
require('node:module').syncBuiltinESMExports();
