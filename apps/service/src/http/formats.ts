import type { FastifyReply, FastifyRequest } from 'fastify';
import { described } from 'ratio-uncertainty/internal/common';
import * as z from 'zod/mini';
import type { Format } from '../compute/messages.ts';
import { MEDIA_TYPES } from './descriptions.ts';

export const ALL_FORMATS: Format[] = ['json', 'csv', 'html'];

export const formatSchema = (formats: Format[]) =>
  described(
    'Form of the result; html is the report. By default JSON, or what Accept names',
    z.optional(z.enum(formats)),
  );

/** Only an `Accept` of one type counts: that of a browser, or of a client library, is no wish of its user. */
export function acceptedFormat(request: FastifyRequest, formats: Format[]): Format {
  return formats.find((format) => request.headers.accept?.trim() === MEDIA_TYPES[format]) ?? 'json';
}

export function setFormat(reply: FastifyReply, format: Format): FastifyReply {
  // A report shows users' text on this origin, so nothing in it may run.
  if (format === 'html')
    reply.header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'");
  return reply.type(`${MEDIA_TYPES[format]}; charset=utf-8`);
}
