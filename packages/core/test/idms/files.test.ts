import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { stringify } from 'yaml';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { idms, IDMS_EXAMPLES, IDMS_TABLE_EXAMPLE } from '../../src/idms/index.ts';
import { analyze } from '../../src/signal/index.ts';
import {
  ABOVE,
  codesOf,
  curveInput,
  dataFile,
  entryOf,
  expectRefusal,
  measured,
  textFile,
} from './support.ts';

const table = (text) => textFile('blends.csv', text);
const edited = (from, to) => table(IDMS_TABLE_EXAMPLE.replace(from, to));

describe('every form of one input gives one result', async () => {
  const input = IDMS_EXAMPLES.weighings();
  const cells = IDMS_TABLE_EXAMPLE.trim()
    .split('\n')
    .map((line) => line.split(',').map((cell) => (cell === '' ? null : Number(cell) || cell)));
  const headings =
    'Type,Blend,Mass (g),u,Spike mass / g,u(spike mass),Isotope ratio,Ratio uncertainty (1s),K,Content,1s,Units';

  test.each([
    ['JSON', textFile('a.json', JSON.stringify(input))],
    ['YAML', textFile('a.yml', stringify(input))],
    ['YAML without a name', textFile('stdin', stringify(input))],
    ['the stored table', dataFile('blends.csv')],
    ['a table without a name', textFile('stdin', IDMS_TABLE_EXAMPLE)],
    ['a table with a title and other headings', edited(/.*/, `Lead, run 4\n\n${headings}`)],
    [
      'a table with other words for the roles',
      table(IDMS_TABLE_EXAMPLE.replaceAll('unknown', 'Sample').replace('reverse', 'Reference blend')),
    ],
    ['a table with decimal commas', table(IDMS_TABLE_EXAMPLE.replaceAll(',', ';').replaceAll('.', ','))],
    ['a workbook', { name: 'a.xlsx', bytes: await writeExcelFile(cells).toBuffer() }],
  ])('%s', async (_, file) => {
    const result = await idms(file);
    expect({ ...result, provenance: null }).toEqual({ ...(await idms(input)), provenance: null });
    expect(result.provenance.inputs).toEqual([
      { file: file.name, sha256: expect.stringMatching(/^[\da-f]{64}$/) },
    ]);
  });

  test('a document with its blends in a table', async () => {
    const blends = table(IDMS_TABLE_EXAMPLE.replace(/^(reference|spike|sample|correction|blank),.*\n/gm, ''));
    const document = { ...input, reverse: undefined, unknowns: undefined, blends: 'blends.csv' };
    expect((await idms(document, {}, { files: [blends] })).unknowns).toEqual((await idms(input)).unknowns);
    await expectRefusal(
      idms(document, {}, { files: [dataFile('blends.csv')] }),
      'CONFLICTING_INPUTS',
      /both in the input and/,
    );
  });
});

