import type { ServerResponse } from 'node:http';

const RECONNECT_MS = 500;

/** Sends open pages the whole state, never a difference, so that one which missed some catches up. */
export class EventStreams {
  private readonly streams = new Set<ServerResponse>();

  constructor(private readonly state: () => unknown) {}

  add(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.write(`retry: ${RECONNECT_MS}\n\n`);
    this.streams.add(response.on('close', () => this.streams.delete(response)));
    this.send([response]);
  }

  send(streams: readonly ServerResponse[] = [...this.streams]): void {
    if (streams.length === 0) return;
    const event = `data: ${JSON.stringify(this.state())}\n\n`;
    for (const stream of streams) stream.write(event);
  }

  close(): void {
    for (const stream of this.streams) stream.end();
    this.streams.clear();
  }
}
