// Draws the images of the built-in scenarios. They have a photograph's clutter, grain and range of
// light and dark, which is what tests text laid over an image. Each run gives the same pictures.
// Usage: node scripts/scenarios/photographs.mjs
import fs from 'node:fs';
import sharp from 'sharp';
import { SCENES, WIDTH, HEIGHT } from './scenes.mjs';

const FOLDER = new URL('../../fixtures/scenarios/content/images/scenarios/', import.meta.url);

function seeded(seed) {
  let state = seed;
  return (low = 0, high = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + (state / 2 ** 32) * (high - low);
  };
}

/** Mottled light at two scales, and dark corners, as a lens gives. */
const FINISH = `
  <filter id="light"><feTurbulence type="fractalNoise" baseFrequency=".004" numOctaves="4"/>
    <feColorMatrix values="0 0 0 0 0  0 0 0 0 0  0 0 0 0 .04  1.1 0 0 0 -.52"/></filter>
  <filter id="grain"><feTurbulence type="fractalNoise" baseFrequency=".11" numOctaves="3"/>
    <feColorMatrix values="0 0 0 0 .1  0 0 0 0 .07  0 0 0 0 0  .4 0 0 0 -.17"/></filter>
  <radialGradient id="corners" r=".75"><stop offset=".55" stop-opacity="0"/>
    <stop offset="1" stop-opacity=".25"/></radialGradient>
  <rect width="100%" height="100%" filter="url(#light)"/>
  <rect width="100%" height="100%" filter="url(#grain)"/>
  <rect width="100%" height="100%" fill="url(#corners)"/>`;

fs.mkdirSync(FOLDER, { recursive: true });
for (const [index, [name, draw]] of Object.entries(SCENES).entries()) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${draw(seeded(index + 7))}${FINISH}</svg>`;
  const jpeg = await sharp(Buffer.from(svg))
    .blur(0.8)
    .jpeg({ quality: 48, mozjpeg: true })
    .toBuffer();
  fs.writeFileSync(new URL(`${name}.jpg`, FOLDER), jpeg);
  console.log(`${name}.jpg: ${Math.round(jpeg.length / 1024)} KB`);
}
