import { expect, test } from 'vitest';
import {
  parseConfidence,
  parseDeadTime,
  parseDwell,
  parseNumber,
  parseSweeps,
  wholeNumberFrom,
} from '../../src/flags/index.ts';

test.each([
  ['-1.5e2', parseNumber, -150],
  ['1e5', wholeNumberFrom(1), 100_000],
  ['0.95', parseConfidence, 0.95],
  ['99.7', parseConfidence, 0.997],
  ['68 %', parseConfidence, 0.68],
  ['35ns', parseDeadTime, 35e-9],
  ['35e-9', parseDeadTime, 35e-9],
  ['0', parseDeadTime, 0],
  ['0.05', parseDwell, 0.05],
  ['50 ms', parseDwell, 0.05],
  ['100µs', parseDwell, 1e-4],
  ['2s', parseDwell, 2],
  ['Pb206=50ms,238U=0.02', parseDwell, { Pb206: 0.05, '238U': 0.02 }],
  ['10ms,Sr87 -> 103=50ms', parseDwell, { '*': 0.01, 'Sr87 -> 103': 0.05 }],
  ['12,40-42', parseSweeps, [12, 40, 41, 42]],
])('reads %s', (text, parse, expected) => expect(parse(text)).toEqual(expected));

test.each([
  ['', parseNumber, 'Expected a number'],
  ['0x10', parseNumber, 'Expected a number'],
  ['1e999', parseNumber, 'Expected a number'],
  ['0,5', parseNumber, 'decimal mark'],
  ['1.5', wholeNumberFrom(1), 'whole number from 1'],
  ['2', parseConfidence, 'such as 0.95'],
  ['100', parseConfidence, 'such as 0.95'],
  ['0.95%', parseConfidence, 'such as 0.95'],
  ['35', parseDeadTime, 'Give the unit: 35ns'],
  ['50', parseDwell, 'Give the unit: 50ms'],
  ['50min', parseDwell, 's, ms, us or ns'],
  ['0,05', parseDwell, 'decimal mark'],
  ['Pb206=0,5ms', parseDwell, 'decimal mark'],
  ['10ms,20ms', parseDwell, 'Two dwell times'],
  ['0', parseSweeps, 'from 1'],
  ['5-3', parseSweeps, 'from 1'],
  ['1-999999999', parseSweeps, 'Too many'],
])('refuses "%s"', (text, parse, reason) => expect(() => parse(text)).toThrow(reason));

test('a repeated flag adds to the earlier one', () => {
  expect(parseDwell('U238=20ms', parseDwell('10ms'))).toEqual({ '*': 0.01, U238: 0.02 });
  expect(parseSweeps('3', parseSweeps('1'))).toEqual([1, 3]);
});
