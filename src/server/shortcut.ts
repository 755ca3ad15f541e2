import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Soon } from '../cache/soon';
import { plainHead, type PlainRequest, readPlainRequest } from './plain-http';
import type { Encoded } from './reply';

/** Undefined for a request that it leaves to the usual handler. */
export type QuickAnswer = (request: PlainRequest) => Soon<Encoded> | undefined;

/**
 * Answers a connection's plain requests straight from its socket, which spares a page the cost of
 * Node's request and response objects. Node still owns the connection, and gets all the rest.
 */
export class Shortcut {
  /** Whether each piece that has arrived was one whole request. */
  private isPlain = true;
  /** Requests that went to Node, and its responses to them. */
  private passed = 0;
  private finished = 0;
  private begun: Soon<Encoded> | undefined;

  /** Steps in between a new connection and Node's parser. */
  constructor(
    private readonly socket: Socket,
    private readonly answer: QuickAnswer,
  ) {
    const [parse, ...others] = socket.listeners('data') as ((bytes: Buffer) => void)[];
    if (!parse || others.length > 0) return;
    socket.removeListener('data', parse).on('data', (bytes: Buffer) => {
      if (this.answers(bytes)) return;
      this.passed++;
      parse(bytes);
    });
  }

  /** Must be told of each request that Node reads. Gives its answer, if that has been begun. */
  handOver(response: ServerResponse): Soon<Encoded> | undefined {
    const { begun } = this;
    this.begun = undefined;
    if (this.isPlain) response.on('finish', () => this.finished++);
    return begun;
  }

  private answers(bytes: Buffer): boolean {
    const request = this.isPlain && readPlainRequest(bytes);
    if (!request) {
      // From here on, only Node knows where a request starts.
      this.isPlain = false;
      return false;
    }
    // Node hangs up on a connection that never sends it a request, and holds back a slow reader.
    const { socket, passed, finished } = this;
    if (passed === 0 || finished < passed || !socket.writable || socket.writableLength > 0) {
      return false;
    }

    const found = this.begin(request);
    if (found instanceof Promise) found.catch(reportedOnHandOver);
    else if (found && this.sends(found)) return true;
    this.begun = found;
    return false;
  }

  private begin(request: PlainRequest): Soon<Encoded> | undefined {
    try {
      return this.answer(request);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private sends(found: Encoded): boolean {
    const head = plainHead(found);
    if (!head) return false;
    const { socket } = this;
    socket.cork();
    socket.write(head, 'latin1');
    socket.write(found.body);
    socket.uncork();
    return true;
  }
}

function reportedOnHandOver(): void {}
