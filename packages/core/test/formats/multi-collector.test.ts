// Multi-collector, TIMS and SIMS exports, several runs in one file, and layouts that are not read.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { describeWithField, fieldFile, fieldPath } from '../../../../test/support/corpus.ts';
import { parseLabel, readSignals } from '../../src/formats/index.ts';
import { analyze, fitScenario, inspect } from '../../src/index.ts';
import { analyzeOne, codesOf } from '../signal/support.ts';
import {
  alarmsOf,
  exampleText,
  fileOf,
  FURTHER_EXAMPLES,
  labelsOf,
  read,
  refusal,
  SECONDS,
  VALUES,
  valuesOf,
} from './examples.ts';

const example = (name) => fileOf(exampleText(name));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const twice = VALUES.map((values) => values.map((value) => 2 * value));
const [LEAD_RATIO, MEAN_LEAD_RATIO] = [
  sum(VALUES[1]) / sum(VALUES[0]),
  sum(VALUES[1].map((value, i) => value / VALUES[0][i])) / 12,
];

test.each([
  ['elan.csv', ['Pb206', 'Pb207', 'U238'], 'cps', false, ['2024-03-25T14:05:09', '2024-03-25T14:15:09']],
  ['isotopx.TIMSDP', ['i206Pb', 'i207Pb', 'i238U'], 'cps', true, ['2024-03-25T14:05:09']],
  ['nanosims.is_txt', ['206Pb', '207Pb', '238U'], 'counts', true, ['2024-03-25T14:05:00']],
  ['nu-plasma.run', ['1', '2', '3'], 'volts', true, ['2024-03-25T14:05:09']],
  ['nu-plasma.txt', ['1', '2', '3', '4'], 'volts', false, ['2024-03-25T23:55:09', '2024-03-26T00:01:09']],
  ['nu-tims.txt', ['206 (cps)', '207 (cps)', '238 (cps)'], 'cps', false, [undefined]],
  ['stacked.csv', ['Pb206', 'Pb207', 'U238'], 'unknown', true, [undefined, undefined]],
])('%s is read', async (name, labels, unit, timeStated, times) => {
  const signals = await readSignals(example(name));
  expect(signals.map(({ acquired }) => acquired?.dayFirst)).toEqual(times);
  signals.forEach((signal, s) => {
    expect(signal).toMatchObject({
      format: FURTHER_EXAMPLES[name],
      sample: `Zircon 0${7 + s}`,
      unit,
      timeStated,
    });
    expect([labelsOf(signal), valuesOf(signal).slice(-3), alarmsOf(signal)]).toEqual([
      labels,
      s ? twice : VALUES,
      [],
    ]);
    if (timeStated) expect([...signal.seconds]).toEqual(SECONDS);
  });
});

test.each([
  ['i206', null, 206],
  ['i207 Daly', null, 207],
  ['i205Pb', 'Pb', null],
  ['i126Te', 'Te', null],
  ['I127', 'I', null],
  ['I129 (LR)', 'I', null],
])('the label %s has the element %s and the mass %s', (label, element, mass) => {
  expect(parseLabel(label)).toMatchObject({ element, mass });
});

describe('a file without labels', () => {
  const ratios = ['Pb207/Pb206'];

  test('takes the names of its columns from the user', async () => {
    const { analyses } = await analyze(example('nu-plasma.txt'), {
      ratios,
      channels: ['-', 'Pb206', 'Pb207'],
    });
    expect(analyses.map(({ ratios }) => ratios[0].value)).toEqual(
      [LEAD_RATIO, LEAD_RATIO].map((value) => expect.closeTo(value, 12)),
    );
    const { signals } = await inspect(example('nu-plasma.run'), { channels: ['Pb206', '-', 'U238'] });
    expect(signals[0].channels).toMatchObject([{ label: 'Pb206' }, { label: 'U238', sum: sum(VALUES[2]) }]);
  });

  test.each([
    [undefined, /no labels.*`channels`/],
    [['Pb206', 'Pb207'], /values in 2, 3, 4.*Pb206 on a column of zeros/],
    [['-', 'Pb206', 'Pb207', '-', '-'], /4 columns.*names 5/],
  ])('is refused with the names %j', async (channels, message) => {
    expect((await analyze(example('nu-plasma.txt'), { ratios, channels })).failures[0].message).toMatch(
      message,
    );
  });
});

