/** The cards that are a box of text, perhaps with an image or a button. */
import type { Card } from '../blocks/card-fields';
import { textHtml } from '../blocks/fragment';
import { element, openTag } from '../cards';
import { GRID, icon, SVG_NAMESPACE } from './icons';
import { box, classes, container, div } from './markup';

export function button({ buttonUrl, buttonText, alignment }: Card<'button'>): string {
  if (!buttonUrl.trim()) return '';
  const link = element(
    'a',
    { href: buttonUrl, class: 'kg-btn kg-btn-accent' },
    textHtml(buttonText),
  );
  return div(`kg-card kg-button-card kg-align-${alignment}`, link);
}

export function callout({ calloutEmoji, calloutText, backgroundColor }: Card<'callout'>): string {
  return div(
    `kg-card kg-callout-card kg-callout-card-${backgroundColor}`,
    calloutEmoji && div('kg-callout-emoji', textHtml(calloutEmoji)),
    div('kg-callout-text', calloutText),
  );
}

export function toggle({ heading, content }: Card<'toggle'>): string {
  return container(
    'div',
    { class: 'kg-card kg-toggle-card', 'data-kg-toggle-state': 'close' },
    box(
      'kg-toggle-heading',
      element('h4', { class: 'kg-toggle-heading-text' }, heading),
      container(
        'button',
        { class: 'kg-toggle-card-icon', 'aria-label': 'Expand toggle to read content' },
        icon('chevron', { id: 'Regular', ...SVG_NAMESPACE, ...GRID }),
      ),
    ),
    div('kg-toggle-content', content),
  );
}

export function product(card: Card<'product'>): string {
  const { productImageSrc: src, productImageWidth: width, productImageHeight: height } = card;
  const { productTitle, productDescription, productRatingEnabled, productButtonEnabled } = card;
  const hasButton = productButtonEnabled && card.productUrl && card.productButton;
  if (!productTitle && !productDescription && !src && !productRatingEnabled && !hasButton)
    return '';
  const size = { width: width || null, height: height || null };
  const stars = [1, 2, 3, 4, 5].map((star) => {
    const active = star <= card.productStarRating && 'kg-product-card-rating-active';
    return element('span', { class: classes(active, 'kg-product-card-rating-star') }, icon('star'));
  });
  const link = {
    href: card.productUrl,
    class: 'kg-product-card-button kg-product-card-btn-accent',
    target: '_blank',
    rel: 'noopener noreferrer',
  };
  return box(
    'kg-card kg-product-card',
    box(
      'kg-product-card-container',
      src && openTag('img', { src, ...size, class: 'kg-product-card-image', loading: 'lazy' }),
      box(
        'kg-product-card-title-container',
        element('h4', { class: 'kg-product-card-title' }, productTitle),
      ),
      productRatingEnabled && box('kg-product-card-rating', ...stars),
      div('kg-product-card-description', productDescription),
      productButtonEnabled && element('a', link, element('span', {}, textHtml(card.productButton))),
    ),
  );
}

export function callToAction(card: Card<'call-to-action'>): string {
  const { layout, textValue, buttonUrl, buttonColor, imageUrl, imageWidth, imageHeight } = card;
  const href = card.showButton && buttonUrl;
  const image = openTag('img', {
    src: imageUrl,
    alt: 'CTA Image',
    'data-image-dimensions': imageWidth && imageHeight ? `${imageWidth}x${imageHeight}` : null,
  });
  const isAccent = buttonColor === 'accent';
  const look = {
    class: classes('kg-cta-button', isAccent && 'kg-style-accent'),
    style: `${isAccent ? '' : `background-color: ${buttonColor}; `}color: ${card.buttonTextColor};`,
  };
  const names = classes(
    `kg-card kg-cta-card kg-cta-bg-${card.backgroundColor} kg-cta-${layout}`,
    !card.showDividers && 'kg-cta-no-dividers',
    imageUrl && 'kg-cta-has-img',
    card.linkColor === 'accent' && 'kg-cta-link-accent',
    card.alignment === 'center' && 'kg-cta-centered',
  );
  return container(
    'div',
    { class: names, 'data-layout': layout },
    card.hasSponsorLabel &&
      box('kg-cta-sponsor-label-wrapper', box('kg-cta-sponsor-label', card.sponsorLabel)),
    box(
      'kg-cta-content',
      imageUrl && box('kg-cta-image-container', href ? element('a', { href }, image) : image),
      (textValue !== '' || card.showButton) &&
        box(
          'kg-cta-content-inner',
          textValue && box('kg-cta-text', textValue),
          href && container('a', { href, ...look }, textHtml(card.buttonText)),
        ),
    ),
  );
}
