import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { RatioUncertaintyError } from '../../common/errors.ts';
import { joinBytes } from '../decode.ts';
import { LIMITS, mebibytes, tooLarge } from '../limits.ts';

/** Deflate expands a piece at most 1032 times, so the count is checked at least every 8 MiB. */
const PIECE_BYTES = 1 << 13;
/** Sheets of numbers pack to between a third and a thirtieth of their size. */
const MOST_EXPANSION = 200;
const ALWAYS_ALLOWED_BYTES = 1 << 24;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const PART = /\.xml(?:\.rels)?$/;

/** The workbook packed again without compression, so that the library sees only bytes that were counted. */
export function repacked(bytes: Uint8Array): Uint8Array {
  const parts = unpackParts(bytes);
  if (!('xl/workbook.xml' in parts)) {
    const message =
      'The file is a zip archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.';
    throw new RatioUncertaintyError('BINARY_FILE', message);
  }
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part, true);
    // The library would take a sheet that is cut short for an empty one.
    if (/<(\w+:)?sheetData>/.test(xml) && !/<\/(\w+:)?sheetData>/.test(xml))
      throw new Error(`${name} is cut short`);
    // It would also make a cell for every address in a link's range, which may be the whole sheet.
    if (xml.includes('hyperlink '))
      parts[name] = strToU8(xml.replace(/<(\w+:)?hyperlink /g, '<$1link '), true);
  }
  // The library asks for a list of the parts and for a namespace, which not every program writes.
  parts['[Content_Types].xml'] ??= strToU8(`<Types xmlns="${SCHEMAS}/package/2006/content-types"/>`);
  const book = strFromU8(parts['xl/workbook.xml'], true);
  parts['xl/workbook.xml'] = strToU8(
    book.replace(/<workbook(?![^>]*xmlns=)(?=[\s>])/, `$& xmlns="${SCHEMAS}/spreadsheetml/2006/main"`),
    true,
  );
  return zipSync(parts, { level: 0 });
}

/** The XML parts of a zip archive. The sizes that it declares can refuse it, but only counted bytes can admit it. */
function unpackParts(bytes: Uint8Array): Record<string, Uint8Array> {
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