describe('a table', () => {
  test('needs no roles where its masses tell them', async () => {
    const { reverse, unknown } = curveInput(ABOVE, [0.6, 1, 1.6]);
    const rows = [...reverse, unknown].map(
      ({ massRatio, ratio }) => `${massRatio?.value ?? ''},${ratio.value},1e-5,9`,
    );
    const { massRatio } = await idms(table(['mass ratio,ratio,u ratio,dof', ...rows].join('\n')));
    expectRelativelyClose(massRatio.value, 1.05, 1e-9);
    expect(massRatio.degreesOfFreedom).toBeLessThan(36);
  });

  test('converts masses whose heading gives a unit', async () => {
    const result = await idms(edited(',spike mass,', ',spike mass (mg),'));
    expect(entryOf(result, 'R1 spike mass').value).toBeCloseTo(0.0010637, 15);
    expect(entryOf(result, 'R1 spike mass').standardUncertainty).toBeCloseTo(2e-7, 15);
  });

  test('holds deltas, other isotopes, molar masses and constants', async () => {
    const result = await idms(
      table(`role,name,ratio,delta,u delta,mass ratio,sample ratio,molar mass,value
        reference,,0.01188,,,,,44,
        reference isotope,R46,0.00413,,,,,,
        reference isotope,R47,0.00005,,,,,,
        sample isotope,R46,,6.5,0.02,,,,
        sample isotope,R47,0.00005,,,,,,
        Q,,,,,,,,1
        reverse,,,-497.07,0.02,0.8,,,
        reverse,,,-389.53,0.02,1.3,,,
        unknown,,,-439.18,0.02,,${0.01188 * 0.9958},44.1,`),
    );
    expectRelativelyClose(result.massRatio.value, (await idms(IDMS_EXAMPLES.co2())).massRatio.value, 1e-9);
  });

  test.each([
    ['1.1012', '1.1O12', /^blends.csv: line 7: "1.1O12" under "mass" is not a number/],
    ['reverse,', 'revers,', /line 7: "revers" is not a role/],
    ['blank,,,', 'blank,,1,', /line 6: A row with the role blank has no use for "mass"/],
    ['umol/g', '', /line 2: referenceContent.unit: missing/],
    ['sample,', 'spike,', /line 4: spikeRatio was given on an earlier line/],
    ['0.5052', '5.052', /Reverse blend "R1" \(line 7\)/],
    ['u mass', 'spike mass', /"spike mass" and "spike mass" mean the same/],
    [/.*/, 'a,b,c', /No row names the columns/],
  ])('names the line and the cause when %s becomes %s', async (from, to, message) => {
    await expect(idms(edited(from, to))).rejects.toThrow(message);
  });

  test('loses only the unknown whose row is bad', async () => {
    const { unknowns, failures } = await idms(edited('1.0512', 'n/a'));
    expect(unknowns).toHaveLength(1);
    expect(failures).toEqual([
      { file: 'blends.csv', code: 'INVALID_INPUT', message: expect.stringContaining('line 8') },
    ]);
  });

  test.each(['u mass (%)', 'SD mass', 'RSD'])(
    'does not take "%s" for a standard uncertainty',
    async (heading) => {
      expect(codesOf(await idms(edited('u mass', heading)))).toContain('UNKNOWN_COLUMN');
    },
  );

  test('halves an uncertainty that is headed 2s', async () => {
    expect(entryOf(await idms(edited('u mass', '2s mass')), 'R1 reference mass').standardUncertainty).toBe(
      0.0001,
    );
  });

  test('says so when a number has no uncertainty beside it', async () => {
    const { warnings } = await idms(edited('1.1012,0.0002', '1.1012,'));
    expect(warnings).toEqual([
      { code: 'EMPTY_UNCERTAINTY', message: expect.stringContaining('"u mass" on line 7') },
    ]);
  });
});

