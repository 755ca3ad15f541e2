import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import jwt from 'jsonwebtoken';
import { KeySet } from '../../src/server/key-set';
import { TokenReader } from '../../src/server/tokens';
import { folderWith, REFERENCE, runCli, startServer } from '../support/site';

const [ours, theirs] = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 2048 }));
const curve = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const jwk = ({ publicKey }, kid) => ({ ...publicKey.export({ format: 'jwk' }), kid });
const folder = folderWith({
  'jwks.json': { keys: [{ kty: 'oct', k: 'c2VjcmV0' }, jwk(ours, 'one'), jwk(curve, 'two')] },
  'theme/post.hbs': '{{#post}}{{@member.email}}:{{{html}}}{{/post}}',
});
const options = {
  jwks: path.join(folder, 'jwks.json'),
  issuer: 'https://id.example',
  audience: 'blog',
};

function sign(claims, changes = {}, key = ours.privateKey) {
  const { issuer, audience } = options;
  const settings = {
    algorithm: 'RS512',
    keyid: 'one',
    expiresIn: 600,
    issuer,
    audience,
    ...changes,
  };
  return jwt.sign(claims, key, JSON.parse(JSON.stringify(settings)));
}
const reader = new TokenReader(options, () => {});
const bearer = (token) => reader.memberOf({ authorization: `Bearer ${token}` });

test.each([
  [
    { sub: 'a@example.com' },
    { email: 'a@example.com', uuid: undefined, status: 'free', tiers: [] },
  ],
  [
    { sub: 'a@example.com', member_uuid: 'u', paid: true, active_tier_ids: ['t'] },
    { uuid: 'u', status: 'paid', tiers: ['t'] },
  ],
  [
    { sub: '7', email: 'b@example.com', name: 'B', status: 'comped', tiers: ['gold'] },
    { uuid: '7', name: 'B', status: 'comped', tiers: ['gold'] },
  ],
  [{ status: 'active', paid: 'false' }, { status: 'free' }],
])('the claims %j make a member', async (claims, member) => {
  expect(await bearer(sign(claims))).toMatchObject(member);
});

test('a token may be in any cookie, and signed with ECDSA', async () => {
  const token = sign({ name: 'C' }, { algorithm: 'ES256', keyid: 'two' }, curve.privateKey);
  expect(
    await reader.memberOf({ cookie: `a=1; old=${sign({}, { expiresIn: -1 })}; b="${token}"` }),
  ).toMatchObject({ name: 'C' });
});

test('a token past the limit is not tried, and the limit is named', async () => {
  const report = jest.fn();
  const limited = new TokenReader(options, report);
  const after = (count) => ({ cookie: `${'a=eyJhIjox.bm8.bm8; '.repeat(count)}b=${sign({})}` });
  expect(await limited.memberOf(after(4))).toMatchObject({ status: 'free' });
  expect(report).not.toHaveBeenCalled();
  expect(await limited.memberOf(after(5))).toBeNull();
  expect(report.mock.calls).toMatchObject([
    [{ code: 'too-many-tokens', message: expect.stringContaining('more than 5') }],
  ]);
});

test.each([
  ['expired', sign({}, { expiresIn: -1 })],
  ['never expiring', sign({}, { expiresIn: undefined })],
  ['not yet valid', sign({}, { notBefore: 300 })],
  ['unsigned', sign({}, { algorithm: 'none' }, null)],
  ['signed by another key', sign({}, {}, theirs.privateKey)],
  [
    'signed with the public key as a secret',
    sign({}, { algorithm: 'HS256' }, ours.publicKey.export({ format: 'pem', type: 'spki' })),
  ],
  ['from another issuer', sign({}, { issuer: 'other' })],
  ['for another audience', sign({}, { audience: 'other' })],
  ['malformed', 'eyJhIjox.bm8.bm8'],
])('a token that is %s means a visitor', async (_, token) => {
  expect(await bearer(token)).toBeNull();
});

test('a remote key set is kept, read again for a new key, and outlasts an outage', async () => {
  let [keys, requests, now] = [[jwk(ours, 'one')], 0, 0];
  const server = http.createServer((_, response) => {
    requests++;
    response.writeHead(keys ? 200 : 503).end(JSON.stringify({ keys }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const report = jest.fn();
  const set = new KeySet(`http://127.0.0.1:${server.address().port}/`, report, () => now);
  expect(await set.keysFor('one')).toHaveLength(1);
  keys = [jwk(curve, 'two')];
  expect([await set.keysFor('two'), requests]).toEqual([[], 1]);
  now += 10_000;
  expect(await set.keysFor('two')).toHaveLength(1);
  [keys, now] = [undefined, now + 600_000];
  expect(await set.keysFor('two')).toHaveLength(1);
  expect(report.mock.calls[0][0].message).toMatch(/last good keys.*status 503/);
  // It is tried again soon, and an empty list withdraws the keys.
  [keys, now] = [[], now + 10_000];
  expect(await set.keysFor('two')).toEqual([]);
  server.close().closeAllConnections();
});

describe('serve', () => {
  const site = ['serve', path.join(folder, 'theme'), '--content', REFERENCE];
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);

  test("keeps members' pages apart under interleaved requests", async () => {
    const { origin } = await startServer([...site, ...flags, '--max-age', '60']);
    const tokens = {
      '': 'none',
      free: sign({ email: 'free' }),
      paid: sign({ email: 'paid', paid: true }),
    };
    const readers = Array.from({ length: 60 }, (_, index) => Object.keys(tokens)[index % 3]);
    await Promise.all(
      readers.map(async (name) => {
        const response = await fetch(`${origin}/paid-with-preview/`, {
          headers: { cookie: `t=${tokens[name]}` },
        });
        const text = await response.text();
        expect([text.split(':')[0], text.includes('-SECRET')]).toEqual([name, name === 'paid']);
        expect(response.headers.get('cache-control')).toMatch(
          name ? /private, no-store/ : /^public.*s-maxage=60$/,
        );
      }),
    );
  });

  test('refuses a key set without an issuer and audience', async () => {
    const { code, stderr } = await runCli([...site, ...flags.slice(0, 2)]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('go together')]);
  });
});
