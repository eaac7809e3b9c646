import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/universal';
import { LIMITS, readSignals, releaseSignals } from '../../src/formats/index.ts';
import { alarmsOf, exampleText, fileOf, read, refusal, VALUES, valuesOf } from './examples.ts';
import { gridOf, sheetXml, workbook } from './saved-forms.ts';

const range = (length, value) => Array.from({ length }, (_, i) => value(i));

describe('large files', () => {
  test.each(['\n', '\r\n', '\r'])('many pieces, whose rows get shorter, join up with %j', async (end) => {
    const value = (row) => (row < 10_000 ? row + 0.123456789 : row % 10);
    const rows = range(
      80_000,
      (row) => `${row},${row === 70_000 ? '' : value(row)}${row % 1000 ? '' : `${end},`}`,
    );
    const signal = await read(['Time,Pb206', ...rows, ''].join(end));
    expect(signal.seconds).toHaveLength(80_000);
    expect(signal.seconds.every((time, row) => time === row)).toBe(true);
    expect(
      signal.channels[0].values.every((own, row) => Object.is(own, row === 70_000 ? NaN : value(row))),
    ).toBe(true);
    expect(alarmsOf(signal)).toMatchObject([{ message: expect.stringContaining('line 70072:') }]);
  });

  const wide = (channels, rows) =>
    range(rows + 1, (row) =>
      range(channels + 1, (i) => (row ? row * 1000 + i : i ? `Signal ${i}` : 'Time')).join(),
    ).join('\n');

  test('500 channels are read', async () => {
    const { channels } = await read(`${wide(500, 400)}\n`);
    expect(channels).toHaveLength(500);
    expect(
      channels.every(({ values }, i) => values.every((value, row) => value === (row + 1) * 1000 + i + 1)),
    ).toBe(true);
  });

  test('each limit has its refusal', async () => {
    await expect(read(wide(LIMITS.channels + 1, 2))).rejects.toMatchObject(refusal('TOO_LARGE', /channels/));
    await expect(read(wide(LIMITS.columns + 1, 2))).rejects.toMatchObject(refusal('TOO_LARGE', /columns/));
    const huge = { name: 'huge', bytes: { length: LIMITS.fileBytes + 1 } };
    await expect(readSignals(huge)).rejects.toMatchObject(refusal('TOO_LARGE', /2047 MiB/));
    await expect(read(Buffer.alloc(LIMITS.lineBytes + 1, 'a'))).rejects.toMatchObject(
      refusal('TOO_LARGE', /line/),
    );
    await expect(read(`${wide(500, 30)}\n${'1\n'.repeat(200_000)}`)).rejects.toMatchObject(
      refusal('MALFORMED_TABLE'),
    );
  });
});

test('only released memory is used again, and only once', async () => {
  const bufferOf = (signal) => signal.channels[0].values.buffer;
  const first = await read(exampleText('agilent.csv'));
  const second = await read(exampleText('plain.csv'));
  expect(bufferOf(second)).not.toBe(bufferOf(first));
  first.channels.forEach(({ values }) => values.fill(-1));
  releaseSignals([first]);
  const [third, fourth] = await Promise.all([
    read(exampleText('agilent.csv')),
    read(exampleText('agilent.csv')),
  ]);
  expect(bufferOf(third)).toBe(bufferOf(first));
  expect(bufferOf(fourth)).not.toBe(bufferOf(first));
  expect([second, third, fourth].map(valuesOf)).toEqual([VALUES, VALUES, VALUES]);

  const own = new Float64Array(1000);
  releaseSignals([{ channels: [{ values: own }] }]);
  expect(bufferOf(await read(exampleText('plain.csv')))).not.toBe(own.buffer);
});

describe('workbooks', () => {
  const sheet = sheetXml(gridOf(exampleText('plain.csv'), ','));

  test('one written by a spreadsheet library is read, with its dates as times', async () => {
    const time = (second) => ({
      value: new Date(Date.UTC(2024, 2, 25, 12, 0, second)),
      format: 'dd/mm/yyyy hh:mm:ss',
    });
    const blob = await writeWorkbook([
      ['Time', 'Pb206'],
      [time(1), 1.234],
      [time(2), null],
      [time(3), 2.345],
    ]).toBlob();
    const signal = await read(await blob.arrayBuffer());
    expect(valuesOf(signal)).toEqual([[1.234, NaN, 2.345]]);
    signal.seconds.forEach((seconds, i) => expect(seconds).toBeCloseTo(43201 + i, 2));
  });

  test('each sheet of sweeps is a sample, and the others are named', async () => {
    const signals = await readSignals(
      fileOf(
        workbook({ Notes: sheetXml([['Tuned at noon']]), GJ1: sheet, Empty: sheetXml([]), Glass: sheet }),
      ),
    );
    expect(signals.map(({ sample }) => sample)).toEqual(['GJ1', 'Glass']);
    expect(signals.map(valuesOf)).toEqual([VALUES, VALUES]);
    expect(signals[0].warnings).toMatchObject([
      { code: 'SHEET_SKIPPED', message: expect.stringContaining('Notes') },
    ]);
  });

  test('one that unpacks hugely is refused, whatever sizes it declares', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(40_000_000) }));
    await expect(read(bytes)).rejects.toMatchObject(refusal('TOO_LARGE', /unpacks/));
    bytes.writeUInt32LE(100, 22);
    bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(bytes)).rejects.toMatchObject(refusal('TOO_LARGE', /unpacks/));
  });

  test('one with a cell in the far corner is refused', async () => {
    const corner = sheet.replace(
      '</sheetData>',
      '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>',
    );
    await expect(read(workbook({ Sheet1: corner }))).rejects.toMatchObject(refusal('TOO_LARGE', /cells/));
  });

  test('a cut workbook and another archive are told apart', async () => {
    await expect(read(workbook({ Sheet1: sheet }).subarray(0, 600))).rejects.toMatchObject(
      refusal('INVALID_WORKBOOK'),
    );
    await expect(read(zipSync({ 'a.csv': new Uint8Array(9) }))).rejects.toMatchObject(
      refusal('BINARY_FILE', /zip/),
    );
  });
});
