import { unlessTooDeep } from '../api/html-text';
import { lazyPackage } from '../util/lazy-package';
import { simplifyCards } from './reader-cards';

const cheerio = lazyPackage<typeof import('cheerio/slim')>('cheerio/slim');

const CARD_TO_SIMPLIFY = /kg-(bookmark|video|audio)-/;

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
