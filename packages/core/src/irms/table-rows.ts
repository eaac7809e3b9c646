import { type Failure, RatioUncertaintyError, toFailure, type Warning } from '../common/errors.ts';
import type { Table } from '../formats/read-table.ts';
import type { Row } from '../formats/text/cells.ts';
import { excerpt } from '../formats/text/lines.ts';
import { givenDeltas, type IonDeltas, mapDeltas, PER_MIL, symbolOf } from './deltas.ts';
import { IMPOSSIBLE_DELTA } from './schema.ts';
import { type Columns, findColumns } from './table-columns.ts';
import { listLines, listNames } from './wording.ts';

/** A table whose header has been found. */
export interface Sheet {
  header: Row;
  columns: Columns & { name: number };
  body: Row[];
  number: Table['number'];
}

/** One measurement. */
export interface Entry extends Row {
  name: string;
  deltas: IonDeltas<number>;
}

const SUMMARY_NAME =
  /^(mean|average|avg|median|sd|std\.? ?dev\.?|stdev|standard deviation|se|rsd|min|max|sum|total):?$/i;
const UNIT = /^[[(]?(‰|per ?mill?e?|o\/oo|\?)[\])]?$/i;
const YES = /^(1|true|yes|x)$/i;
const MOST_TITLE_ROWS = 200;

export function findSheet({ rows, headerIndex, number }: Table, warnings: Warning[]): Sheet {
  for (const [i, header] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const columns = findColumns(header.cells, header.line);
    if (!columns) continue;
    const body = rows.slice(i + 1);
    const name = columns.name ?? guessNameColumn(header, body, warnings);
    return { header, columns: { ...columns, name }, body, number };
  }
  const { line, cells } = rows[headerIndex];
  throw new RatioUncertaintyError(
    'MISSING_COLUMN',
    `No row has headings for δ45 and δ46 (such as d45, δ45 or d 45CO2/44CO2), or for one of them and δ46/45. ` +
      `Line ${line} has ${listNames(cells.filter((cell) => cell !== ''))}.`,
  );
}

/** The first column of words: dates, times and running numbers name nothing. */
function guessNameColumn(header: Row, body: Row[], warnings: Warning[]): number {
  const hasWords = (column: number) =>
    2 * body.filter(({ cells }) => /^\D*\p{L}/u.test(cells[column])).length > body.length;
  const column = header.cells.findIndex((_, i) => hasWords(i));
  if (column < 0) {
    throw new RatioUncertaintyError(
      'MISSING_COLUMN',
      `Line ${header.line}: no column holds the names. Head it "name".`,
    );
  }
  const message = `The names are taken from column ${column + 1}, "${header.cells[column]}". To use another, head it "name".`;
  warnings.push({ code: 'NAME_COLUMN_ASSUMED', message, note: true });
  return column;
}

export const invalidRow = ({ line }: Row, cause: string): RatioUncertaintyError =>
  new RatioUncertaintyError('INVALID_ROW', `Line ${line}: ${cause}.`);

/** Every measurement. A bad row becomes a failure, and a row that is no measurement gets a warning. */
export function readEntries(sheet: Sheet, file: string, warnings: Warning[], failures: Failure[]): Entry[] {
  const { header, columns } = sheet;
  const entries: Entry[] = [];
  const skipped: number[] = [];
  for (const row of sheet.body) {
    const cells = givenDeltas(columns.deltas).map(([, index]) => row.cells[index].trim());
    const name = row.cells[columns.name].trim().replace(/\s+/g, ' ');
    const repeatsHeader = givenDeltas(columns.deltas).every(
      ([, index]) => row.cells[index] === header.cells[index],
    );
    const continuesHeader = row === sheet.body[0] && name === '' && !cells.some((cell) => /\d/.test(cell));
    if (repeatsHeader || cells.every((cell) => UNIT.test(cell))) continue;
    const isWorkingGas = columns.isWorkingGas !== undefined && YES.test(row.cells[columns.isWorkingGas]);
    if (continuesHeader || isWorkingGas || SUMMARY_NAME.test(name) || cells.every((cell) => cell === ''))
      skipped.push(row.line);
    else {
      try {
        entries.push(readEntry(sheet, row, name));
      } catch (thrown) {
        failures.push(toFailure(file, thrown));
      }
    }
  }
  if (skipped.length > 0) {
    const message = `Left out, as having no deltas or being a summary or a peak of the working gas: ${listLines(skipped)}.`;
    warnings.push({ code: 'ROWS_SKIPPED', message });
  }
  return entries;
}

function readEntry({ header, columns, number }: Sheet, row: Row, name: string): Entry {
  const surplus = row.cells.slice(header.cells.findLastIndex((cell) => cell !== '') + 1);
  if (surplus.some((cell) => /^[-+]?[\d.,]+$/.test(cell))) {
    throw invalidRow(
      row,
      'there are more numbers than headings. Is a comma both the decimal mark and the separator? The row is left out',
    );
  }
  if (name === '') throw invalidRow(row, 'the name is missing, so the row is left out');
  const deltas = mapDeltas(columns.deltas, (index, key) => {
    const cell = row.cells[index];
    const value = number(cell.replace(/\s*‰$/, ''), row.line);
    const fault = faultOf(cell, value);
    if (fault === null) return value;
    throw invalidRow(row, `${symbolOf(key)} of "${name}" is ${fault}. The row is left out`);
  });
  return { ...row, name, deltas };
}

function faultOf(cell: string, value: number): string | null {
  if (cell === '') return 'missing';
  if (Number.isNaN(value)) return `${excerpt(cell)}, which is not a number`;
  // Deltas usually have three decimals and seldom reach 1000 ‰, so the other mark is a slip sooner than a grouping.
  if (Math.abs(value) >= PER_MIL && /^\D*\d{1,3}[.,]\d{3}\D*$/.test(cell))
    return `"${cell}", whose decimal mark is not the file's`;
  return value > -PER_MIL ? null : `${cell}, but ${IMPOSSIBLE_DELTA}`;
}
