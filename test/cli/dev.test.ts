import { withoutClient } from '../preview/support';
import { folderWith, NOW, runCli, STARTER, startServer } from '../support/site';

const DEMO_DRAFT = '/p/4492e690-3499-4bb9-8446-b9f06fc3e523/';

test.each([[[]], [['--member', 'paid']]])(
  'with %j, dev responds as serve does but for one tag, the apps, drafts and its endpoints',
  async (flags) => {
    const shared = ['--url', 'https://example.com', '--now', NOW, ...flags];
    const [dev, serve] = await Promise.all([
      startServer(['dev', ...shared], { cwd: STARTER }),
      startServer(['serve', STARTER, ...shared]),
    ]);
    const both = (url) =>
      Promise.all(
        [dev, serve].map(async ({ origin }) => {
          const response = await fetch(origin + url, { redirect: 'manual' });
          return { status: response.status, body: await response.text() };
        }),
      );
    for (const url of [
      '/',
      '/',
      '/the-night-boat/',
      '/every-card/',
      '/tag/the-sea/',
      '/nothing/',
    ]) {
      const [ours, theirs] = await both(url);
      expect(ours.body).not.toBe(theirs.body);
      // Portal and search talk to the preview, so that no form reaches the real site.
      const appAddress = new RegExp(`(?<= data-(ghost|api|sodo-search)=")${dev.origin}`, 'g');
      expect(ours.body).toMatch(appAddress);
      const body = withoutClient(ours.body).replace(appAddress, 'https://example.com');
      expect({ ...ours, body }).toEqual(theirs);
    }
    for (const url of ['/rss/', '/about', '/sitemap.xml', '/assets/css/base.css']) {
      const [ours, theirs] = await both(url);
      expect(ours).toEqual(theirs);
    }
    for (const url of [DEMO_DRAFT, '/__planchette/client.js']) {
      expect((await both(url)).map(({ status }) => status)).toEqual([200, 404]);
    }

    // An open page must not keep it from stopping.
    await fetch(`${dev.origin}/__planchette/events`);
    dev.child.kill('SIGINT');
    const { code, stderr } = await dev.exited;
    expect(code).toBe(0);
    expect(stderr).not.toMatch(/error|warning/);
  },
);

test('outside a theme, dev points to init', async () => {
  const { code, stderr } = await runCli(['dev', '--port', '0'], { cwd: folderWith() });
  expect(code).toBe(2);
  expect(stderr).toContain('planchette init');
});
