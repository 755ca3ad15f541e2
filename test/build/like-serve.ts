import fs from 'node:fs';
import path from 'node:path';
import { load } from 'cheerio/slim';
import { folderWith, REFERENCE, startServer } from '../support/site';
import { treeOf } from './support';

/** The reference site, with all that needs a back end switched off in its own settings. */
function withoutMembers() {
  const site = JSON.parse(fs.readFileSync(REFERENCE, 'utf8'));
  const off = {
    ...{ members_signup_access: 'none', comments_enabled: 'off' },
    ...{ recommendations_enabled: 'false', announcement_content: null },
  };
  const { data } = site.db[0];
  data.settings = [
    ...data.settings.filter(({ key }) => !(key in off)),
    ...Object.entries(off).map(([key, value]) => ({ key, value })),
  ];
  const folder = folderWith({ 'export.json': site });
  fs.cpSync(path.join(path.dirname(REFERENCE), 'content'), path.join(folder, 'content'), {
    recursive: true,
  });
  return path.join(folder, 'export.json');
}

/** Asks `serve` for every file of a build of the reference site. Gives the files compared. */
export async function expectLikeServe(out, args, base) {
  const { origin, child } = await startServer(['serve', ...args, '--content', withoutMembers()]);
  const tree = treeOf(out);
  const isTwin = (file) =>
    /index\.html$/.test(file) &&
    ['xml', 'json'].some((ending) => file.replace(/html$/, ending) in tree);
  const files = Object.keys(tree).filter((file) => !/^[._]/.test(file) && !isTwin(file));
  for (const file of files) {
    const name = file.replace(/^404\.html$/, '404/').replace(/(^|\/)index\.(html|xml|json)$/, '$1');
    const key = name.startsWith('ghost/') ? `?key=${'0'.repeat(26)}` : '';
    const response = await fetch(`${origin}${base}/${encodeURI(name)}${key}`, {
      redirect: 'manual',
    });
    const location = response.headers.get('location');
    if (location && file.endsWith('.html')) {
      const target = load(tree[file])('a').attr('href');
      expect(target).toBe(new URL(location, args[args.indexOf('--url') + 1]).href);
      continue;
    }
    const final = location ? await fetch(origin + new URL(location, origin).pathname) : response;
    const body = Buffer.from(await final.arrayBuffer()).toString('latin1');
    if (name.endsWith('search-index/tags/')) {
      // A build leaves out the tags that have no page.
      const tags = JSON.parse(body).tags.filter(({ slug }) => tree[file].includes(`"${slug}"`));
      expect([tags.length > 0, JSON.parse(tree[file]).tags]).toEqual([true, tags]);
      continue;
    }
    expect([file, final.status, body]).toEqual([file, file === '404.html' ? 404 : 200, tree[file]]);
  }
  child.kill();
  return files;
}
