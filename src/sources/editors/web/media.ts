import type { Card } from '../blocks/card-fields';
import { textHtml } from '../blocks/fragment';
import { element, openTag } from '../cards';
import { SITE_UUID_QUERY } from '../site-uuid';
import { GRID, icon, type IconName } from './icons';
import { box, classes, container, cssAddress, div } from './markup';

/** One clear pixel, so that the thumbnail behind the video shows until it plays. */
const CLEAR_POSTER =
  'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
const SIZE_UNITS = ['Bytes', 'KB', 'MB', 'GB', 'TB'];

type Player = 'audio' | 'video';

function iconButton(player: Player, className: string, label: string, name: IconName): string {
  const attributes = { class: className, 'aria-label': label };
  if (player === 'video') return container('button', attributes, icon(name));
  return element('button', attributes, icon(name, GRID));
}

function controls(player: Player, duration: string): string[] {
  const prefix = `kg-${player}`;
  const button = (name: IconName, label: string, isHidden = false): string => {
    const names = classes(`${prefix}-${name}-icon`, isHidden && `${prefix}-hide`);
    return iconButton(player, names, label, name);
  };
  const slider = (name: string, value: number): string =>
    openTag('input', { type: 'range', class: `${prefix}-${name}-slider`, max: 100, value });
  const length = `/${element('span', { class: `${prefix}-duration` }, duration)}`;
  const rate = { class: `${prefix}-playback-rate`, 'aria-label': 'Adjust playback speed' };
  return [
    button('play', `Play ${player}`),
    button('pause', `Pause ${player}`, true),
    element('span', { class: `${prefix}-current-time` }, '0:00'),
    (player === 'video' ? box : div)(`${prefix}-time`, length),
    slider('seek', 0),
    element('button', rate, '1×'),
    button('unmute', 'Unmute'),
    button('mute', 'Mute', true),
    slider('volume', 100),
  ];
}

export function audio({ src, title, duration, thumbnailSrc }: Card<'audio'>): string {
  if (!src.trim()) return '';
  return div(
    'kg-card kg-audio-card',
    openTag('img', {
      src: thumbnailSrc,
      alt: 'audio-thumbnail',
      class: classes('kg-audio-thumbnail', !thumbnailSrc && 'kg-audio-hide'),
    }),
    div(
      classes('kg-audio-thumbnail placeholder', thumbnailSrc && 'kg-audio-hide'),
      icon('note', { width: 24, height: 24, fill: 'none' }),
    ),
    div(
      'kg-audio-player-container',
      element('audio', { src, preload: 'metadata' }, ''),
      div('kg-audio-title', textHtml(title)),
      div('kg-audio-player', ...controls('audio', String(duration))),
    ),
  );
}

/** Minutes and seconds. */
export function playingTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

export function video(card: Card<'video'>): string {
  const { src, width, height, loop, caption, thumbnailSrc, customThumbnailSrc } = card;
  if (!src.trim()) return '';
  const shape = width && height ? `${width} / ${height}` : '16 / 9';
  const picture = cssAddress(customThumbnailSrc || thumbnailSrc);
  const attributes = {
    src,
    poster: CLEAR_POSTER,
    width: width || null,
    height: height || null,
    ...(loop && { loop: '', autoplay: '', muted: '' }),
    playsinline: '',
    preload: 'metadata',
    style: `aspect-ratio: ${shape}; background: transparent url('${picture}') 50% 50% / cover no-repeat;`,
  };
  const names = `kg-card kg-video-card kg-width-${card.cardWidth}`;
  return container(
    'figure',
    {
      class: classes(names, caption && 'kg-card-hascaption'),
      'data-kg-thumbnail': thumbnailSrc,
      'data-kg-custom-thumbnail': customThumbnailSrc,
    },
    box(
      'kg-video-container',
      element('video', attributes, ''),
      box(
        'kg-video-overlay',
        iconButton('video', 'kg-video-large-play-icon', 'Play video', 'play'),
      ),
      box(
        classes('kg-video-player-container', loop && 'kg-video-hide'),
        box('kg-video-player', ...controls('video', playingTime(card.duration))),
      ),
    ),
    caption && element('figcaption', {}, caption),
  );
}

export function fileSizeText(bytes: number): string {
  if (bytes < 1) return '0 Byte';
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), SIZE_UNITS.length - 1);
  return `${Math.round(bytes / 1024 ** power)} ${SIZE_UNITS[power]}`;
}

export function file(card: Card<'file'>): string {
  if (!card.src.trim()) return '';
  const part = (name: string, words: string): string =>
    div(`kg-file-card-${name}`, textHtml(words));
  const contents = div(
    'kg-file-card-contents',
    part('title', card.fileTitle),
    part('caption', card.fileCaption),
    div(
      'kg-file-card-metadata',
      part('filename', card.fileName),
      part('filesize', fileSizeText(card.fileSize)),
    ),
  );
  const link = { class: 'kg-file-card-container', href: card.src, title: 'Download', download: '' };
  const arrow = div('kg-file-card-icon', icon('download', GRID));
  return div('kg-card kg-file-card', element('a', link, contents + arrow));
}

/** A member's private podcasts. The API puts the member's uuid in the address. */
export function transistor(): string {
  const src = `https://partner.transistor.fm/ghost/embed/%7Buuid%7D${SITE_UUID_QUERY}`;
  const frame = { width: '100%', height: 370, frameborder: 'no', scrolling: 'no', seamless: '' };
  const waiting = { title: 'Transistor podcasts', 'data-src': src, 'data-kg-transistor-embed': '' };
  const load = '{const frame=document.currentScript.previousSibling;frame.src=frame.dataset.src}';
  return [
    element('iframe', { ...frame, ...waiting }, ''),
    element('script', {}, load),
    element('noscript', {}, element('iframe', { ...frame, src }, '')),
  ].join('');
}
