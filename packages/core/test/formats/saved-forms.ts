import { strToU8, zipSync } from 'fflate';
import { splitCells } from '../../src/formats/text/cells.ts';

const NUMBER = /^\s*X?[+-]?\d+\.?\d*(e[+-]?\d+)?\s*$/i;

/** The cells that a spreadsheet shows when it opens a file with the given separator. */
export const gridOf = (text, separator) =>
  text
    .replace(/^\ufeff/, '')
    .replace(/^sep=.\r?\n/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => (line.includes('"') ? splitCells(line, separator) : line.split(separator)));

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const map = (grid, change) => grid.map((row) => row.map(change));
const commas = (grid) => map(grid, (cell) => (NUMBER.test(cell) ? cell.replace('.', ',') : cell));
const pad = (grid) => {
  const width = Math.max(...grid.map((row) => row.length)) + 2;
  return grid.map((row) => [...row, ...Array(width - row.length).fill('')]);
};
const trim = (grid) => grid.map((row) => row.slice(0, row.findLastIndex((cell) => cell.trim() !== '') + 1));
const grouped = (cell, group, mark) =>
  /^\d+\.\d+$/.test(cell)
    ? cell
        .replace('.', '#')
        .replace(/\B(?=(\d{3})+#)/g, group)
        .replace('#', mark)
    : cell;

export function write(grid, separator, end = '\r\n') {
  const field = (cell) => (cell.includes(separator) || cell.includes('"') ? quote(cell) : cell);
  return grid.map((row) => row.map(field).join(separator)).join(end);
}

const escapeXml = (text) => text.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);
const columnName = (i) =>
  (i < 26 ? '' : columnName(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));

export function sheetXml(grid) {
  const cell = (text, address) =>
    NUMBER.test(text) && !text.includes('X')
      ? `<c r="${address}"><v>${Number(text)}</v></c>`
      : text && `<c r="${address}" t="inlineStr"><is><t>${escapeXml(text)}</t></is></c>`;
  const rows = grid.map(
    (row, i) =>
      `<row r="${i + 1}">${row.map((text, j) => cell(text, columnName(j) + (i + 1))).join('')}</row>`,
  );
  return `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
}

/** A minimal .xlsx, from the XML of each sheet by name. */
export function workbook(sheets) {
  const each = (make) => Object.keys(sheets).map(make).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="s${i}" Type="${type}/worksheet" Target="worksheets/sheet${i}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(Object.values(sheets).map((xml, i) => [`xl/worksheets/sheet${i}.xml`, xml])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 1,
  });
}

/** Each turns a file's cells and its own separator into the file as somebody saved it. */
export const SAVED_FORMS = {
  'UTF-8 with a BOM': (grid, own) => `\ufeff${write(grid, own)}`,
  'UTF-16 LE': (grid) => Buffer.from(`\ufeff${write(grid, '\t')}`, 'utf16le'),
  'UTF-16 BE': (grid, own) => Buffer.from(`\ufeff${write(grid, own)}`, 'utf16le').swap16(),
  'UTF-16 without a BOM': (grid, own) => Buffer.from(write(grid, own), 'utf16le'),
  'Windows-1252': (grid, own) => Buffer.from(write([['Échantillon à 5 µm'], ...grid], own), 'latin1'),
  commas: (grid) => write(grid, ','),
  semicolons: (grid) => write(grid, ';'),
  'semicolons put in by search and replace': (grid) => grid.map((row) => row.join(';')).join('\n'),
  tabs: (grid) => write(grid, '\t'),
  'a sep= line': (grid) => `sep=;\r\n${write(grid, ';')}`,
  'decimal commas with semicolons': (grid) => write(commas(grid), ';'),
  'decimal commas with tabs': (grid) => write(commas(grid), '\t'),
  'decimal commas in quotes': (grid) => write(commas(grid), ','),
  'decimal commas in settings too': (grid) =>
    write(
      map(commas(grid), (cell) => cell.replace(/(=\d+)\./g, '$1,')),
      ';',
    ),
  'thousands with commas': (grid) =>
    write(
      map(grid, (cell) => grouped(cell, ',', '.')),
      ',',
    ),
  'thousands with points': (grid) =>
    write(
      map(commas(map(grid, (cell) => grouped(cell, '_', ','))), (cell) =>
        cell.replace(/(?<=^[\d_]+)_(?=[\d_]+,)/g, '.'),
      ),
      ';',
    ),
  'every cell quoted': (grid, own) => grid.map((row) => row.map(quote).join(own)).join('\r\n') + '\r\n',
  'every line quoted': (grid, own) => grid.map((row) => quote(row.join(own))).join('\r\n') + '\r\n',
  'spaces around cells': (grid, own) =>
    write(
      map(grid, (cell) => cell && ` ${cell} `),
      own,
    ),
  LF: (grid, own) => write(grid, own, '\n'),
  CR: (grid, own) => write(grid, own, '\r'),
  'CR CR LF': (grid, own) => write(grid, own, '\r\r\n'),
  'no last line end': (grid, own) => write(grid, own).replace(/[\r\n]+$/, ''),
  'a DOS end mark': (grid, own) => `${write(grid, own)}\x1a`,
  'empty rows': (grid, own) => write([[''], ...grid.flatMap((row, i) => (i % 3 ? [row] : [row, ['']]))], own),
  'padded, with empty rows': (grid, own) =>
    write(pad(grid.flatMap((row, i) => (i % 4 ? [row] : [row, []]))), own),
  'trailing separators trimmed': (grid, own) => write(trim(grid), own),
  'an empty first column': (grid, own) =>
    write(
      grid.map((row) => ['', ...row]),
      own,
    ),
  'a title': (grid, own) => `Pb206 and U238 in zircon, run 3; time 12:30\n\n${write(grid, own)}`,
  'a padded title': (grid, own) => write(pad([['Export', '2024'], [], ...grid]), own),
  'upper case': (grid, own) => write(grid, own).toUpperCase(),
  'lower case': (grid, own) => write(grid, own).toLowerCase(),
  'a workbook': (grid) => workbook({ Sheet1: sheetXml(grid) }),
  'a workbook with whole lines in one column': (grid, own) =>
    workbook({ Sheet1: sheetXml(grid.map((row) => [row.join(own)])) }),
};
