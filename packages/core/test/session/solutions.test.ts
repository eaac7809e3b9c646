// Sessions of multi-collector files: blanks of their own, the cycles' clock, and numbered names.
import { describe, expect, test } from 'vitest';
import { describeWithField, fieldPath } from '../../../../test/support/corpus.ts';
import { seededRandom } from '../../../../test/support/numbers.ts';
import { session } from '../../src/index.ts';
import { identify } from '../../src/materials/names.ts';
import { overRecipe } from '../../src/session/index.ts';
import { run } from '../signal/detection/runs.ts';
import { csvFile, series } from '../signal/support.ts';
import { codesOf, filesOf, materialOf, textFile } from './support.ts';

const STANDARD = 0.17917;
const clock = (seconds) => new Date(1000 * seconds).toISOString().slice(11, 19);

/** 20 cycles from `start`, in seconds of the day. `lead` and `uranium` are gross volts. */
function expFile(
  name,
  start,
  lead,
  uranium,
  { header = start - 60, date = '21.03.2024', id = name, unix } = {},
) {
  const { normal } = seededRandom(start);
  const rows = series(20, (i) => {
    const [x, y] = [lead, uranium].map((volts) => volts + 2e-6 * normal());
    return [i + 1, unix ? unix + start + i : `${clock(start + i)}:000`, x, y, x / y].join('\t');
  });
  const head = `Neptune Analysis Data Report\nSample ID: ${id}\nAnalysis date: ${date}\nAnalysis time: ${clock(header)}`;
  return textFile(
    `${name}.exp`,
    `${head}\nCycle\tTime\t206Pb\t238U\t206Pb/238U (1)\n${rows.join('\n')}\n***\tCup\tL4\tH4\n`,
  );
}

/** Each name in turn, 100 s apart, over a lead blank that is a function of the turn. */
const day = (names, blankAt, more) =>
  names.map((name, turn) => {
    const [lead, uranium] = /91500/.test(name)
      ? [0.1 * STANDARD, 0.1]
      : /unk/i.test(name)
        ? [0.002, 0.1]
        : [/wash/i.test(name) ? 0.05 : 0, 0];
    return expFile(name, 36_000 + 100 * turn, lead + blankAt(turn), uranium, more);
  });
const unknowns = (result) =>
  result.spots.filter(({ sample }) => /unk/i.test(sample)).map(({ ratios }) => ratios[0].value);
const allRight = (count) => series(count, () => expect.closeTo(0.02, 4));
const base = { standard: '91500', drift: 'constant' };