describe('no block of a file is lost in silence', () => {
  const edited = (name, from, to) => readSignals(fileOf(exampleText(name).replace(from, to)));

  test.each([
    ['nu-plasma.txt', /(Zircon 07.*)/, '$1\r\nChecked by the operator'],
    ['nanosims.is_txt', 'B = 1000.000 : R = ', 'B\u00a0= 1000.000 :\u00a0R = '],
  ])('%s is read whole with a remark or a hard space at its first title', async (name, from, to) => {
    const contents = (signals) =>
      signals.map((signal) => [signal.sample, labelsOf(signal), valuesOf(signal)]);
    expect(contents(await edited(name, from, to))).toEqual(contents(await readSignals(example(name))));
  });

  test.each([
    ['nu-plasma.txt', 'Sample Name is  Zircon 07', /rows from line 7 on follow no "Sample Name is"/],
    ['nu-plasma.txt', 'Sample Name is  Zircon 08', /rows from line 21 on follow no "Sample Name is"/],
    ['nanosims.is_txt', 'B = 1000.000', /counts below line 5 follow no species' title/],
  ])('%s is refused without "%s"', async (name, title, message) => {
    await expect(edited(name, title, 'Checked')).rejects.toThrow(message);
  });

  test('a Nu Plasma analysis with neither its title nor its end is refused', async () => {
    const reading = edited(
      'nu-plasma.txt',
      /"Sample Name is {2}Zircon 08.*\s+([^"]*)"End of Analysis"/,
      '$1',
    );
    await expect(reading).rejects.toThrow(/rows from line 20 on follow no "Sample Name is"/);
  });

  test.each(['qtegra.csv', 'stacked.csv', 'agilent.csv', 'nanosims.is_txt', 'nu-plasma.txt'])(
    '%s is read alike with hard spaces between its words',
    async (name) => {
      const hard = await edited(name, /(?<=[a-z]) (?=\w)/gi, '\u00a0');
      expect(hard).toEqual(await edited(name, '', ''));
    },
  );

  test('a row of totals is no sweep, though its times are summed too', async () => {
    const [signal] = await edited('nu-plasma.run', /$/, 'Total,12000,900000,78,20,0\r\n');
    expect(valuesOf(signal)).toEqual(valuesOf((await edited('nu-plasma.run', '', ''))[0]));
    expect(signal.warnings[0].message).toMatch(/^Not read as sweeps: line 25, starting "Total/);
  });
});

