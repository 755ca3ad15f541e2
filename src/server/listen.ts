import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';

/** How long requests under way may take to finish once the server is told to stop. */
const GRACE_MS = 3000;

export interface Listening {
  readonly server: http.Server;
  readonly port: number;
  /** An address at which a browser on this machine finds it. */
  readonly origin: string;
  close(): Promise<void>;
}

/** Binds a port. The caller adds a `request` listener. A busy port has the code `port-in-use`. */
export async function listen(port: number, host: string): Promise<Listening> {
  const server = http.createServer();
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const isBusy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new PlanchetteError({
      code: isBusy ? 'port-in-use' : 'cannot-listen',
      message: isBusy
        ? `Port ${port} is in use.`
        : `Cannot listen on ${host}:${port}: ${messageOf(error)}.`,
      hint: isBusy
        ? 'Stop what uses it, or choose another with --port.'
        : 'Check --host and --port.',
    });
  }
  const bound = (server.address() as AddressInfo).port;
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  return {
    server,
    port: bound,
    origin: `http://${name.includes(':') ? `[${name}]` : name}:${bound}`,
    async close() {
      const closed = once(server.close(), 'close');
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
