import type { IncomingMessage } from 'node:http';

const LOOPBACK_HOST = /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;
const LOOPBACK_PEER = /^(::1$|(::ffff:)?127\.)/;

type Request = Pick<IncomingMessage, 'headers'> & { socket: { remoteAddress?: string } };

/**
 * Whether the theme's author is asking. The Host stops a web page whose own name has been pointed
 * at this machine; the peer stops another machine, which can send whatever Host it likes.
 */
export function isLocal({ headers, socket }: Request): boolean {
  return LOOPBACK_HOST.test(headers.host ?? '') && LOOPBACK_PEER.test(socket.remoteAddress ?? '');
}

/** A `<script>` or `<img>` of another site sends no Origin, but does say that it is cross-site. */
export function isSameOrigin({ headers }: Request): boolean {
  const { origin, host, 'sec-fetch-site': site = 'none' } = headers;
  const isOwn = origin === undefined || origin.toLowerCase() === `http://${host}`.toLowerCase();
  return isOwn && ['same-origin', 'none'].includes(String(site));
}