describe('a computed column', () => {
  const triton = (rows, labels = '206Pb\t207Pb/206Pb (1)\t208Pb/206Pb (2)\t208Pb/206Pb (3)') =>
    fileOf(
      `Triton Analysis Data Report\nCycle\tTime\t${labels}\t\n${rows.map((row, i) => `${i + 1}\t10:00:${10 + i}:000\t${row}\t\n`).join('')}***\tCup\tC\n`,
    );
  const file = triton([
    '1\t0.5\t2\t3',
    '2\t0.7\t2\t3',
    '4\tX9.0\t2.1\t3',
    '3\t0.6\t2\t3',
    '1\t0.4\t2\t3.1',
    '2\t0.8\t2\t3',
  ]);

  test('is listed apart from the channels', async () => {
    const [{ channels, computed, warnings }] = (await inspect(file)).signals;
    expect([channels.map(({ label }) => label), warnings]).toEqual([['206Pb'], []]);
    expect(computed[0]).toEqual({ label: '207Pb/206Pb (1)', sum: expect.closeTo(3, 12), missingCells: 1 });
  });

  test.each(['207Pb/206Pb (1)', 'Pb207/Pb206', '207/206'])(
    'is averaged as it is when named %s',
    async (name) => {
      const analysis = await analyzeOne(file, { ratios: [name] });
      // The pairs differ by -0.2 and -0.4, which have a variance of 0.02, and five cycles count.
      expect(analysis.ratios[0]).toMatchObject({
        computed: true,
        value: expect.closeTo(0.6, 12),
        standardUncertainty: expect.closeTo(Math.sqrt(0.02 / 10), 12),
      });
      expect([analysis.channels.length, analysis.covariance.length]).toEqual([1, 1]);
      expect(codesOf(analysis)).toContain('COMPUTED_COLUMN');
    },
  );

  test('has no blank subtracted, while the channels beside it have', async () => {
    const options = { ratios: ['R76', 'Pb207/Pb206'], blank: '0:1', signal: '1.25:3' };
    const { ratios } = await analyzeOne(example('isotopx.TIMSDP'), options);
    const net = (values) => sum(values.slice(4)) / 8 - sum(values.slice(0, 4)) / 4;
    expect(ratios[0].value).toBeCloseTo(
      sum(VALUES[1].map((value, i) => value / VALUES[0][i]).slice(4)) / 8,
      8,
    );
    expect(ratios[1].value).toBeCloseTo(net(VALUES[1]) / net(VALUES[0]), 10);
  });

  test('gives way to the channels of two isotopes, but not its own label', async () => {
    const { ratios, correlation } = await analyzeOne(example('nu-tims.txt'), {
      ratios: ['Pb207/Pb206', '207/206'],
    });
    expect(ratios.map(({ value }) => value)).toEqual([
      expect.closeTo(LEAD_RATIO, 12),
      expect.closeTo(MEAN_LEAD_RATIO, 9),
    ]);
    expect(correlation[0][1]).toBeGreaterThan(0.99);
  });

  test('is not guessed among several, and cannot be simulated', async () => {
    const refused = async (name) => (await analyze(file, { ratios: [name] })).failures[0].message;
    expect(await refused('Pb208/Pb206')).toMatch(/"208Pb\/206Pb \(2\)", "208Pb\/206Pb \(3\)"/);
    expect(await refused('Pb204/Pb206')).toMatch(/computed columns are: 207Pb/);
    await expect(fitScenario(file, { ratios: ['Pb207/Pb206'] })).rejects.toMatchObject({
      code: 'CANNOT_FIT',
    });
  });

  test('needs no channel beside it, and a row of zeros is no measurement', async () => {
    const answers = fileOf(
      'Number of answers\t2\nCaption (1)\t206/204\nCaption (2)\t206/207\n17\t1.1\n19\t1.2\n16\t1.1\n20\t1.3\n0\t0\n',
    );
    expect((await analyzeOne(answers, { ratios: ['206/204'] })).ratios[0].value).toBe(18);
    expect((await analyze(answers)).failures).toMatchObject([
      { code: 'NO_CHANNELS', message: expect.stringContaining('206/207') },
    ]);
  });
});

