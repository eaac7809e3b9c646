import type { IncomingMessage } from 'node:http';
import { Problem, tooLarge } from '../http/problem.ts';
import { MEBIBYTE, type LimitName, type Limits } from '../limits.ts';

/** The body of a request, as it arrives. A declared length over the limit is refused before anything is read. */
export function limitedBody(
  request: IncomingMessage,
  limits: Limits,
  limit: LimitName,
): AsyncIterable<Buffer> {
  const most = limits[limit] * MEBIBYTE;
  const refusal = () => tooLarge('The body is too large', limits, limit);
  if (Number(request.headers['content-length']) > most) throw refusal();
  if ((request.headers['content-encoding'] ?? 'identity') !== 'identity') {
    throw new Problem(415, 'UNSUPPORTED_ENCODING', 'Content-Encoding is not supported. Send a zip instead.');
  }
  return (async function* () {
    let size = 0;
    for await (const chunk of arriving(request)) {
      if ((size += chunk.length) > most) throw refusal();
      yield chunk;
    }
  })();
}

async function* arriving(request: IncomingMessage): AsyncIterable<Buffer> {
  try {
    // The connection must outlive a refusal, to carry it.
    yield* request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
  } catch {
    throw new Problem(400, 'INCOMPLETE_BODY', 'The connection ended before the body did.');
  }
}
