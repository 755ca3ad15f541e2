import { once } from 'node:events';
import type http from 'node:http';
import net from 'node:net';
import { setImmediate, setTimeout as delay } from 'node:timers/promises';

/** A client that has just had a response may have its next request on the way. */
const LINGER_MS = 250;
/** New clients may never stop coming. */
const ACCEPT_MS = 1000;

/** Stops a server without resetting a client that is using it. */
export class Shutdown {
  /** Each open connection, with its latest response. */
  private readonly connections = new Map<net.Socket, http.ServerResponse | undefined>();
  private accepted = 0;
  private portClosed: Promise<void> | undefined;
  private stopped: Promise<void> | undefined;

  constructor(private readonly server: http.Server) {
    server.on('connection', (socket) => {
      this.accepted++;
      this.connections.set(socket, undefined);
      socket.on('close', () => this.connections.delete(socket));
    });
  }

  /**
   * Once the server is stopping, a request waits for the port to close. Its client then opens no
   * new connection meanwhile, and Node is free to accept those that are queued.
   */
  guard(listener: http.RequestListener): http.RequestListener {
    return (request, response) => {
      this.connections.set(request.socket, response);
      if (!this.portClosed) return listener(request, response);
      announceClose(response);
      void this.portClosed.then(() => listener(request, response));
    };
  }

  /** Whatever is still open after `graceMs` is closed by force. */
  stop(graceMs: number): Promise<void> {
    return (this.stopped ??= this.drain(graceMs));
  }

  private async drain(graceMs: number): Promise<void> {
    const { server } = this;
    const closed = once(server, 'close');
    this.connections.forEach(announceClose);
    this.portClosed = this.closePort(Math.min(graceMs, ACCEPT_MS));
    await this.portClosed;
    const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
    void this.closeIdle();
    await closed;
    clearTimeout(deadline);
    // This ends its timer for slow requests.
    server.close();
  }

  /** First accepts the connections that the system has queued, which closing would reset. */
  private async closePort(limitMs: number): Promise<void> {
    const limit = AbortSignal.timeout(limitMs);
    await setImmediate();
    for (let seen = -1; seen !== this.accepted && !limit.aborted; await setImmediate()) {
      seen = this.accepted;
    }
    // http.Server's own close() also drops the connections that it takes for idle, among them
    // those whose response is written but not yet sent.
    net.Server.prototype.close.call(this.server);
  }

  private async closeIdle(): Promise<void> {
    const allSent = (): boolean =>
      [...this.connections.values()].every((response) => response?.writableFinished ?? true);
    while (this.connections.size > 0) {
      const wasQuiet = allSent();
      await delay(LINGER_MS, undefined, { ref: false });
      // Timers run before sockets are read, so a request may be waiting.
      await setImmediate();
      if (!wasQuiet || !allSent()) continue;
      this.server.closeIdleConnections();
      for (const socket of this.connections.keys()) if (socket.bytesRead === 0) socket.destroy();
    }
  }
}

function announceClose(response: http.ServerResponse | undefined): void {
  if (response && !response.headersSent) response.setHeader('Connection', 'close');
}