describe('several runs in one file', () => {
  const agilent = exampleText('agilent.csv');

  test('are read with their own headers and labels', async () => {
    const second = agilent
      .replaceAll('Zircon 07', 'Glass')
      .replace('Pb206,Pb207', 'Pb207,Pb206')
      .replace('2:05:09', '2:15:09');
    const signals = await readSignals(fileOf(agilent + second));
    expect(
      signals.map((signal) => [
        signal.sample,
        signal.acquired.dayFirst,
        labelsOf(signal)[0],
        valuesOf(signal),
        alarmsOf(signal),
      ]),
    ).toEqual([
      ['Zircon 07', '2024-03-25T14:05:09', 'Pb206', VALUES, []],
      ['Glass', '2024-03-25T14:15:09', 'Pb207', VALUES, []],
    ]);
  });

  test('are split where the time starts again, with a warning', async () => {
    const signals = await readSignals(fileOf(exampleText('stacked.csv').replace(/^[^,]*,/gm, '')));
    expect(signals.map(valuesOf)).toEqual([VALUES, twice]);
    expect(alarmsOf(signals[1])).toMatchObject([
      { code: 'SEVERAL_RUNS', message: expect.stringContaining('lines 2 and 14') },
    ]);
  });

  const table = (names, step) =>
    `Sample,Time,Ca43\n${names.map((name, i) => `${name},${step * (i + 1)},${i}\n`).join('')}`;
  const rowsOf = (...names) => names.flatMap((name) => Array(5).fill(name));

  test('are split by name on one clock, unless the names are those of a blank and a signal', async () => {
    expect((await readSignals(fileOf(table(rowsOf('A', '91500'), 1)))).map(({ sample }) => sample)).toEqual([
      'A',
      '91500',
    ]);
    expect(await readSignals(fileOf(table(rowsOf('gas blank', 'A'), 1)))).toHaveLength(1);
  });

  test('stay apart where one is broken off, or a row of totals follows', async () => {
    const names = [...rowsOf('A'), 'B', 'B', ...rowsOf('C'), 'Total'];
    const signals = await readSignals(fileOf(table(names, 1)));
    expect(signals.map(({ sample, seconds }) => `${sample} ${seconds.length}`)).toEqual([
      'A 5',
      'B 2',
      'C 5',
      'Total 1',
    ]);
    const numbered = names.map((_, row) => `row ${row}`);
    expect(await readSignals(fileOf(table(numbered, 1)))).toHaveLength(1);
  });

  test('have their time in milliseconds if its steps are large, and say so', async () => {
    const signal = await read(table(rowsOf('A', 'B'), 500));
    expect([signal.seconds[0], signal.warnings.at(-1).message]).toEqual([
      0.5,
      expect.stringContaining('milliseconds'),
    ]);
  });
});

describe('an Element report whose last setting shares the line of labels', () => {
  const report = (labels, quantities, row) =>
    `Analysis Date :\t\tThu, 21-Mar-2024 09:30:00\nIS before BS :\t${labels}\n\n\t${quantities}\n\nTime [sec]\n\n${[1, 2, 3].map((t) => `${t}.0\t${row}\n`).join('')}\nFlags: S\n`;

  test.each([
    [
      'B11(LR)\tYes\t\tCa43(LR)\t\t',
      'Ratio AVG\tError\tIntensity AVG\tRatio AVG\tError\tIntensity AVG',
      '0.1\t-\t5.0\t0.2\t-\t7.0',
    ],
    ['B11(LR)\tNo\tCa43(LR)', 'Intensity AVG\tIntensity AVG', '5.0\t7.0'],
  ])('keeps its labels %j', async (...parts) => {
    const signal = await read(report(...parts));
    expect([labelsOf(signal), valuesOf(signal).map(sum), signal.acquired.dayFirst]).toEqual([
      ['B11(LR)', 'Ca43(LR)'],
      [15, 21],
      '2024-03-21T09:30:00',
    ]);
  });
});

