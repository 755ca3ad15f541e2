// Small themes with one mistake each, and at least one for every fatal and error code of gscan 6.
// A file is text, an object (JSON), null (left out) or { linkTo } (a symbolic link).
const fs = require('node:fs');
const path = require('node:path');

const PACKAGE = { name: 'sample', version: '1.0.0', author: { email: 'a@example.com' } };
const POST = '{{!< default}}{{#post}}{{content}}{{/post}}';
const WIDTHS = '.kg-width-wide, .kg-width-full { margin: 0 }';
const SOUND_THEME = {
  'package.json': PACKAGE,
  'default.hbs': '{{ghost_head}}{{{body}}}{{ghost_foot}}',
  'index.hbs': '{{!< default}}',
  'post.hbs': POST,
  'assets/site.css': WIDTHS,
};

const named = (values, make) => values.map((value) => make(value));
const atTop = (text) => [text, { 'post.hbs': POST + text }];
const inPost = (text) => atTop(`{{#post}}${text}{{/post}}`);
const inComment = (text) => atTop(`{{!-- ${text} --}}`);
const inTiers = (text) => atTop(`{{#get "tiers"}}${text}{{/get}}`);
const file = (name, content) => [`${name}: ${JSON.stringify(content)}`, { [name]: content }];
const manifest = (fields) => [
  JSON.stringify(fields),
  { 'package.json': { ...PACKAGE, ...fields } },
];
const settings = (
  custom,
  use = Object.keys(custom)
    .map((key) => `{{@custom.${key}}}`)
    .join(''),
) => [
  `${JSON.stringify(custom).slice(0, 90)} ${use.slice(0, 60)}`,
  { 'package.json': { ...PACKAGE, config: { custom } }, 'post.hbs': POST + use },
];
const texts = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`n${count}_${n}`, { type: 'text' }]));

const AUTHOR = [
  ...['id', 'slug', 'email', 'name', 'bio', 'location', 'website', 'twitter', 'facebook', 'url'],
  ...['meta_title', 'meta_description', 'profile_image', 'cover_image'],
].map((field) => `author.${field}`);
const PICTURES = ['author', 'primary_author', 'authors.[0]'].flatMap((who) => [
  `${who}.image`,
  `${who}.cover`,
]);
const OF_POST = [...PICTURES, 'author', 'image', 'tags.[0].image'];
const TESTED = [...OF_POST, 'cover', 'tag.image', '@blog.cover'];
const PRINTED = [
  ...[...TESTED, ...AUTHOR, 'pageUrl', 'lang', 'products', 'error.code', 'plan.currency_symbol'],
  ...['@blog.title', '@blog.posts_per_page', '@blog.permalinks', '@site.permalinks', '@site.lang'],
  ...['@site.ghost_head', '@site.ghost_foot', '@labs.members', '@member.products', '@products'],
  ...['@product', '@price.currency', '@price.monthly', '@sight.title'],
];
const THROUGH_POST = [...OF_POST, ...AUTHOR, 'author_id'].map((each) => `post.${each}`);
const SELECT = { type: 'select', options: ['A', 'B'], default: 'A' };

