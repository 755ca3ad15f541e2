/** Makes a rendered document fit to send: it must need nothing from the site but images. */
import { type CheerioAPI, load } from 'cheerio';
import juice from 'juice';
import { isRootRelative, type SiteUrl } from '../content/site-url';
import type { Report } from '../diagnostics/diagnostic';
import { respond } from '../render/respond';
import { toResult } from '../render/result';
import type { SiteState } from '../site/site-state';
import { lazyPackage } from '../util/lazy-package';

const plainTexts = lazyPackage<{ email(html: string): string }>('@tryghost/html-to-plaintext');

const ADDRESS_ATTRIBUTES = ['href', 'src', 'background'];
const IS_WHOLE = /^([a-z][a-z\d+.-]*:|%%\{)/i;
const CSS_ADDRESS = /(?<=url\(['"]?)(?!['"])[^'")]+/g;

export interface FinishOptions {
  /** It comes before the document's own CSS, which can override it. */
  readonly css: string;
  /** What relative addresses are relative to. */
  readonly postUrl: string;
  readonly report: Report;
}

export async function finish(
  site: SiteState,
  document: string,
  { css, postUrl, report }: FinishOptions,
): Promise<{ html: string; plaintext: string }> {
  const { url } = site.config;
  const $ = load(url.expand(document));
  $('script').remove();
  for (const name of ADDRESS_ATTRIBUTES) {
    $(`[${name}]`).attr(name, (_, address) => absolute(address.trim(), postUrl, url));
  }
  await embedStylesheets($, site, report);
  const plaintext = plainTextOf($);
  $('head').prepend($('<style>').text(css));
  juice.juiceDocument($, { applyWidthAttributes: false, applyHeightAttributes: false });
  $('[style*="url("]').attr('style', (_, style) => withAbsoluteCss(style, postUrl, url));
  return { html: $.html(), plaintext };
}

function absolute(address: string, base: string, url: SiteUrl): string {
  if (IS_WHOLE.test(address) || !URL.canParse(address, base)) return address;
  return isRootRelative(address) ? url.link(address) : new URL(address, base).href;
}

function withAbsoluteCss(css: string, base: string, url: SiteUrl): string {
  return css.replace(CSS_ADDRESS, (address) => absolute(address, base, url));
}

/** Those of the theme. One from another site, such as a font's, stays a link. */
async function embedStylesheets($: CheerioAPI, site: SiteState, report: Report): Promise<void> {
  const { url } = site.config;
  for (const link of $('link[rel=stylesheet][href]').toArray()) {
    const { href = '' } = link.attribs;
    if (!URL.canParse(href) || !url.holds(new URL(href))) continue;
    const { status, headers, body } = await toResult(await respond(site, href));
    if (status === 200 && headers['content-type']?.startsWith('text/css')) {
      $(link).replaceWith($('<style>').text(withAbsoluteCss(body.toString(), href, url)));
    } else {
      const message = `The email links to ${url.relative(href)}, which is not a stylesheet of the theme.`;
      report({ code: 'email-stylesheet', severity: 'warning', message, hint: 'Check the path.' });
    }
  }
}

function plainTextOf($: CheerioAPI): string {
  const body = $('body').clone();
  body.find('[hidden], style, img').remove();
  body
    .find('a')
    .filter((_, link) => $(link).text().trim() === '')
    .remove();
  // The converter runs these together.
  body.find('div, tr > :last-child').append('<br>');
  body.find('.data tr > :not(:last-child)').append(' | ');
  body.find('.emoji').append(' ');
  const text = plainTexts().email(body.html() ?? '');
  return `${text.replace(/\n( *\n){2,}/g, '\n\n').trim()}\n`;
}
