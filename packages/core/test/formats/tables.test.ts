import fc from 'fast-check';
import { bookOf } from './workbooks.ts';
import { describe, expect, test } from 'vitest';
import { corpusFile, describeWithCorpus } from '../../../../test/support/corpus.ts';
import { readLaserLog } from '../../src/formats/index.ts';
import { readTable } from '../../src/formats/tables/read-table.ts';
import { exampleText, fileOf, read, refusal } from './examples.ts';
import { SAVED_FORMS } from './saved-forms.ts';

describe('readTable', () => {
  const SPEC = {
    columns: () => ({
      name: { kind: 'text', names: ['name'] },
      value: { kind: 'quantity', names: ['value'], unitSize: (unit) => ({ g: 1, mg: 1e-3 })[unit] },
      note: { kind: 'text', names: ['note'] },
    }),
    isHeader: (keys) => keys.includes('value'),
    expected: 'value',
  };
  const rowsOf = (content, cells, warnings = []) =>
    readTable(fileOf(content), SPEC, warnings, ({ rows }) => rows.map(cells));
  const grid = [
    ['name', 'value', 'note'],
    ['spike', '1234.5', 'said "dry"'],
    ['blank', '0.25', ''],
  ];

  test.each(Object.keys(SAVED_FORMS))('saved with %s', async (form) => {
    const cells = (row) => [
      row.text('name').toLowerCase(),
      row.number('value'),
      row.text('note')?.toLowerCase(),
    ];
    expect(await rowsOf(SAVED_FORMS[form](grid, ','), cells)).toEqual([
      ['spike', 1234.5, 'said "dry"'],
      ['blank', 0.25, undefined],
    ]);
  });

  test('rows keep their line numbers, past blank lines and cells of several lines', async () => {
    const text = 'value,note\n\n1,"two\nlines"\n3,5" tube\n4,x\n';
    expect(await rowsOf(text, (row) => [row.line, row.text('note')])).toEqual([
      [3, 'two lines'],
      [5, '5" tube'],
      [6, 'x'],
    ]);
  });

  test.each([
    ...['u', 'u(value)', 'Value 1s', '1σ', 'standard uncertainty', 'value_SE'].map((heading) => [
      heading,
      4,
      [],
    ]),
    ...['2s', 'value (2SE)', '± 2σ', '95 % CI', 'Uncertainty (2s)'].map((heading) => [heading, 2, []]),
    ...['uncertainty', '±', 'error of value'].map((heading) => [heading, 4, ['UNCERTAINTY_LEVEL_ASSUMED']]),
    ...['RSD', '1s (%)', '%u', 'SD', '3s'].map((heading) => [heading, undefined, ['UNKNOWN_COLUMN']]),
    ['u value (mg)', 0.004, []],
  ])('a 4 under "%s" is a standard uncertainty of %s', async (heading, expected, codes) => {
    const warnings = [];
    const [quantity] = await rowsOf(`value,${heading}\n100,4`, (row) => row.quantity('value', 'g'), warnings);
    expect([quantity.value, quantity.standardUncertainty, warnings.map(({ code }) => code)]).toEqual([
      100,
      expected,
      codes,
    ]);
  });

  test('a name such as 1.5 does not vouch for the decimal mark', async () => {
    const warnings = [];
    await rowsOf('name;value\n1.5;60.000', (row) => row.number('value'), warnings);
    expect(warnings).toMatchObject([{ code: 'DECIMAL_MARK_ASSUMED' }]);
  });

  test('any numbers come back as they were stored, in any format of either kind of workbook', async () => {
    const format = fc.constantFrom('General', '0.00', '#,##0', '0.0E+00', '000', '0.0"%"', '0,');
    const cell = fc.record({
      t: fc.constant('n'),
      v: fc.integer().map((v) => v / 1024 + 0.1),
      z: format,
    });
    const property = fc.asyncProperty(
      fc.array(cell, { minLength: 1, maxLength: 5 }),
      fc.constantFrom('xlsx', 'xls'),
      async (cells, type) => {
        const { bytes } = bookOf({ Sheet1: [['value'], ...cells.map((own) => [{ ...own }])] }, type);
        expect(await rowsOf(bytes, (row) => row.number('value'))).toEqual(cells.map(({ v }) => v));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('laser logs', () => {
  const log = exampleText('laser.log.csv');

  test('give named periods of firing, across midnight', async () => {
    for (const text of [log, log.replace(/2024-03-(\d\d)/g, '$1/03/2024')]) {
      expect(await readLaserLog(fileOf(text))).toEqual([
        { name: 'Glass 1', onSeconds: 10.25, offSeconds: 40.25 },
        { name: 'Zircon 07', onSeconds: 55, offSeconds: 85 },
      ]);
    }
  });

  test('are not signals, nor signals logs', async () => {
    await expect(read(log)).rejects.toMatchObject(refusal('LASER_LOG', /--laser-log/));
    await expect(readLaserLog(fileOf(exampleText('plain.csv')))).rejects.toMatchObject(
      refusal('INVALID_LASER_LOG'),
    );
  });

  test('must not end with the laser on', async () => {
    const cut = log.slice(0, log.indexOf('2024-03-26'));
    await expect(readLaserLog(fileOf(cut))).rejects.toMatchObject(refusal('TRUNCATED_FILE', /line 7/));
  });
});

describeWithCorpus('real laser logs', () => {
  test.each([
    ['upb_spots', 7, 'NIST614 - 1', 52.189],
    ['glass_counts', 68, 'NIST610', 0.24],
    ['glass_long', 22, 'NIST610', 0],
    ['rasters_short_rows', 25, 'Image Raster1', 4.76],
  ])('%s', async (file, count, name, onSeconds) => {
    const events = await readLaserLog(corpusFile(`laser-log/${file}.log.csv`));
    expect(events).toHaveLength(count);
    expect(events[0]).toMatchObject({ name, onSeconds });
  });
});
