import fs from 'node:fs';
import fc from 'fast-check';
import { describeFile, imageFixture, jpeg, picture } from './fixture';

afterEach(() => jest.restoreAllMocks());

test('an image is read once, and again after an edit', async () => {
  const { images, write } = imageFixture({ 'images/a.jpg': await jpeg(90, 60) });
  expect(images.dimensions('images/a.jpg')).toEqual({ width: 90, height: 60 });
  const opened = jest.spyOn(fs, 'openSync');
  expect(images.dimensions('images/size/w31/a.jpg')).toEqual({ width: 90, height: 60 });
  expect(opened).not.toHaveBeenCalled();
  write('images/a.jpg', await jpeg(10, 20));
  expect(images.dimensions('images/a.jpg')).toEqual({ width: 10, height: 20 });
});

test('the size is found behind a large block of metadata', async () => {
  const bytes = await jpeg(90, 60);
  const comment = Buffer.concat([Buffer.from([0xff, 0xfe, 0xff, 0xff]), Buffer.alloc(0xfffd)]);
  const padded = Buffer.concat([bytes.subarray(0, 2), comment, comment, bytes.subarray(2)]);
  expect(imageFixture({ 'images/a.jpg': padded }).images.dimensions('images/a.jpg')).toEqual({
    width: 90,
    height: 60,
  });
});

test.each(['', 'not a picture', '\x89PNG\r\n\x1a\n'])('%j has no size', (text) => {
  const { images } = imageFixture({ 'images/a.png': Buffer.from(text, 'latin1') });
  expect(images.dimensions('images/a.png')).toBeUndefined();
  expect(images.dimensions('images/size/w30/a.png')).toBeUndefined();
});

test('a sized path has the size that sharp goes on to make', async () => {
  const side = fc.integer({ min: 4, max: 120 });
  const size = fc.oneof(
    fc.record({ width: side }),
    fc.record({ height: side }),
    fc.record({ width: side, height: side }),
  );
  const agrees = fc.asyncProperty(side, side, size, async (across, down, wanted) => {
    const { images } = imageFixture(
      { 'images/a.png': await picture(across, down).png().toBuffer() },
      { wanted },
    );
    const spelling = Object.entries(wanted)
      .map(([name, length]) => name[0] + length)
      .join('');
    const sized = `images/size/${spelling}/format/png/a.png`;
    const { width, height } = images.dimensions(sized);
    expect(await describeFile(await images.resolve(sized))).toBe(`png ${width}x${height}`);
  });
  await fc.assert(agrees, { seed: 1, numRuns: 40 });
});
