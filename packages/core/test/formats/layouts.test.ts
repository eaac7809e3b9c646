import { describe, expect, test } from 'vitest';
import { readSignals } from '../../src/formats/index.ts';
import { parseAcquisitionTime } from '../../src/formats/text/dates.ts';
import {
  alarmsOf,
  EXAMPLES,
  exampleText,
  fileOf,
  labelsOf,
  read,
  SECONDS,
  VALUES,
  valuesOf,
} from './examples.ts';

test.each(Object.entries(EXAMPLES))('%s is read as %s', async (name, format) => {
  const signal = await read(exampleText(name));
  expect(signal).toMatchObject({ format, timeStated: true, warnings: [] });
  expect(signal.unit).toBe(/plain|flight/.test(name) ? 'unknown' : 'cps');
  expect([...signal.seconds]).toEqual(SECONDS);
  expect(valuesOf(signal)).toEqual(VALUES);
});

describe('what the header states', () => {
  test.each(['agilent.csv', 'qtegra.csv', 'neptune.exp', 'cameca.asc'])(
    '%s names its sample and time',
    async (name) => {
      const { sample, acquired } = await read(exampleText(name));
      expect(sample).toBe('Zircon 07');
      expect(acquired.dayFirst ?? acquired.monthFirst).toMatch(/^2024-03-25T14:05:0[09]$/);
    },
  );

  test('a sample name may hold colons, commas and semicolons', async () => {
    const { sample } = await read(exampleText('qtegra.csv').replace('Zircon 07', 'rim: 1:10, b; c'));
    expect(sample).toBe('rim: 1:10, b; c');
  });

  test('Cameca gives dwell, dead time, yield and background, and leaves the values raw', async () => {
    const { channels } = await read(exampleText('cameca.asc'));
    expect(
      channels.map(({ dwellSeconds, deadTimeSeconds, detector }) => [
        dwellSeconds,
        deadTimeSeconds,
        detector,
      ]),
    ).toEqual([
      [0.05, 25e-9, undefined],
      [0.1, 25e-9, undefined],
      [0.02, undefined, { yield: 0.98, background: -1500 }],
    ]);
  });

  test('each of many samples is a signal', async () => {
    for (const name of ['qtegra-samples-in-rows.csv', 'qtegra-samples-in-columns.csv']) {
      const signals = await readSignals(fileOf(exampleText(name)));
      expect(signals.map(({ sample }) => sample)).toEqual(['Zircon 07', 'Zircon 08']);
      expect(valuesOf(signals[1])).toEqual(VALUES.map((values) => values.map((value) => 2 * value)));
    }
  });

  test('a shorter sample among many ends where its cells do', async () => {
    const text = exampleText('qtegra-samples-in-columns.csv').replace(
      /^(MainRuns,1[01],.*,)[^,]+,$/gm,
      '$1,',
    );
    const signals = await readSignals(fileOf(text));
    expect(signals.map(({ seconds, warnings }) => [seconds.length, warnings])).toEqual([
      [12, []],
      [10, []],
    ]);
  });

  test('volts beside count rates are told apart', async () => {
    const fin2 = exampleText('element.FIN2').replace(/,(\d+)\.750000/g, ',0.0$1');
    const exp = exampleText('neptune.exp')
      .replace('IC3', 'H2')
      .replace(/e\+0[45]\t(?=X?\d\.\d{4}e)/g, 'e-01\t');
    for (const signal of [await read(fin2), await read(exp)]) {
      expect(signal).toMatchObject({
        unit: 'unknown',
        unitStated: false,
        warnings: [{ code: 'MIXED_UNITS' }],
      });
      expect(signal.channels.map(({ unit }) => unit)).toEqual(['cps', 'cps', 'volts']);
    }
  });

  test('a FIN2 file wholly in volts says that its header is not believed', async () => {
    const signal = await read(exampleText('element.FIN2').replace(/,(\d+)\.\d{6}/g, ',0.0$1'));
    expect(signal).toMatchObject({ unit: 'volts', unitStated: false, warnings: [{ code: 'UNIT_DOUBTED' }] });
  });

  test.each(['agilent.csv', 'cameca.asc', 'element.FIN2', 'neptune.exp'])(
    '%s is known under another title',
    async (name) => {
      const text = exampleText(name)
        .replace(/Intensity Vs Time|Finnigan.*Data|Neptune.*Report/, 'Signals')
        .replace('CAMECA', 'CAMECA IMS 1300');
      expect(await read(text)).toMatchObject({ format: EXAMPLES[name], unit: 'cps', warnings: [] });
    },
  );

  test('a plain table may state its sample, unit and dwell times', async () => {
    const signal = await read('Sample: GJ1\nUnit: counts\nTime,Pb206,U238\nDwell (ms),50,20\n1,2,3\n');
    expect(signal).toMatchObject({ sample: 'GJ1', unit: 'counts', unitStated: true });
    expect(signal.channels.map(({ dwellSeconds }) => dwellSeconds)).toEqual([0.05, 0.02]);
  });
});

