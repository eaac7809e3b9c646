import { describe, expect, test } from 'vitest';
import { findChannel, parseLabel } from '../../src/formats/index.ts';
import { labelsOf, read } from './examples.ts';

const SPELLINGS = [
  'Pb206',
  '206Pb',
  '206pb',
  'PB206',
  'Pb-206',
  '206-Pb',
  'Pb 206',
  'Pb_206',
  'Pb(206)',
  'Pb/206',
  '²⁰⁶Pb',
];
const DECORATED = [
  'Pb206(LR)',
  'Pb206 -> 206',
  '2:206Pb',
  '[206Pb]+ (cts)',
  'Intensity (cps) 206Pb | 206Pb',
  '206Pb (KED)',
  'Pb206_CPS',
  '206 Pb [ He ]',
  '206 -> 206 Pb [ O2 ]',
];

describe('parseLabel', () => {
  test.each([...SPELLINGS, ...DECORATED])('%s is lead 206', (label) => {
    expect(parseLabel(label)).toMatchObject({ element: 'Pb', massNumber: 206, molecule: null, mass: null });
  });

  test.each([
    ['Sr87 -> 103', { element: 'Sr', massNumber: 87, productMass: 103 }],
    ['238U | 238U.16O', { element: 'U', massNumber: 238, productMass: 254, molecule: null }],
    ['238U | 238U.16O2', { productMass: 270 }],
    ['238U 16O2', { element: 'U', molecule: '16O2' }],
    ['90Zr2 16O', { element: 'Zr', massNumber: 90, molecule: '2 16O' }],
    ['139La 31P 16O2', { molecule: '31P 16O2' }],
    ['Th232O16(LR)', { element: 'Th', molecule: '16O', mode: 'lr' }],
    ['4:232Th', { step: 4 }],
    ['V51', { element: 'V', mode: null }],
    ['83.5', { element: null, mass: 83.5 }],
    ['196.967 - seg Full mass spectrum att 1', { element: null, mass: 196.967 }],
    ['NIST612', { element: null, mass: null }],
    ['Total', { element: null, massNumber: null }],
  ])('%s', (label, parts) => expect(parseLabel(label)).toMatchObject(parts));
});

test('no isotope is mistaken for a time, an index or an error', async () => {
  const symbols = 'H Li B C N O F Na Mg Al Si P S K Ti V Mn Se Sr Y Mo Ru Sn I Cs Nd Er Tm W Th U'.split(' ');
  for (const spell of [(e, m) => e + m, (e, m) => m + e, (e, m) => `${m} ${e}`, (e, m) => `${e}(${m})`]) {
    const labels = symbols.flatMap((symbol) => [101, 102].map((mass) => spell(symbol, mass)));
    const signal = await read(`Time,${labels.join()}\n0${',1'.repeat(labels.length)}\n`);
    expect(labelsOf(signal)).toEqual(labels);
  }
});

describe('findChannel', () => {
  test('any spelling finds any other', () => {
    for (const label of [...SPELLINGS, ...DECORATED, '205.974 - seg Full', '206']) {
      for (const name of [...SPELLINGS, '206'])
        expect(findChannel(['Pb207', label, 'U238'], name), `${name} for ${label}`).toBe(1);
    }
  });

  test.each([
    [['K39 -> 39', 'K39 -> 58'], 'K39->58', 1],
    [['238U | 238U', '238U | 238U.16O'], 'U238 -> 254', 1],
    [['238U | 238U.16O', '238U'], 'U238', 1],
    [['238U 16O2', '238U'], 'U238', 1],
    [['238U', '238U 16O', '238U 16O2'], '238u16o2', 2],
    [['238U', '238U.16O'], 'U238O16', 1],
    [['1:238U', '2:238U'], '2:U238', 1],
    [['Sr88(LR)', 'Sr88(MR)'], '88Sr(mr)', 1],
    [['138Ba++', '138Ba'], 'Ba138', 1],
    [['83Kr', '83.5'], '83.5', 1],
    [['Pb206', '206Pb'], '206Pb', 1],
    [['106.905 - seg', '108.905 - seg'], '108.905', 1],
    [['A', 'Total'], 'total', 1],
  ])('among %j, %s', (labels, name, index) => expect(findChannel(labels, name)).toBe(index));

  test.each([
    [['K39 -> 39', 'K39 -> 58'], 'K39'],
    [['1:238U', '2:238U'], 'U238'],
    [['Hg204', 'Pb204'], '204'],
    [['Pb206', 'Pb206'], 'Pb206'],
  ])('among %j, %s is ambiguous', (labels, name) => {
    const message = expect.stringContaining(`"${labels[0]}", "${labels[1]}"`);
    expect(() => findChannel(labels, name)).toThrow(
      expect.objectContaining({ code: 'AMBIGUOUS_CHANNEL', message }),
    );
  });

  test.each(['Pb204', 'U238', 'Kr83', 'Sr87 -> 87', ''])(
    '%j is unknown, and the channels are listed',
    (name) => {
      const labels = ['Hg204', '238U 16O2', '83.5', 'Sr87 -> 103'];
      const message = expect.stringContaining(labels.join(', '));
      expect(() => findChannel(labels, name)).toThrow(
        expect.objectContaining({ code: 'UNKNOWN_CHANNEL', message }),
      );
    },
  );
});
