import { scanLines } from '@ratio-uncertainty/kernel/scan';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alarmsOf, read, refusal, valuesOf } from './examples.ts';

const digits = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength });
const numberText = fc.oneof(
  fc.tuple(digits(1, 9), digits(0, 9)).map((parts) => parts.join('.')),
  digits(1, 22),
  fc
    .tuple(
      fc.constantFrom('', '-', '+'),
      digits(0, 3),
      digits(1, 22),
      fc.constantFrom('e', 'E'),
      fc.integer({ min: -50, max: 25 }),
    )
    .map(([sign, whole, fraction, e, power]) => `${sign}${whole}.${fraction}${e}${power}`),
  fc.double({ min: -1e29, max: 1e29, noNaN: true }).map(String),
  fc.tuple(digits(0, 9), digits(10, 19)).map(([zeros, rest]) => `0.${'0'.repeat(zeros.length)}${rest}`),
);
const table = (cells) => `Time,Pb206\n${cells.map((cell, i) => `${i}.5,${cell}\n`).join('')}`;
const scanOne = (cells) =>
  scanLines(Buffer.from(cells.join('\n')), 1, {
    separator: ';',
    decimalMark: '.',
    width: 1,
    columns: [0],
    clockColumn: -1,
  });

describe('numbers are correctly rounded', () => {
  test('in every notation, as the language itself rounds them', () =>
    fc.assert(
      fc.asyncProperty(fc.array(numberText, { minLength: 1, maxLength: 200, size: 'max' }), async (cells) => {
        expect(valuesOf(await read(table(cells)))).toEqual([cells.map(Number)]);
      }),
      { seed: 1, numRuns: 300 },
    ));

  test('at and beside the midpoint of two doubles', async () => {
    const cells = [];
    for (let i = 0n; i < 400n; i++) {
      // An odd multiple of half the spacing, which is 2^-1, 2^-2 or 2^-3 at these sizes.
      const places = Number(i % 3n) + 1;
      const scaled = (2n ** 53n + 2n * i * 7919n + 1n) * 5n ** BigInt(places);
      for (const step of [-1n, 0n, 1n]) cells.push(`${scaled + step}e-${places}`, `${2n ** 53n + i + step}`);
    }
    expect(valuesOf(await read(table(cells)))).toEqual([cells.map(Number)]);
  });

  test('the kernel converts the notations of instruments itself', () => {
    const cells = [
      '0.',
      '.5',
      '00.00E00',
      '7.4e-02',
      '9.29e+004',
      ' -1.5 ',
      '"12"',
      '1.7199998352921278e-003',
      '0.0048333333333347994',
    ];
    const { values, doubts } = scanOne(cells);
    expect(doubts).toEqual([]);
    expect([...values.subarray(0, cells.length)]).toEqual(
      cells.map((cell) => Number(cell.replaceAll('"', ''))),
    );
  });

  test('the kernel takes nothing else for a number', () => {
    const cell = fc.string({
      unit: fc.constantFrom(...'0123456789..,-+eE/: "é'),
      minLength: 1,
      maxLength: 40,
    });
    fc.assert(
      fc.property(fc.array(cell, { minLength: 1, maxLength: 50, size: 'max' }), (cells) => {
        const { values, doubts } = scanOne(cells);
        cells.forEach((text, row) => {
          if (doubts.some((doubt) => doubt.row === row)) return;
          expect(values[row]).toBe(
            Number(
              text
                .trim()
                .replace(/^"(.+)"$/, '$1')
                .replace(/^$/, 'none'),
            ),
          );
        });
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});

describe('decimal marks', () => {
  test.each([
    ['1;1,234\n2;0,5\n', [1.234, 0.5]],
    ['1;1.234\n2;2.345,5\n', [1234, 2345.5]],
    ['0.5;1,234\n1.5;987\n', [1234, 987]],
    ["0.5;1'234.5\n1.5;12 345.5\n", [1234.5, 12345.5]],
    ['0.5;12,25\n1.5;−3,5\n', [12.25, -3.5]],
  ])('%j', async (rows, values) => {
    const signal = await read(`Time;Pb206\n${rows}`);
    expect(valuesOf(signal)).toEqual([values]);
    expect(alarmsOf(signal)).toEqual([]);
  });

  test('a mark that nothing settles is reported', async () => {
    const signal = await read('Time;Pb206\n1;1,234\n2;987\n');
    expect(valuesOf(signal)).toEqual([[1.234, 987]]);
    expect(alarmsOf(signal)).toMatchObject([{ code: 'DECIMAL_MARK_ASSUMED' }]);
    await expect(read('Time\tPb206\n1\t1,234\n2\t987\n')).rejects.toMatchObject(
      refusal('AMBIGUOUS_NUMBER', /Line 2/),
    );
  });

  test('both marks in one file leave 1,234 ambiguous', async () => {
    await expect(read('Time;Pb206\n0.5;12,5\n1.5;1,234\n')).rejects.toMatchObject(
      refusal('AMBIGUOUS_NUMBER', /Line 3/),
    );
  });

  test('commas as both separator and decimal mark are refused', async () => {
    await expect(read('Time,Pb206,U238\n0,5,10,25,20,5\n1,0,11,25,21,5\n')).rejects.toMatchObject(
      refusal('MALFORMED_TABLE', /decimal marks/),
    );
  });
});
