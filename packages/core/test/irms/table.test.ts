import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { irms } from '../../src/irms/index.ts';
import { codesOf, expectRefusal } from './support.ts';

const [, ...ROWS] = readFileSync(testDataPath('irms', 'carbonates.csv'), 'utf8').trim().split(/\r?\n/);
const HEADER = 'name,d45,d46';
const read = (lines, options) => irms({ name: 'run.csv', bytes: Buffer.from(lines.join('\n')) }, options);
const figures = ({ samples }) =>
  samples.map(({ name, d13C, d18O }) => [name, d13C.value, d13C.standardUncertainty, d18O.value]);
const namesOf = (materials) => materials.map(({ name }) => name);
const plain = await read([HEADER, ...ROWS]);

describe('a table', () => {
  test('gives the compositions that it was simulated from', () => {
    const truth = {
      Limestone: [1.2, -4.5],
      Speleothem: [-4.3, -7.8],
      Marble: [0.4, -11.6],
      'Vein calcite': [-2.9, -17.3],
    };
    expect(namesOf(plain.samples)).toEqual(Object.keys(truth));
    for (const { name, d13C, d18O } of plain.samples) {
      expect(Math.abs(d13C.value - truth[name][0])).toBeLessThan(2 * d13C.standardUncertainty);
      expect(Math.abs(d18O.value - truth[name][1])).toBeLessThan(2 * d18O.standardUncertainty);
    }
  });

  test.each([
    'Identifier 1,d 45CO2/44CO2,d 46CO2/44CO2',
    'Sample,δ45,δ46',
    'SAMPLE ID,δ⁴⁵CO₂ (‰),δ⁴⁶CO₂ [‰]',
    'Sample name,delta 45/44 vs WG,Delta_46_permil',
    'Probe,rd 45CO2/44CO2,rd 46CO2/44CO2',
    'name,?45,?46',
  ])('may be headed %s', async (header) => {
    expect(figures(await read([header, ...ROWS]))).toEqual(figures(plain));
  });

  test('may have a title, units, decimal commas, a repeated header and a summary', async () => {
    const lines = [HEADER, ',‰,‰', ...ROWS.slice(0, 5), HEADER, ...ROWS.slice(5), 'Mean,1.5,2.5', 'End,,'];
    const result = await read([
      'Run 12',
      ...lines.map((line) => line.replaceAll(',', ';').replaceAll('.', ',')),
    ]);
    expect(figures(result)).toEqual(figures(plain));
    expect(result.failures).toEqual([]);
    expect(result.warnings.find(({ code }) => code === 'ROWS_SKIPPED').message).toMatch(/lines 23 and 24/);
  });

  test('may have a second line of headings', async () => {
    const result = await read([HEADER, ',vs. WG,vs. WG', ...ROWS]);
    expect([figures(result), result.failures]).toEqual([figures(plain), []]);
  });

  test('may be a workbook', async () => {
    const cells = [HEADER, ...ROWS].map((line) =>
      line.split(',').map((cell) => (isNaN(cell) ? cell : Number(cell))),
    );
    const bytes = await writeWorkbook(cells).toBuffer();
    expect(figures(await irms({ name: 'upload', bytes }))).toEqual(figures(plain));
  });

  test('may give δ46/45 in place of δ46', async () => {
    const lines = ROWS.map((row) => row.split(',')).map(([name, d45, d46]) =>
      [name, d45, 1000 * ((1000 + +d46) / (1000 + +d45) - 1)].join(),
    );
    const { samples } = await read(['name,d45,d 46CO2/45CO2', ...lines]);
    expect(samples[0].d18O.value).toBeCloseTo(plain.samples[0].d18O.value, 9);
    expect(samples[0].d18O.standardUncertainty).toBeCloseTo(plain.samples[0].d18O.standardUncertainty, 9);
  });

  test("leaves out an instrument's own results and the peaks of the working gas", async () => {
    const lines = ROWS.flatMap((row, i) => [
      `${row},0,${i}.5,30.1`,
      `${row.split(',')[0]},0.01,0.02,1,-3.7,25.0`,
    ]);
    const result = await read([`${HEADER},Is Ref.?,d 13C/12C,d 18O/16O`, ...lines]);
    expect(figures(result)).toEqual(figures(plain));
  });

  test.each([
    ['Marble,oops,4.2', /line 4: "oops" under "d45" is not a number.*"Marble"/],
    ['Marble,3.9,', /line 4: δ46 is missing.*"Marble"/],
    ['Marble,-1000,4.2', /line 4: .*above -1000 ‰/],
    [',3.9,4.2', /line 4: the name is missing/],
    ['Marble,3,9,4,2', /line 4: there are more numbers than headings/],
    ['Marble,"3,944",4.2', /line 4: .*decimal mark/],
  ])('loses only the bad row %s', async (row, message) => {
    const result = await read([HEADER, ...ROWS.toSpliced(2, 0, row)]);
    expect(figures(result)).toEqual(figures(plain));
    expect(result.failures).toEqual([
      { file: 'run.csv', code: 'INVALID_ROW', message: expect.stringMatching(message) },
    ]);
  });

  test('is refused without one clear pair of deltas, or without rows', async () => {
    await expectRefusal(read(['name,45/44,46/44', ...ROWS]), 'MISSING_COLUMN', /line 1 has "name", "45\/44"/);
    await expectRefusal(read(['name,d45,d46,δ45', ...ROWS]), 'AMBIGUOUS_COLUMN', /"d45" and "δ45"/);
    await expectRefusal(read([HEADER]), 'NO_MEASUREMENTS', /line 1/);
  });

  test('takes standard uncertainties from columns that say so, and no others', async () => {
    const stated = await read(['name,d45,u(d45),d46,d46 SE', 'A,1.5,0.01,2.5,0.03']);
    expect(stated.samples[0].d46.standardUncertainty).toBeCloseTo(0.03, 12);
    const spread = await read(['name,d45,d45 sd,d46,d46 2SE', 'A,1.5,0.01,2.5,0.03']);
    expect(spread.samples[0].d46.standardUncertainty).toBeNull();
    expect(codesOf(spread)).toContain('COLUMNS_UNUSED');
  });
});

