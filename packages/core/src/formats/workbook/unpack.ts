import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { joinBytes } from '../decode.ts';
import { LIMITS, mebibytes, tooLarge } from '../limits.ts';

/** Deflate expands a piece at most 1032 times, so the count is checked at least every 8 MiB. */
const PIECE_BYTES = 1 << 13;
/** Sheets of numbers pack to between a third and a thirtieth of their size. */
const MOST_EXPANSION = 200;
const ALWAYS_ALLOWED_BYTES = 1 << 24;
const PART = /\.xml(?:\.rels)?$/;

/** The XML parts of a zip archive. The sizes that it declares can refuse it, but only counted bytes can admit it. */
export function unpackParts(bytes: Uint8Array): Record<string, Uint8Array> {
  const limit = Math.min(LIMITS.unpackedWorkbookBytes, ALWAYS_ALLOWED_BYTES + MOST_EXPANSION * bytes.length);
  const refusal = tooLarge(
    `The workbook unpacks to more than ${mebibytes(limit)}, the limit for one of its size. Save the sheet as CSV.`,
  );
  let declared = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (PART.test(name)) declared += originalSize;
      if (declared > limit) throw refusal;
      return false;
    },
  });

  const parts: Record<string, Uint8Array> = {};
  let counted = 0;
  const archive = new Unzip((entry) => {
    if (!PART.test(entry.name)) return;
    const pieces: Uint8Array[] = [];
    entry.ondata = (error, piece, last) => {
      if (error) throw error;
      if ((counted += piece.length) > limit) throw refusal;
      pieces.push(piece);
      if (last) parts[entry.name] = joinBytes(pieces.splice(0));
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    archive.push(bytes.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= bytes.length);
  }
  return parts;
}
