import { randomUUID } from 'node:crypto';
import { orElse, type Soon } from '../cache/soon';
import type { Fields } from '../files/values';
import { Trace } from '../helpers/kit/trace';
import { FirstSight } from '../server/first-sight';
import { Reply } from '../server/reply';
import { Responder } from '../server/responder';
import { type Answer, answer, HTML, refusal } from '../site/answer';
import { respond, type Response } from '../site/respond';
import { diagnosticOf } from './health';
import { clientTag, withTag } from './inject';
import { type DrawnPage, pageReport } from './page-report';
import type { View } from './switches';
import type { Workbench } from './workbench';

const PAGES_KEPT = 30;

/** Something for the overlay to lie on. */
const BLANK_PAGE = answer(
  500,
  { 'content-type': HTML },
  '<!DOCTYPE html><html lang="en"><head><title>Error</title></head>' +
    '<body><p>This page cannot be drawn. The terminal says why.</p></body></html>\n',
);

/** Answers the site's own URLs, and remembers how the latest pages were drawn. */
export class Pages {
  private readonly firstSight = new FirstSight();
  private readonly drawn = new Map<string, DrawnPage>();

  constructor(
    private readonly workbench: Workbench,
    private readonly clientUrl: string,
  ) {}

  /** Exactly what `serve` answers: no drafts, no switches and no script. */
  forVisitor(method: string, url: string): Soon<Reply | Answer> {
    const { loader, journal } = this.workbench;
    const { current } = loader;
    if (!current) return new Reply(refusal(503, 'The site cannot be loaded.'));
    const options = { firstSight: this.firstSight, report: journal.warn };
    return new Responder({ current }, options).answer(method, url);
  }

  async forAuthor(url: string): Promise<Reply | Answer> {
    const { view, versions } = this.workbench;
    const id = randomUUID();
    const found = view ? await this.draw(view, url, id) : BLANK_PAGE;
    if (found.file) {
      // Without `no-store`, a swapped stylesheet would keep its old @imports.
      const isStyles = found.headers['content-type']?.startsWith('text/css');
      const caching = isStyles ? 'no-store' : 'no-cache';
      return { ...found, headers: { ...found.headers, 'cache-control': caching } };
    }
    const headers = { ...found.headers, 'cache-control': 'no-store' };
    const body = this.firstSight.bodyFor(found) ?? found.body;
    if (typeof body !== 'string' || !isPage(found)) return new Reply({ ...found, headers });
    const data = { id, status: found.status, ...versions };
    return new Reply({ ...found, headers, body: withTag(body, clientTag(this.clientUrl, data)) });
  }

  /** A page that has been forgotten, because many were drawn since, is drawn again. */
  async report(id: string, url: string): Promise<Fields | undefined> {
    const { view, inputs } = this.workbench;
    if (view && url && !this.drawn.has(id)) await this.draw(view, url, id);
    const page = this.drawn.get(id);
    return page && pageReport(page, inputs);
  }

  private async draw(view: View, url: string, id: string): Promise<Response> {
    const trace = new Trace();
    const started = performance.now();
    const found = await orElse(
      () => respond(view.site, url, { member: view.member, trace }),
      (error): Response => ({ ...BLANK_PAGE, diagnostics: [diagnosticOf(error)] }),
    );
    const milliseconds = performance.now() - started;
    this.workbench.drawn(view, url, found.diagnostics);
    if (isPage(found)) this.drawn.set(id, { url, view, trace, milliseconds, answer: found });
    for (const old of [...this.drawn.keys()].slice(0, -PAGES_KEPT)) this.drawn.delete(old);
    return found;
  }
}

function isPage({ file, headers }: Answer): boolean {
  return !file && !!headers['content-type']?.startsWith('text/html');
}
