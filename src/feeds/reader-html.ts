import type { CheerioAPI } from 'cheerio/slim';
import { unlessTooDeep } from '../api/prose';
import { lazyPackage } from '../cache/once';

const cheerio = lazyPackage<typeof import('cheerio/slim')>('cheerio/slim');

const CARD_TO_SIMPLIFY = /kg-(bookmark|video|audio)-/;
const DECORATION = [
  ...['.kg-bookmark-thumbnail', '.kg-bookmark-icon', '.kg-bookmark-metadata'],
  ...['.kg-video-overlay', '.kg-video-player-container'],
  ...['.kg-audio-thumbnail', '.kg-audio-player', '.kg-audio-title'],
].join();

export interface ReaderHtml {
  readonly body: string;
  /** With the feature image above the first paragraph. */
  readonly illustrated: string;
}

/** A post for feed readers, which have neither the cards' styles nor their scripts. */
export function readerHtml(html: string, title: string, image: string | undefined): ReaderHtml {
  return unlessTooDeep(() => simplified(html, title, image)) ?? { body: html, illustrated: html };
}

function simplified(html: string, title: string, image: string | undefined): ReaderHtml {
  const $ = cheerio().load(html);
  if (CARD_TO_SIMPLIFY.test(html)) simplifyCards($);
  const body = $.html();
  if (!image) return { body, illustrated: body };
  $('p').first().before($('<img>').attr('src', image));
  $('img').attr('alt', title);
  return { body, illustrated: $.html() };
}

function simplifyCards($: CheerioAPI): void {
  const cards = $('.kg-card');
  cards.find(DECORATION).remove();
  cards.find('.kg-bookmark-description').wrap('<small></small>');
  for (const card of cards.filter('.kg-video-card')) {
    const { 'data-kg-custom-thumbnail': custom, 'data-kg-thumbnail': thumbnail } = card.attribs;
    const video = $(card).find('video');
    if (custom || thumbnail) video.attr('poster', custom || thumbnail);
    video.attr('controls', '').removeAttr('style');
  }
  cards.filter('.kg-audio-card').find('audio').attr('controls', '');
  for (const box of cards.find('.kg-audio-player-container')) $(box).replaceWith($(box).contents());
}
