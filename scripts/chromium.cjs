// Starts the machine's Chromium, without its background traffic.
const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error('Install Chromium, or name its executable in CHROMIUM.');
  return found;
}

exports.launch = () => chromium.launch({ executablePath: findChromium(), args: QUIET });
