import { type CheerioAPI, loadBuffer } from 'cheerio';
import { type BookmarkDetails, isWebAddress } from '../sources/markdown/bookmarks-file';
import { type Fields, fieldsOf, firstText } from '../util/values';
import { type Download, download, DownloadError, type DownloadLimits } from './download';

const MAX_TEXT_LENGTH = 500;
const MAX_ADDRESS_LENGTH = 2000;

/** Each detail is the first that oEmbed, Open Graph or plain HTML gives. Throws a DownloadError. */
export async function fetchDetails(
  address: string,
  limits: DownloadLimits,
  onEmbedError: (error: DownloadError) => void,
): Promise<BookmarkDetails> {
  const page = await download(new URL(address), limits);
  const $ = parsePage(page);
  const absolute = (given: string | undefined): string | undefined => {
    const url = given && URL.canParse(given, page.url.href) ? new URL(given, page.url).href : '';
    return isWebAddress(url) && url.length <= MAX_ADDRESS_LENGTH ? url : undefined;
  };
  const meta = (name: string): string | undefined =>
    $(`meta[property="${name}" i], meta[name="${name}" i]`).attr('content');
  const link = (attribute: string): string | undefined =>
    absolute($(`link[${attribute} i]`).attr('href'));

  const embedAddress = link('type="application/json+oembed"');
  const embed = embedAddress ? await fetchEmbed(embedAddress, limits, onEmbedError) : {};
  // Open Graph's author is as often the address of a profile as a name.
  const authors = [embed.author_name, meta('article:author'), meta('author')];
  const details = {
    title: plainText(embed.title, meta('og:title'), $('title').first().text()),
    description: plainText(embed.description, meta('og:description'), meta('description')),
    author: plainText(...authors.filter((name) => !isWebAddress(String(name)))),
    publisher: plainText(embed.provider_name, meta('og:site_name'), meta('application-name')),
    icon: link('rel~="icon"') ?? link('rel~="apple-touch-icon"'),
    thumbnail: absolute(firstText(embed.thumbnail_url)) ?? absolute(meta('og:image')),
  };
  if (!details.title) throw new DownloadError('it has no title');
  return details;
}

function parsePage({ type, body }: Download): CheerioAPI {
  if (type && !/html/i.test(type)) throw new DownloadError('it is not a web page');
  const transportLayerEncodingLabel = /charset="?([\w-]+)/i.exec(type)?.[1];
  return loadBuffer(body, { encoding: { transportLayerEncodingLabel, defaultEncoding: 'utf-8' } });
}

async function fetchEmbed(
  address: string,
  limits: DownloadLimits,
  onError: (error: DownloadError) => void,
): Promise<Fields> {
  try {
    const { body } = await download(new URL(address), limits);
    return fieldsOf(JSON.parse(new TextDecoder().decode(body)));
  } catch (error) {
    onError(error instanceof DownloadError ? error : new DownloadError('it is not JSON'));
    return {};
  }
}

/** The first that is not blank, on one line and of a length that suits a card. */
function plainText(...values: unknown[]): string | undefined {
  const lines = values.map((value) =>
    firstText(value)
      ?.replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  );
  const characters = [...(firstText(...lines) ?? '')];
  const isLong = characters.length > MAX_TEXT_LENGTH;
  return characters.slice(0, MAX_TEXT_LENGTH).join('') + (isLong ? '…' : '') || undefined;
}
