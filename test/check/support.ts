import path from 'node:path';
import { checkSite } from '../../src/check/check';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, NOW, source } from '../support/site';

export const PACKAGE = { name: 'sample', version: '1.0.0', author: { email: 'a@example.com' } };

export const VALID_THEME = {
  'package.json': JSON.stringify(PACKAGE),
  'assets/cards.css': '.kg-width-wide, .kg-width-full { margin: 0 }',
  'default.hbs':
    '{{ghost_head}}<body class="{{body_class}}">{{{body}}}{{ghost_foot}}{{{block "foot"}}}</body>',
  'index.hbs': '{{!< default}}{{#foreach posts}}<a href="{{url}}">{{title}}</a>{{/foreach}}',
  'post.hbs': '{{!< default}}{{#post}}{{content}}{{/post}}',
};

export const POSTS = [
  { title: 'One', slug: 'one', html: '<p>1</p>', tags: ['News'], published_at: '2024-01-01' },
  { title: 'Two', slug: 'two', html: '<p>2</p>', published_at: '2024-01-02', featured: true },
];

/** The valid theme with these files; one that is null is left out. */
export async function check(
  files,
  { strict, ignore, exhaustive, gscanSearch, ...options } = {} as never,
) {
  const kept = Object.entries({ ...VALID_THEME, ...files }).filter(([, text]) => text !== null);
  const theme = folderWith(Object.fromEntries(kept));
  const reloadable = await ReloadableSite.open({
    ...{ theme, content: source({ posts: POSTS }), now: NOW },
    ...options,
  });
  const result = await checkSite(reloadable.current, { strict, ignore, exhaustive, gscanSearch });
  await reloadable.close();
  const brief = result.findings.map(
    ({ severity, code, file, line }) => `${severity} ${code} ${path.relative(theme, file)}:${line}`,
  );
  return { ...result, brief };
}

/** A post.hbs with this on its second line. */
export const inPost = (text) => ({
  'post.hbs': `{{!< default}}{{#post}}\n${text}{{/post}}{{#post}}{{content}}{{/post}}`,
});

export const settings = (custom) => ({ 'package.json': { ...PACKAGE, config: { custom } } });
