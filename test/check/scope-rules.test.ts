import fs from 'node:fs';
import { check, inPost } from './support';

const CONFIG = {
  image_sizes: { small: { width: 300 } },
  custom: {
    scheme: { type: 'select', options: ['Light', 'Dark'], default: 'Light' },
    wide: { type: 'boolean', default: false },
  },
};
const layout = (text) => ({ 'default.hbs': text });
const WHOLE = '<head>{{ghost_head}}</head><body>{{{body}}}{{ghost_foot}}</body>';

/** The findings of one code, each with the text of its file after its repair. */
async function found(code, files) {
  const { findings } = await check({ 'package.json': { config: CONFIG }, ...files });
  return findings
    .filter((each) => each.code === code)
    .map((finding) => {
      const repaired = finding.repair?.edits.reduceRight(
        (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
        fs.readFileSync(finding.file, 'utf8'),
      );
      return { ...finding, said: `${finding.message} ${finding.hint}`, repaired };
    });
}

test.each([
  [
    'unknown-field',
    '{{titel}}',
    'There is no "titel" in a post or a page. Did you mean title?',
    '{{title}}',
  ],
  [
    'unknown-field',
    '{{#if primary_tag.nmae}}{{/if}}',
    'in a tag. Did you mean primary_tag.name?',
    '{{#if primary_tag.name}}',
  ],
  [
    'unknown-field',
    '{{#primary_tga}}x{{/primary_tga}}',
    'Did you mean primary_tag?',
    '{{#primary_tag}}x{{/primary_tag}}',
  ],
  [
    'unknown-field',
    '{{#foreach authors}}{{featured}}{{/foreach}}',
    'It exists one level up: write ../featured.',
    '{{../featured}}',
  ],
  [
    'unknown-field',
    '{{@memeber.name}}',
    'There is no @memeber here. Did you mean @member.name?',
    '{{@member.name}}',
  ],
  ['unknown-field', '{{site.title}}', 'write @site.title.', '{{@site.title}}'],
  ['unknown-field', '{{#if content}}{{/if}}', 'To call the helper, write (content).', undefined],
  [
    'unknown-helper',
    '{{#if featured}}{{else}}{{#is "tag"}}{{reading_tme}}{{/is}}{{/if}}',
    'Did you mean "reading_time"?',
    undefined,
  ],
  [
    'missing-include',
    '{{#get "tags"}}{{tags.[0].count.posts}}{{/get}}',
    'include="count.posts"',
    '{{#get "tags" include="count.posts"}}',
  ],
  [
    'missing-include',
    '{{#get "posts" include="tags"}}{{#foreach posts}}{{authors}}{{/foreach}}{{/get}}',
    'include="authors"',
    'include="tags,authors"',
  ],
  [
    'missing-include',
    '{{#get "posts" fields="id"}}{{posts.[0].slug}}{{/get}}',
    'Add slug to the "fields"',
    'fields="id,slug"',
  ],
  [
    'wrong-scope',
    '{{#foreach tags}}{{title}}{{/foreach}}',
    'no "title" in a tag. Move it out of this block',
    undefined,
  ],
  [
    'unknown-option',
    '{{excerpt wrods="20"}}',
    'has no option "wrods". Did you mean "words"?',
    '{{excerpt words="20"}}',
  ],
  ['unknown-option', '{{navigation tpye="secondary"}}', 'Did you mean "type"?', 'type="secondary"'],
  [
    'bad-option-value',
    '{{img_url feature_image size="small" format="wepb"}}',
    'Did you mean "webp"?',
    'format="webp"',
  ],
  [
    'bad-option-value',
    '{{#get "posts" include="tags,author"}}{{/get}}',
    'does not take "author"',
    'include="tags,authors"',
  ],
  [
    'bad-option-value',
    '{{#get "tags" fields="title"}}{{/get}}',
    'does not take "title"',
    undefined,
  ],
  [
    'unknown-image-size',
    '{{img_url feature_image size="smal"}}{{img_url og_image size="smal"}}',
    'no image size "smal"',
    'size="small"',
  ],
  [
    'unknown-image-size',
    '{{#*inline "i"}}{{img_url feature_image size=size}}{{/inline}}{{> i size="xl"}}',
    'use one of: small',
    undefined,
  ],
  [
    'impossible-match',
    '{{#match @custom.scheme "!=" "dark"}}{{/match}}',
    'is never "dark". Did you mean "Dark"?',
    '"!=" "Dark"',
  ],
  [
    'impossible-match',
    '{{#match @custom.wide "true"}}{{/match}}',
    'Did you mean true?',
    '@custom.wide true}}',
  ],
  ['printed-record', '{{primary_tag}}', 'such as {{primary_tag.name}}', undefined],
  ['unknown-field', '{{post.id}}', 'The post is in scope already: write id.', '{{id}}'],
  ['ignored-block', '{{#tags}}{{name}}{{/tags}}', 'write {{#foreach tags}}', undefined],
])('%s: %s', async (code, text, said, repaired) => {
  const findings = await found(code, inPost(text));
  expect(findings).toMatchObject([
    { severity: 'warning', line: 2, said: expect.stringContaining(said) },
  ]);
  if (repaired) expect(findings[0].repaired).toContain(repaired);
});

test("an argument's finding points at the argument", async () => {
  const findings = await found('unknown-field', inPost('{{concat slug\n  slgu idd}}'));
  expect(findings).toMatchObject([
    { line: 3, column: 3 },
    { line: 3, column: 8 },
  ]);
});

test.each([
  '{{og_title}}{{#if primary_author.location}}{{/if}}',
  '{{#link href="/" rel="me"}}a{{/link}}{{t "a {b}" b=slug}}',
  '{{#get "tiers" include="monthly_price,benefits"}}{{tiers.[0].benefits}}{{/get}}',
  '{{#match @custom.scheme "Dark"}}{{/match}}{{#match @custom.scheme "~" "ark"}}{{/match}}',
])('%s is no finding', async (text) => {
  const { findings } = await check({ 'package.json': { config: CONFIG }, ...inPost(text) });
  expect(findings.filter(({ line }) => line === 2)).toEqual([]);
});

test.each([
  ['escaped-body', 'error', layout(WHOLE.replace('{{{body}}}', '{{~body}}'))],
  ['escaped-body', 'warning', { 'bare.hbs': '{{body}}', 'page-a.hbs': '{{!< bare}}a' }],
  [
    'escaped-body',
    'warning',
    { ...layout(`${WHOLE}{{block "a"}}`), ...inPost('{{#contentFor "a"}}<p>{{/contentFor}}') },
  ],
  ['missing-body', 'error', layout(WHOLE.replace('{{{body}}}', ''))],
  [
    'missing-body',
    'warning',
    layout(WHOLE.replace('{{{body}}}', '{{#is "post"}}{{{body}}}{{/is}}')),
  ],
  [
    'missing-content',
    'warning',
    { 'post.hbs': '{{!< default}}{{#post}}{{content words="20"}}{{/post}}' },
  ],
  ['missing-content', 'info', { 'custom-a.hbs': '{{!< default}}' }],
  ['missing-layout-tag', 'warning', { 'tag.hbs': '{{tag.name}}' }],
  ['missing-ghost-head', 'warning', layout(WHOLE.replace('{{ghost_head}}', ''))],
  [
    'missing-ghost-head',
    'warning',
    {
      ...layout(
        WHOLE.replace('{{ghost_head}}', '{{#> (concat "icons/" relativeUrl)}}{{/undefined}}'),
      ),
      'partials/icons/a.hbs': '',
    },
  ],
  [
    'missing-ghost-foot',
    'warning',
    layout(WHOLE.replace('{{ghost_foot}}', '{{#is "home"}}{{ghost_foot}}{{/is}}')),
  ],
])('a broken page: %s, as one %s (%#)', async (code, severity, files) => {
  expect(await found(code, files)).toMatchObject([{ severity }]);
});

test('the parts of a page may be in partials, and a feed needs none', async () => {
  const { findings } = await check({
    'default.hbs': '{{> head}}{{> main}}',
    'partials/head.hbs': '{{ghost_head}}{{ghost_foot}}',
    'partials/main.hbs': '{{{body}}}',
    'post.hbs': '{{!< default}}{{{post.html}}}',
    'feed.hbs': '<rss/>',
    'routes.yaml':
      "routes:\n  /feed/: {template: feed, content_type: text/xml}\ncollections:\n  /: {permalink: '/{slug}/'}",
  });
  expect(
    findings.filter(({ code }) => /^(missing-(body|content|ghost|layout)|escaped)/.test(code)),
  ).toEqual([]);
});
