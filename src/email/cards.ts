/** Turns the web's cards, which need scripts and modern CSS, into what a mail app can show. */
import type { CheerioAPI } from 'cheerio';
import { element, openTag } from '../sources/editors/cards';
import { escapeText } from '../util/escape';
import { button, card, cell, COLUMN, part, row } from './markup';

type Elements = ReturnType<ReturnType<CheerioAPI['root']>['find']>;

export interface CardContext {
  /** Where whatever cannot be shown can be seen. */
  readonly postUrl: string;
  /** One of our own phrases in the site's language, as HTML. */
  readonly phrase: (english: string) => string;
}

type Converter = (found: Elements, context: CardContext) => string;

const UNUSABLE = '.kg-signup-card, script, noscript, template, form, svg, source, object, embed';
const GALLERY_GAP = 8;

const inner = (found: Elements, selector: string): string => found.find(selector).html() ?? '';
const link = (href: string | undefined, html: string): string =>
  html && element('a', { href }, html);
const image = (src: string | undefined, width = COLUMN): string =>
  src ? openTag('img', { src, width, alt: '' }) : '';
const each = (found: Elements): Elements[] => found.toArray().map((_, at) => found.eq(at));
const alignment = (found: Elements, centred: string): string =>
  found.is(centred) || found.find(centred).length > 0 ? 'center' : 'left';
const tint = (found: Elements, pattern: RegExp): string =>
  `box tint-${pattern.exec(found.attr('class') ?? '')?.[1] ?? 'white'}`;
const playLink = (href: string, words: string): string =>
  element('p', { class: 'play' }, link(href, words));

function buttonOf(found: Elements, align = 'left'): string {
  const href = found.attr('href');
  if (!href) return '';
  const look = { align, background: found.css('background-color'), color: found.css('color') };
  return button(href, escapeText(found.first().text().trim()), look);
}

const bookmark: Converter = (found) => {
  const href = found.find('.kg-bookmark-container').attr('href');
  const byline = ['author', 'publisher'].map((name) => inner(found, `.kg-bookmark-${name}`));
  const words =
    part('card-title', link(href, inner(found, '.kg-bookmark-title') || escapeText(href ?? ''))) +
    part('card-text', inner(found, '.kg-bookmark-description')) +
    part('small', byline.filter(Boolean).join(' · '));
  const picture = link(href, image(found.find('.kg-bookmark-thumbnail img').attr('src'), 140));
  const beside = picture && cell(picture, { class: 'thumbnail', width: '28%' });
  return part('frame', row([cell(words), beside]));
};

/** Each image's share of its row follows its shape, so that all have one height. */
const galleryRow: Converter = (found) => {
  const images = each(found.find('img'));
  const shapes = images.map((one) => Number(one.attr('width')) / Number(one.attr('height')) || 1);
  const total = shapes.reduce((sum, shape) => sum + shape, 0);
  const cells = images.map((one, at) => {
    const share = (shapes[at] ?? 1) / total;
    const href = one.closest('a').attr('href');
    const tag = one.attr('width', String(Math.floor(share * COLUMN) - GALLERY_GAP)).toString();
    const width = `${(share * 100).toFixed(1)}%`;
    return cell(href ? link(href, tag) : tag, { class: 'gallery', width });
  });
  return row(cells);
};

const callout: Converter = (found) => {
  const emoji = inner(found, '.kg-callout-emoji');
  const cells = [emoji && cell(emoji, { class: 'emoji' }), cell(inner(found, '.kg-callout-text'))];
  return card(row(cells), { class: tint(found, /kg-callout-card-(\w+)/) });
};

const callToAction: Converter = (found) => {
  const align = alignment(found, '.kg-cta-centered');
  const width = found.is('.kg-cta-minimal') ? 64 : COLUMN;
  const html =
    part('small', inner(found, '.kg-cta-sponsor-label')) +
    part('picture', image(found.find('.kg-cta-image-container img').attr('src'), width)) +
    inner(found, '.kg-cta-text') +
    buttonOf(found.find('.kg-cta-button'), align);
  return card(html, { class: tint(found, /kg-cta-bg-(\w+)/), align });
};

