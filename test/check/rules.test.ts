import { ruleContextOf } from '../../src/check/rule-context';
import { runStaticRules } from '../../src/check/run-rules';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { folderWith, NOW, source } from '../support/site';
import { check, inPost, POSTS, settings, VALID_THEME } from './support';

const never = (text) => inPost(`{{#if canonical_url}}${text}{{/if}}`);
const card = (text) => ({ ...inPost('{{> card}}'), 'partials/card.hbs': text });
const css = (text) => ({ 'assets/site.css': text });
const routes = (text) => ({
  'routes.yaml': `collections:\n  /:\n    permalink: /{slug}/\n${text}`,
});
const words = (en, de) => ({
  ...inPost('{{t "Hi"}}'),
  'locales/en.json': en,
  'locales/de.json': de,
});
const foot = (name) => inPost(`{{#contentFor "${name}"}}x{{/contentFor}}`);
const get = (options) => `{{#get "posts" ${options}}}{{/get}}`;
const WHOLE_PAGE = '{{ghost_head}}{{#post}}{{content}}{{/post}}{{ghost_foot}}';
const LAYOUT = '{{!< default}}';
const HI = { Hi: '' };

// What is found, a broken theme, the fixed theme, and words of the message or fix.
// prettier-ignore
const CASES = [
  ['error wrong-scope post.hbs:2', inPost('{{pagination}}'), inPost('{{title}}'), 'no list of posts'],
  ['error template-syntax post.hbs:2', inPost('{{#if title}}'), inPost('{{#if title}}{{/if}}'), 'never closed'],
  ['error unknown-helper post.hbs:2', inPost('{{dtae published_at}}'), inPost('{{date published_at}}'), '"date"'],
  ['error unknown-helper post.hbs:2', never('{{#if (eq 1 2)}}{{/if}}'), never('{{#if (match 1 2)}}{{/if}}'), '"eq"'],
  ['warning unknown-helper post.hbs:2', inPost('{{reading_tme}}'), inPost('{{reading_time}}'), 'reading_time'],
  ['error missing-partial post.hbs:2', inPost('{{> card}}'), card(''), 'partials/card.hbs'],
  ['error missing-partial post.hbs:2', never('{{#> box}}x{{/box}}'), inPost('{{#*inline "box"}}x{{/inline}}{{> box}}'), 'refuses'],
  ['error missing-partial post.hbs:2', never('{{> navigation}}'), inPost('{{navigation}}'), 'refuses'],
  ['error missing-layout post.hbs:1', { 'post.hbs': '{{!< defualt}}' }, {}, '"default"'],
  ['error missing-template post.hbs:undefined', { 'post.hbs': null }, {}, 'without post.hbs'],
  ['warning missing-asset post.hbs:2', inPost('<img src="{{asset "site.css"}}">'), { ...inPost('<img src="{{asset "site.css"}}">'), ...css('') }, 'assets/site.css'],
  ['warning missing-asset post.hbs:2', { ...never('{{asset "sitee.css"}}'), ...css('') }, { ...never('{{asset "site.css?x"}}'), ...css('') }, 'Did you mean'],
  ['error bad-filter post.hbs:2', inPost(get('filter="tag:[news"')), inPost(get('filter="tag:[news]"')), 'tag:[news'],
  ['error bad-filter post.hbs:2', never(get('filter="featurd:true"')), never(get('filter="featured:true"')), 'featurd'],
  ['warning bad-filter post.hbs:2', inPost(get('filter="id:-{{canonical_url}}"')), inPost(get('filter="id:-{{id}}"')), 'id:-'],
  ['info bad-filter post.hbs:2', inPost(get('filter="tag:{{primary_tag.slug}}"')), inPost(`{{#if primary_tag}}${get('filter="tag:{{primary_tag.slug}}"')}{{/if}}`), 'empty'],
  ['error bad-argument post.hbs:2', never('{{#if id slug}}{{/if}}'), never('{{#match id slug}}{{/match}}'), 'match'],
  ['warning unknown-context post.hbs:2', inPost('{{#is "tag, psot"}}{{/is}}'), inPost('{{#is "tag, post"}}{{/is}}'), '"post"'],
  ['warning unknown-context post.hbs:2', inPost('{{#is "notes"}}{{/is}}'), { ...inPost('{{#is "notes"}}{{/is}}'), ...routes('routes:\n  /notes/: index') }, '--routes'],
  ['warning unknown-setting post.hbs:2', inPost('{{@custom.motto}}'), { ...inPost('{{@custom.motto}}'), ...settings({ motto: { type: 'text' } }) }, 'package.json'],
  ['warning unread-block post.hbs:2', foot('fot'), foot('foot'), '"foot"'],
  ['warning unread-block post.hbs:1', { 'post.hbs': `{{#contentFor "foot"}}x{{/contentFor}}${WHOLE_PAGE}` }, foot('foot'), 'on these pages'],
  ['info missing-translation post.hbs:2', words({}, {}), words(HI, HI), 'locales/en.json lacks "Hi"'],
  ['info missing-translation locales/de.json:1', words(HI, {}), inPost('{{t "Hi"}}'), '"Hi"'],
  ['info missing-translation post.hbs:2', { ...words({}, {}), ...inPost('{{t title}}') }, { ...words({ One: '', Two: '' }, {}), ...inPost('{{t title}}') }, 'computed'],
  ['error bad-json locales/de.json:1', words(HI, '{'), words(HI, HI), 'not valid JSON'],
  ['warning broken-link post.hbs:2', inPost('<a href="/onee/?a=1&amp;b=2">'), inPost('<a href="/one?a=1&amp;b=2">'), '"/one/"'],
  ['warning broken-link post.hbs:2', inPost('<a href="{{@site.url}}/posts/{{slug}}/">'), inPost('<a href="{{@site.url}}/{{slug}}/">'), '/posts/'],
  ['warning broken-link post.hbs:2', { ...inPost('<link href="assets/site.css">'), ...css('') }, { ...inPost('<link href="/assets/site.css">'), ...css('') }, '/assets/site.css'],
  ['warning broken-link post.hbs:2', inPost('{{#link href="/old/"}}x{{/link}}'), { ...inPost('{{#link href="/old/"}}x{{/link}}'), 'redirects.yaml': '301:\n  ^/old/$: /one/' }, '/old/'],
  ['warning ignored-routes-key routes.yaml:4', routes('    fitler: tag:news'), routes(''), 'filter'],
  ['error missing-template routes.yaml:5', routes('routes:\n  /a/: nothing'), routes('routes:\n  /a/: index'), 'nothing.hbs'],
  ['warning redirect-hides-page redirects.yaml:2', { 'redirects.yaml': '301:\n  ^/one/$: /two/' }, { 'redirects.yaml': '301:\n  ^/1/$: /two/' }, '/one/'],
  ['info unused-partial partials/card.hbs:1', { 'partials/card.hbs': '' }, card(''), 'No template includes'],
  ['info unused-partial partials/card.hbs:1', { ...card(''), ...never('{{> card}}') }, card(''), 'No page reached'],
  ['warning unused-template tga.hbs:1', { 'tga.hbs': '' }, { 'tag.hbs': LAYOUT, 'error.hbs': '', 'error-404.hbs': '', 'private.hbs': '{{input_password class="a"}}' }, '"tag"'],
  ['info unused-template post-three.hbs:1', { 'post-three.hbs': LAYOUT }, { 'post-two.hbs': LAYOUT }, 'No page uses'],
  ['warning ignored-partial partials/pagination.hbs:1', { 'index.hbs': `${LAYOUT}{{pagination}}`, 'partials/pagination.hbs': '' }, { 'index.hbs': `${LAYOUT}{{pagination}}`, 'partials/pagination.hbs': '', ...card('') }, 'ignores'],
  ['error removed-data post.hbs:2', inPost('{{@blog.title}}'), inPost('{{@site.title}}'), 'Use @site.title.'],
  ['error removed-data post.hbs:2', never('{{img_url @blog.cover}}'), never('{{img_url @site.cover_image}}'), '@site.cover_image'],
  ['error removed-data partials/card.hbs:1', card('{{author.name}}'), { ...card('{{#with author}}{{name}}{{/with}}'), ...inPost('{{> card author=primary_author}}') }, 'primary_author.name'],
  ['error removed-data post.hbs:2', inPost('{{#author}}{{/author}}'), { 'author.hbs': `${LAYOUT}{{#author}}{{name}}{{/author}}` }, 'primary_author'],
  ['error removed-data error.hbs:1', { 'error.hbs': '{{code}}' }, { 'error.hbs': '{{statusCode}}' }, 'statusCode'],
  ['warning removed-data post.hbs:2', inPost('{{@site.lang}}'), inPost('{{@site.locale}}'), '@site.locale'],
  ['error refused-by-ghost post.hbs:2', inPost('{{!-- {{image}} --}}'), inPost('{{!-- {{feature_image}} --}}'), 'comment'],
  ['error removed-helper post.hbs:2', inPost('{{author}}'), inPost('{{#foreach authors as |person|}}{{person.name}}{{/foreach}}'), '{{authors}}'],
  ['error removed-helper post.hbs:2', inPost('{{pageUrl 2}}'), inPost('{{page_url 2}}'), '{{page_url}}'],
  ['warning removed-helper post.hbs:2', never('{{subscribe_form a=1}}'), never('<form data-members-form>'), 'data-members-form'],
  ['error removed-helper post.hbs:2', inPost('{{subscribe_form "a"}}'), {}, 'data-members-form'],
  ['warning retired-class assets/site.css:2', css('a{}\n.archive-template h1{}'), css('/* .archive-template */ .paged, .archive-template-x{}'), '.paged'],
  ['warning retired-class assets/site.css:1', css('.page-template-about{}'), { ...css('.page-template-about{}'), ...inPost('<i class="page-template-{{slug}}">') }, '.page-about'],
  ['warning retired-class post.hbs:2', inPost('<style>body.page{}</style>'), inPost('<style>.post-body.page{}</style>'), '.page-template'],
  ['warning relevance-order post.hbs:2', inPost(get('order="relevance"')), inPost(get('order="title asc"')), 'Ghost has no'],
  ['warning late-value post.hbs:2', inPost('{{#match (total_members) ">" 1}}{{/match}}'), inPost('{{total_members}}'), 'placeholder'],
  ['error dynamic-partial post.hbs:2', { ...card(''), ...inPost('{{> (concat "card")}}') }, { ...card(''), ...inPost('{{#> (concat "card")}}{{/undefined}}') }, 'block form'],
  ['error refused-by-ghost post.hbs:2', inPost('{{#collection "latest"}}{{/collection}}'), inPost(get('')), 'get'],
  ['error refused-by-ghost partials/card.hbs:1', { ...card('{{image}}'), ...inPost('{{> card image=title}}') }, { ...card('{{photo}}'), ...inPost('{{> card photo=title}}') }, 'another name'],
  ['error refused-by-ghost post.hbs:1', { 'post.hbs': Buffer.from(`\uFEFF${WHOLE_PAGE}`, 'utf16le') }, { 'post.hbs': `\uFEFF${WHOLE_PAGE}\r\n` }, 'UTF-16'],
  ['error refused-by-ghost locales/de.json:1', { 'locales/de.json': '\uFEFF{}' }, { 'locales/de.json': '{}' }, 'byte-order mark'],
];

