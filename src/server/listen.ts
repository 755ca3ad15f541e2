import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { createListener, type Service } from './app';
import { Shutdown } from './shutdown';

/** How long requests under way may take to finish once the server is stopping. */
const GRACE_MS = 3000;

export interface Listening {
  readonly port: number;
  /** An address at which a browser on this machine finds it. */
  readonly origin: string;
  /** Hands every request to this service. */
  serve(service: Service): void;
  /** Lets requests under way finish, for at most so long. */
  close(graceMs?: number): Promise<void>;
}

/** Binds a port; a busy one has the code `port-in-use`. A connection idle for `idleMs` is closed. */
export async function listen(port: number, host: string, idleMs?: number): Promise<Listening> {
  const server = http.createServer({ keepAliveTimeout: idleMs });
  const shutdown = new Shutdown(server);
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
    port: bound,
    origin: `http://${name.includes(':') ? `[${name}]` : name}:${bound}`,
    serve(service) {
      server.on('request', shutdown.guard(createListener(service)));
    },
    close: (graceMs = GRACE_MS) => shutdown.stop(graceMs),
  };
}