describe('a layout that is not read', () => {
  const rows = (row) => Array.from({ length: 20 }, (_, i) => row(i)).join('\n');

  test.each([
    [
      'SHRIMP',
      `SHRIMP SW v9 PRAWN DATA FILE\n***\nName AMU Time s\n206Pb 205.9 15.0\n238U 238.0 5.0\n${rows((i) => `${i} 205.9 ${i} YES 1 2 3`)}\n`,
    ],
    ['SHRIMP', '<?xml version="1.0"?>\n<prawn_file>\n<run/>\n</prawn_file>\n'],
    ['Shimadzu', `LabSolutions ICPMS\nElem.,Li,B\nMass,7,11\n${rows((i) => `${i},1,2`)}\n`],
    ['Isodat', Buffer.from('\xff\xff\x01\x00\x0b\x00CFileHeader\x00\x00\x01', 'latin1')],
    ['Nu Plasma', `"Run File = C:\\a.nrf"\n"Gains : ",1,1\n${rows((i) => `${i},1,2`)}\n`],
    [
      'one table',
      `Version\t1.1\nName\tDemo\nMethod\tlead\nBlocks\t2\nColumns\t3\nFirst\t206/204\nSecond\t206/207\n${rows(() => '1.5\t2.5\t3.5')}\n`,
    ],
    [
      'one table|No sweep',
      `[Settings]\nName,run\nMode,static\n[Peaks]\nTime,206Pb,207Pb\n${rows((i) => `peak ${i},centred,yes`)}\n`,
    ],
    ['No table', 'Dear colleague,\nhere are the data.\n'],
  ])('is refused as unknown, and by name: %s', async (name, content) => {
    const error = await read(content).catch((thrown) => thrown);
    expect(error).toMatchObject(refusal('UNKNOWN_FORMAT', new RegExp(name)));
    expect(error.message).not.toMatch(/truncated/i);
  });
});

describeWithField('real multi-collector and SIMS exports', () => {
  test('give the sums of an independent parse', async () => {
    for (const { path, format, sweeps, columns, sums } of JSON.parse(
      readFileSync(fieldPath('formats/expected.json'), 'utf8'),
    )) {
      const [signal] = (await inspect(fieldFile(`formats/${path}`))).signals;
      const all = [...signal.channels, ...signal.computed];
      expect([signal.format, signal.sweeps, all.length, alarmsOf(signal)], path).toEqual([
        format,
        sweeps,
        columns.length,
        [],
      ]);
      columns.forEach((label, c) => {
        const column = all.find((one) => one.label === label.replace(/column (\d).*/, '$1'));
        expect(column.sum / sums[c], `${path} ${label}`).toBeCloseTo(1, 10);
      });
    }
  });

  test("a Triton's column gives the mean that the instrument printed", async () => {
    const file = fieldFile('isotopes/triton/cr_sample.exp');
    const printed = Number(/^\*\*\*\tMean\t.*/m.exec(file.bytes.toString())[0].split('\t')[6]);
    expect((await analyzeOne(file, { ratios: ['54Cr/52Cr (4)'] })).ratios[0].value / printed).toBeCloseTo(
      1,
      12,
    );
  });

  test('Nu Plasma zircons give their signals less their zeros, and an ELAN its 70 samples', async () => {
    const files = readdirSync(fieldPath('isotopes/nu-hf-zircon')).map((name) =>
      fieldFile(`isotopes/nu-hf-zircon/${name}`),
    );
    const channels = ['-', '-', 'Hf180', 'Hf179', 'Hf178', 'Hf177'];
    const { analyses } = await analyze(files, { channels, ratios: ['Hf178/Hf177', 'Hf179/Hf177'] });
    expect(analyses).toHaveLength(85);
    const rows = files.flatMap(({ bytes }) =>
      bytes
        .toString()
        .match(/^[-\d].*/gm)
        .map((line) => line.split(',').map(Number)),
    );
    analyses.forEach(({ ratios }, a) => {
      const net = (detector) =>
        sum(rows.slice(60 * a, 60 * a + 60).map((row) => row[15 + detector] - row[detector - 1]));
      expect(ratios[0].value).toBeCloseTo(net(5) / net(6), 12);
    });
    expect(
      (await analyze(fieldFile('isotopes/elan-pb/spmnya_2012.csv'), { ratios: ['Pb208/Pb206'] })).analyses,
    ).toHaveLength(70);
  });
});
