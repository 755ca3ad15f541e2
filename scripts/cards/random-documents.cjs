// Random editor documents, as fast-check arbitraries.
const fc = require('fast-check');

const oneOf = fc.constantFrom;
const some = (item, maxLength, minLength = 0) =>
  fc.array(item, { minLength, maxLength, size: 'max' });
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const WORDS = [
  'tide',
  'Ferry',
  ' ',
  ' at ',
  'Q & A',
  '<b>',
  '"it\'s"',
  'É',
  '日本',
  '😀',
  '\u00a0',
];
const words = some(oneOf(...WORDS, '-', ' - ', '1.2', '_x_', '&amp;', '`', '?', '“a”'), 3, 1).map(
  (list) => list.join(''),
);
const url = oneOf(
  '__GHOST_URL__/about/',
  'https://other.example/?a=1&b=2',
  '#top',
  'mailto:a@b.example',
);

const format = fc.oneof(fc.nat(3), fc.nat(15), fc.nat(255));
const text = node('extended-text', {
  text: fc.oneof({ arbitrary: words, weight: 9 }, oneOf('')),
  format,
  mode: oneOf('normal'),
  style: oneOf('', '', 'color: red'),
  detail: oneOf(0),
});
const leaf = fc.oneof({ arbitrary: text, weight: 6 }, node('linebreak'));
const link = node('link', { url, rel: oneOf(null, 'noreferrer'), children: some(leaf, 3, 1) });
const line = some(fc.oneof({ arbitrary: leaf, weight: 5 }, link), 7);
const paragraph = node('paragraph', { children: line });
const lineOrParagraphs = fc.oneof(
  { arbitrary: line, weight: 3 },
  some(fc.oneof(paragraph, leaf), 4),
);

function list(depth) {
  const content = depth === 0 ? line : fc.oneof(lineOrParagraphs, line, fc.tuple(list(depth - 1)));
  return node('list', {
    listType: oneOf('bullet', 'number'),
    start: oneOf(1, 1, 0, 7),
    children: some(node('listitem', { children: content }), 4),
  });
}

const textBlock = fc.oneof(
  paragraph,
  node('extended-heading', {
    tag: oneOf('h1', 'h2', 'h3', 'h6'),
    children: fc.oneof(line, fc.tuple(text)),
  }),
  node('extended-quote', { children: lineOrParagraphs }),
  node('aside', { children: lineOrParagraphs }),
  list(3),
);

const MARKUPS = [
  ...['b', 'strong', 'i', 'em', 's', 'u', 'code', 'sub', 'sup'].map((tag) => [tag]),
  ['a', ['href', 'https://other.example/?a=1&b=2']],
  ['a', ['href', '__GHOST_URL__/about/']],
];

/** Markers whose markups are all closed, with no format or link inside another of its kind. */
const markers = some(
  fc.tuple(some(fc.nat(MARKUPS.length - 1), 2), fc.nat(2), words, fc.nat(5)),
  6,
).map((steps) => {
  const kind = (index) => ({ b: 'strong', i: 'em' })[MARKUPS[index][0]] ?? MARKUPS[index][0];
  const open = [];
  return steps.flatMap(([wanted, closes, value, chance], at) => {
    const opens = wanted.filter((index) => !open.includes(kind(index)) && open.push(kind(index)));
    const count = at === steps.length - 1 ? open.length : Math.min(closes, open.length);
    open.length -= count;
    const softReturn = chance === 0 && !open.includes('a') ? [[1, [], 0, 0]] : [];
    return [[0, opens, count, value], ...softReturn];
  });
});
const section = fc.oneof(
  fc.tuple(oneOf(1), oneOf('p', 'p', 'h2', 'h4', 'blockquote', 'aside'), markers),
  fc.tuple(oneOf(3), oneOf('ul', 'ol'), some(markers, 3, 1)),
);

const flag = fc.boolean();
const label = oneOf('', 'Read on', 'Q & A', 'it\'s "É"');
const anyText = fc.oneof(label, words);
const rich = oneOf(
  '',
  'Plain',
  '<span style="white-space: pre-wrap;">Q &amp; A’s  2-b</span>',
  '<b><strong>Bold</strong></b> and<br><a href="https://other.example/">more</a>&nbsp;so',
);
const blocks = oneOf(
  '',
  '<p>One</p><ul><li>Two &lt; 3</li></ul>',
  '<p dir="ltr"><span>One</span></p>',
);
const href = fc.oneof(oneOf(''), url);
const upload = (name) => `__GHOST_URL__/content/images/2024/01/${name}`;
const picture = oneOf(
  '',
  ...['a.jpg', 'b.png', 'c.svg', 'd.gif', 'e.ico'].map(upload),
  'https://other.example/a.jpg',
  'https://images.unsplash.com/photo-1?q=80&w=2000',
);
const pixels = oneOf(null, 300, 600, 719, 720, 1000, 1200, 1999, 2001, 2400, 4032);
const colour = oneOf('', 'accent', '#123456', 'transparent');
const alignment = oneOf('left', 'center');
const media = oneOf('__GHOST_URL__/content/media/a.mp4');
const segment = oneOf('', 'status:free', 'status:-free', 'status:free,status:-free');
const visibility = fc.record({
  web: fc.record({ nonMember: flag, memberSegment: segment }),
  email: fc.record({ memberSegment: segment }),
});
const banner = {
  header: rich,
  subheader: rich,
  layout: oneOf('regular', 'wide', 'full', 'split'),
  alignment,
  swapped: flag,
  backgroundImageSrc: picture,
  backgroundSize: oneOf('cover', 'contain'),
  backgroundColor: colour,
  textColor: oneOf('', '#111111'),
  buttonColor: colour,
  buttonTextColor: oneOf('', '#eeeeee'),
  buttonText: label,
};
const galleryImages = some(
  fc.record({
    src: picture.filter(Boolean),
    width: pixels.filter(Boolean),
    height: pixels.filter(Boolean),
    alt: anyText,
    title: anyText,
    href,
  }),
  9,
).map((images) =>
  images.map((image, at) => ({ ...image, fileName: 'a', row: Math.floor(at / 3) })),
);

