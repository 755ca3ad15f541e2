import type { Card } from '../blocks/card-fields';
import { withNamedSpaces } from '../blocks/fragment';
import {
  type Attributes,
  element,
  figure,
  openTag,
  sizesOf,
  SRCSET_WIDTHS,
  srcsetOf,
} from '../cards';
import { classes, div } from './markup';

/** Ghost shrinks what is uploaded to this width. */
const MAX_WIDTH = 2000;
const UPLOAD = /^((?:__GHOST_URL__)?\/content\/images\/)(.+)(?<!\.(?:svgz?|ico))$/i;
const UNSPLASH = /^https?:\/\/images\.unsplash\.com\//;

type GalleryImage = Card<'gallery'>['images'][number];

export function editorSrcset(src: string, width: number): string | null {
  if (!UNSPLASH.test(src)) return srcsetOf(src, width, UPLOAD);
  if (width < Math.min(...SRCSET_WIDTHS)) return null;
  const url = new URL(src);
  const widths = new Set(SRCSET_WIDTHS.map((size) => Math.min(size, width)));
  const choices = [...widths].map((size) => {
    url.searchParams.set('w', String(size));
    return `${url.href} ${size}w`;
  });
  return choices.join(', ');
}

function dimensions({ src, width, height }: Card<'image'> | GalleryImage): Attributes {
  if (!width || !height) return {};
  if (width <= MAX_WIDTH || !UPLOAD.test(src)) return { width, height };
  return { width: MAX_WIDTH, height: Math.round(height / (width / MAX_WIDTH)) };
}

function linked(href: string, image: string): string {
  return withNamedSpaces(href ? element('a', { href }, image) : image);
}

export function image(card: Card<'image'>): string {
  const { src, width, cardWidth } = card;
  if (!src.trim()) return '';
  const srcset = editorSrcset(src, width);
  const tag = openTag('img', {
    src,
    class: 'kg-image',
    alt: card.alt,
    loading: 'lazy',
    title: card.title || null,
    ...dimensions(card),
    srcset,
    sizes: srcset && sizesOf(cardWidth, width),
  });
  const names = classes('kg-image-card', cardWidth !== 'regular' && `kg-width-${cardWidth}`);
  return figure(names, linked(card.href, tag), card.caption);
}

/** The editor puts three images in a row. A last image is never left alone in its row. */
export function galleryRows({ images }: Card<'gallery'>): GalleryImage[][] {
  const rows = new Map<number, GalleryImage[]>();
  images.forEach((each, index) => {
    const movesDown = images.length % 3 === 1 && index === images.length - 2;
    const row = (each.row ?? 0) + (movesDown ? 1 : 0);
    rows.set(row, [...(rows.get(row) ?? []), each]);
  });
  return [...rows].sort(([a], [b]) => a - b).map(([, row]) => row);
}

export function gallery(card: Card<'gallery'>): string {
  if (card.images.length === 0) return '';
  const cell = (each: GalleryImage): string => {
    const srcset = editorSrcset(each.src, each.width);
    const isWide = card.images.length === 1 && each.width >= 1200;
    const tag = openTag('img', {
      src: each.src,
      ...dimensions(each),
      loading: 'lazy',
      alt: each.alt,
      title: each.title || null,
      srcset,
      sizes: srcset && sizesOf(isWide ? 'wide' : 'regular', each.width),
    });
    return div('kg-gallery-image', linked(each.href, tag));
  };
  const rows = galleryRows(card).map((row) => div('kg-gallery-row', ...row.map(cell)));
  return figure(
    'kg-gallery-card kg-width-wide',
    div('kg-gallery-container', ...rows),
    card.caption,
  );
}
