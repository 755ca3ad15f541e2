/** The header and signup cards, which share their layouts. */
import type { Card } from '../blocks/card-fields';
import { textHtml } from '../blocks/fragment';
import { type Attributes, element, openTag } from '../cards';
import { GRID, icon, SVG_NAMESPACE } from './icons';
import { editorSrcset } from './images';
import { box, classes, container, cssAddress } from './markup';

type Banner = Card<'header' | 'signup'>;

function layoutClasses({ layout, swapped, backgroundSize }: Banner): string {
  const isSplit = layout === 'split';
  return classes(
    isSplit ? 'kg-layout-split kg-width-full' : `kg-width-${layout}`,
    isSplit && swapped && 'kg-swapped',
    (layout === 'full' || (isSplit && backgroundSize === 'contain')) && 'kg-content-wide',
  );
}

function isBehindText({ backgroundImageSrc, layout }: Banner): boolean {
  return backgroundImageSrc !== '' && layout !== 'split';
}

function backgroundStyle(card: Banner): string | null {
  if (card.backgroundColor === 'accent' || isBehindText(card)) return null;
  return `background-color: ${card.backgroundColor}`;
}

function buttonLook({ type, buttonColor, buttonTextColor }: Banner): Attributes {
  const isAccent = buttonColor === 'accent';
  return {
    class: classes(`kg-${type}-card-button`, isAccent && 'kg-style-accent'),
    style: `${isAccent ? '' : `background-color: ${buttonColor};`}color: ${buttonTextColor};`,
  };
}

/** The image goes behind the text or, in the split layout, beside it. */
function content(card: Banner, image: Attributes, text: string[]): string[] {
  const prefix = `kg-${card.type}-card`;
  const src = card.backgroundImageSrc;
  const tag = openTag('img', { class: `${prefix}-image`, src, ...image, alt: '' });
  const picture = src && element('picture', {}, tag);
  const names = classes(`${prefix}-text`, card.alignment === 'center' && 'kg-align-center');
  const [behind, beside] = isBehindText(card) ? [picture, ''] : ['', picture];
  return [behind, box(`${prefix}-content`, beside, box(names, ...text))];
}

function headerId(html: string): string {
  const words = html.replace(/<[^<>]*>/g, '').replace(/[^\w\s]/g, '');
  return words.replace(/\s+/g, '-').toLowerCase();
}

export function header(card: Card<'header'>): string {
  if (card.version !== 2) return firstHeader(card);
  const { textColor, backgroundColor } = card;
  const line = (tag: string, name: string, html: string): string => {
    const look = { style: `color: ${textColor};`, 'data-text-color': textColor };
    const attributes = { id: headerId(html), class: `kg-header-card-${name}`, ...look };
    return html && element(tag, attributes, html);
  };
  const button = {
    href: card.buttonUrl,
    ...buttonLook(card),
    'data-button-color': card.buttonColor,
    'data-button-text-color': card.buttonTextColor,
  };
  const srcset = editorSrcset(card.backgroundImageSrc, card.backgroundImageWidth);
  const background = backgroundStyle(card);
  const accent = backgroundColor === 'accent' && 'kg-style-accent';
  return container(
    'div',
    {
      class: classes('kg-card kg-header-card kg-v2', layoutClasses(card), accent),
      style: background && `${background};`,
      'data-background-color': backgroundColor,
    },
    ...content(card, { srcset, loading: 'lazy' }, [
      line('h2', 'heading', card.header),
      line('p', 'subheading', card.subheader),
      card.buttonEnabled && card.buttonUrl ? element('a', button, textHtml(card.buttonText)) : '',
    ]),
  );
}

/** Version 1, which old posts still hold. */
function firstHeader(card: Card<'header'>): string {
  const { size, style, backgroundImageSrc, buttonUrl, buttonText } = card;
  const hasButton = card.buttonEnabled && buttonUrl !== '' && buttonText !== '';
  if (!card.header && !card.subheader && !hasButton) return '';
  // Ghost keeps no space between two tags here.
  const padded = (html: string): string => ` ${html} `.replace(/(?<=^|>)\s+(?=<|$)/g, '');
  const line = (tag: string, name: string, html: string): string =>
    html && element(tag, { class: `kg-header-card-${name}`, id: headerId(html) }, padded(html));
  const button = { class: 'kg-header-card-button', href: buttonUrl };
  return element(
    'div',
    {
      class: `kg-card kg-header-card kg-width-full kg-size-${size} kg-style-${style}`,
      'data-kg-background-image': backgroundImageSrc,
      style: style === 'image' ? `background-image: url(${cssAddress(backgroundImageSrc)})` : '',
    },
    line('h2', 'header', card.header) +
      line('h3', 'subheader', card.subheader) +
      (hasButton ? element('a', button, padded(textHtml(buttonText))) : ''),
  );
}

/** It is hidden until Portal shows it to someone who is not a member. */
export function signup(card: Card<'signup'>): string {
  // On the page's own background, the text keeps the page's colour.
  const isClear = card.backgroundColor === 'transparent' && !isBehindText(card);
  const style = isClear ? null : `color: ${card.textColor};`;
  const line = (tag: string, name: string, html: string): string =>
    html && element(tag, { class: `kg-signup-card-${name}`, style }, html);
  const accent = card.backgroundColor === 'accent' && !isBehindText(card) && 'kg-style-accent';
  return container(
    'div',
    {
      class: classes('kg-card kg-signup-card', layoutClasses(card), accent),
      'data-lexical-signup-form': '',
      style: `${backgroundStyle(card) ?? ''}; display: none;`,
    },
    ...content(card, {}, [
      line('h2', 'heading', card.header),
      line('p', 'subheading', card.subheader),
      signupForm(card, style),
      line('p', 'disclaimer', card.disclaimer),
    ]),
  );
}

function signupForm(card: Card<'signup'>, style: string | null): string {
  const spinner = icon('spinner', { ...SVG_NAMESPACE, height: 24, width: 24, ...GRID });
  return container(
    'form',
    { class: 'kg-signup-card-form', 'data-members-form': 'signup' },
    ...card.labels.map((value) =>
      openTag('input', { 'data-members-label': '', type: 'hidden', value }),
    ),
    box(
      'kg-signup-card-fields',
      openTag('input', {
        class: 'kg-signup-card-input',
        id: 'email',
        'data-members-email': '',
        type: 'email',
        required: 'true',
        placeholder: 'jamie@example.com',
      }),
      container(
        'button',
        { ...buttonLook(card), type: 'submit' },
        element('span', { class: 'kg-signup-card-button-default' }, textHtml(card.buttonText)),
        element('span', { class: 'kg-signup-card-button-loading' }, spinner),
      ),
    ),
    container('div', { class: 'kg-signup-card-success', style }, textHtml(card.successMessage)),
    element('div', { class: 'kg-signup-card-error', style, 'data-members-error': '' }, ''),
  );
}
