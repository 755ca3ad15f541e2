import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { memoize } from '../cache/memoize';
import { orElse, type Soon } from '../cache/soon';
import { plainHead, type PlainRequest, readPlainRequest } from './plain-http';
import type { Encoded } from './reply';

/** Undefined for a request that it leaves to the usual handler. */
export type QuickAnswer = (request: PlainRequest) => Soon<Encoded> | undefined;

type Parse = (bytes: Buffer) => void;

/**
 * Answers plain requests straight from the socket, since Node's request and response objects cost
 * a fifth of a page. Node still owns each connection, and gets every request that has to wait.
 */
export class Shortcut {
  private readonly lanes = new WeakMap<Socket, Lane>();
  private readonly dateAt = memoize(1, (second: number) => new Date(second * 1000).toUTCString());

  constructor(private readonly answer: QuickAnswer) {}

  /** Steps in between a new connection and Node's parser. */
  watch(socket: Socket): void {
    const [parse, ...others] = socket.listeners('data') as Parse[];
    if (!parse || others.length > 0) return;
    const lane: Lane = { socket, isPlain: true, passed: 0, finished: 0, begun: undefined };
    this.lanes.set(socket, lane);
    socket.removeListener('data', parse).on('data', (bytes: Buffer) => {
      if (this.answers(lane, bytes)) return;
      lane.passed++;
      parse(bytes);
    });
  }

  /** Must be told of each request that Node reads. Gives its answer, if that is under way. */
  resume({ socket }: IncomingMessage, response: ServerResponse): Soon<Encoded> | undefined {
    const lane = this.lanes.get(socket);
    if (!lane?.isPlain) return undefined;
    response.on('finish', () => lane.finished++);
    const { begun } = lane;
    lane.begun = undefined;
    return begun;
  }

  private answers(lane: Lane, bytes: Buffer): boolean {
    const request = lane.isPlain && readPlainRequest(bytes);
    // From here on, only Node knows where a request starts.
    if (!request) return (lane.isPlain = false);
    // Node hangs up on a connection that never sends it a request, and pauses one that reads slowly.
    const { socket, passed, finished } = lane;
    if (passed === 0 || finished < passed || socket.writableLength > 0) return false;

    const found = orElse(() => this.answer(request), rejected);
    if (found && !(found instanceof Promise)) {
      const head = plainHead(found, this.dateAt(Math.floor(Date.now() / 1000)));
      if (head) {
        socket.cork();
        socket.write(head, 'latin1');
        socket.write(found.body);
        socket.uncork();
        return true;
      }
    }
    lane.begun = found as Soon<Encoded> | undefined;
    return false;
  }
}

interface Lane {
  readonly socket: Socket;
  /** Whether each piece that has arrived was one whole request. */
  isPlain: boolean;
  /** Requests that went to Node, and responses to those. */
  passed: number;
  finished: number;
  begun: Soon<Encoded> | undefined;
}

const rejected = (error: unknown): Promise<never> => Promise.reject(error);