const withoutUploadNotes = (brief) => brief.filter((line) => !line.includes('upload-separately'));

test.each(CASES)('%s (%#)', async (expected, broken, fixed, phrase) => {
  const { brief, findings } = await check(broken);
  expect(withoutUploadNotes(brief)).toEqual([expected]);
  const { message, hint } =
    findings.at(-1).code === 'upload-separately' ? findings[0] : findings.at(-1);
  expect(`${message} ${hint}`).toContain(phrase);
  expect(withoutUploadNotes((await check(fixed)).brief)).toEqual([]);
});

test('the static rules run without rendering, and report one cause for a tag', async () => {
  // This {{plural}} fails only when rendered. The other two tags are also unknown helpers.
  const files = inPost('{{plural 100}}{{pageUrl @blog.url}}{{nope @blog.url}}');
  const theme = folderWith({ ...VALID_THEME, ...files });
  const reloadable = await ReloadableSite.open({
    theme,
    content: source({ posts: POSTS }),
    now: NOW,
  });
  const site = reloadable.current;
  const found = runStaticRules(ruleContextOf(site));
  await reloadable.close();
  expect(found.map(({ code, line, column }) => [code, line, column])).toEqual([
    ['removed-helper', 2, 15],
    ['removed-data', 2, 36],
  ]);
});