const MISTAKES = Object.fromEntries([
  ['nothing', {}],
  ...named(PRINTED, (each) => inPost(`{{${each}}}`)),
  ...named(TESTED, (each) => inPost(`{{#if ${each}}}{{/if}}`)),
  ...named(THROUGH_POST, (each) => atTop(`{{${each}}}`)),
  ...named(OF_POST, (each) => atTop(`{{#if post.${each}}}{{/if}}`)),
  ...named(
    [
      '{{post.author.name}}',
      '{{{ tag.image }}}',
      '{{#if cover}}',
      '{{pageUrl 2}}',
      '{{../author.x}}',
      '{{@blog.url}}',
      '{{author.name}}',
      '{{~image~}}',
      '{{image.url}}',
      '{{#unless image}}',
      '{{post.authors}}',
      '{{> nowhere}}',
    ],
    inComment,
  ),
  ...named(
    [
      '{{#foreach tags}}{{../author.name}}{{/foreach}}',
      '{{#foreach tags as |tag|}}{{tag.image}}{{/foreach}}',
      '{{#foreach authors as |author|}}{{author.name}}{{/foreach}}',
      '{{#author}}{{/author}}',
      '{{img_url author.profile_image}}',
      '{{content words="0"}}',
    ],
    inPost,
  ),
  ...named(
    [
      ...[
        '\\{{image}}',
        '{{! {{image}}',
        '{{#if post}}',
        '{{nope 1}}',
        '{{> nowhere}}',
        '{{> (concat "a")}}',
      ],
      ...[
        '{{#if post post}}{{/if}}',
        '{{#unless}}{{/unless}}',
        '{{t}}',
        '{{t " "}}',
        '{{@root.post.title}}',
      ],
      ...['{{@custom.motto}}', '{{#get "users"}}{{/get}}', '<script>ghost.url.api()</script>'],
      ...['include="author"', 'fields="author"', 'filter="author:ann"'].map(
        (option) => `{{#get "posts" ${option}}}{{/get}}`,
      ),
      '<meta name="description" content="{{meta_description}}">',
      '<meta property="og:description" content="{{meta_description}}">',
    ],
    atTop,
  ),
  ...named(
    [
      '{{#foreach tiers}}{{monthly_price.amount}}{{/foreach}}',
      '{{#foreach tiers}}{{@price.currency}}{{/foreach}}',
      '{{#each tiers}}{{#foreach benefits}}{{name}}{{/foreach}}{{/each}}',
      '{{#foreach tiers}}{{#foreach benefits}}{{this}}{{/foreach}}{{/foreach}}',
    ],
    inTiers,
  ),
  ...named(['index.hbs', 'post.hbs', 'package.json'], (name) => file(name, null)),
  ...named(['', '{', '\uFEFF{}'], (text) => file('locales/de.json', text)),
  file('locales/old/de.json', '{'),
  file('package.json', '{'),
  file('default.hbs', `{{!< default}}${SOUND_THEME['default.hbs']}`),
  file('author.hbs', '{{!< default}}{{#author}}{{name}}{{/author}}'),
  file('author.hbs', '{{!< default}}{{author.name}}'),
  file('author-ann.hbs', '{{!< default}}{{#author}}{{name}}{{/author}}'),
  file('partials/spare.hbs', '{{image}}'),
  file('assets/site.js', 'ghost.url.api("posts")'),
  ...named(['', `${WIDTHS} .archive-template {}`, `${WIDTHS} .page-template-about {}`], (css) =>
    file('assets/site.css', css),
  ),
  ...named(['copy.txt', '.hidden', 'CLAUDE.md', 'node_modules'], (name) =>
    file(name, { linkTo: 'post.hbs' }),
  ),
  ...named(['assets', 'nowhere'], (linkTo) => file('linked', { linkTo })),
  ...named(['', 'Sample', 'a_b', 'a1-2'], (name) => manifest({ name })),
  ...named(['', '1.0', '01.0.0', 'v1.0.0-rc.1+b'], (version) => manifest({ version })),
  ...named(['Ann <a@example.com>', { email: 'a@b' }, { email: 'é+1@bé.co' }], (author) =>
    manifest({ author }),
  ),
  ...named([0, '5', null], (count) => manifest({ config: { posts_per_page: count } })),
  ...named(
    [false, { include: ['gallery'] }, { exclude: ['gallery'] }, { exclude: ['audio'] }],
    (cards) => manifest({ config: { card_assets: cards } }),
  ),
  ...named([20, 21], (count) => settings(texts(count))),
  ...named(['showToc', 'show-toc', 'h1_size'], (key) => settings({ [key]: { type: 'text' } })),
  ...named(
    [
      ...[{ type: 'colour' }, { ...SELECT, options: ['A'] }, { ...SELECT, default: 'C' }],
      ...[
        { type: 'select', options: [1, 2], default: '1' },
        { type: 'image', default: 'a.png' },
      ],
      ...[
        { type: 'boolean' },
        { type: 'boolean', default: 'true' },
        { type: 'image', default: '' },
      ],
      ...['#fff', '#FFeedd', undefined].map((colour) => ({ type: 'color', default: colour })),
      ...['style:[', 'gone:true'].map((visibility) => ({ type: 'text', visibility })),
    ],
    (style) => settings({ style }),
  ),
  ...named(
    [
      '',
      '{{!-- {{@custom.style}} --}}',
      '{{#match @custom.style "=" "C"}}{{/match}}',
      '{{#get "posts" filter="tag:{{@custom.style}}"}}{{/get}}',
    ],
    (use) => settings({ style: SELECT }, use),
  ),
]);

function writeMistake(name, folder) {
  for (const [themePath, content] of Object.entries({ ...SOUND_THEME, ...MISTAKES[name] })) {
    if (content === null) continue;
    const target = path.join(folder, themePath);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    if (content.linkTo) fs.symlinkSync(content.linkTo, target);
    else fs.writeFileSync(target, typeof content === 'string' ? content : JSON.stringify(content));
  }
}

module.exports = { MISTAKES, writeMistake };
