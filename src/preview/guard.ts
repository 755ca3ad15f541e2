import type { IncomingMessage } from 'node:http';

const LOOPBACK_HOST = /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;
const LOOPBACK_PEER = /^(::1$|(::ffff:)?127\.)/;

type GuardedRequest = Pick<IncomingMessage, 'headers'> & { socket: { remoteAddress?: string } };

/**
 * Whether the request is from this machine. The Host stops a web page whose own name has been pointed
 * at this machine; the peer stops another machine, which can send whatever Host it likes.
 */
export function isLocal({ headers, socket }: GuardedRequest): boolean {
  return isLoopbackHost(headers.host ?? '') && LOOPBACK_PEER.test(socket.remoteAddress ?? '');
}

export function isLoopbackHost(host: string): boolean {
  return LOOPBACK_HOST.test(host);
}

/** A `<script>` or `<img>` of another site sends no Origin, but does send Sec-Fetch-Site. */
export function isSameOrigin({ headers }: GuardedRequest): boolean {
  const { origin, host, 'sec-fetch-site': site = 'none' } = headers;
  const isOwnOrigin =
    origin === undefined || origin.toLowerCase() === `http://${host}`.toLowerCase();
  return isOwnOrigin && ['same-origin', 'none'].includes(String(site));
}
