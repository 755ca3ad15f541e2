import path from 'node:path';
import { createSite } from '../../src';
import { serveInProcess } from '../support/http';
import { folderWith, NOW, REFERENCE, ROOT } from '../support/site';

const KEY = '0123456789abcdef0123456789';
const shared = { theme: path.join(ROOT, 'fixtures/themes/minimal'), now: NOW, apiKey: KEY };

test("a site read from Planchette's own Content API gives the pages of its export", async () => {
  jest.replaceProperty(process, 'env', { ...process.env, XDG_CACHE_HOME: folderWith() });
  const origin = await serveInProcess({ ...shared, content: REFERENCE });
  const url = 'https://moved.example';
  const fetched = await createSite({ ...shared, content: origin, contentKey: KEY, url });
  const exported = await createSite({ ...shared, content: REFERENCE, url });

  expect(exported.urls().length).toBeGreaterThan(40);
  expect(fetched.urls().sort()).toEqual(exported.urls().sort());
  for (const address of exported.urls()) {
    const [ours, expected] = [await fetched.render(address), await exported.render(address)];
    expect([address, ours.body]).toEqual([address, expected.body]);
  }
});
