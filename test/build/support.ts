import fs from 'node:fs';
import path from 'node:path';
import { buildSite } from '../../src/build/build';
import { folderWith, NOW, source } from '../support/site';

export const MANIFEST = '.planchette-build.json';
export const SITE_URL = 'https://example.test';

export const THEME = {
  'index.hbs': '{{#foreach posts}}<a href="{{url}}">{{title}}</a>{{/foreach}}',
  'post.hbs': '{{#post}}<h1>{{title}}</h1>{{content}}{{/post}}',
};

export const post = (slug, fields = {}) => ({
  ...{ slug, title: slug, html: `<p>Text of ${slug}</p>`, published_at: '2025-01-01' },
  ...fields,
});

export const newOut = () => path.join(folderWith(), 'out');

/** Every file below a folder, hidden ones too, with its bytes as text. */
export function treeOf(folder) {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  return Object.fromEntries(
    entries
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name))
      .sort()
      .map((file) => [path.relative(folder, file), fs.readFileSync(file, 'latin1')]),
  );
}

/** Builds in this process. `theme` is added to a small one, and `content` is a path or literals. */
export async function build({
  theme = {},
  content = { posts: [post('one')] },
  url = SITE_URL,
  out = newOut(),
  site = {},
  ...options
} = {}) {
  const diagnostics = [];
  const result = await buildSite(
    {
      theme: typeof theme === 'string' ? theme : folderWith({ ...THEME, ...theme }),
      content: typeof content === 'string' ? content : source(content),
      ...{ url, now: NOW, ...site },
    },
    { out, report: (diagnostic) => diagnostics.push(diagnostic), ...options },
  );
  return {
    ...{ ...result, out, diagnostics },
    broken: result.brokenLinks.map(({ pathname }) => pathname),
    said: (code) => diagnostics.filter((each) => each.code === code).map((each) => each.message),
    names: () => Object.keys(treeOf(out)),
    read: (file) => fs.readFileSync(path.join(out, file), 'utf8'),
  };
}
