// The posts whose emails are compared with Ghost's. Each block of text is in «», to be found again.
const cheerio = require('cheerio');
const { lexical, mobiledoc } = require('../cards/random-documents.cjs');

const url = 'https://other.example/';
const src = 'https://other.example/a.jpg';
const words = (text) => [{ type: 'extended-text', mode: 'normal', format: 0, text: `«${text}»` }];
const paragraph = (text) => ({ type: 'paragraph', children: words(text) });
const p = (text) => `<p>«${text}»</p>`;
const only = (memberSegment) => ({
  web: { nonMember: false, memberSegment: '' },
  email: { memberSegment },
});

const forSegments = (where) =>
  ['status:free', 'status:-free'].flatMap((segment) => [
    { type: 'email-cta', html: p(`${where}: email-cta for ${segment}`), segment },
    { type: 'html', html: p(`${where}: html for ${segment}`), visibility: only(segment) },
    {
      type: 'call-to-action',
      textValue: p(`${where}: call to action for ${segment}`),
      visibility: only(segment),
    },
  ]);

const GATED = lexical([
  paragraph('Above'),
  ...forSegments('Above'),
  { type: 'html', html: p('Web only'), visibility: only('') },
  { type: 'paywall' },
  paragraph('Below'),
  { type: 'email', html: p('Below: email') },
  ...forSegments('Below'),
]);
const NO_PAYWALL = lexical([paragraph('All of it'), ...forSegments('Anywhere')]);

const button = (text) => ({ buttonText: `«${text}»`, buttonUrl: url });
const picture = { src, width: 1200, height: 800, fileName: 'a.jpg', row: 0 };
const CARDS = lexical([
  { type: 'extended-heading', tag: 'h2', children: words('Heading') },
  { type: 'extended-quote', children: words('Quote') },
  { type: 'aside', children: words('Aside') },
  { type: 'list', listType: 'bullet', children: [{ type: 'listitem', children: words('Item') }] },
  { type: 'audio', src: `${url}a.mp3`, title: '«Audio»', duration: 61 },
  {
    type: 'bookmark',
    url,
    caption: '«Bookmark caption»',
    metadata: {
      title: '«Bookmark»',
      description: '«Description»',
      publisher: '«Publisher»',
      author: '«Author»',
    },
  },
  { type: 'button', ...button('Button') },
  {
    type: 'call-to-action',
    sponsorLabel: p('Sponsor'),
    textValue: p('Call to action'),
    ...button('Act'),
  },
  { type: 'callout', calloutText: '«Callout»' },
  { type: 'codeblock', code: '«Code»', caption: '«Code caption»' },
  { type: 'email-cta', html: p('Offer'), showButton: true, ...button('Accept') },
  { type: 'embed', url, html: `<blockquote>«Embed»</blockquote>`, caption: '«Embed caption»' },
  {
    type: 'file',
    src: `${url}a.pdf`,
    fileTitle: '«File»',
    fileCaption: '«About»',
    fileName: '«a»',
  },
  { type: 'gallery', images: [picture, picture], caption: '«Gallery caption»' },
  {
    type: 'header',
    version: 2,
    header: '«Header»',
    subheader: '«Subheader»',
    buttonEnabled: true,
    ...button('Header button'),
  },
  { type: 'horizontalrule' },
  { type: 'image', ...picture, caption: '«Image caption»' },
  { type: 'markdown', markdown: '**«Markdown»**' },
  {
    type: 'product',
    productTitle: '«Product»',
    productDescription: p('Product description'),
    productButtonEnabled: true,
    productButton: '«Buy»',
    productUrl: url,
  },
  { type: 'signup', header: '«Signup»' },
  { type: 'toggle', heading: '«Toggle»', content: p('Toggle content') },
  { type: 'video', ...picture, src: `${url}a.mp4`, thumbnailSrc: src, caption: '«Video caption»' },
]);

const REPLACEMENTS = lexical([
  paragraph('Paragraph {first_name}'),
  paragraph('Paragraph %%{first_name}%%'),
  { type: 'email', html: p('Email {first_name, "there"} {name} {email} {unknown}') },
  { type: 'email', html: '<p>«In code <code>{first_name}</code>»</p>' },
  { type: 'email', html: p('Spellings {first_name,"a"} {first_name "b"} {status}') },
  { type: 'email-cta', html: p('Offer {first_name}'), segment: 'status:free' },
  { type: 'call-to-action', textValue: p('Call to action {first_name}') },
  { type: 'html', html: p('HTML {first_name} %%{first_name}%% %%{name, "you"}%%') },
]);

const OLD_CARDS = [
  ['email', { html: p('Hello {first_name, "there"}') }],
  ['email-cta', { html: p('For free members'), segment: 'status:free' }],
  ['paywall', {}],
  ['markdown', { markdown: '«Below»' }],
];
const OLD = mobiledoc(
  OLD_CARDS.map((_, at) => [10, at]),
  OLD_CARDS,
);

const FRAMED = {
  ...lexical([paragraph('Body')]),
  title: '«Title»',
  custom_excerpt: '«Excerpt»',
  feature_image: src,
  feature_image_caption: '«Feature caption»',
};

const NEWSLETTERS = [
  { name: 'Usual', slug: 'usual' },
  {
    name: '«Newsletter»',
    slug: 'full',
    show_header_name: true,
    show_excerpt: true,
    footer_content: p('Footer'),
  },
  { name: 'Bare', slug: 'bare', show_post_title_section: false, show_feature_image: false },
];

/** `tiers` are those of the demo site. With no excerpt, an email would preview its first words. */
const POSTS = [
  ...['public', 'members', 'paid'].map((visibility) => ({
    slug: visibility,
    visibility,
    ...GATED,
  })),
  { slug: 'tiers', visibility: 'tiers', tiers: ['keeper'], ...GATED },
  { slug: 'no-paywall', visibility: 'paid', ...NO_PAYWALL },
  { slug: 'cards', ...CARDS },
  { slug: 'replacements', email_subject: 'For {first_name}', ...REPLACEMENTS },
  { slug: 'mobiledoc', visibility: 'paid', ...OLD },
  ...NEWSLETTERS.map(({ slug }) => ({ slug: `in-${slug}`, newsletter: slug, ...FRAMED })),
].map((post) => ({ title: 'A post', custom_excerpt: 'In short', newsletter: 'usual', ...post }));

const READERS = [
  { status: 'free' },
  { status: 'paid', tier: 'deckhand' },
  { status: 'paid', tier: 'keeper' },
];

/** The marked blocks in an email's body, each once: some mail apps are sent a copy of their own. */
function blocksOf(html) {
  const text = cheerio.load(html)('body').text().replace(/\s+/g, ' ');
  return [...new Set(text.match(/(?<=«)[^«»]*(?=»)/g))];
}

module.exports = { blocksOf, NEWSLETTERS, POSTS, READERS };
