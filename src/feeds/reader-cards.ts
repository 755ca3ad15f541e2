import type { CheerioAPI } from 'cheerio/slim';

const DECORATION = [
  ...['.kg-bookmark-thumbnail', '.kg-bookmark-icon', '.kg-bookmark-metadata'],
  ...['.kg-video-overlay', '.kg-video-player-container'],
  ...['.kg-audio-thumbnail', '.kg-audio-player', '.kg-audio-title'],
].join();

/** Reduces a bookmark to its text, and gives video and audio the browser's own controls. */
export function simplifyCards($: CheerioAPI): void {
  for (const element of $('.kg-card')) {
    const card = $(element);
    card.find(DECORATION).remove();
    card.find('.kg-bookmark-description').wrap('<small></small>');

    // On the site, the poster is a blank image and the style shows the thumbnail behind it.
    const videos = card.find('video').filter('.kg-video-card *');
    const thumbnail = card.attr('data-kg-custom-thumbnail') || card.attr('data-kg-thumbnail');
    if (thumbnail !== undefined) videos.attr('poster', thumbnail);
    videos.removeAttr('style').attr('controls', '');

    card.find('audio').filter('.kg-audio-card *').attr('controls', '');
    for (const box of card.find('.kg-audio-player-container')) $(box).replaceWith(box.children);
  }
}
