import { hash, timingSafeEqual } from 'node:crypto';
import { BlockList, isIP } from 'node:net';
import cors from '@fastify/cors';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Problem } from './problem.ts';

export interface Access {
  token?: string;
  /** Origins whose pages may call the service. */
  cors: string[];
}

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

export function isLoopback(host: string): boolean {
  const address = host.replace(/^\[(.*)\]$/, '$1');
  if (isIP(address) === 0) return address.toLowerCase() === 'localhost';
  return loopback.check(address, isIP(address) === 4 ? 'ipv4' : 'ipv6');
}

/** Pages, probes and the API's description hold no data, so they need no token. */
const OPEN_ROUTE = /^\/(healthz|readyz|openapi\.json|docs(\/.*)?|ratio-uncertainty[\w-]*\.js)?$/;

export async function guardAccess(app: FastifyInstance, { token, cors: origins }: Access): Promise<void> {
  if (origins.length > 0) {
    await app.register(cors, {
      origin: origins.includes('*') ? '*' : origins,
      methods: ['GET', 'POST', 'DELETE'],
      exposedHeaders: ['location', 'retry-after', 'content-disposition'],
      strictPreflight: false,
    });
  }
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-content-type-options', 'nosniff');
    done(token === undefined ? checkBrowser(request, origins) : checkToken(request, token));
  });
}

function checkToken(request: FastifyRequest, token: string): Problem | undefined {
  if (OPEN_ROUTE.test(request.routeOptions.url ?? request.url)) return;
  const given = /^Bearer +(.*)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  if (timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', token, 'buffer'))) return;
  return new Problem(401, 'UNAUTHORIZED', 'Send the token in the header Authorization: Bearer TOKEN.');
}

/**
 * Without a token, only loopback protects the service, and any web page can reach loopback through its visitor's
 * browser: by posting a form, which CORS does not stop, or by pointing its own host name at 127.0.0.1.
 */
function checkBrowser(request: FastifyRequest, origins: string[]): Problem | undefined {
  if (!isLoopback(request.hostname)) {
    const detail = 'Without --token, the service answers only to localhost and loopback addresses.';
    return new Problem(403, 'HOST_NOT_ALLOWED', detail);
  }
  const { origin } = request.headers;
  if (origin === undefined || request.method === 'GET' || request.method === 'HEAD') return;
  if (origin === `http://${request.host}` || origins.includes(origin) || origins.includes('*')) return;
  return new Problem(
    403,
    'ORIGIN_NOT_ALLOWED',
    'Pages of other origins are refused unless --cors names them.',
  );
}
