import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { listFiles } from '../../src/files/folder';
import { describeFile, imageFixture, jpeg, picture } from './fixture';

const DRAWING =
  '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="5"><path d="M0 0h9v4z"/></svg>';
const SIZES = {
  s: { width: 30 },
  short: { height: 10 },
  box: { width: 20, height: 20 },
  icon: { width: 50 },
  negative: { width: -5 },
};

let site;
beforeAll(async () => {
  site = imageFixture(
    {
      'images/a.jpg': await jpeg(90, 60),
      'images/LOUD é.JPG': await jpeg(90, 60),
      'images/sideways.jpg': await picture(90, 60)
        .withMetadata({ orientation: 6 })
        .jpeg()
        .toBuffer(),
      'images/drawing.svg': DRAWING,
      'images/icon.ico': 'icon',
      'media/clip.mp4': 'clip',
      'files/notes.pdf': 'notes',
      'data/ghost.db': 'private',
    },
    SIZES,
  );
});

test.each([
  ['w30/a.jpg', 'jpeg 30x20', '.jpg'],
  ['h10/a.jpg', 'jpeg 15x10', '.jpg'],
  ['w20h20/a.jpg', 'jpeg 20x20', '.jpg'],
  ['w64h64/a.jpg', 'jpeg 64x60', '.jpg'],
  ['w600/a.jpg', 'jpeg 90x60', '.jpg'],
  ['w30/LOUD é.JPG', 'jpeg 30x20', '.jpg'],
  ['w30/sideways.jpg', 'jpeg 30x45', '.jpg'],
  ['w30/format/webp/a.jpg', 'webp 30x20', '.webp'],
  ['w30/format/avif/a.jpg', 'heif 30x20', '.avif'],
  ['w30/format/png/drawing.svg', 'png 30x15', '.png'],
])('size/%s is a %s, as predicted', async (rest, made, extension) => {
  const { width, height } = site.images.dimensions(`images/size/${rest}`);
  const resolved = await site.images.resolve(`images/size/${rest}`);
  expect(await describeFile(resolved)).toBe(made);
  expect(made.split(' ')[1]).toBe(`${width}x${height}`);
  expect(path.extname(resolved.file)).toBe(extension);
  expect(listFiles(site.folder)).toHaveLength(8);
});

test.each([
  ['an undeclared size', 'w31/a.jpg', 'a.jpg'],
  ['an undeclared size of a missing file', 'w31/format/webp/none.jpg', 'none.jpg'],
  ["a size whose name is Ghost's", 'w50/a.jpg', 'a.jpg'],
  ['an impossible size', 'w-5/a.jpg', 'a.jpg'],
  ['a property name', 'constructor/a.jpg', 'a.jpg'],
  ['an unknown format', 'w30/format/bmp/a.jpg', 'a.jpg'],
  ['a drawing', 'w30/drawing.svg', 'drawing.svg'],
  ['an icon file', 'w30/format/png/icon.ico', 'icon.ico'],
])('%s redirects to the original', async (_, rest, original) => {
  expect(await site.images.resolve(`images/size/${rest}`)).toEqual({
    kind: 'redirect',
    contentPath: `images/${original}`,
  });
});

test.each(['images/a.jpg', 'media/clip.mp4', 'files/notes.pdf'])(
  '%s is served as it is',
  async (name) => {
    expect(await site.images.resolve(name)).toEqual({
      kind: 'file',
      file: path.join(site.folder, name),
    });
  },
);

test.each([
  'images/none.jpg',
  'images/size/w30/none.jpg',
  'images/size/w31/a',
  'images/size/w31/a.jpg/',
  'images/size/w30/a\0.jpg',
  'media/size/w30/clip.mp4',
  'data/ghost.db',
  'images/../data/ghost.db',
  'images/size/w31/../../../elsewhere.jpg',
])('%j is missing', async (name) => {
  expect(await site.images.resolve(name)).toEqual({ kind: 'missing' });
  expect(site.images.dimensions(name)).toBeUndefined();
});

test.each([
  ['a.jpg', 'a_o.jpg'],
  ['a-2.jpg', 'a-2_o.jpg'],
  ['a-2.jpg', 'a_o-2.jpg'],
])('%s is resized from the upload kept as %s', async (name, upload) => {
  const { images } = imageFixture({
    [`images/${name}`]: await jpeg(20, 20),
    [`images/${upload}`]: await jpeg(90, 90),
  });
  expect(await describeFile(await images.resolve(`images/size/w30/${name}`))).toBe('jpeg 30x30');
});

test('sizes that Ghost made are used, under an extension that tells their type', async () => {
  const { images, folder } = imageFixture({
    'images/size/w30/a.jpg': await jpeg(30, 20),
    'images/size/w30/format/webp/a.jpg': await picture(30, 20).webp().toBuffer(),
  });
  expect((await images.resolve('images/size/w30/a.jpg')).file).toBe(
    path.join(folder, 'images/size/w30/a.jpg'),
  );
  expect((await images.resolve('images/size/w30/format/webp/a.jpg')).file).toMatch(/\.webp$/);
});

test('an animation keeps its frames, or only the first in a still format', async () => {
  const frames = [await jpeg(60, 40), await picture(60, 40).negate().jpeg().toBuffer()];
  const { images } = imageFixture({
    'images/a.gif': await sharp(frames, { join: { animated: true } })
      .gif()
      .toBuffer(),
  });
  const moving = await images.resolve('images/size/w30/format/webp/a.gif');
  expect((await sharp(moving.file).metadata()).pages).toBe(2);
  expect(await describeFile(await images.resolve('images/size/w30/format/png/a.gif'))).toBe(
    'png 30x20',
  );
});

test('the source is used if the copy would be larger', async () => {
  const light = await picture(31, 31).jpeg({ quality: 1, mozjpeg: true }).toBuffer();
  const { file } = await imageFixture({ 'images/a.jpg': light }).images.resolve(
    'images/size/w30/a.jpg',
  );
  expect(fs.readFileSync(file).equals(light)).toBe(true);
});

test.each([
  ['a.jpg', '', /empty/i],
  ['a.jpg', 'not a picture', /unsupported/],
  ['a.svg', DRAWING.replace('"10"', '"13000"').replace('"5"', '"13000"'), /pixel limit/],
])('an unusable %s (%#) redirects, and is named once', async (name, bytes, cause) => {
  const { images, reported, folder } = imageFixture({ [`images/${name}`]: bytes });
  for (const size of ['w30', 'w600']) {
    expect(await images.resolve(`images/size/${size}/format/png/${name}`)).toEqual({
      kind: 'redirect',
      contentPath: `images/${name}`,
    });
  }
  expect(reported).toMatchObject([
    {
      code: 'image-not-resized',
      file: path.join(folder, 'images', name),
      message: expect.stringMatching(cause),
    },
  ]);
});
