// Every card in its variants, as editor nodes. Each list becomes a post.
const image = (name) => `__GHOST_URL__/content/images/2024/01/${name}`;
const [wide, tall, square] = ['wide.jpg', 'tall.jpg', 'square.png'].map(image);
const link = '__GHOST_URL__/about/';
const sound = '__GHOST_URL__/content/media/silence.wav';
const SHORT = 'The ferry crosses at dawn';
const LONG = `${SHORT}, and the keeper writes the height of every tide in a narrow ledger that has lain open on the same table for forty winters.`;
const RICH = `${SHORT}, <b>always</b>, as <a href="${link}">the table</a> says.`;
const BLOCKS = `<p>${RICH}</p><p>${LONG}</p><ul><li>One</li><li>Two</li></ul><ol><li>First</li><li>Second</li></ol>`;
const TINTS = ['grey', 'white', 'blue', 'green', 'yellow', 'red', 'pink', 'purple'];

const text = (type, words) => ({ type, version: 1, children: [{ type: 'text', text: words }] });
const html = (markup) => ({ type: 'html', version: 1, html: markup });
const variants = (type, common, changes) =>
  changes.map((change) => ({ type, version: 1, ...common, ...change }));
const photos = (count) =>
  Array.from({ length: count }, (_, index) => {
    const [src, width, height] = [
      [wide, 1600, 900],
      [tall, 600, 900],
      [square, 400, 400],
    ][index % 3];
    return { src, width, height, fileName: 'photo', row: Math.floor(index / 3) };
  });

const BANNERS = [
  { layout: 'regular' },
  { layout: 'wide', alignment: 'center', backgroundColor: 'accent' },
  { layout: 'full', buttonColor: 'accent' },
  { layout: 'full', alignment: 'center', backgroundImageSrc: wide },
  { layout: 'wide', backgroundImageSrc: wide, subheader: '' },
  { layout: 'regular', alignment: 'center', header: '' },
  { layout: 'split', backgroundImageSrc: tall },
  { layout: 'split', backgroundImageSrc: wide, swapped: true, alignment: 'center' },
  { layout: 'split', backgroundImageSrc: square, backgroundSize: 'contain' },
  { layout: 'split', backgroundImageSrc: wide, backgroundSize: 'contain', swapped: true },
];
const banner = {
  header: SHORT,
  subheader: LONG,
  alignment: 'left',
  buttonEnabled: true,
  buttonText: 'Read on',
  buttonUrl: link,
};

// What Ghost shows for a podcast player in a post's preview.
const TRANSISTOR = `<figure class="kg-card kg-transistor-card"><div class="kg-transistor-placeholder">
<div class="kg-transistor-icon"><svg viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="currentColor"/></svg></div>
<div class="kg-transistor-content"><div class="kg-transistor-title">${SHORT}</div>
<div class="kg-transistor-description">${LONG}</div></div></div></figure>`;

// Ghost no longer writes the next two cards, but old posts hold them.
const NFT = `<figure class="kg-card kg-embed-card kg-nft-card"><a href="${link}" class="kg-nft-card-container">
<div class="kg-ntf-image-container"><img class="kg-nft-image" src="${wide}"></div><div class="kg-nft-metadata">
<div class="kg-nft-header"><h4 class="kg-nft-title">${SHORT}</h4><img src="${wide}" class="kg-nft-opensea-logo"></div>
<div class="kg-nft-creator">By <span class="kg-nft-creator-name">Writer</span></div>
<p class="kg-nft-description">${LONG}</p></div></a></figure>`;

function collection(layout) {
  const part = (tag, name, inner) => `<${tag} class="kg-collection-card-${name}">${inner}</${tag}>`;
  const words =
    part('h2', 'post-title', SHORT) +
    part('p', 'post-excerpt', LONG + LONG) +
    part('div', 'post-meta', '<p>8 Jul 2023</p><p>&nbsp;· 3 min</p>');
  const post = part(
    'div',
    'post',
    part('div', 'img', `<img src="${wide}" alt="">`) + part('div', 'content', words),
  );
  const posts = `<a href="${link}" class="kg-collection-card-post-wrapper">${post}</a>`.repeat(2);
  return html(
    `<div class="kg-card kg-collection-card kg-width-wide">${part('h4', 'title', 'Latest')}${part('div', `feed kg-collection-card-${layout}`, posts)}</div>`,
  );
}

