/** The markup of Ghost's cards, which themes style by these class names. */
import { isRecord } from '../../util/values';
import { asList, number, type Row, text } from '../rows/fields';
import { escapeHtml } from '../../util/escape';

export const PAYWALL = '<!--members-only-->';

const SRCSET_WIDTHS = [600, 1000, 1600, 2400];
const RESIZABLE = /^((?:__GHOST_URL__)?\/content\/images\/)(.+\.(?:jpe?g|png|webp|gif|avif))$/i;

type Attributes = Readonly<Record<string, string | number | null | undefined>>;

export function openTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value == null ? '' : ` ${key}="${escapeHtml(String(value))}"`,
  );
  return `<${name}${written.join('')}>`;
}

export function element(name: string, attributes: Attributes, html: string): string {
  return `${openTag(name, attributes)}${html}</${name}>`;
}

/** An address for `href`, unless following it would run a script. */
export function safeHref(url: string | null): string | null {
  const scheme = url?.replace(/[^!-~]/g, '') ?? '';
  return /^(javascript|vbscript|data):/i.test(scheme) ? null : url;
}

/** `caption` is HTML. */
export function figure(classes: string, html: string, caption: string | null): string {
  if (!caption) return element('figure', { class: `kg-card ${classes}` }, html);
  const attributes = { class: `kg-card ${classes} kg-card-hascaption` };
  return element('figure', attributes, html + element('figcaption', {}, caption));
}

export function imageCard(card: Row): string {
  if (text(card, 'src') === null) return '';
  const layout = text(card, 'cardWidth') ?? 'regular';
  const image = imageTag(card, 'kg-image', layout);
  const href = safeHref(text(card, 'href'));
  const classes = layout === 'regular' ? 'kg-image-card' : `kg-image-card kg-width-${layout}`;
  return figure(classes, href ? element('a', { href }, image) : image, text(card, 'caption'));
}

export function imageTag(image: Row, className?: string, layout = 'regular'): string {
  const [src, width] = [text(image, 'src') ?? '', number(image, 'width') ?? 0];
  const height = number(image, 'height');
  const srcset = srcsetOf(src, width);
  const column = layout === 'wide' ? 1200 : 720;
  const hasSizes = srcset && layout !== 'full' && width >= column;
  return openTag('img', {
    src,
    class: className,
    alt: text(image, 'alt') ?? '',
    loading: 'lazy',
    title: text(image, 'title'),
    ...(width && height ? { width, height } : {}),
    srcset,
    sizes: hasSizes ? `(min-width: ${column}px) ${column}px` : null,
  });
}

function srcsetOf(src: string, width: number): string | null {
  const [, folder, name] = RESIZABLE.exec(src) ?? [];
  if (!name || width < Math.min(...SRCSET_WIDTHS)) return null;
  const smaller = SRCSET_WIDTHS.filter((size) => size < width);
  const choices = smaller.map((size) => `${folder}size/w${size}/${name} ${size}w`);
  if (smaller.length < SRCSET_WIDTHS.length) choices.push(`${src} ${width}w`);
  return choices.join(', ');
}

export function galleryCard(card: Row): string {
  const images = asList(card.images).filter(isRecord);
  const rows: string[] = [];
  for (let start = 0; start < images.length;) {
    // A last image is never left alone in its row.
    const end = start + (images.length - start === 4 ? 2 : 3);
    const cells = images
      .slice(start, end)
      .map((image) => element('div', { class: 'kg-gallery-image' }, imageTag(image)));
    rows.push(element('div', { class: 'kg-gallery-row' }, cells.join('')));
    start = end;
  }
  const gallery = element('div', { class: 'kg-gallery-container' }, rows.join(''));
  return rows.length ? figure('kg-gallery-card kg-width-wide', gallery, text(card, 'caption')) : '';
}

export function codeCard(card: Row): string {
  const language = text(card, 'language');
  const attributes = { class: language && `language-${language}` };
  const code = `<pre>${element('code', attributes, escapeHtml(text(card, 'code') ?? ''))}</pre>`;
  const caption = text(card, 'caption');
  if (!caption) return code;
  const body = code + element('figcaption', {}, caption);
  return element('figure', { class: 'kg-card kg-code-card' }, body);
}

export function bookmarkCard(card: Row): string {
  const metadata = isRecord(card.metadata) ? card.metadata : card;
  const part = (tag: string, name: string, html: string): string =>
    html && element(tag, { class: `kg-bookmark-${name}` }, html);
  const words = (name: string): string => escapeHtml(text(metadata, name) ?? '');
  const [icon, thumbnail] = [text(metadata, 'icon'), text(metadata, 'thumbnail')];
  const byline = [
    icon ? openTag('img', { class: 'kg-bookmark-icon', src: icon, alt: '' }) : '',
    // Ghost has these two classes the wrong way round, and themes are styled to match.
    part('span', 'author', words('publisher')),
    part('span', 'publisher', words('author')),
  ];
  const content = [
    part('div', 'title', words('title')),
    part('div', 'description', words('description')),
    part('div', 'metadata', byline.join('')),
  ];
  const picture = thumbnail
    ? openTag('img', { src: thumbnail, alt: '', onerror: "this.style.display = 'none'" })
    : '';
  const link = element(
    'a',
    { class: 'kg-bookmark-container', href: safeHref(text(card, 'url') ?? text(metadata, 'url')) },
    part('div', 'content', content.join('')) + part('div', 'thumbnail', picture),
  );
  return figure('kg-bookmark-card', link, text(card, 'caption'));
}

export function calloutCard(card: Row): string {
  const emoji = text(card, 'calloutEmoji');
  const colour = text(card, 'backgroundColor') ?? 'grey';
  const body =
    (emoji ? element('div', { class: 'kg-callout-emoji' }, escapeHtml(emoji)) : '') +
    element('div', { class: 'kg-callout-text' }, text(card, 'calloutText') ?? '');
  return element('div', { class: `kg-card kg-callout-card kg-callout-card-${colour}` }, body);
}

export function buttonCard(card: Row): string {
  const attributes = { href: safeHref(text(card, 'buttonUrl')), class: 'kg-btn kg-btn-accent' };
  const link = element('a', attributes, escapeHtml(text(card, 'buttonText') ?? ''));
  const classes = `kg-card kg-button-card kg-align-${text(card, 'alignment') ?? 'left'}`;
  return element('div', { class: classes }, link);
}
