/** The markup of Ghost's cards, which themes style by these class names. */
import { isRecord } from '../../util/values';
import { number, type Row, text } from '../rows/fields';
import { escapeHtml } from '../../util/escape';

export const PAYWALL = '<!--members-only-->';

export const SRCSET_WIDTHS = [600, 1000, 1600, 2400];
const RESIZABLE = /^((?:__GHOST_URL__)?\/content\/images\/)(.+\.(?:jpe?g|png|webp|gif|avif))$/i;

export type Attributes = Readonly<Record<string, string | number | null | undefined>>;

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
  return openTag('img', {
    src,
    class: className,
    alt: text(image, 'alt') ?? '',
    loading: 'lazy',
    title: text(image, 'title'),
    ...(width && height ? { width, height } : {}),
    srcset,
    sizes: srcset && sizesOf(layout, width),
  });
}

export function sizesOf(layout: string, width: number): string | null {
  const column = layout === 'wide' ? 1200 : 720;
  return layout !== 'full' && width >= column ? `(min-width: ${column}px) ${column}px` : null;
}

/** `resizable` matches the uploads that have sizes, and captures their folder and name. */
export function srcsetOf(src: string, width: number, resizable = RESIZABLE): string | null {
  const [, folder, name] = resizable.exec(src) ?? [];
  if (!name || width < Math.min(...SRCSET_WIDTHS)) return null;
  const smaller = SRCSET_WIDTHS.filter((size) => size < width);
  const choices = smaller.map((size) => `${folder}size/w${size}/${name} ${size}w`);
  if (smaller.length < SRCSET_WIDTHS.length) choices.push(`${src} ${width}w`);
  return choices.join(', ');
}

export function codeCard(card: Row, escape = escapeHtml): string {
  const language = text(card, 'language');
  const attributes = { class: language && `language-${language}` };
  const code = `<pre>${element('code', attributes, escape(text(card, 'code') ?? ''))}</pre>`;
  const caption = text(card, 'caption');
  if (!caption) return code;
  const body = code + element('figcaption', {}, caption);
  return element('figure', { class: 'kg-card kg-code-card' }, body);
}

/** The parts named in `always` are written even when they are empty. */
export function bookmarkCard(card: Row, escape = escapeHtml, always: string[] = []): string {
  const metadata = isRecord(card.metadata) ? card.metadata : card;
  const part = (tag: string, name: string, html: string): string =>
    html || always.includes(name) ? element(tag, { class: `kg-bookmark-${name}` }, html) : '';
  const words = (name: string): string => escape(text(metadata, name) ?? '');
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
