import { createSite } from '../../src';
import { Loader } from '../../src/preview/loader';
import { request, serveInProcess } from '../support/http';
import { folderWith, writeFiles } from '../support/site';

const GOOD = { 'index.hbs': 'old {{> a}}', 'post.hbs': 'post', 'partials/a.hbs': 'part' };

test.each(['index.hbs', 'post.hbs', 'partials/a.hbs', 'new.hbs'])(
  'a reload with a broken %s keeps the last good theme',
  async (file) => {
    const theme = folderWith(GOOD);
    const site = await createSite({ theme });
    writeFiles(theme, { 'index.hbs': 'new', [file]: '{{#foreach posts}}' });
    await expect(site.reload()).rejects.toThrow('never closed');
    await expect(site.reload()).rejects.toThrow('never closed');
    expect((await site.render('/')).body).toMatch(/^old part/);
    writeFiles(theme, { [file]: 'new' });
    await site.reload();
    expect((await site.render('/')).body).toBe('new');
  },
);

test('a template that was broken from the start does not hold back a reload', async () => {
  const theme = folderWith({ ...GOOD, 'post.hbs': '{{' });
  const site = await createSite({ theme });
  writeFiles(theme, { 'index.hbs': 'new' });
  await site.reload();
  expect((await site.render('/')).body).toBe('new');
});

test('the preview takes a broken template, to show its error', async () => {
  const theme = folderWith(GOOD);
  const loader = new Loader({ theme });
  await loader.start();
  writeFiles(theme, { 'post.hbs': '{{' });
  await loader.load(['theme']);
  expect(loader.current.parts.theme.diagnostics()).toMatchObject([{ code: 'template-syntax' }]);
});

test('a server that starts with a broken template is unhealthy', async () => {
  const origin = await serveInProcess({ theme: folderWith({ ...GOOD, 'post.hbs': '{{' }) });
  expect((await request(origin, '/healthz')).status).toBe(503);
  expect((await request(origin, '/')).status).toBe(200);
});