describe('the tables of other laboratories', () => {
  const settings = Array.from({ length: 300 }, (_, i) => `Lens ${i},${i}.5\n`).join('');
  test.each([
    ['a long header of settings', `${settings}Time,Pb206,U238\n0.5,1,2\n1.5,3,4\n`],
    ['a table of dwell times above', 'Pb206,U238\n0.01,0.02\n\nTime,Pb206,U238\n0.5,1,2\n1.5,3,4\n'],
    ['a time among the settings', 'Run time,60\nRepeats,3\n5,6\nTime,Pb206,U238\n0.5,1,2\n1.5,3,4\n'],
    ['a row of units', 'Time,Pb206,U238\nms,cps,cps\n500,1,2\n1500,3,4\n'],
    ['a row of cups', 'Time,Pb206,U238\n,H1,H2\n0.5,1,2\n1.5,3,4\n'],
    [
      'text and positions beside',
      'Sample,x,y,Time,Pb206,U238,Remark\nGJ1,7,8,0.5,1,2,ok\nGJ1,7,8,1.5,3,4,"a, b"\n',
    ],
    ['the time last', 'Pb206,U238,Elapsed Time\n1,2,0.5\n3,4,1.5\n'],
    ['an unlabelled index', ',Time,Pb206,U238\n0,0.5,1,2\n1,1.5,3,4\n'],

    ['aligned with spaces', '# Time [s]   Pb206  U238\n  0.5    1   2\n  1.5    3   4\n'],
    ['bars', 'Time|Pb206|U238\n0.5|1|2\n1.5|3|4\n'],
    [
      'a date beside the time',
      'Date,Time,Pb206,U238\n2024-03-25,00:00:00.5,1,2\n2024-03-25,00:00:01.5,3,4\n',
    ],
    [
      'a clock beside the elapsed time',
      'Timestamp,Time (s),Pb206,U238\n2024-03-25 10:00:00,0.5,1,2\n2024-03-25 10:00:01,1.5,3,4\n',
    ],
    [
      'ratios and errors beside',
      'Time,Pb206,Pb206 RSD,U238,Pb206/U238,206/238\n0.5,1,9,2,9,9\n1.5,3,9,4,9,9\n',
    ],
    [
      'detector readings beside',
      'Time,206Pb Analog,206Pb Counter,206Pb Intensity,238U Analog,238U Pulse\n0.5,9,9,1,9,2\n1.5,9,9,3,9,4\n',
    ],
    [
      'quantities in a second row',
      '206Pb,,,238U,,\nTime,X,Y,Time,X,Y\n0.5,206,1,0.6,238,2\n1.5,206,3,1.6,238,4\n',
    ],
    [
      'labels with a slash',
      'Intensity Vs Time, Counts per Second\nTime in Seconds ,Pb/206,U/238\n\n0.5,1,2\n1.5,3,4\n',
    ],
    [
      'mass shifts',
      'Number;Time 206Pb | 206Pb;Intensity (cps) 206Pb | 206Pb;Time 238U | 238U.16O;Intensity (cps) 238U | 238U.16O\n1;00:00:00,5;1;00:00:00,6;2\n2;00:00:01,5;3;00:00:01,6;4\n',
    ],
    ['bare masses', 'Time,206,238\n0.5,1,2\n1.5,3,4\n'],
    ['X and Y', 'Time [s],X,Y\n0.5,1,2\n1.5,3,4\n'],
    ['elements of one letter', 'Time,S,N\n0.5,1,2\n1.5,3,4\n'],
    ['yttrium beside an isotope', 'Time,Y,Ca43\n0.5,1,2\n1.5,3,4\n'],
    [
      'an image line',
      'Timestamp:,2024-03-25T10:00:00\nSpot size:,10.0\nCycle time (ms),x [um],y [um],A,B\n500,7,8,1,2\n1500,7,8,3,4\n',
    ],
    ['labels in single quotes', "'[206Pb]+','[238U]+',t_elapsed_Buf\n1,2,0.5\n3,4,1.5\n"],
    ['any labels', 'Time,Signal A,Signal B\n0.5,1,2\n1.5,3,4\n'],
    [
      'a trace with commas',
      'Trace for Mass:,Pb206(LR),U238(LR)\nResolution,300,300\n,,\nTime,Intensity,Intensity\n[sec],[cps],[cps]\n\n0.5,1.,2.,\n1.5,3.,4.,\n',
    ],
  ])('%s', async (_, text) => {
    const signal = await read(text);
    expect([...signal.seconds]).toEqual([0.5, 1.5]);
    expect(valuesOf(signal)).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect(alarmsOf(signal)).toEqual([]);
  });

  test.each([
    ['Time [min]', ['0.5', '1.5'], [30, 90]],
    ['t (µs)', ['500', '1500'], [0.0005, 0.0015]],
    ['Time', ['23:59:59.5', '00:00:00.5'], [86399.5, 86400.5]],
    ['Time', ['59:59.5', '00:00.5'], [3599.5, 3600.5]],
    ['Time', ['11:59:59 AM', '12:00:01 PM'], [43199, 43201]],
    ['Timestamp', ['2024-03-25T23:59:59.25', '2024-03-26T00:00:00.25'], [86399.25, 86400.25]],
  ])('%s of %j', async (label, cells, seconds) => {
    const signal = await read(`${label},Pb206\n${cells.map((cell) => `${cell},1\n`).join('')}`);
    expect([...signal.seconds]).toEqual(seconds);
  });

  test('an assumed unit of time is said', async () => {
    expect((await read('Time,Pb206\n1,2\n')).warnings).toMatchObject([
      { code: 'TIME_UNIT_ASSUMED', note: true },
    ]);
  });

  test('labels keep their spelling in any encoding', async () => {
    expect(labelsOf(await read(Buffer.from('Time,Pb206 \x96 \xb5\n1,2\n', 'latin1')))).toEqual(['Pb206 – µ']);
  });
});