module.exports = {
  audio: variants('audio', { src: sound, title: SHORT, duration: 75 }, [
    {},
    { thumbnailSrc: wide, title: LONG },
  ]),
  blockquote: [text('aside', LONG)],
  bookmark: variants('bookmark', { url: link }, [
    {
      metadata: {
        title: SHORT,
        description: SHORT,
        author: 'Writer',
        publisher: 'Site',
        icon: square,
        thumbnail: wide,
      },
    },
    {
      metadata: {
        title: LONG,
        description: LONG + LONG,
        author: LONG,
        publisher: 'Site',
        thumbnail: tall,
      },
      caption: SHORT,
    },
    { metadata: { title: SHORT, description: LONG, publisher: 'Site' } },
  ]),
  button: variants('button', { buttonText: 'Read on', buttonUrl: link }, [
    {},
    { alignment: 'left' },
    { buttonText: LONG },
  ]),
  callout: variants('callout', { calloutText: RICH }, [
    ...[...TINTS, 'accent'].map((backgroundColor) => ({ backgroundColor })),
    { calloutEmoji: '', calloutText: LONG },
  ]),
  collection: ['list', ...[1, 2, 3, 4].map((count) => `grid columns-${count}`)].map(collection),
  cta: variants('call-to-action', { textValue: `<p>${RICH}</p>`, buttonUrl: link }, [
    ...[...TINTS, 'none'].map((backgroundColor) => ({ backgroundColor })),
    { imageUrl: wide, textValue: BLOCKS, linkColor: 'accent', buttonColor: 'accent' },
    { hasSponsorLabel: false, showButton: false, sponsorLabel: '' },
    { backgroundColor: 'none', hasSponsorLabel: false },
    { backgroundColor: 'none', showDividers: false },
    { backgroundColor: 'none', showDividers: false, hasSponsorLabel: false },
    { layout: 'immersive', sponsorLabel: `<p>With <a href="${link}">friends</a></p>` },
    { layout: 'immersive', imageUrl: wide, alignment: 'center' },
    { layout: 'immersive', imageUrl: wide, backgroundColor: 'none' },
    { layout: 'immersive', imageUrl: square, backgroundColor: 'none', hasSponsorLabel: false },
    { layout: 'immersive', backgroundColor: 'none', alignment: 'center', hasSponsorLabel: false },
  ]),
  file: variants('file', { src: link, fileName: 'table.pdf', fileSize: 20480 }, [
    { fileTitle: SHORT, fileCaption: LONG },
    { fileTitle: SHORT },
    { fileCaption: SHORT },
    {},
  ]),
  gallery: [
    ...variants('gallery', {}, [{ images: photos(5) }, { images: photos(2) }]),
    ...variants('image', { src: wide, width: 1600, height: 900 }, [{}, {}]),
    ...variants('gallery', { images: photos(3) }, [{ caption: SHORT }, {}]),
  ],
  'header-v1': variants('header', banner, [
    { size: 'small', style: 'dark' },
    { size: 'medium', style: 'light' },
    { size: 'large', style: 'accent' },
    { size: 'medium', style: 'image', backgroundImageSrc: wide },
    { size: 'small', style: 'light', subheader: '' },
    {
      size: 'large',
      style: 'dark',
      buttonEnabled: false,
      header: `<strong>Bold</strong> <a href="${link}">link</a>`,
      subheader: RICH,
    },
  ]),
  'header-v2': variants('header', { ...banner, version: 2 }, BANNERS),
  nft: [html(NFT)],
  product: variants('product', { productTitle: SHORT, productDescription: `<p>${LONG}</p>` }, [
    {
      productImageSrc: wide,
      productImageWidth: 1600,
      productImageHeight: 900,
      productDescription: BLOCKS,
      productRatingEnabled: true,
      productStarRating: 3,
      productButtonEnabled: true,
      productButton: 'Buy',
      productUrl: link,
    },
    {},
  ]),
  signup: variants('signup', { ...banner, textColor: '#000000', disclaimer: 'No spam.' }, BANNERS),
  toggle: variants('toggle', { heading: SHORT, content: BLOCKS }, [
    {},
    { heading: LONG, content: `<p>${SHORT}</p>` },
  ]),
  transistor: [html(TRANSISTOR)],
  video: variants(
    'video',
    { src: sound, width: 1600, height: 900, duration: 75, thumbnailSrc: wide },
    [{ caption: SHORT }, { cardWidth: 'wide' }, { loop: true }],
  ),
};