describe('a ratio from a signal file', () => {
  const files = ['reverse-blend.csv', 'sample-blend.csv'].map(dataFile);
  const signals = { ratio: 'Pb208/Pb206', blank: 'none', signal: 'all' };
  const direct = (ratio, more?) => ({
    spikeRatio: 0.0006,
    sampleRatio: 2.14,
    Q: 3.35,
    signals,
    unknown: { ratio },
    ...more,
  });
  const analysisOf = async (file, options) =>
    (await analyze(file, { blank: 'none', signal: 'all', ratios: ['Pb208/Pb206'], ...options })).analyses[0];

  test('enters with its differencing uncertainty and degrees of freedom', async () => {
    const result = await idms(dataFile('from-signals.yaml'), {}, { files });
    const { value, standardUncertainty, degreesOfFreedom, uncertainties } = (await analysisOf(files[1]))
      .ratios[0];
    expect(entryOf(result, 'unknown ratio')).toMatchObject({ value, standardUncertainty, degreesOfFreedom });
    expect(standardUncertainty).toBe(uncertainties.differencing);
    expect(result.provenance.inputs.map(({ file }) => file)).toEqual([
      'from-signals.yaml',
      'reverse-blend.csv',
      'sample-blend.csv',
    ]);
  });

  test.each([{ signal: '0:10' }, { method: 'standard-error' }, { exclude: ['5:9'] }])(
    'follows its own %j',
    async (options) => {
      const result = await idms(
        direct({ file: 'data/sample-blend.csv', correction: 2, ...options }),
        {},
        { files },
      );
      const { standardUncertainty } = (await analysisOf(files[1], options)).ratios[0];
      expectRelativelyClose(result.ratio.standardUncertainty, 2 * standardUncertainty, 1e-12);
    },
  );

  test('is correlated with other ratios of the same sweeps', async () => {
    const ratios = ['Pb208/Pb206', 'Pb207/Pb206'];
    const unknowns = [...ratios, ratios[0]].map((ratio) => ({ ratio: { file: 'sample-blend.csv', ratio } }));
    const { correlation } = await idms(direct(0, { unknown: undefined, unknowns }), {}, { files });
    expect(correlation[0][1]).toBeCloseTo((await analysisOf(files[1], { ratios })).correlation[0][1], 12);
    expect(correlation[0][2]).toBeCloseTo(1, 12);
  });

  test('loses the blank of a separate file', async () => {
    const rows = Array.from({ length: 20 }, (_, i) => `${i},${9000 + (i % 2)},${7000 + (i % 3)}`);
    const blankFile = textFile('rinse.csv', ['Time [s],Pb206 [counts],Pb208 [counts]', ...rows].join('\n'));
    const input = direct({ file: 'sample-blend.csv', blank: 'auto', blankFile: 'rinse.csv' });
    const { ratio } = await idms(input, {}, { files: [...files, blankFile] });
    const { analyses } = await analyze(files[1], { signal: 'all', ratios: [signals.ratio] }, { blankFile });
    expect(ratio.value).toBe(analyses[0].ratios[0].value);
    expect(ratio.value).toBeLessThan(0.29);
  });

  test('can be named in a table', async () => {
    const rows =
      'role,ratio,value,file,channels,blank window,signal window\nspike,0.0006\nsample,2.14\nQ,,3.35\n';
    const result = await idms(table(`${rows}unknown,,,sample-blend.csv,208Pb/206Pb,none,all`), {}, { files });
    expect(result.massRatio).toEqual(
      (await idms(direct({ file: 'sample-blend.csv' }), {}, { files })).massRatio,
    );
  });

  test('must be chosen among several ablations', async () => {
    const row = (i) =>
      i % 100 < 50 ? `${i},${i % 3},${i % 2}` : `${i},${1e5 + (i % 7)},${i < 100 ? 3e4 : 6e4}`;
    const two = [
      textFile(
        'two.csv',
        ['Time [s],Pb206,Pb208', ...Array.from({ length: 250 }, (_, i) => row(i))].join('\n'),
      ),
    ];
    const run = (ablation) =>
      idms(direct({ file: 'two.csv', ablation, blank: 'auto', signal: 'auto' }), {}, { files: two });
    await expectRefusal(
      run(undefined),
      'MISSING_INPUT',
      /Choose one of the analyses in two.csv with ablation/,
    );
    expect((await run(2)).ratio.value).toBeCloseTo(0.6, 3);
  });

  test('is refused when no files are supplied', async () => {
    await expectRefusal(idms(dataFile('from-signals.yaml')), 'FILE_NOT_SUPPLIED', /"reverse-blend.csv"/);
    await expectRefusal(idms({ blends: 'blends.csv' }), 'FILE_NOT_SUPPLIED', /"blends.csv"/);
  });

  test('names the file and the channel that is not in it', async () => {
    const input = direct(measured(0.3, 1e-4), {
      sampleRatio: { file: 'sample-blend.csv', ratio: 'U238/Pb206' },
    });
    await expect(idms(input, {}, { files })).rejects.toThrow(/^sample ratio: sample-blend.csv: .*U238/);
    await expect(
      idms({ ...input, sampleRatio: { file: 'sample-blend.csv' }, signals: {} }, {}, { files }),
    ).rejects.toThrow(/which channels/);
  });
});