describe('the standards in a table', () => {
  const renamed = ROWS.map((row) => row.replace('NBS 19', 'High').replace('NBS 18', 'Low'));
  const VALUES = { High: '1.95,,-2.2,', Low: '-5.014,0.035,-23.2,0.1' };
  const withValues = renamed.map((row) => `${row},${VALUES[row.split(',')[0]] ?? ',,,'}`);

  test('are recognised in any spelling, with running numbers, which samples keep', async () => {
    const lines = ROWS.map((row, i) => row.replace('NBS 19', `nbs19_${i}`).replace('NBS 18', `NBS-18 #${i}`));
    expect(figures(await read([HEADER, ...lines]))).toEqual(figures(plain));
    const result = await read([HEADER, ...ROWS, 'Core-1,1,2', 'Core-2,1,2', 'IAEA-610,1,2']);
    expect(namesOf(result.samples).slice(-3)).toEqual(['Core-1', 'Core-2', 'IAEA-610']);
    expect(codesOf(result)).toContain('REFERENCE_MATERIAL_UNKNOWN');
  });

  test.each([
    'accepted d13C,u d13C,accepted d18O VPDB,u d18O',
    'δ13C (‰ VPDB),δ13C unc,δ18O (‰ VPDB),δ18O unc',
  ])('may have their values under %s', async (headings) => {
    const result = await read([`${HEADER},${headings}`, ...withValues]);
    expect(figures(result)).toEqual(figures(plain));
    expect(result.scales.d18O).toBe('carbonate against VPDB');
  });

  test('may not have two accepted values', async () => {
    const lines = [
      `${HEADER},accepted d13C,u d13C,accepted d18O,u d18O`,
      ...withValues,
      'High,5.7,13.7,1.59,,-2.2,',
    ];
    await expectRefusal(read(lines), 'INVALID_ROW', /line 20: .*"1.59", but an earlier row has 1.95/);
  });

  test('are added to by values, and limited by names', async () => {
    const accepted = { d13C: 0.4, d18O: -11.6, oxygenScale: 'VPDB' };
    const added = await read([HEADER, ...ROWS], { standards: [{ name: 'marble', accepted }] });
    expect(namesOf(added.standards)).toEqual(['NBS 19', 'NBS 18', 'Marble']);
    const limited = await read([HEADER, ...ROWS], { standards: [{ name: 'NBS18' }] });
    expect(limited.method).toBe('one-point');
    // One standard leaves in the simulated compression of 0.5 %, over the 6.964 ‰ from NBS 18 to NBS 19.
    const { value, ownUncertainty } = limited.samples[0].d13C;
    expect(Math.abs(value - (1.95 - 0.005 * 6.964))).toBeLessThan(2 * ownUncertainty);
    await expectRefusal(
      read([HEADER, ...ROWS], { standards: [{ name: 'Marble' }] }),
      'UNKNOWN_STANDARD',
      /"Marble"/,
    );
  });

  test('follow a role column', async () => {
    const withRoles = (roles) =>
      read([`${HEADER},type`, ...ROWS.map((row) => `${row},${roles[row.split(',')[0]] ?? ''}`)]);
    expect(namesOf((await withRoles({ 'NBS 18': 'QC' })).standards)).toEqual(['NBS 19']);
    await expectRefusal(withRoles({ Marble: 'standard' }), 'UNKNOWN_STANDARD', /"Marble"/);
  });
});

test('a document is told from a table by its content', async () => {
  const yaml = 'samples:\n  - name: S\n    measured: { d45: 1, d46: 2 }\n';
  for (const text of [yaml, '\ufeff {"samples":[{"name":"S","measured":{"d45":1,"d46":2}}]}']) {
    expect((await irms({ name: 'stdin', bytes: Buffer.from(text) })).samples[0].d46.value).toBe(2);
  }
});
