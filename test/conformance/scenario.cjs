// A scenario is a theme, the reference site and its routing, with the paths to ask for.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { gunzipSync, gzipSync } = require('node:zlib');

const THEMES = path.join(__dirname, '..', '..', 'fixtures', 'themes');
const SITE = path.join(__dirname, '..', '..', 'fixtures', 'sites', 'reference');

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
const recordingFile = (name) => path.join(__dirname, 'recordings', `${name}.json.gz`);

/** Every scenario's description, by its name. */
const readScenarios = () => readJson(__dirname, 'scenarios.json');

const readRecording = (name) => JSON.parse(gunzipSync(fs.readFileSync(recordingFile(name))));

function writeRecording(name, recording) {
  fs.writeFileSync(recordingFile(name), gzipSync(JSON.stringify(recording, null, 1), { level: 9 }));
}

/**
 * Lays a scenario's site out in a scratch folder, in the shape that `startGhost` takes.
 * `spec.theme` is a fixture's name or an absolute path.
 */
function prepare(spec) {
  const theme = path.resolve(THEMES, spec.theme);
  const site = readJson(SITE, 'export.json');
  const { data } = site.db[0];
  if (spec.rows) addRows(data, readJson(SITE, spec.rows));
  applySettings(data, spec, readJson(theme, 'package.json'));

  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'conformance-'));
  const exportFile = path.join(dir, 'export.json');
  fs.writeFileSync(exportFile, JSON.stringify(site));
  fs.cpSync(path.join(SITE, 'content'), path.join(dir, 'content'), { recursive: true });

  const routing = (file) => file && path.join(SITE, 'routing', file);
  return {
    theme,
    exportFile,
    images: path.join(dir, 'content', 'images'),
    routes: routing(spec.routes),
    redirects: routing(spec.redirects),
    url: spec.url ?? 'http://example.test',
    member: spec.member,
    data,
    listed: listedPaths(spec.only ?? spec.paths ?? [], data.posts),
    crawl: !spec.only,
    remove: () => fs.rmSync(dir, { recursive: true, force: true }),
  };
}

function listedPaths(listNames, posts) {
  const lists = readJson(__dirname, 'paths.json');
  const idOf = (_, slug) => posts.find((post) => post.slug === slug).id;
  return listNames
    .flatMap((name) => lists[name])
    .map((each) => each.replace(/\{id:([\w-]+)\}/, idOf));
}

/** Each added row names only the columns that matter; `defaults` and null fill the rest. */
function addRows(data, { defaults, ...tables }) {
  for (const [table, rows] of Object.entries(tables)) {
    const empty = Object.fromEntries(Object.keys(data[table][0]).map((column) => [column, null]));
    data[table].push(...rows.map((row) => ({ ...empty, ...defaults[table], ...row })));
  }
}

function applySettings(data, { settings = {}, custom = {} }, themePackage) {
  for (const row of data.settings) {
    if (Object.hasOwn(settings, row.key)) row.value = settings[row.key];
  }
  data.custom_theme_settings = Object.entries(custom).map(([key, value], index) => ({
    id: String(index).padStart(24, 'c'),
    theme: themePackage.name,
    key,
    type: themePackage.config.custom[key].type,
    value,
  }));
}

module.exports = { prepare, readRecording, readScenarios, writeRecording };
