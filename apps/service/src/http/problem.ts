import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';
import { INVALID_OPTION, RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { describeLimit, type LimitName, type Limits } from '../limits.ts';
import { DatabaseUnavailable } from '../storage/database.ts';

export const PROBLEM_TYPE = 'application/problem+json';
const RETRY_SECONDS = 5;
/** How long a refused upload is still read: a client that is cut off while it sends never sees the answer. */
const LINGER_MILLISECONDS = 5000;

/** A refusal, which is sent as an RFC 9457 problem. `code` is stable. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly more: object = {},
  ) {
    super(detail);
  }
}

export const tooLarge = (what: string, limits: Limits, name: LimitName): Problem =>
  new Problem(413, 'TOO_LARGE', `${what}: ${describeLimit(limits, name)}.`);

export const tooBusy = (code: string, what: string, limits: Limits, name: LimitName): Problem =>
  new Problem(429, code, `${what}: ${describeLimit(limits, name)}. Try again later.`);

function toProblem(thrown: unknown): Problem {
  if (thrown instanceof Problem) return thrown;
  if (thrown instanceof RatioUncertaintyError) {
    const malformed = [INVALID_OPTION, 'INVALID_DOCUMENT'].includes(thrown.code);
    return new Problem(malformed ? 400 : 422, thrown.code, thrown.message);
  }
  if (thrown instanceof DatabaseUnavailable) {
    return new Problem(503, 'DATABASE_UNAVAILABLE', 'The database cannot be reached. Try again later.');
  }
  const { statusCode = 500, message } = thrown as Error & { statusCode?: number };
  return statusCode < 500
    ? new Problem(statusCode, 'BAD_REQUEST', message)
    : new Problem(500, 'INTERNAL_ERROR', "Unexpected error. The service's log has the cause.");
}

function problemDocument({ status, code, message, more }: Problem): object {
  return { type: 'about:blank', title: STATUS_CODES[status], status, code, detail: message, ...more };
}

export function sendProblem(reply: FastifyReply, thrown: unknown): void {
  const problem = toProblem(thrown);
  if (problem.status >= 500) reply.log.error({ err: thrown }, 'request failed');
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.status === 429 || problem.status === 503) reply.header('retry-after', RETRY_SECONDS);
  const request = reply.request.raw;
  if (!request.complete) {
    request.resume();
    setTimeout(() => request.complete || request.destroy(), LINGER_MILLISECONDS).unref();
  }
  reply.removeHeader('content-disposition');
  reply
    .code(problem.status)
    .type(PROBLEM_TYPE)
    .send(JSON.stringify(problemDocument(problem)));
}
