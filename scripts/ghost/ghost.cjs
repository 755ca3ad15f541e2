// Runs real Ghost, from its npm package, on loopback: the reference for behaviour and speed.
const { execFileSync, spawn } = require('node:child_process');
const { createHmac, randomBytes } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { dependencies } = require('../../package.json');
const { freePort, waitUntilServing } = require('./http.cjs');

const GHOST_VERSION = '6.65.0';
const CONTENT_API_KEY = '0123456789abcdef0123456789';

const home =
  process.env.GHOST_PEER_DIR ?? path.join(os.homedir(), '.cache', `ghost-peer-${GHOST_VERSION}`);
const ghostDir = path.join(home, 'ghost');
const nodeDir = path.join(home, 'n22', 'node_modules', `node-${process.platform}-${process.arch}`);
const nodeBin = path.join(nodeDir, 'bin', 'node');
const blankDb = path.join(home, 'blank.db');
const SESSION_SECRET = 'loopback-only-session-secret';
const beside = (file) => path.join(__dirname, file);
const run = (command, args, cwd, env) =>
  execFileSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });

/** Unpacks Ghost's package (seconds) and returns the folder of a theme that it bundles. */
function bundledTheme(name) {
  if (!fs.existsSync(ghostDir)) {
    fs.mkdirSync(home, { recursive: true });
    run('npm', ['pack', '--silent', `ghost@${GHOST_VERSION}`], home);
    run('tar', ['xzf', `ghost-${GHOST_VERSION}.tgz`], home);
    fs.renameSync(path.join(home, 'package'), ghostDir);
  }
  return path.join(ghostDir, 'content', 'themes', name);
}

/** Installs Ghost and the Node 22 that it needs (about five minutes, once). */
async function install() {
  if (fs.existsSync(blankDb)) return;
  bundledTheme('casper');
  if (!fs.existsSync(nodeBin)) {
    fs.mkdirSync(path.join(home, 'n22'), { recursive: true });
    fs.writeFileSync(path.join(home, 'n22', 'package.json'), '{}');
    run('npm', ['install', `${path.basename(nodeDir)}@22`], path.join(home, 'n22'));
  }
  if (!fs.existsSync(path.join(ghostDir, 'node_modules', '.package-lock.json'))) {
    const env = {
      PATH: `${path.dirname(nodeBin)}:${process.env.PATH}`,
      npm_config_nodedir: nodeDir,
    };
    // npm does not read Ghost's lockfile, and would pick a later moment, whose locales differ.
    const pins = ['dependencies', 'overrides'].map((key) => `${key}.moment=${dependencies.moment}`);
    run('npm', ['pkg', 'set', ...pins], ghostDir, env);
    run('npm', ['install', '--omit=dev', '--legacy-peer-deps'], ghostDir, env);
  }
  const dir = contentFolder();
  fs.cpSync(bundledTheme('source'), path.join(dir, 'themes', 'source'), { recursive: true });
  const ghost = await boot(dir, 'http://example.test');
  await ghost.stop({ keep: true });
  fs.copyFileSync(path.join(dir, 'data', 'ghost.db'), blankDb);
}

/** Starts Ghost holding exactly the rows of a Ghost 6 export, ids included. */
async function startGhost({
  theme,
  exportFile,
  images,
  routes,
  redirects,
  url,
  member,
  port,
  env,
}) {
  await install();
  const dir = contentFolder();
  const name = JSON.parse(fs.readFileSync(path.join(theme, 'package.json'), 'utf8')).name;
  fs.cpSync(theme, path.join(dir, 'themes', name), { recursive: true });
  if (images) fs.cpSync(images, path.join(dir, 'images'), { recursive: true });
  if (routes) fs.copyFileSync(routes, path.join(dir, 'settings', 'routes.yaml'));
  if (redirects)
    fs.copyFileSync(redirects, path.join(dir, 'data', `redirects${path.extname(redirects)}`));
  const db = path.join(dir, 'data', 'ghost.db');
  fs.copyFileSync(blankDb, db);
  const adminKeys = { integration: newAdminKey(), staff: newAdminKey() };
  const job = {
    adminKeys,
    ghostDir,
    db,
    exportFile,
    theme: name,
    key: CONTENT_API_KEY,
    secret: SESSION_SECRET,
  };
  run(nodeBin, [beside('load-rows.cjs'), JSON.stringify(job)]);
  const ghost = await boot(dir, url, port, env);
  return {
    ...ghost,
    adminKeys,
    themeDir: path.join(dir, 'themes', name),
    headers: member ? { cookie: memberCookie(member) } : {},
  };
}

/** Runs a script on Ghost's Node, in Ghost's folder, and returns what it prints. */
async function runInGhost(script) {
  await install();
  return execFileSync(nodeBin, ['--require', beside('loopback-only.cjs'), script], {
    cwd: ghostDir,
    encoding: 'utf8',
  });
}

function newAdminKey() {
  return [12, 32].map((bytes) => randomBytes(bytes).toString('hex')).join(':');
}

function memberCookie(status) {
  const cookie = `ghost-members-ssr=member-${status}`;
  return `${cookie}; ghost-members-ssr.sig=${createHmac('sha1', SESSION_SECRET).update(cookie).digest('base64url')}`;
}

function contentFolder() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'ghost-peer-'));
  for (const sub of ['data', 'files', 'images', 'logs', 'media', 'public', 'settings', 'themes']) {
    fs.mkdirSync(path.join(dir, sub));
  }
  return dir;
}

async function boot(dir, url, fixedPort, extraEnv) {
  const port = fixedPort ?? (await freePort());
  const nowhere = 'http://127.0.0.1:9/';
  const env = {
    PATH: process.env.PATH,
    NODE_ENV: 'production',
    url,
    server__host: '127.0.0.1',
    server__port: port,
    paths__contentPath: dir,
    database__client: 'better-sqlite3',
    database__connection__filename: path.join(dir, 'data', 'ghost.db'),
    logging__level: 'error',
    logging__transports: '["stdout"]',
    logging__logClientErrorsAsError: 'false',
    security__staffDeviceVerification: 'false',
    // Everything that would leave this machine is off, or points at a closed loopback port.
    privacy: '{"useGravatar":false,"useIndexNow":false}',
    mail__transport: 'stub',
    updateCheck__url: nowhere,
    explore__update_url: nowhere,
    explore__testimonials_url: nowhere,
    ...extraEnv,
  };
  const log = path.join(dir, 'logs', 'ghost.log');
  const out = fs.openSync(log, 'w');
  const started = performance.now();
  const child = spawn(nodeBin, ['--require', beside('loopback-only.cjs'), 'index.js'], {
    cwd: ghostDir,
    env,
    stdio: ['ignore', out, out],
  });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const origin = `http://127.0.0.1:${port}`;
  await waitUntilServing(origin + new URL(url).pathname, child, () => fs.readFileSync(log, 'utf8'));
  const stop = async ({ keep } = {}) => {
    child.kill('SIGTERM');
    await exited;
    if (!keep) fs.rmSync(dir, { recursive: true, force: true });
  };
  return { origin, pid: child.pid, log, dir, startMs: performance.now() - started, stop };
}

module.exports = {
  GHOST_VERSION,
  CONTENT_API_KEY,
  bundledTheme,
  ghostDir,
  install,
  memberCookie,
  nodeBin,
  runInGhost,
  startGhost,
};
