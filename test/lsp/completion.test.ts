import { applied, askAt, editorOn, THEME } from './support';

let editor;
beforeAll(async () => void (editor = await editorOn()));

async function itemsAt(name, marked) {
  const items = await askAt(editor, 'completion', name, marked);
  await editor.close(name);
  return items;
}

const IN_POST = '{{!< default}}\n{{#post}}';
const GET = '{{#get "posts" ';
const COLLECTION = 'collections:\n  /:\n    permalink: /{slug}/\n';

test.each([
  [
    'post.hbs',
    `${IN_POST}{{#foreach authors}}{{‸`,
    'bio profile_image @first url',
    'title feature_image',
  ],
  [
    'post.hbs',
    `${IN_POST}{{#foreach authors}}{{../‸}}{{/foreach}}{{/post}}`,
    'feature_image',
    'bio',
  ],
  ['post.hbs', `${IN_POST}{{#foreach authors}}{{else}}{{‸}}`, 'feature_image', 'bio'],
  ['post.hbs', `${IN_POST}{{#foreach authors}}{{else if ‸}}{{/foreach}}`, 'featured', 'bio'],
  ['post.hbs', `${IN_POST}{{#foreach authors as |writer|}}{{writer.‸`, 'bio', 'title'],
  ['post.hbs', `${IN_POST}{{#foreach tags}}{{/foreach}}<p>{{fea‸</p>{{/post}}`, 'featured', 'bio'],
  ['post.hbs', `${IN_POST}{{t "half}}\n{{#if (}}{{/nothing}}{{primary_author.‸}}`, 'bio', 'title'],
  ['post.hbs', '{{#*inline "by"}}{{‸}}{{/inline}}{{> by post.primary_author}}', 'bio', 'post'],
  ['post.hbs', '{{‸}}', 'post @site @custom body_class', 'bio foreach else'],
  ['post.hbs', '{{#‸', 'foreach get post', 'asset'],
  ['post.hbs', '{{#if (‸', 'match concat', 'foreach post'],
  ['post.hbs', `${IN_POST}{{#if a}}{{/if}}{{/‸`, 'post', 'if'],
  ['post.hbs', '{{@‸', '@site @member', 'post @first'],
  ['post.hbs', '{{@site.‸}}', 'title logo', 'post'],
  ['partials/cards/post.hbs', '{{#if ‸', 'feature_image @index', 'bio'],
  ['partials/new.hbs', '{{@custom.‸', 'header_style tagline', 'title'],
  ['post.hbs', '{{#match @custom.header_style "‸"}}', 'Wide Narrow', 'post'],
  ['post.hbs', `${GET}limit="3" ‸}}`, 'filter include', 'limit post'],
  ['post.hbs', '{{#get "‸', 'posts tags', 'post'],
  ['post.hbs', `${GET}include="tags,‸"}}`, 'authors', 'count.posts'],
  ['post.hbs', `${GET}order="title ‸"}}`, 'asc desc', 'title'],
  ['post.hbs', `${GET}filter="featured:true+‸"}}`, 'tag primary_author published_at', 'bio'],
  ['post.hbs', '{{#get "authors" filter="‸"}}', 'slug', 'featured'],
  ['post.hbs', `${IN_POST}${GET}filter="tag:{{primary_tag.‸`, 'slug accent_color', 'bio'],
  ['post.hbs', '{{> ‸', 'cards/post', 'index'],
  ['post.hbs', '{{!< ‸}}', 'default', 'index post'],
  ['post.hbs', '{{#contentFor "‸"}}', 'scripts', 'default'],
  ['post.hbs', '{{#is "home, ‸"}}', 'paged news', 'title'],
  ['post.hbs', '{{img_url @site.logo size="‸"}}', 'small wide', 'webp'],
  ['post.hbs', '{{img_url @site.logo format="‸"}}', 'webp', 'small'],
  ['post.hbs', '{{asset "‸"}}', 'css/screen.css', 'package.json'],
  ['routes.yaml', `${COLLECTION}‸`, 'routes taxonomies', 'collections'],
  ['routes.yaml', `${COLLECTION}    fi‸`, 'filter template', 'permalink controller'],
  ['routes.yaml', 'routes:\n  /a/:\n    ‸\n    controller: channel', 'filter', 'content_type'],
  ['routes.yaml', `${COLLECTION}    template: ‸`, 'index post', 'partials/cards/post'],
  ['routes.yaml', `${COLLECTION}    template:\n    - ‸`, 'index', 'filter'],
  ['routes.yaml', 'routes:\n  /about/: ‸', 'index', 'template'],
  ['routes.yaml', 'collections:\n  /:\n    permalink: /{‸', 'slug year primary_tag', 'index'],
  ['routes.yaml', 'taxonomies:\n  tag: /t/{‸}/', 'slug', 'year'],
  [
    'routes.yaml',
    `${COLLECTION}    data:\n      a:\n        type: read\n        ‸`,
    'slug',
    'limit',
  ],
])('in %s, %j offers %s and not %s', async (name, marked, offered, withheld) => {
  const labels = (await itemsAt(name, marked)).map(({ label }) => label);

  expect(labels).toEqual(expect.arrayContaining(offered.split(' ')));
  expect(labels.filter((label) => withheld.split(' ').includes(label))).toEqual([]);
});

test.each([
  ['{{t "Re‸"}}', 'Read more', '{{t "Read more"}}'],
  ['{{t ‸}}', 'Read more', '{{t "Read more"}}'],
  ['{{> ca‸}}', 'cards/post', '{{> "cards/post"}}'],
  ['{{asset "a" hasMinFile=‸}}', 'false', '{{asset "a" hasMinFile=false}}'],
  ['{{date for‸}}', 'format', '{{date format=}}'],
  ['\uFEFF😀 {{@site.ti‸}}', 'title', '\uFEFF😀 {{@site.title}}'],
  ['\uFEFFa\r\n\r\n😀😀{{@si‸}}\r\n', '@site', '\uFEFFa\r\n\r\n😀😀{{@site}}\r\n'],
])('choosing in %j the item %s gives %j', async (marked, label, expected) => {
  const item = (await itemsAt('post.hbs', marked)).find((each) => each.label === label);

  expect(applied(marked.replace('‸', ''), [item.textEdit])).toBe(expected);
});

test.each(['<p>‸</p>', '{{!-- {{‸ --}}', '\\{{‸}}', '{{title}}‸', '{{{{raw}}}}{{‸}}{{{{/raw}}}}'])(
  'nothing is offered in %j',
  async (marked) => expect(await itemsAt('post.hbs', marked)).toEqual([]),
);

test("a filter offers the tags and authors of the config file's content", async () => {
  const own = await editorOn({
    ...THEME,
    'planchette.yaml': 'version: 1\ncontent: site\n',
    'site/hello.md': '---\ntitle: Hello\ndate: 2020-01-01\ntags: [Bees]\nauthor: Ada\n---\nText',
  });
  const labelsAt = async (name, marked) =>
    (await askAt(own, 'completion', name, marked)).map(({ label }) => label);

  expect(await labelsAt('post.hbs', `${GET}filter="id:-{{id}}+tag:[a,‸`)).toEqual(['bees']);
  expect(await labelsAt('post.hbs', `${GET}filter="primary_author:-‸"}}`)).toContain('ada');
  expect(await labelsAt('routes.yaml', `${COLLECTION}    filter: tag:‸`)).toEqual(['bees']);
});
