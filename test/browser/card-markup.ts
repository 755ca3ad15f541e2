// The editor's markup, cut down to what the CSS and scripts use, with text that is hard to fit.
import { silentWav } from '../../scripts/cards/silent-wav.cjs';

export const ICON = '<svg viewBox="0 0 24 24"><path d="M0 0h24v24z"/></svg>';
const SOUND = `data:audio/wav;base64,${silentWav(75).toString('base64')}`;
const WORDS = `The ferry crosses at dawn ${'unbroken'.repeat(12)}`;
const RICH = `${WORDS} <a href="#more">link</a>`;
const TINTS = ['grey', 'white', 'blue', 'green', 'yellow', 'red', 'pink', 'purple'];

export const image = (width = 1600, height = 900, classes = '') =>
  `<img class="${classes}" width="${width}" height="${height}" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'/>">`;

/** Gives a function that writes an element whose class starts with `prefix`. */
const parts =
  (prefix) =>
  (name, inner = WORDS, tag = 'div') =>
    `<${tag} class="${prefix}-${name}"${tag === 'a' ? ' href="#more"' : ''}>${inner}</${tag}>`;

export function player(kind) {
  const part = parts(`kg-${kind}`);
  const button = (name, more = '') => part(`${name}-icon ${more}`, ICON, 'button');
  const controls = `<div class="kg-${kind}-player">${button('play')}${button('pause', `kg-${kind}-hide`)}
    ${part('current-time', '0:00', 'span')}${part('time', `/${part('duration', '75', 'span')}`)}
    <input type="range" class="kg-${kind}-seek-slider" max="100" value="0">
    ${part('playback-rate', '1×', 'button')}${button('unmute')}${button('mute', `kg-${kind}-hide`)}
    <input type="range" class="kg-${kind}-volume-slider" max="100" value="100"></div>`;
  const media = `<${kind} src="${SOUND}" width="1600" height="900"></${kind}>`;
  if (kind === 'audio') {
    const body = part('player-container', media + part('title') + controls);
    return part('card', image(1600, 900, 'kg-audio-thumbnail') + body);
  }
  const overlay = part('overlay', button('large-play'));
  return part('card', part('container', media + overlay + part('player-container', controls)));
}

function banner(kind, classes, more) {
  const part = parts(`kg-${kind}-card`);
  const text = part('text', part('heading', WORDS, 'h2') + part('subheading', WORDS, 'p') + more);
  const picture = `<picture>${image(1600, 900, `kg-${kind}-card-image`)}</picture>`;
  return `<div class="kg-${kind}-card ${classes} kg-layout-split kg-width-full">${part('content', picture + text)}</div>`;
}

const MARKUP = {
  audio: () => player('audio'),
  blockquote: (part) => part('alt', WORDS, 'blockquote'),
  bookmark(part) {
    const source = part('author', WORDS, 'span') + part('publisher', WORDS, 'span');
    const text = part('content', part('title') + part('description') + part('metadata', source));
    return part('card', part('container', text + part('thumbnail', image()), 'a'));
  },
  button: (part) => part('card', `<a class="kg-btn kg-btn-accent" href="#more">${WORDS}</a>`),
  callout: (part) =>
    [...TINTS, 'accent']
      .map((tint) => part(`card kg-callout-card-${tint}`, part('emoji', '!') + part('text', RICH)))
      .join(''),
  collection(part) {
    const text = part('card-post-title', WORDS, 'h2') + part('card-post-excerpt', WORDS, 'p');
    const post = part('card-post', part('card-img', image()) + part('card-content', text));
    const feed = (layout) =>
      part(`card-feed kg-collection-card-${layout}`, part('card-post-wrapper', post, 'a'));
    return part('card', part('card-title', WORDS, 'h4') + feed('list') + feed('grid columns-4'));
  },
  cta(part) {
    const text = part('text', `<p>${RICH}</p>`) + part('button', WORDS, 'a');
    const content = part('content', part('image-container', image()) + part('content-inner', text));
    const card = (classes) => part(`card ${classes}`, part('sponsor-label') + content);
    return [
      ...TINTS.map((tint) => card(`kg-cta-minimal kg-cta-bg-${tint} kg-cta-link-accent`)),
      card('kg-cta-immersive kg-cta-bg-none'),
    ].join('');
  },
  file(part) {
    const details = part('card-metadata', part('card-filename') + part('card-filesize', '20 KB'));
    const text = part('card-contents', part('card-title') + part('card-caption') + details);
    return part('card', part('card-container', text + part('card-icon', ICON), 'a'));
  },
  gallery: (part) => part('card', part('container', part('row', part('image', image()).repeat(3)))),
  header(part) {
    const button = part('card-button', WORDS, 'a');
    const text = part('card-header', WORDS, 'h2') + part('card-subheader', WORDS, 'h3') + button;
    const first = ['dark', 'light', 'accent'].map((style) => part(`card kg-style-${style}`, text));
    return first.join('') + banner('header', 'kg-v2', button);
  },
  nft(part) {
    const text = part('header', part('title', WORDS, 'h4')) + part('description', WORDS, 'p');
    const inner = image(1600, 900, 'kg-nft-image') + part('metadata', text);
    return part('card', part('card-container', inner, 'a'));
  },
  product(part) {
    const title = part('card-title-container', part('card-title', WORDS, 'h4'));
    const text = part('card-description', `<p>${RICH}</p>`) + part('card-button', WORDS, 'a');
    const picture = image(1600, 900, 'kg-product-card-image');
    return part('card', part('card-container', picture + title + text));
  },
  signup(part) {
    const label =
      part('card-button-default', 'Join', 'span') + part('card-button-loading', '…', 'span');
    const fields = `<input class="kg-signup-card-input">${part('card-button', label, 'button')}`;
    const form = part('card-fields', fields) + part('card-success') + part('card-error');
    return banner('signup', '', part('card-form', form, 'form'));
  },
  toggle(part) {
    const heading = part('heading-text', WORDS, 'h4') + part('card-icon', ICON, 'button');
    return part('card', part('heading', heading) + part('content', `<p>${WORDS}</p>`));
  },
  transistor: (part) =>
    part(
      'card',
      part(
        'placeholder',
        part('icon', ICON) + part('content', part('title') + part('description')),
      ),
    ),
  video: () => player('video'),
};

/** HTML by the card's name. */
export const CARDS = Object.fromEntries(
  Object.entries(MARKUP).map(([name, write]) => [name, write(parts(`kg-${name}`))]),
);

export const membersCta = (accent) =>
  `<aside class="gh-post-upgrade-cta"><div class="gh-post-upgrade-cta-content" style="background-color: ${accent}">
  <h2>${WORDS}</h2><a class="gh-btn" href="#more" style="color:${accent}">Subscribe now</a>
  <p><small>${RICH}</small></p></div></aside>`;
