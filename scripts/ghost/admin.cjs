// Calls the Admin API of a Ghost that `startGhost` started.
const jwt = require('jsonwebtoken');

async function callAdmin({ origin, adminKeys }, path, body) {
  const [keyid, secret] = adminKeys.staff.split(':');
  const token = jwt.sign({}, Buffer.from(secret, 'hex'), {
    keyid,
    audience: '/admin/',
    expiresIn: '5m',
  });
  const response = await fetch(`${origin}/ghost/api/admin/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Ghost ${token}`, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`Ghost refused ${path}: ${await response.text()}`);
  return response.json();
}

module.exports = { callAdmin };