test.each([
  ['2026-03-12 15:43:07', '2026-03-12T15:43:07', '2026-03-12T15:43:07'],
  ['2020/11/8 下午 2:24:29', '2020-11-08T14:24:29', '2020-11-08T14:24:29'],
  ['23/01/24 03:41:42', '2024-01-23T03:41:42', null],
  ['2/28/2020 12:09:00 AM', null, '2020-02-28T00:09:00'],
  ['11-08-2022 12:39:25 p.m.', '2022-08-11T12:39:25', '2022-11-08T12:39:25'],
  ['02.12.2015 9.26.46', '2015-12-02T09:26:46', '2015-02-12T09:26:46'],
  ['11:43:01 29/03/2019', '2019-03-29T11:43:01', null],
  ['Oct 29 2015  03:06:01 pm', '2015-10-29T15:06:01', '2015-10-29T15:06:01'],
  ['mardi 7 juin 2022 20:05', '2022-06-07T20:05:00', '2022-06-07T20:05:00'],
  ['05-Dez-21 08:00:00', '2021-12-05T08:00:00', '2021-12-05T08:00:00'],
  ['30/02/2020 10:00:00', null, null],
  ['yesterday', null, null],
])('the date %s', (text, dayFirst, monthFirst) => {
  expect(parseAcquisitionTime(text)).toEqual({ text, dayFirst, monthFirst });
});