describe('blanks that are files of their own', () => {
  const names = [
    'Blank-1',
    '91500-1',
    'Unk-1',
    'Wash-1',
    'Blank-2',
    'Unk-2',
    '91500-2',
    '91500-3',
    'Blank-3',
  ];
  const stepping = day(names, (turn) => (turn < 4 ? 2e-4 : 4e-4)).reverse();
  const options = { ...base, blanks: 'blank*', ignore: ['WASH'] };

  test('are subtracted from the spots that follow them in time, and are not reported', async () => {
    const result = await session(stepping, options);
    expect(unknowns(result)).toEqual(allRight(2));
    expect(result.spots.map(({ sample, windows }) => `${sample} ${windows.blank.file}`).slice(1, 3)).toEqual([
      'Unk-1 Blank-1.exp',
      'Unk-2 Blank-2.exp',
    ]);
    expect([result.spots.length, codesOf(result)]).toEqual([5, expect.not.arrayContaining(['NO_BLANK'])]);
    expect((await session(stepping, JSON.parse(JSON.stringify(result.recipe)))).spots).toEqual(result.spots);
  });

  test('are interpolated on request', async () => {
    const rising = day(
      ['Blank-1', '91500-1', 'Blank-2', 'Unk-1', 'Blank-3', '91500-2', 'Blank-4'],
      (turn) => 1e-4 * turn,
    );
    const [previous, interpolated] = await Promise.all(
      ['previous', 'interpolated'].map((blankRule) =>
        session(rising, { ...base, blanks: 'Blank*', blankRule }),
      ),
    );
    expect(unknowns(previous)[0]).toBeGreaterThan(0.0208);
    expect(unknowns(interpolated)).toEqual(allRight(1));
    expect(interpolated.spots[1].windows).toMatchObject({
      blank: { file: 'Blank-2.exp' },
      blankAfter: { file: 'Blank-3.exp' },
    });
  });

  test('follow the order of the inputs where there are no times', async () => {
    const untimed = stepping
      .toReversed()
      .map(({ name, bytes }) =>
        textFile(
          name,
          new TextDecoder().decode(bytes).replace(/^Analysis.*\n|\tTime|\t[\d:]{12}(?=\t)/gm, ''),
        ),
      );
    const result = await session(untimed, options);
    expect([result.timeBasis, unknowns(result)]).toEqual(['order', allRight(2)]);
  });

  test('can be added to a stored result, and a spot before the first is warned of', async () => {
    const files = stepping.filter(({ name }) => name !== 'Blank-1.exp');
    const { recipe } = await session(files, base);
    const { spots } = await session(files, overRecipe(recipe, { blanks: 'Blank*' }));
    expect([spots[0].windows.blank.file, codesOf(spots[0])]).toEqual([
      'Blank-2.exp',
      expect.arrayContaining(['BLANK_BORROWED']),
    ]);
  });

  test('are asked for when none is subtracted, and refused when none is found', async () => {
    expect((await session(stepping, base)).warnings).toContainEqual({
      code: 'NO_BLANK',
      message: expect.stringContaining('`blanks`'),
    });
    expect((await session(stepping, { ...base, blank: 'none' })).warnings).toContainEqual(
      expect.objectContaining({ code: 'NO_BLANK', note: true }),
    );
    await expect(session(stepping, { ...base, blanks: 'Blk*' })).rejects.toThrow(
      /No blank is called "Blk\*"/,
    );
    await expect(session(stepping, { ...options, blank: '0:5' })).rejects.toMatchObject({
      code: 'INVALID_OPTION',
    });
  });

  test('an ignored file is no failure, and a pattern that fits nothing is warned of', async () => {
    const files = [...stepping, textFile('run/notes.txt', 'no table')];
    expect((await session(files, { ...options, ignore: ['wash*', '*.txt'] })).failures).toEqual([]);
    expect(codesOf(await session(stepping, { ...options, ignore: 'rinse*' }))).toContain('OPTION_UNUSED');
  });
});

describe('.exp files are in the order of their cycles', () => {
  const names = ['91500-1', 'Unk-1', '91500-2', 'Unk-2', '91500-3', 'Unk-3', '91500-4', 'Unk-4', '91500-5'];
  const drifting = (first, headerOf) =>
    names.map((name, turn) =>
      expFile(
        name,
        first + 1800 * turn,
        (1 + 0.01 * turn) * (turn % 2 ? 0.002 : 0.1 * STANDARD),
        0.1,
        headerOf(turn, first + 1800 * turn),
      ),
    );
  const alphabetical = (turn) => names.toSorted().indexOf(names[turn]);

  test.each([
    ['that evening', 36_000, (turn) => ({ header: 79_000 + alphabetical(turn) })],
    ['the next morning', 36_000, (turn) => ({ header: 32_400 + alphabetical(turn), date: '22.03.2024' })],
    ['after a night', 80_000, () => ({ header: 32_400, date: '22.03.2024' })],
    [
      'never, over midnight',
      79_300,
      (_, start) => ({ header: start - 200, date: start - 200 < 86_400 ? '21.03.2024' : '22.03.2024' }),
    ],
    ['later, with times from 1970', 36_000, (turn) => ({ header: alphabetical(turn), unix: 1.7e9 })],
  ])('when they were evaluated again %s', async (_, first, headerOf) => {
    const result = await session(
      drifting(first, headerOf).toSorted((a, b) => (a.name < b.name ? -1 : 1)),
      { standard: '91500' },
    );
    expect([result.spots.map(({ sample }) => sample), unknowns(result)]).toEqual([names, allRight(4)]);
    expect(codesOf(result)).not.toContain('LONG_PAUSE');
  });
});

