import type { FastifyReply } from 'fastify';
import { MEBIBYTE, type Limits } from '../limits.ts';
import { Problem, tooBusy } from './problem.ts';

/** The requests in progress may hold the bytes of this many of the largest. */
const LARGEST_AT_ONCE = 16;

/** Bounds the requests that upload or compute, and so the memory that they hold. */
export class Admission {
  private calls = 0;
  private bytes = 0;

  constructor(private readonly limits: Limits) {}

  /** Refuses, or counts the request until its connection is done with it. The controller then aborts. */
  admit(reply: FastifyReply): AbortController {
    const largest = this.limits.maxFileMb * MEBIBYTE;
    // A body of unknown length is counted as a middling one.
    const { 'content-length': length = 0, 'transfer-encoding': chunked } = reply.request.headers;
    const bytes = chunked ? largest / LARGEST_AT_ONCE : Math.min(Number(length), largest);
    if (this.calls >= this.limits.maxCalls || this.bytes + bytes > LARGEST_AT_ONCE * largest) {
      throw tooBusy('BUSY', 'Too many requests are in progress', this.limits, 'maxCalls');
    }
    this.calls++;
    this.bytes += bytes;
    const stop = new AbortController();
    reply.raw.once('close', () => {
      this.calls--;
      this.bytes -= bytes;
      if (!reply.raw.writableFinished) stop.abort(new Problem(400, 'ABANDONED', 'The client left.'));
    });
    return stop;
  }
}
