#!/usr/bin/env node
// Tries package, push, routes --against and pull on real Ghost, on loopback. Build first.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { AdminClient } = require('../../dist/deploy/admin-client/client');
const { startGhost } = require('./ghost.cjs');
const { freePort, get } = require('./http.cjs');
const { comparePages } = require('./compare-pages.cjs');

const ROOT = path.join(__dirname, '..', '..');
const STARTER = path.join(ROOT, 'fixtures', 'themes', 'starter');
const SITE = path.join(ROOT, 'fixtures', 'sites', 'reference');
const routesFor = (prefix) =>
  `collections:\n  /:\n    permalink: /${prefix}/{slug}/\n    template: index\ntaxonomies:\n  tag: /tag/{slug}/\n  author: /author/{slug}/\n`;

/** The command line and the site, as the trials use them. */
function toolsFor(ghost, scratch) {
  const theme = path.join(scratch, 'theme');
  const envFor = (kind) => ({
    GHOST_ADMIN_API_KEY: ghost.adminKeys[kind],
    XDG_CACHE_HOME: path.join(scratch, 'cache'),
  });
  return {
    ghost,
    scratch,
    admin: new AdminClient(ghost.origin, '--to', envFor('staff'), Date.now),
    /** A fresh starter, whose pages hold `mark`, with these files added. */
    theme(mark, files = {}) {
      fs.rmSync(theme, { recursive: true, force: true });
      fs.cpSync(STARTER, theme, { recursive: true });
      fs.appendFileSync(path.join(theme, 'default.hbs'), `<!-- ${mark} -->`);
      for (const [name, text] of Object.entries(files))
        fs.writeFileSync(path.join(theme, name), text);
      return theme;
    },
    cli(kind, status, ...args) {
      const options = { cwd: scratch, env: envFor(kind), encoding: 'utf8' };
      const run = spawnSync(
        process.execPath,
        [path.join(ROOT, 'dist/cli/main.js'), ...args],
        options,
      );
      const output = run.stdout + run.stderr;
      if (process.env.VERBOSE) console.log(output);
      assert.equal(run.status, status, output);
      assert.ok(!output.includes(ghost.adminKeys[kind].split(':')[1]), 'the key was printed');
      return output;
    },
    liveMark: async () => /<!-- (mark \w+) -->/.exec((await get(`${ghost.origin}/`)).body)?.[1],
  };
}

