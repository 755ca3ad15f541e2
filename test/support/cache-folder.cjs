// Builds leave a record in the cache, so the tests get a cache of their own.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

module.exports = () => {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-cache-')));
  process.env.XDG_CACHE_HOME = folder;
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
};
