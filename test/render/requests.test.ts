import { createSite } from '../../src';
import { ROOT, testSite } from '../support/site';

test('a page does not depend on the pages rendered before it', async () => {
  const open = () => createSite({ theme: `${ROOT}/fixtures/themes/probe`, now: '2025-06-15' });
  const [forwards, backwards] = await Promise.all([open(), open()]);
  const bodies = new Map();
  for (const url of forwards.urls()) bodies.set(url, (await forwards.render(url)).body);
  for (const url of backwards.urls().reverse()) {
    await backwards.render(url, { member: 'paid' });
    expect((await backwards.render(url)).body).toBe(bodies.get(url));
  }
});

test('a URL past 8,192 characters is refused', async () => {
  const site = await testSite({ 'index.hbs': '' });
  expect((await site.render('/?'.padEnd(8192, 'a'))).status).toBe(200);
  expect((await site.render('/?'.padEnd(8193, 'a'))).status).toBe(414);
});
