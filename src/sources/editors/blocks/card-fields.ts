/** The fields of each card, by the names in Lexical's JSON, with what Ghost uses for a missing one. */
import { asText, number, type Row } from '../../rows/fields';
import {
  address,
  amount,
  colour,
  type FieldReaders,
  fields,
  type FieldsOf,
  listOf,
  markup,
  matching,
  plain,
  yesOrNo,
} from './field-readers';

const CALLOUT_TAG = /^(a|b|br|code|em|i|mark|s|strong|sub|sup|u)$/;
const SPONSORED = '<span style="white-space: pre-wrap;">SPONSORED</span>';

const caption = markup();
const PICTURE = { src: plain(), width: amount(), height: amount(), alt: plain(), title: plain() };
const BANNER = {
  header: markup(),
  subheader: markup(),
  backgroundImageSrc: plain(),
  backgroundSize: plain('cover'),
  swapped: yesOrNo(),
};

const CARDS = {
  audio: { src: plain(), title: plain(), duration: amount(), thumbnailSrc: plain() },
  bookmark: {
    url: address,
    caption,
    metadata: fields({
      title: plain(),
      description: plain(),
      author: plain(),
      publisher: plain(),
      icon: plain(),
      thumbnail: plain(),
    }),
  },
  button: { buttonText: plain('Button Title'), buttonUrl: address, alignment: plain('center') },
  'call-to-action': {
    layout: plain('minimal'),
    alignment: plain('left'),
    textValue: markup(),
    showButton: yesOrNo(true),
    showDividers: yesOrNo(true),
    buttonText: plain('Learn more'),
    buttonUrl: address,
    buttonColor: colour('#000000'),
    buttonTextColor: colour('#ffffff'),
    hasSponsorLabel: yesOrNo(true),
    sponsorLabel: markup(SPONSORED, (tag) => tag !== 'p'),
    backgroundColor: matching(/^#?[\w-]+$/, 'grey'),
    linkColor: plain('text'),
    imageUrl: plain(),
    imageWidth: amount(),
    imageHeight: amount(),
  },
  callout: {
    calloutText: markup('', (tag) => CALLOUT_TAG.test(tag)),
    calloutEmoji: (value: unknown): string => asText(value) ?? '💡',
    // Old posts have CSS colours here, which are no use in a class name.
    backgroundColor: (value: unknown): string =>
      matching(/^[a-z\d-]+$/i, 'white')(plain('blue')(value)),
  },
  codeblock: { code: plain(), language: plain(), caption },
  email: { html: markup() },
  'email-cta': {
    html: markup(),
    alignment: plain('left'),
    showButton: yesOrNo(),
    showDividers: yesOrNo(true),
    buttonText: plain(),
    buttonUrl: address,
  },
  embed: {
    url: address,
    embedType: plain(),
    html: markup(),
    caption,
    metadata: fields({
      title: plain(),
      thumbnail_url: plain(),
      thumbnail_width: amount(),
      thumbnail_height: amount(),
    }),
  },
  file: {
    src: address,
    fileTitle: plain(),
    fileCaption: plain(),
    fileName: plain(),
    fileSize: amount(),
  },
  gallery: {
    images: listOf(
      fields({
        ...PICTURE,
        href: address,
        fileName: plain(),
        row: (value: unknown): number | null => number({ value }, 'value'),
      }),
    ),
    caption,
  },
  header: {
    ...BANNER,
    version: amount(1),
    buttonEnabled: yesOrNo(),
    buttonText: plain(),
    buttonUrl: address,
    // These two are version 1's, and the rest version 2's.
    size: plain('small'),
    style: plain('dark'),
    layout: plain('full'),
    alignment: plain('center'),
    backgroundImageWidth: amount(),
    backgroundColor: colour('#000000'),
    textColor: colour('#FFFFFF'),
    buttonColor: colour('#ffffff'),
    buttonTextColor: colour('#000000'),
  },
  horizontalrule: {},
  /** Its `html` is exactly as written, since one card may open a tag that a later one closes. */
  html: { html: plain() },
  image: { ...PICTURE, href: address, cardWidth: plain('regular'), caption },
  markdown: { markdown: plain() },
  paywall: {},
  product: {
    productImageSrc: plain(),
    productImageWidth: amount(),
    productImageHeight: amount(),
    productTitle: markup(),
    productDescription: markup(),
    productRatingEnabled: yesOrNo(),
    productStarRating: amount(5),
    productButtonEnabled: yesOrNo(),
    productButton: plain(),
    productUrl: address,
  },
  signup: {
    ...BANNER,
    layout: plain('wide'),
    alignment: plain('left'),
    disclaimer: markup(),
    labels: listOf(plain()),
    buttonText: plain('Subscribe'),
    successMessage: plain('Email sent! Check your inbox to complete your signup.'),
    backgroundColor: colour('#F0F0F0'),
    textColor: colour('#000000'),
    buttonColor: colour('accent'),
    buttonTextColor: colour('#FFFFFF'),
  },
  toggle: { heading: markup(), content: markup() },
  transistor: {},
  video: {
    src: plain(),
    width: amount(),
    height: amount(),
    duration: amount(),
    thumbnailSrc: plain(),
    customThumbnailSrc: plain(),
    cardWidth: plain('regular'),
    loop: yesOrNo(),
    caption,
  },
} satisfies Record<string, FieldReaders>;

export type CardKind = keyof typeof CARDS;

/** One kind of card, or any. */
export type Card<Kind extends CardKind = CardKind> = {
  [K in Kind]: { readonly type: K } & FieldsOf<(typeof CARDS)[K]>;
}[Kind];

export function isCardKind(kind: string): kind is CardKind {
  return Object.hasOwn(CARDS, kind);
}

export function readCard(kind: CardKind, node: Row): Card {
  return { type: kind, ...fields<FieldReaders>(CARDS[kind])(node) } as Card;
}