/** Many mail apps show no image behind text, so it goes above. */
const header: Converter = (found) => {
  const align = found.is('.kg-v2') ? alignment(found, '.kg-align-center') : 'center';
  const src = found.find('.kg-header-card-image').attr('src');
  const heading = found.find('.kg-header-card-heading, .kg-header-card-header');
  const html =
    part('picture', image(src ?? found.attr('data-kg-background-image'))) +
    part('banner-title', heading.html() ?? '') +
    part('card-text', inner(found, '.kg-header-card-subheading, .kg-header-card-subheader')) +
    buttonOf(found.find('.kg-header-card-button'), align);
  const [background, color] = [found.css('background-color'), heading.css('color')];
  const style = background && color ? `background-color: ${background}; color: ${color}` : null;
  return card(html, { class: 'box tint-grey', align, style });
};

const product: Converter = (found) => {
  const stars = found.find('.kg-product-card-rating-star').length;
  const given = found.find('.kg-product-card-rating-active').length;
  const html =
    part('picture', image(found.find('.kg-product-card-image').attr('src'))) +
    part('card-title', inner(found, '.kg-product-card-title')) +
    part('card-text', '★'.repeat(given).padEnd(stars, '☆')) +
    inner(found, '.kg-product-card-description') +
    buttonOf(found.find('.kg-product-card-button'));
  return card(html, { class: 'frame' });
};

const file: Converter = (found, { postUrl, phrase }) => {
  const field = (name: string): string => inner(found, `.kg-file-card-${name}`);
  const href = found.find('a').attr('href') ?? postUrl;
  const html =
    part('card-title', link(href, field('title') || phrase('Download'))) +
    part('card-text', field('caption')) +
    part('small', [field('filename'), field('filesize')].filter(Boolean).join(' · '));
  return card(html, { class: 'frame' });
};

const audio: Converter = (found, { postUrl, phrase }) => {
  const title = part('card-title', inner(found, '.kg-audio-title'));
  return card(title + link(postUrl, phrase('Listen on the site')), { class: 'frame' });
};

const video: Converter = (found, { postUrl, phrase }) => {
  const { 'data-kg-custom-thumbnail': chosen, 'data-kg-thumbnail': usual } =
    found.closest('figure').attr() ?? {};
  const picture = link(postUrl, image(chosen || usual || found.attr('poster')));
  return picture + playLink(postUrl, phrase('Watch on the site'));
};

const toggle: Converter = (found) => {
  const title = part('card-title', inner(found, '.kg-toggle-heading-text'));
  return card(title + inner(found, '.kg-toggle-content'), { class: 'frame' });
};

const frame: Converter = (found, { postUrl, phrase }) =>
  playLink(postUrl, escapeText(found.attr('title') ?? '') || phrase('See this on the site'));

/** In order: a figure comes after what it holds. */
const CONVERTERS: Readonly<Record<string, Converter>> = {
  '.kg-bookmark-container': (found, context) => bookmark(found.parent(), context),
  '.kg-gallery-row': galleryRow,
  '.kg-callout-card': callout,
  '.kg-cta-card': callToAction,
  '.kg-header-card': header,
  '.kg-product-card': product,
  '.kg-file-card': file,
  '.kg-audio-card, audio': audio,
  '.kg-video-container, video': video,
  '.kg-toggle-card': toggle,
  '.kg-button-card': (found) =>
    card(buttonOf(found.find('a'), alignment(found, '.kg-align-center'))),
  iframe: frame,
  figcaption: (found) => part('caption', found.html() ?? ''),
  figure: (found) => card(found.html() ?? ''),
};

export function convertCards($: CheerioAPI, context: CardContext): void {
  $.root().find(UNUSABLE).remove();
  for (const [selector, convert] of Object.entries(CONVERTERS)) {
    // Last first, so that a card inside another is ready before that one is read.
    for (const found of each($.root().find(selector)).reverse()) {
      found.replaceWith(convert(found, context));
    }
  }
  for (const found of each($.root().find('img'))) {
    // Outlook sizes an image by its attributes alone.
    const width = Number(found.attr('width'));
    if (width > 0) found.attr('width', String(Math.min(width, COLUMN))).removeAttr('height');
    else if (found.is('.kg-image')) found.attr('width', String(COLUMN));
    found.removeAttr('srcset sizes loading');
  }
  $.root().find('table:not([role=presentation])').addClass('data');
}
