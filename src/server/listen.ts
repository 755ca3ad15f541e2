import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { Express } from 'express';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { attach, type Service } from './app';

/** How long requests under way may take to finish once the server is told to stop. */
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
  class IncomingMessage extends http.IncomingMessage {}
  class ServerResponse extends http.ServerResponse {}
  const server = http.createServer({ IncomingMessage, ServerResponse } as http.ServerOptions);
  // One timer for a connection, where Node would set one for each request.
  if (idleMs) Object.assign(server, { keepAliveTimeout: 0, timeout: idleMs });
  spareSlowReaders(server);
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
  // Express swaps the prototype of each request and response, which costs time and memory. These
  // are born with the prototypes that it wants.
  const adopt = (app: Express): void => {
    app.request = Object.setPrototypeOf(IncomingMessage.prototype, app.request);
    app.response = Object.setPrototypeOf(ServerResponse.prototype, app.response);
  };
  const bound = (server.address() as AddressInfo).port;
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  return {
    port: bound,
    origin: `http://${name.includes(':') ? `[${name}]` : name}:${bound}`,
    serve(service) {
      attach(server, service, adopt);
    },
    async close(graceMs = GRACE_MS) {
      const closed = once(server.close(), 'close');
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}

/** Node takes a connection for idle once its response is written, though it may not be sent yet. */
function spareSlowReaders(server: http.Server): void {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) =>
    sockets.add(socket.on('close', () => sockets.delete(socket))),
  );
  const closeIdle = server.closeIdleConnections.bind(server);
  server.closeIdleConnections = () => {
    if ([...sockets].every(({ writableLength }) => writableLength === 0)) closeIdle();
  };
}