/** Each field may also be missing, but for those that are `required`. */
const card = (type, fields, required = {}) =>
  fc.record(
    { type: fc.constant(type), ...fields, ...required },
    { requiredKeys: ['type', ...Object.keys(required)] },
  );

const anyCard = fc.oneof(
  card('audio', { title: anyText, duration: fc.nat(5000), thumbnailSrc: picture }, { src: media }),
  card(
    'bookmark',
    { caption: rich },
    {
      url: href,
      metadata: fc.record({
        title: anyText,
        description: anyText,
        author: anyText,
        publisher: anyText,
        icon: picture,
        thumbnail: picture,
      }),
    },
  ),
  card('button', { buttonText: anyText, alignment }, { buttonUrl: href }),
  card('call-to-action', {
    layout: oneOf('minimal', 'immersive'),
    alignment,
    textValue: blocks,
    showButton: flag,
    showDividers: flag,
    buttonText: label,
    buttonUrl: href,
    buttonColor: colour,
    buttonTextColor: oneOf('', '#eeeeee'),
    hasSponsorLabel: flag,
    sponsorLabel: oneOf('', '<p><span>With</span> friends</p>'),
    backgroundColor: oneOf('none', 'white', 'blue'),
    linkColor: oneOf('text', 'accent'),
    imageUrl: picture,
    imageWidth: pixels,
    imageHeight: pixels,
    visibility,
  }),
  card('callout', {
    calloutText: fc.oneof(rich, blocks),
    calloutEmoji: oneOf('', '🌊'),
    backgroundColor: colour,
  }),
  card('codeblock', { language: oneOf('', 'js', 'c++'), caption: rich }, { code: anyText }),
  card('embed', {
    url: href,
    html: oneOf('', '<iframe src="https://other.example/" allowfullscreen></iframe>'),
    embedType: oneOf('video', 'rich', 'twitter'),
    caption: rich,
  }),
  card(
    'file',
    {
      fileTitle: anyText,
      fileCaption: anyText,
      fileName: anyText,
      fileSize: fc.oneof(fc.nat(5000), fc.nat()),
    },
    { src: media },
  ),
  card('gallery', { caption: rich }, { images: galleryImages }),
  card(
    'header',
    {
      ...banner,
      buttonEnabled: flag,
      buttonUrl: href,
      backgroundImageWidth: pixels,
      backgroundImageHeight: pixels,
    },
    { version: oneOf(2) },
  ),
  card(
    'header',
    {
      ...banner,
      buttonEnabled: flag,
      buttonUrl: href,
      size: oneOf('small', 'large'),
      style: oneOf('light', 'accent', 'image'),
    },
    { version: oneOf(1) },
  ),
  card('html', { visibility }, { html: blocks }),
  card(
    'image',
    {
      width: pixels,
      height: pixels,
      alt: anyText,
      title: anyText,
      href,
      caption: rich,
      cardWidth: oneOf('regular', 'wide', 'full'),
    },
    { src: picture },
  ),
  card(
    'markdown',
    {},
    {
      markdown: some(
        fc.oneof(
          words,
          oneOf('\n', '\n\n', '\n# ', '\n- ', '\n> ', '**', '*', '~', '^', '==', '[a](#b)'),
        ),
        10,
      ).map((parts) => parts.join('').replaceAll('<b>', '<br>')),
    },
  ),
  card('product', {
    productImageSrc: picture,
    productImageWidth: pixels,
    productImageHeight: pixels,
    productTitle: rich,
    productDescription: blocks,
    productRatingEnabled: flag,
    productStarRating: fc.nat(5),
    productButtonEnabled: flag,
    productButton: label,
    productUrl: href,
  }),
  card('signup', {
    ...banner,
    disclaimer: rich,
    successMessage: label,
    labels: some(oneOf('News', 'Q & A'), 2),
  }),
  card('toggle', { heading: rich, content: blocks }),
  card('transistor', { visibility }),
  card(
    'video',
    {
      duration: fc.nat(5000),
      customThumbnailSrc: picture,
      cardWidth: oneOf('regular', 'wide', 'full'),
      loop: flag,
      caption: rich,
    },
    {
      src: media,
      width: pixels.filter(Boolean),
      height: pixels.filter(Boolean),
      thumbnailSrc: picture.filter(Boolean),
    },
  ),
);

const lexical = (children) => ({ lexical: { root: { type: 'root', version: 1, children } } });
const mobiledoc = (sections, cards = []) => ({
  mobiledoc: {
    version: '0.3.1',
    atoms: [['soft-return', '', {}]],
    markups: MARKUPS,
    cards,
    sections,
  },
});

const KINDS = {
  text: some(textBlock, 5, 1).map(lexical),
  mobiledoc: some(section, 5, 1).map((sections) => mobiledoc(sections)),
  cards: some(anyCard, 3, 1).map(lexical),
};

/** `count` documents of each kind. */
const randomDocuments = (seed, count) =>
  Object.entries(KINDS).map(([kind, arbitrary]) => [
    kind,
    fc.sample(arbitrary, { seed, numRuns: count }),
  ]);

module.exports = { lexical, mobiledoc, randomDocuments };
