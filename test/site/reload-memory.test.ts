import { execFileSync } from 'node:child_process';
import { ROOT, STARTER } from '../support/site';

// In a process of its own, where garbage can be collected on request.
const SCRIPT = `
const { ReloadableSite } = require('./dist/site/reloadable-site');
const { respond } = require('./dist/render/respond');

async function renderAndWatch(site) {
  await respond(site, '/');
  const { theme, content } = site.parts;
  return Object.entries({ site, theme, store: content.store }).map(([name, part]) => [name, new WeakRef(part)]);
}

(async () => {
  const reloadable = await ReloadableSite.open({ theme: process.argv[1] });
  const watched = await renderAndWatch(reloadable.current);
  for (let round = 0; round < 3; round++) {
    await reloadable.reload();
    await respond(reloadable.current, '/');
    await new Promise(setImmediate);
    gc();
  }
  console.log(JSON.stringify(watched.filter(([, part]) => part.deref()).map(([name]) => name)));
  await reloadable.close();
})();
`;

test('a reload lets go of what it replaced', () => {
  const output = execFileSync(process.execPath, ['--expose-gc', '-e', SCRIPT, STARTER], {
    cwd: ROOT,
  });
  expect(JSON.parse(String(output))).toEqual([]);
});
