// The chosen documents that are compared with Ghost, by name. See also random-documents.cjs.
const { lexical, mobiledoc } = require('./random-documents.cjs');
const samples = require('./samples.cjs');

const CARDS =
  `audio bookmark button call-to-action callout codeblock email email-cta embed file gallery header
  horizontalrule html image markdown paywall product signup toggle transistor video`.split(/\s+/);
const ODD = 'a<b>&"\'c';
const upload = '__GHOST_URL__/content/images/a.jpg';
const url = 'https://other.example/?a=1&b=2';

const text = (words, format = 0) => ({
  type: 'extended-text',
  mode: 'normal',
  style: '',
  detail: 0,
  text: words,
  format,
});
const node = (type, fields, ...children) => ({ type, ...fields, children });
const paragraph = (...children) => node('paragraph', {}, ...children);
const heading = (words) => node('extended-heading', { tag: 'h2' }, text(words));
const item = (...children) => node('listitem', {}, ...children);
const list = (...items) => node('list', { listType: 'bullet', start: 1 }, ...items);

const MARKDOWN = `# Hi there!

# Hi there!
#Close
## É *b* \`c\` & <i>ü</i>?
One
two www.a.example https://other.example/ "q" -- H~2~O x^2^ ==m== ~~s~~ n[^1]

![a](${upload} "t")

\`\`\`js
x < "y"
\`\`\`

|a|
|-|
|b|

<div>Left open

[^1]: A note
`;

const DOCUMENTS = {
  ...samples,
  'cards with no fields': CARDS.map((type) => ({ type })),
  'text in fields': [
    { type: 'image', src: upload, alt: ODD, title: ODD, href: url, caption: 'Left <b>open' },
    { type: 'codeblock', code: ODD, language: ODD },
    { type: 'audio', src: url, title: ODD },
    { type: 'file', src: url, fileTitle: ODD, fileCaption: ODD, fileName: ODD },
    { type: 'button', buttonUrl: url, buttonText: ODD },
    { type: 'bookmark', url, metadata: { title: ODD, description: ODD, author: ODD } },
    {
      type: 'callout',
      calloutEmoji: ODD,
      calloutText: '<p><span>a</span><u>b</u><img src="c"></p>',
    },
  ],
  'file sizes': [0, 1, 1023, 1024, 1536, 1048575, 5e6, 5e9, 5e12].map((fileSize) => ({
    type: 'file',
    src: url,
    fileSize,
  })),
  markdown: [heading('Hi there!'), { type: 'markdown', markdown: MARKDOWN }],
  'html as written': [
    { type: 'html', html: '<div>&copy;<br/>' },
    paragraph(text('a')),
    { type: 'html', html: '</DIV>' },
  ],
  'heading ids': [
    'Same',
    'Same',
    'Same 1',
    'Same',
    '!',
    '!',
    ' a  b - c ',
    '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~¿x',
  ].map(heading),
  'overlapping formats': [[255], [1, 3, 2], [3, 2, 1], [7, 4, 2], [3, 3, 2], [3, 0, 2]].map(
    (formats) => paragraph(...formats.map((format) => text('a', format))),
  ),
  'nested lists': [
    list(item(text('a')), item(list(item(text('b')))), item(list(item(text('c'))))),
    list(item(list(item(text('a')))), item(paragraph(text('b', 1)), paragraph(text('c', 1)))),
  ],
  'empty paragraphs': [paragraph(), paragraph(text('a')), paragraph(), paragraph(text(' '))],
  paywall: [paragraph(text('Free')), { type: 'paywall' }, paragraph(text('Paid'))],
};

const OLD_CARDS = [
  ['markdown', { markdown: '# É a!' }],
  ['code', { code: 'a < b', language: 'js' }],
  ['hr', {}],
  ['html', { html: '<p>a</p>' }],
  ['image', { src: upload, width: 1300, height: 900, cardWidth: 'wide' }],
  ['embed', { html: '<iframe></iframe>', type: 'video', url }],
  ['callout', { calloutText: 'a', backgroundColor: '#f00' }],
  ['email', { html: '<p>For email</p>' }],
  ['email-cta', { html: '<p>For email</p>', segment: 'status:free' }],
  ['paywall', {}],
  ...[
    'audio',
    'bookmark',
    'button',
    'file',
    'gallery',
    'header-v1',
    'product',
    'toggle',
    'video',
  ].map((name) => {
    const { type, ...payload } = samples[name][0];
    return [type, payload];
  }),
];

const SEGMENTS = ['', 'status:free', 'status:-free', 'status:free,status:-free'];
const VISIBILITIES = [
  undefined,
  ...[true, false].flatMap((nonMember) =>
    SEGMENTS.map((memberSegment, at) => ({
      web: { nonMember, memberSegment },
      email: { memberSegment: SEGMENTS.at(at - 1) },
    })),
  ),
  { showOnWeb: false },
  { showOnEmail: false },
  { segment: 'status:free' },
  ...['', 'status:free', 'status:paid', 'status:-free+status:-paid'].flatMap((segment) => [
    { showOnWeb: true, showOnEmail: true, segment },
    { emailOnly: true, segment },
    { emailOnly: false, segment },
  ]),
];

/** Each block has a word of its own, which the recorder looks for in Ghost's emails. */
const forReaders = lexical(
  [
    ...VISIBILITIES.flatMap((visibility) => [
      (word) => ({ type: 'html', html: `<p>${word}</p>`, visibility }),
      (word) => ({ type: 'call-to-action', textValue: `<p>${word}</p>`, visibility }),
    ]),
    ...[undefined, '', 'status:free', 'status:-free'].map((segment) => (word) => ({
      type: 'email-cta',
      html: `<p>${word}</p>`,
      segment,
    })),
    (word) => ({ type: 'email', html: `<p>${word}</p>` }),
    (word) => ({ type: 'signup', header: word }),
    (word) => paragraph(text(word)),
  ].map((blockWith, at) => blockWith(`Block${at}`)),
);

const cases = {
  ...Object.fromEntries(Object.entries(DOCUMENTS).map(([name, nodes]) => [name, lexical(nodes)])),
  'cards in Mobiledoc': mobiledoc(
    OLD_CARDS.map((_, at) => [10, at]),
    OLD_CARDS,
  ),
  visibility: forReaders,
};

module.exports = { cases };
