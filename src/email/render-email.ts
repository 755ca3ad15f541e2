import { load } from 'cheerio';
import { plainTextOf } from '../api/html-text';
import type { Entry } from '../content/store';
import { emailTemplate } from '../context/email-template';
import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { translate } from '../helpers/shared/translate';
import { PageRender } from '../render/page-render';
import { planPage } from '../render/plan-page';
import { renderPage } from '../render/render-page';
import { RequestState } from '../render/request-state';
import { entryData, readEntry, readUnpublished } from '../render/route-data';
import type { SiteState } from '../site/site-state';
import { escapeHtml, oneLine } from '../util/escape';
import { fieldsOf } from '../util/values';
import { type CardContext, convertCards } from './cards';
import type { EmailNewsletter } from './choose';
import { contentFor } from './content';
import { finish } from './finish';
import { builtInEmail, upgradeBlock } from './layout';
import type { Email } from './replacements';
import type { Segment } from './segment';
import { stylesFor } from './styles';
import { accessWarnings, replacementWarnings, sizeWarnings } from './warnings';

const PREHEADER_LENGTH = 140;

/** The email of one segment, with its replacement strings still in it. */
export interface SegmentEmail extends Email {
  /** The segment may not read the post, which has no paywall to stop at. */
  readonly givesPostAway: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** Throws a PlanchetteError for a mistake in email.hbs. */
export async function renderEmail(
  site: SiteState,
  entry: Entry,
  newsletter: EmailNewsletter,
  segment: Segment,
): Promise<SegmentEmail> {
  try {
    return await render(site, entry, newsletter, segment);
  } catch (error) {
    if ((error as Error).name !== 'RangeError') throw error;
    const message = `The HTML of "${entry.record.slug}" nests too deeply to be made into an email.`;
    throw new PlanchetteError({ code: 'incomplete-email', message, hint: 'Close its tags.' });
  }
}

async function render(
  site: SiteState,
  entry: Entry,
  newsletter: EmailNewsletter,
  segment: Segment,
): Promise<SegmentEmail> {
  const { services, parts } = site;
  const { record } = entry;
  // Nothing of one recipient may get into what the others are sent.
  const member = { status: segment.status, tiers: segment.tiers };
  const request = new RequestState(services.addresses.ofEntry(entry), '', member, site.clock);
  const route = { kind: 'entry', type: 'post', key: { id: record.id } } as const;
  const row =
    record.status === 'published'
      ? readEntry(route, services, request.user)
      : readUnpublished(record.uuid, services, request.user)[0];
  const routeData = entryData(row, 'post', services);
  const plan = planPage(site, request, route, routeData);
  const page = new PageRender(site, request, plan, routeData.data, undefined);
  const context: CardContext = {
    postUrl: String(row.url),
    phrase: (english) => escapeHtml(String(translate(page, english, {}))),
  };

  const { html, hasAccess, isTruncated } = contentFor(entry, segment, request.report);
  const $ = load(services.url.expand(html), {}, false);
  convertCards($, context);
  const content = $.html() + (isTruncated ? upgradeBlock(context) : '');
  const subject = oneLine(record.email_subject ?? record.title);
  const preheader = record.custom_excerpt ?? firstWords($.html());

  const template = emailTemplate(parts.theme, parts.routes.config);
  const styles = stylesFor(newsletter, services.settings.accent_color);
  const data = {
    // Without access, {{content}} would print the web's invitation, which needs Portal.
    post: { ...fieldsOf(routeData.data.post), html: content, access: true },
    newsletter,
    email: {
      ...{ subject, preheader, is_truncated: isTruncated },
      unsubscribe_url: '%%{unsubscribe_url}%%',
      manage_account_url: '%%{manage_account_url}%%',
    },
  };
  const themed = { ...plan, template, routeData: { ...routeData, data } };
  const document = template
    ? String((await renderPage(site, request, themed)).body)
    : builtInEmail(site, { ...context, entry, newsletter, subject, preheader, content });
  const css = styles.content + (template ? '' : styles.layout);
  const bodies = await finish(site, document, { ...context, css, report: request.report });

  const givesPostAway = !hasAccess && !isTruncated;
  const diagnostics = [
    ...request.diagnostics,
    ...accessWarnings(site, record, givesPostAway),
    ...replacementWarnings(bodies.html),
    ...sizeWarnings(bodies.html, segment),
  ];
  return { subject, ...bodies, givesPostAway, diagnostics };
}

/** A replacement string is never cut in two. */
function firstWords(html: string): string {
  const words = oneLine(plainTextOf(html));
  if (words.length <= PREHEADER_LENGTH) return words;
  return `${words
    .slice(0, PREHEADER_LENGTH)
    .replace(/ \S*$/, '')
    .replace(/%%\{[^}]*$/, '')}…`;
}
