import { inRenderOrder } from '../../src/build/job-order';

test('each page of a list is rendered beside the posts of its age', () => {
  const posts = ['/a/', '/b/', '/c/', '/d/'];
  const addresses = ['/index/', '/', '/page/2/', ...posts, '/robots.txt'];
  const ordered = inRenderOrder(
    addresses.map((address) => ({ address })),
    posts,
  );
  expect(ordered.map(({ address }) => address).join(' ')).toBe(
    '/index/ / /a/ /robots.txt /b/ /page/2/ /c/ /d/',
  );
});
