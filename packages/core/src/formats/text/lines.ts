import { decodeNarrow } from '../../common/decode.ts';
import { LIMITS, mebibytes, tooLarge } from '../limits.ts';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

export interface Line {
  /** With plain spaces for hard ones. */
  text: string;
  /** From 1. */
  number: number;
  /** Offsets of the line's first byte, and of the next line's. */
  start: number;
  next: number;
}

export type Place = Pick<Line, 'start' | 'number'>;

export function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === CARRIAGE_RETURN;
}

/** The offset of the first CR or LF from `start` on, or of the end of the bytes. */
export function findLineEnd(bytes: Uint8Array, start: number): number {
  const limit = Math.min(bytes.length, start + LIMITS.lineBytes);
  let end = start;
  while (end < limit && (bytes[end] > CARRIAGE_RETURN || !isLineEnd(bytes[end]))) end++;
  if (end === start + LIMITS.lineBytes) {
    throw tooLarge(`A line is longer than the limit of ${mebibytes(LIMITS.lineBytes)}.`);
  }
  return end;
}

/** The offset after the CR, LF or CRLF at `end`. */
export function passLineEnd(bytes: Uint8Array, end: number): number {
  return Math.min(
    bytes.length,
    end + (bytes[end] === CARRIAGE_RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1),
  );
}

export function lineAt(bytes: Uint8Array, start: number, number: number): Line {
  const end = findLineEnd(bytes, start);
  const text =
    end === start ? '' : decodeNarrow(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start));
  return { text: text.replaceAll('\u00a0', ' '), number, start, next: passLineEnd(bytes, end) };
}

/** The lines that hold more than separators and quotes, decoded one at a time, from the first or from a given one. */
export function* filledLines(
  bytes: Uint8Array,
  from: Place = { start: 0, number: 1 },
): Generator<Line, undefined> {
  for (let { start, number } = from; start < bytes.length; number++) {
    const line = lineAt(bytes, start, number);
    if (!isBlank(line.text)) yield line;
    start = line.next;
  }
}

export function firstFilledLines(bytes: Uint8Array, count: number, from?: Place): Line[] {
  const lines: Line[] = [];
  for (const line of filledLines(bytes, from)) if (lines.push(line) === count) break;
  return lines;
}

export function isBlank(text: string): boolean {
  return !/[^\s,;|"]/.test(text);
}

/** A piece of a file, made short and harmless enough to stand in a message. */
export function excerpt(text: string): string {
  const shown = text.slice(0, 40).replace(/\p{C}/gu, ' ').trim();
  return `"${shown}${text.length > 40 ? '…' : ''}"`;
}