describe('names', () => {
  test.each([
    ['002-Unk.static', 'Unk'],
    ['102-Unk.static', 'Unk'],
    ['240924 002_Std', 'Std'],
    ['240924_114_Std-3', 'Std'],
    ['008_CORAL', 'CORAL'],
    ['412-foram', '412-foram'],
    ['22-21a', '22-21a'],
    ['001-02', '001'],
  ])('%s is the material %s', (sample, name) => {
    expect(identify(sample, { certain: {}, assumed: {} }).name).toBe(name);
  });

  test('with the number first name a standard', async () => {
    const files = day(
      ['001-Blank.static', '002-91500.static', '003-Unk.static', '004-Unk.static', '005-91500.static'],
      () => 0,
      { id: '' },
    );
    const { materials } = await session(files, base);
    expect(materials.map(({ name, count }) => `${name} ${count}`)).toEqual(['Blank 1', '91500 2', 'Unk 2']);
  });

  test('of runs that have none come from the sequence', async () => {
    const rows = [STANDARD, 0.02, STANDARD].flatMap((ratio) =>
      series(10, (i) => `${i},${1e4 * ratio * (1 + 1e-4 * Math.sin(i * i))},10000`),
    );
    const result = await session(textFile('runs.csv', `Time [s],Pb206,U238\n${rows.join('\n')}\n`), {
      ...base,
      sequence: ['91500', 'Unk', '91500'],
    });
    expect([unknowns(result), codesOf(result)]).toEqual([
      allRight(1),
      expect.not.arrayContaining(['OPTION_UNUSED']),
    ]);
  });
});

test("an instrument's computed column is calibrated like any ratio", async () => {
  const result = await session(
    day(['91500-1', 'Unk-1', '91500-2'], () => 0),
    { ...base, ratios: ['206Pb/238U (1)'] },
  );
  expect([unknowns(result), codesOf(result.spots[1])]).toEqual([
    allRight(1),
    expect.arrayContaining(['COMPUTED_COLUMN']),
  ]);
  expect(result.spots[1].dates[0].value).toBeCloseTo(Math.log(1.02) / 1.55125e-4, 0);
});

describe('a stored recipe', () => {
  const spotFile = (name, seed, shots = [[20, 60]], drift = 0) => {
    const {
      seconds,
      channels: [x, y],
    } = run({ seed, seconds: 140, shots, counts: 1e4, blank: 500, step: 0.5 });
    return csvFile(
      name,
      { Pb206: x.values.map((value, i) => value - drift * seconds[i]), U238: y.values },
      0.5,
    );
  };
  const standards = [spotFile('91500-1.csv', 1), spotFile('91500-2.csv', 2)];

  test('keeps the spots that it recorded, though the search now finds others', async () => {
    const files = [
      ...standards,
      spotFile('Unk.csv', 3, [
        [20, 50],
        [80, 120],
      ]),
    ];
    const { recipe } = await session(files, base);
    const [first] = recipe.spots.slice(2);
    const spots = [...recipe.spots.slice(0, 2), { ...first, signal: { from: 85, to: 115 } }];
    const result = await session(files, { ...recipe, spots });
    expect(result.spots.slice(2)).toMatchObject([
      { ablation: 1, windows: { signal: { from: 85, to: 115 } } },
    ]);
    expect(materialOf(result, 'Unk').count).toBe(1);
  });

  test('follows a drifting blank only if it did so when it was made', async () => {
    const files = [...standards, spotFile('Unk.csv', 3, [[20, 60]], 2)];
    const result = await session(files, base);
    expect(result.spots[2].windows.blankAfter.from).toBeGreaterThan(60);
    expect((await session(files, result.recipe)).spots[2].ratios).toEqual(result.spots[2].ratios);
    const earlier = result.recipe.spots.map((entry) => ({ ...entry, blankAfter: undefined }));
    expect(
      (await session(files, { ...result.recipe, spots: earlier })).spots[2].windows.blankAfter,
    ).toBeUndefined();
  });
});

describeWithField('real solution sessions', () => {
  test('copper against its bracketing standard gives the deltas of an independent reduction', async () => {
    const aliases = Object.fromEntries(series(8, (i) => [`s0${i + 1}`, 'Cu']));
    const referenceMaterials = [{ name: 'Cu', ratios: { 'Cu65/Cu63': 1 } }];
    const options = {
      standard: 'Cu',
      aliases,
      referenceMaterials,
      ratios: ['Cu65/Cu63'],
      blanks: 'Blk',
      drift: 'bracketing',
    };
    const { spots, failures } = await session(filesOf(fieldPath('isotopes/neptune-cu-solution')), options);
    const deltaOf = (name) => 1000 * (spots.find(({ sample }) => sample === name).ratios[0].value - 1);
    expect([spots.length, failures]).toEqual([21, []]);
    for (const [name, delta] of Object.entries({
      ICP1a: -0.0992,
      '22-21a': 0.3865,
      '22-24c': -0.2971,
      SRMc: 0.0353,
    }))
      expect(deltaOf(name), name).toBeCloseTo(delta, 2);
  });
});
