import type { Run, Piece } from '../compute/messages.ts';
import { MEBIBYTE } from '../limits.ts';
import { placeholders, type Queryable } from './database.ts';

const PAGE_BYTES = 2 * MEBIBYTE;

/** Splits items, in order, into runs of at most `mostBytes` and `mostItems`. A larger item is a run of its own. */
export function runsOf(sizes: readonly number[], mostBytes: number, mostItems: number): Run[] {
  const runs = [];
  for (let first = 0, count; first < sizes.length; first += count) {
    let bytes = sizes[first];
    for (count = 1; count < mostItems && first + count < sizes.length; count++) {
      if ((bytes += sizes[first + count]) > mostBytes) break;
    }
    runs.push({ first, count });
  }
  return runs;
}

export const deletedWhileRead = (): Error => new Error('The job was deleted while it was being read.');

const pagesOf = (sizes: number[]) => runsOf(sizes, PAGE_BYTES, 1000);

export async function writePieces(database: Queryable, job: string, pieces: Piece[]): Promise<void> {
  for (const { first, count } of pagesOf(pieces.map(({ bytes }) => bytes.length))) {
    const rows = pieces
      .slice(first, first + count)
      .map(({ section, position, bytes }) => [job, section, position, bytes.length, bytes]);
    await database.query(
      `insert into ratio_uncertainty.pieces (job, section, position, size, bytes) values ${placeholders(rows)}`,
      rows.flat(),
    );
  }
}

/** The pieces of a section in order, fetched a page at a time. */
export async function* readSection(
  database: Queryable,
  job: string,
  section: string,
): AsyncIterable<Uint8Array> {
  const from = 'from ratio_uncertainty.pieces where job = $1 and section = $2';
  const index = await database.query<{ position: number; size: number }>(
    `select position, size ${from} order by position`,
    [job, section],
  );
  for (const { first, count } of pagesOf(index.map(({ size }) => size))) {
    const page = await database.query<{ bytes: Uint8Array }>(
      `select bytes ${from} and position between $3 and $4 order by position`,
      [job, section, index[first].position, index[first + count - 1].position],
    );
    if (page.length < count) throw deletedWhileRead();
    for (const { bytes } of page) yield bytes;
  }
}

/** For a step that needs a section whole. */
export async function loadSection(database: Queryable, job: string, section: string): Promise<Uint8Array[]> {
  const pieces = [];
  for await (const piece of readSection(database, job, section)) pieces.push(piece);
  return pieces;
}

/** The one at this position, or none. */
export async function loadPiece(
  database: Queryable,
  job: string,
  section: string,
  position: number,
): Promise<Uint8Array[]> {
  const rows = await database.query<{ bytes: Uint8Array }>(
    'select bytes from ratio_uncertainty.pieces where job = $1 and section = $2 and position = $3',
    [job, section, position],
  );
  return rows.map(({ bytes }) => bytes);
}
