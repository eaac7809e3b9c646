import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const ERROR_CODES = { '#DIV/0!': 7, '#REF!': 23, '#N/A': 42 };

export const errorCell = (shown) => ({ t: 'e', v: ERROR_CODES[shown], w: shown });
export const percentCell = (shown) => ({ t: 'n', v: shown / 100, z: '0.000%' });

/** A workbook from rows of values or of cell objects, by the sheet's name. `change` gets the book before it is written. */
export function bookOf(sheets, bookType = 'xlsx', change?) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change?.(book);
  return { name: `book.${bookType}`, bytes: write(book, { bookType, type: 'buffer' }) };
}

/** An .xlsx file with the XML of some parts edited or added. */
export function withParts({ name, bytes }, edits) {
  const parts = unzipSync(bytes);
  for (const [part, edit] of Object.entries(edits))
    parts[part] = strToU8(edit(strFromU8(parts[part] ?? new Uint8Array())));
  return { name, bytes: zipSync(parts) };
}

/** The same with a chart on a sheet of its own, before the others. */
export const withChartSheet = (file) =>
  withParts(file, {
    'xl/chartsheets/sheet1.xml': () =>
      '<chartsheet><sheetViews><sheetView workbookViewId="0"/></sheetViews></chartsheet>',
    'xl/workbook.xml': (xml) =>
      xml.replace('<sheets>', '<sheets><sheet name="Chart" sheetId="9" r:id="chart"/>'),
    'xl/_rels/workbook.xml.rels': (xml) =>
      xml.replace(
        '</Relationships>',
        '<Relationship Id="chart" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet" Target="chartsheets/sheet1.xml"/>$&',
      ),
  });

/** The same with an empty cell that has a format, and a link over the whole sheet. */
export const withFarCell = (file) =>
  withParts(file, {
    'xl/worksheets/sheet1.xml': (xml) =>
      xml.replace(
        '</sheetData>',
        '<row r="1048576"><c r="XFD1048576" s="0"/></row>$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
      ),
  });
