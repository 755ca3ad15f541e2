import type { IncomingMessage } from 'node:http';
import type { Report } from '../diagnostics/diagnostic';
import type { SiteResponse } from '../render/response';
import type { Service } from './app';
import type { PasswordLock } from './password-lock';
import type { Responder } from './responder';
import { send } from './send';
import type { TokenReader } from './tokens';

/** Has keys of its own, so it comes before members and the password. */
interface AdminResponder {
  /** Undefined for a request that is the site's. */
  respond(request: IncomingMessage): Promise<SiteResponse | undefined>;
}

/** Serves a site that may still be loading: early requests wait for it. */
export function siteService(
  ready: Promise<Responder>,
  report: Report,
  tokens?: TokenReader,
  lock?: PasswordLock,
  admin?: Promise<AdminResponder>,
): Service {
  const handler: Service['handler'] = async (request, response) => {
    const fromAdmin = admin && (await (await admin).respond(request));
    if (fromAdmin) return send(request, response, fromAdmin);
    const { method, url, headers } = request;
    const [responder, member] = await Promise.all([ready, tokens?.memberOf(headers)]);
    const found = lock?.isFormPost(request)
      ? lock.submit(request, (passwordError) =>
          responder.respond('GET', url, member, { passwordError }),
        )
      : responder.respond(method, url, member, { isUnlocked: lock?.isUnlocked(headers) });
    send(request, response, await found);
  };
  const fault: Service['fault'] = async () =>
    (await ready).hasBrokenTemplate() ? 'A template cannot be parsed. See the log.' : undefined;
  return { handler, report, ready, fault };
}
