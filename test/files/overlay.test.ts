import path from 'node:path';
import { TextOverlay } from '../../src/files/overlay';
import { respond } from '../../src/render/respond';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith } from '../support/site';

test('unsaved text is read in place of templates, package.json, locales and routes', async () => {
  const theme = folderWith({
    'index.hbs': 'saved',
    'package.json': {},
    'locales/en.json': { Hello: 'saved' },
    'routes.yaml': 'routes:\n  /saved/: index\n',
  });
  const unsaved = {
    'index.hbs': '\uFEFF{{t "Hello"}}\r\n{{@config.posts_per_page}} {{> new}}',
    'partials/new.hbs': 'never saved',
    'package.json': '{"config": {"posts_per_page": 7}}',
    'locales/en.json': '{"Hello": "Hi"}',
    'routes.yaml': 'routes:\n  /unsaved/: index\n',
  };
  const texts = Object.entries(unsaved).map(([name, text]) => [path.join(theme, name), text]);
  const site = await ReloadableSite.open({ theme, overlay: new TextOverlay(new Map(texts)) });

  expect((await respond(site.current, '/unsaved/')).body).toBe('Hi\n7 never saved');
});
