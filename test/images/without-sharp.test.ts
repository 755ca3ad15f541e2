import path from 'node:path';
import { imageFixture, jpeg } from './fixture';

test('without sharp, originals are served and that is reported once', async () => {
  const { images, reported, folder } = imageFixture({ 'images/a.jpg': await jpeg(90, 60) });
  jest.doMock('sharp', () => {
    throw new Error("Cannot find module 'sharp'");
  });

  await images.resolve('images/a.jpg');
  expect(images.dimensions('images/size/w30/a.jpg')).toEqual({ width: 30, height: 20 });
  expect(reported).toEqual([]);

  for (const sized of ['images/size/w30/a.jpg', 'images/size/w600/format/webp/a.jpg']) {
    expect(await images.resolve(sized)).toEqual({
      kind: 'file',
      file: path.join(folder, 'images/a.jpg'),
    });
  }
  expect(reported).toMatchObject([{ code: 'sharp-missing' }]);
});
