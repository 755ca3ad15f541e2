// Live Ghost with a post for each list of samples, at /cards-NAME/.
const fs = require('node:fs');
const path = require('node:path');
const { prepare } = require('../../test/conformance/scenario.cjs');
const { bundledTheme, runInGhost, startGhost } = require('../ghost/ghost.cjs');
const { freePort } = require('../ghost/http.cjs');

function addPosts(exportFile, htmlByName) {
  const site = JSON.parse(fs.readFileSync(exportFile, 'utf8'));
  const { posts, posts_authors: authorships } = site.db[0].data;
  const model = posts.find((post) => post.slug === 'every-card');
  const authorship = authorships.find((row) => row.post_id === model.id);
  Object.entries(htmlByName).forEach(([name, html], index) => {
    const id = String(index).padStart(24, 'c');
    const uuid = model.uuid.slice(0, -12) + id.slice(-12);
    posts.push({ ...model, id, uuid, slug: `cards-${name}`, html });
    authorships.push({ ...authorship, id, post_id: id });
  });
  fs.writeFileSync(exportFile, JSON.stringify(site));
}

/** Mono, 8-bit, 8 kHz. A `<video>` plays it too. */
function silentWav(seconds) {
  const wav = Buffer.alloc(44 + 8000 * seconds, 128);
  wav.write('RIFF....WAVEfmt ....................data');
  const fields = {
    4: wav.length - 8,
    16: 16,
    20: 0x10001,
    24: 8000,
    28: 8000,
    32: 0x80001,
    40: wav.length - 44,
  };
  for (const [offset, value] of Object.entries(fields)) wav.writeUInt32LE(value, Number(offset));
  return wav;
}

async function startSampleSite(themeName) {
  const theme =
    themeName === 'unstyled' ? path.join(__dirname, 'unstyled-theme') : bundledTheme(themeName);
  const port = await freePort();
  const scenario = prepare({ theme, url: `http://127.0.0.1:${port}` });
  try {
    addPosts(
      scenario.exportFile,
      JSON.parse(await runInGhost(path.join(__dirname, 'render-nodes.cjs'))),
    );
    const ghost = await startGhost({ ...scenario, port });
    fs.writeFileSync(path.join(ghost.dir, 'media', 'silence.wav'), silentWav(75));
    return ghost;
  } finally {
    scenario.remove();
  }
}

module.exports = { silentWav, startSampleSite };