const TRIALS = {
  async 'a dry run changes nothing'({ cli, theme, ghost, liveMark }) {
    const output = cli(
      'integration',
      0,
      'push',
      theme('mark dry'),
      '--to',
      ghost.origin,
      '--dry-run',
    );
    assert.match(output, /goes live at once/);
    assert.equal(await liveMark(), undefined);
  },

  async 'an integration key uploads and activates'({ cli, theme, ghost, liveMark }) {
    const args = [
      'push',
      theme('mark one'),
      '--to',
      ghost.origin,
      '--name',
      'second',
      '--skip-check',
    ];
    cli('integration', 0, ...args);
    assert.equal(await liveMark(), undefined);
    cli('integration', 0, ...args, '--activate');
    assert.equal(await liveMark(), 'mark one');
  },

  async 'an integration key stops before new routes'({ cli, theme, ghost, liveMark }) {
    cli('integration', 0, 'routes', STARTER, '--against', ghost.origin);
    const folder = theme('mark two', { 'routes.yaml': routesFor('notes') });
    const output = cli(
      'integration',
      2,
      'push',
      folder,
      '--to',
      ghost.origin,
      '--activate',
      '--skip-check',
    );
    assert.match(output, /staff access token/);
    assert.equal(await liveMark(), 'mark one');
    assert.match(
      cli('integration', 1, 'routes', folder, '--against', ghost.origin),
      /\+.*\/notes\//,
    );
  },

  async 'a staff token sends routes and redirects, once'({ cli, theme, ghost, liveMark }) {
    const redirects = [
      { from: '^/old/$', to: '/about/', permanent: true },
      { from: '^/soon/$', to: '/' },
    ];
    const files = {
      'routes.yaml': routesFor('notes'),
      'redirects.json': JSON.stringify(redirects),
    };
    const args = ['--to', ghost.origin, '--activate', '--skip-check'];
    cli('staff', 0, 'push', theme('mark three', files), ...args);
    assert.equal(await liveMark(), 'mark three');
    assert.equal((await get(`${ghost.origin}/old/`)).headers.location, '/about/');
    const commented = theme('mark three', {
      ...files,
      'routes.yaml': `# Hello\n${routesFor('notes')}`,
    });
    assert.doesNotMatch(cli('staff', 0, 'push', commented, ...args), /Replace the/);
    cli('integration', 0, 'routes', commented, '--against', ghost.origin);
  },

  async 'a refused theme changes nothing'({ cli, theme, ghost, liveMark }) {
    const folder = theme('mark four', { 'tag.hbs': '{{pageUrl}}' });
    const output = cli('staff', 1, 'push', folder, '--to', ghost.origin, '--skip-check');
    assert.match(output, /error: .*tag\.hbs: .*GS001-DEPR-PURL/);
    assert.equal(await liveMark(), 'mark three');
  },

  async 'a failure half-way is put back'({ cli, theme, ghost, liveMark, admin }) {
    const custom = [{ key: 'color_scheme', value: 'Dark' }];
    await admin.put('custom_theme_settings/', { custom_theme_settings: custom });
    const manifest = JSON.parse(fs.readFileSync(path.join(STARTER, 'package.json'), 'utf8'));
    delete manifest.config.custom.color_scheme;
    const folder = theme('mark five', {
      'package.json': JSON.stringify(manifest),
      'routes.yaml': routesFor('other'),
      'redirects.json': '[{"from": "(", "to": "/"}]',
    });
    for (const more of [[], ['--name', 'third', '--activate']]) {
      const output = cli('staff', 1, 'push', folder, '--to', ghost.origin, '--skip-check', ...more);
      assert.match(output, /The routes are as they were \(put back\)/);
      assert.equal(await liveMark(), 'mark three');
      assert.equal(String(await admin.read('settings/routes/yaml/')), routesFor('notes'));
      const { custom_theme_settings: rows } = await admin.readJson('custom_theme_settings/');
      assert.equal(rows.find(({ key }) => key === 'color_scheme').value, 'Dark');
    }
  },

  async 'an integration key pulls what it may'({ cli, ghost }) {
    const output = cli(
      'integration',
      0,
      'pull',
      '--from',
      ghost.origin,
      '--out',
      'part',
      '--drafts',
    );
    assert.match(output, /Not pulled: the redirects/);
  },

  async 'a pull has the pages of the live site, and no secrets'({ cli, ghost, scratch }) {
    cli('staff', 0, 'pull', '--from', ghost.origin, '--out', 'copy', '--with-theme');
    const content = path.join(scratch, 'copy');
    const text = fs.readFileSync(path.join(content, 'content/data/export.json'), 'utf8');
    assert.doesNotMatch(
      text,
      /"(email|password)":|(DRAFT|SCHEDULED|PASSWORD|MAILGUN|SLACK)-SECRET|"status":"(draft|scheduled|sent)"/,
    );
    return comparePages(ghost, { theme: path.join(content, 'content/themes/starter'), content });
  },
};

async function main() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'shipping-'));
  const port = await freePort();
  const ghost = await startGhost({
    ...{ theme: STARTER, port, url: `http://127.0.0.1:${port}` },
    exportFile: path.join(SITE, 'export.json'),
    images: path.join(SITE, 'content', 'images'),
  });
  try {
    const tools = toolsFor(ghost, scratch);
    for (const [name, trial] of Object.entries(TRIALS)) {
      const note = await trial(tools);
      console.log(`ok  ${name}${note ? `: ${note}` : ''}`);
    }
  } finally {
    await ghost.stop();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
