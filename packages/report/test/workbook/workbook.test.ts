import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { tableOfRows } from '../../src/document/blocks.ts';
import { writeWorkbook } from '../../src/workbook/index.ts';

test('names stay text, and numbers keep every digit', async () => {
  const rows = [
    ['sample', 'value'],
    ['91500', 0.1 + 0.2],
    ['1-2', -1e-300],
    ['=1+1', null],
    ['007', true],
    ['<a & b>\u0001', 3],
  ];
  const bytes = await writeWorkbook([tableOfRows('Spots', 'l', rows)]);
  expect(await readSheet(bytes.buffer)).toEqual([...rows.slice(0, -1), ['<a & b>', 3]]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

test('a table too long for a workbook is refused', async () => {
  await expect(writeWorkbook([tableOfRows('Spots', 'l', new Array(1_048_577).fill([]))])).rejects.toThrow(
    /Use CSV/,
  );
});
