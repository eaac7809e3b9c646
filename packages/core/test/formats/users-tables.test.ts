// Each way of saving a table, tried on every kind of table that people type.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusFile, describeWithCorpus, testDataPath } from '../../../../test/support/corpus.ts';
import { readSignals } from '../../src/formats/index.ts';
import { readGrids } from '../../src/formats/tables/grid.ts';
import {
  idms,
  irms,
  readRecipe,
  readReferenceTable,
  readSequence,
  session,
  simulate,
} from '../../src/index.ts';
import { codesOf, glassFiles, textFile } from '../session/support.ts';
import { bookOf, errorCell, percentCell, withChartSheet, withFarCell, withParts } from './workbooks.ts';

const cellsOf = (text) =>
  text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(',').map((cell) => (cell === '' ? null : Number(cell) || cell)));
const dataRows = (path) => cellsOf(readFileSync(testDataPath(path), 'utf8'));
const csv = (rows, separator = ',') =>
  textFile('table.csv', rows.map((row) => row.join(separator)).join('\r\n'));
const withCell = (rows, [row, column], cell) => rows.with(row, rows[row].with(column, cell));

const REFERENCE = cellsOf('material,quantity,value,1s,unit\nUnknown,CaO,8.395,0.4,wt%');
const accepted = { 'NBS 19': [1.95, 0.01], 'NBS 18': [-5.1, 0.04] };
const RUN = dataRows('irms/carbonates.csv').map((row, i) => [
  ...row,
  ...(i === 0 ? ['accepted d13C', 'u d13C'] : (accepted[row[0]] ?? [null, null])),
]);

/** `value` and `uncertainty` are the places of cells that every result rests on. */
const KINDS = {
  'reference table': {
    rows: REFERENCE,
    value: [1, 2],
    uncertainty: [1, 3],
    read: async (file) =>
      (await readReferenceTable(file)).map(({ name, concentrations }) => ({ name, concentrations })),
  },
  'table of blends': {
    rows: dataRows('idms/blends.csv'),
    value: [1, 9],
    uncertainty: [1, 10],
    read: async (file) => (await idms(file)).unknowns,
  },
  'IRMS run': {
    rows: RUN,
    value: [1, 3],
    uncertainty: [1, 4],
    read: async (file) => (await irms(file)).samples,
  },
  sequence: {
    rows: [
      ['No.', 'Sample'],
      [1, 91500],
      [2, 'Basalt'],
    ],
    value: [1, 1],
    read: readSequence,
  },
};

describe.each(Object.entries(KINDS))('a %s', (_, { rows, value, uncertainty, read }) => {
  const notes = [['Weighed on Monday'], ['Balance', 3]];
  const forms = {
    'an .xlsx workbook': () => bookOf({ Data: rows }),
    'an .xls workbook': () => bookOf({ Data: rows }, 'xls'),
    'a workbook of Excel 95': () => bookOf({ Data: rows }, 'biff5'),
    'a later sheet': () => bookOf({ Notes: notes, Empty: [], Data: rows }),
    'a later sheet of an .xls': () => bookOf({ Notes: notes, Data: rows }, 'xls'),
    'a sheet after a hidden older one': () =>
      bookOf(
        { Old: withCell(rows, value, 7), Data: rows },
        'xlsx',
        (book) => (book.Workbook = { Sheets: [{ Hidden: 1 }, {}] }),
      ),
    'a workbook with a chart sheet': () => withChartSheet(bookOf({ Data: rows })),
    'a workbook with a formatted cell far away': () => withFarCell(bookOf({ Data: rows })),
    'a sheet with a title and a margin': () =>
      bookOf({ Data: [[null, 'Run 4'], [], ...rows.map((row) => [null, ...row])] }),
    'text with no-break spaces': () =>
      csv(
        rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell.replace(' ', '\u00a0') : cell))),
      ),
    'text with remarks': () => csv(rows.map((row, i) => [...row, ['Remarks', 'checked'][i]])),
    'a sheet with an error among its remarks': () =>
      bookOf({ Data: rows.map((row, i) => [...row, i ? errorCell('#REF!') : 'Remarks']) }),
  };

  test.each(Object.keys(forms))('is read from %s', async (form) => {
    expect(await read(forms[form]())).toEqual(await read(csv(rows)));
  });

  describe.each([value, uncertainty].filter(Boolean).map((place) => [place]))('whose cell %j', (place) => {
    test.each(['#REF!', '#DIV/0!', '#N/A'])('shows %s is refused, with the line', async (error) => {
      const books = ['xlsx', 'xls'].map((type) =>
        bookOf({ Data: withCell(rows, place, errorCell(error)) }, type),
      );
      for (const file of [...books, csv(withCell(rows, place, error))])
        await expect(read(file)).rejects.toThrow(new RegExp(`line 2: .*${error}`));
    });

    test('is a formula that was never calculated is refused', async () => {
      const file = bookOf({ Data: withCell(rows, place, { t: 'n', v: 0, f: 'Z1*2' }) });
      const withoutResult = {
        'xl/worksheets/sheet1.xml': (xml) => xml.replace('</f><v>0</v>', '</f><v></v>'),
      };
      const withZero = {
        'xl/workbook.xml': (xml) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&'),
      };
      for (const edits of [withoutResult, withZero])
        await expect(read(withParts(file, edits))).rejects.toThrow(
          /sheet "Data", line 2: the formula .* no stored result/,
        );
    });
  });

  if (!uncertainty) return;
  test.each([
    ['a per cent that may be relative', percentCell(2), /line 2: "2%" .* relative or absolute/],
    ['a date', { t: 'n', v: 45_000, z: 'd-mmm' }, /line 2: "2023-03-15.* not a number/],
  ])('with %s as an uncertainty is refused', async (__, cell, message) => {
    await expect(read(bookOf({ Data: withCell(rows, uncertainty, cell) }))).rejects.toThrow(message);
  });

  test('that is on no sheet is refused, with the sheets that were searched', async () => {
    await expect(read(bookOf({ Notes: notes, More: notes }))).rejects.toThrow(/"Notes" and "More"/);
  });
});

describe('a cell in per cent', () => {
  const { read } = KINDS['reference table'];
  const content = (cells) => [REFERENCE[0], ['Unknown', 'CaO', ...cells]];

  test.each([
    [[percentCell(8.395), 0.4, 'wt%']],
    [[percentCell(8.395), percentCell(0.4), null]],
    [['8.395 %', 0.4, 'wt%']],
    [[{ t: 'n', v: 8.395, z: '0.000"%"' }, 0.4, 'wt%']],
  ])('is a content as it is shown: %j', async (cells) => {
    for (const type of ['xlsx', 'xls'])
      expect(await read(bookOf({ Data: content(cells) }, type))).toEqual(await read(csv(REFERENCE)));
  });

  test('is refused beside another unit, and as a delta or a mass', async () => {
    await expect(read(bookOf({ Data: content([percentCell(8), 1, 'ppm']) }))).rejects.toThrow(/line 2: "8%"/);
    const run = await irms(bookOf({ Data: withCell(RUN, [3, 1], percentCell(4.9)) }));
    expect(run.failures).toMatchObject([{ message: expect.stringMatching(/line 4: "4.9%"/) }]);
    const blends = withCell(KINDS['table of blends'].rows, [6, 2], percentCell(1.1));
    await expect(idms(bookOf({ Data: blends }))).rejects.toThrow(/line 7: "1.1%"/);
  });

  test("is a blend's content as it is shown, and a factor as a fraction", async () => {
    const { rows } = KINDS['table of blends'];
    const plain = withCell(rows, [1, 11], '%').toSpliced(5, 1);
    const shown = withCell(withCell(plain, [1, 9], percentCell(0.0926)), [4, 9], percentCell(99.9));
    expect((await idms(bookOf({ Data: shown }))).content.value).toBeCloseTo(
      (await idms(csv(plain))).content.value,
      12,
    );
  });
});

describe('what the reader assumed reaches the result', () => {
  const reduce = async (file) =>
    session(glassFiles(), {
      standard: 'NIST610',
      internalStandard: 'Ca43',
      referenceMaterials: await readReferenceTable(file),
    });
  const thousands = (separator) =>
    csv([REFERENCE[0], ['Unknown', 'Ca', '60.000', '2.859', 'ppm']], separator);

  test.each([
    ['DECIMAL_MARK_ASSUMED', thousands(';')],
    ['DECIMAL_MARK_ASSUMED', thousands('\t')],
    ['DECIMAL_MARK_ASSUMED', bookOf({ Data: withCell(REFERENCE, [1, 2], '8.395') })],
    ['THOUSANDS_SEPARATOR', csv([REFERENCE[0], ['Unknown', 'Ca', '60.000', '28,5', 'ppm']], ';')],
    ['EMPTY_UNCERTAINTY', csv(withCell(REFERENCE, [1, 3], null))],
    ['ROWS_SKIPPED', csv([...REFERENCE, ['NIST610', 'Sr', null, null, 'ppm']])],
    ['UNKNOWN_COLUMN', csv(cellsOf('material,CaO (wt%),Strontium\nUnknown,8.395,250'))],
    ['SHEET_SKIPPED', bookOf({ New: REFERENCE, Old: REFERENCE })],
  ])('of a session, and of its recipe: %s', async (code, file) => {
    const result = await reduce(file);
    expect(codesOf(result).filter((own) => own === code)).toEqual([code]);
    expect(codesOf(await session(glassFiles(), result.recipe))).toContain(code);
  });

  test('of IDMS and IRMS', async () => {
    expect(codesOf(await irms(csv(cellsOf('name,d45,d46\nA,1.234,2.345'), ';')))).toContain(
      'DECIMAL_MARK_ASSUMED',
    );
    const { rows } = KINDS['table of blends'];
    expect(codesOf(await idms(bookOf({ New: rows, Old: rows })))).toEqual(['SHEET_SKIPPED']);
  });

  test("and so does an error in a sample's own uncertainty", async () => {
    const result = await irms(
      bookOf({
        Data: [
          ['name', 'd45', 'u d45', 'd46', 'u d46'],
          ['A', 1.5, errorCell('#DIV/0!'), 2.5, 0.1],
        ],
      }),
    );
    expect(result.samples[0].d45.standardUncertainty).toBeNull();
    expect(result.warnings.find(({ code }) => code === 'UNCERTAINTY_UNREAD').message).toMatch(
      /line 2.*#DIV\/0!/,
    );
  });
});

test("a look-up's #N/A beside a sample is no accepted value, and no error", async () => {
  const { read } = KINDS['IRMS run'];
  const looked = RUN.map((row) => row.map((cell) => cell ?? errorCell('#N/A')));
  expect(await read(bookOf({ Data: looked }))).toEqual(await read(csv(RUN)));
});

test('a cell that is merged down a column counts in each row', async () => {
  const rows = [...REFERENCE, [null, 'MgO', 2, null, null]];
  const merges = [3, 4].map((c) => ({ s: { r: 1, c }, e: { r: 2, c } }));
  const [{ concentrations }] = await readReferenceTable(
    bookOf({ Data: rows }, 'xlsx', (book) => (book.Sheets.Data['!merges'] = merges)),
  );
  expect(concentrations.MgO).toEqual({ value: 2, standardUncertainty: 0.4, unit: 'wt%' });
});

test.each([
  ['material,CaO (wt%),CaO (wt%) 2s,Sr ppm,u Sr,Year', '8.4,0.8,250,3,2011'],
  ['Name,CaO [wt%],2s,Sr (ppm),u,Analyst', '8.4,0.8,250,3,AB'],
  ['material,CaO wt%,CaO 1s (ppm),Sr ppm,Sr_1s', '8.4,4000,250,3'],
])('a row for each material may be headed %s', async (header, cells) => {
  const [{ concentrations }] = await readReferenceTable(textFile('t.csv', `${header}\nMine,${cells}`));
  expect(concentrations).toEqual({
    CaO: { value: 8.4, standardUncertainty: 0.4, unit: 'wt%' },
    Sr: { value: 250, standardUncertainty: 3, unit: 'ppm' },
  });
});

test("an uncertainty in a unit of its own is brought to its row's", async () => {
  const [{ concentrations }] = await readReferenceTable(
    textFile('t.csv', 'material,element,value,1s (ppm),unit\nMine,Ca,6,300,wt%'),
  );
  expect(concentrations.Ca).toEqual({ value: 6, standardUncertainty: expect.closeTo(0.03, 15), unit: 'wt%' });
});

describe('a sequence', () => {
  const NAMES = ['91500', '007', 'Granite, rim', '91500'];

  test.each([
    '91500\n007\nGranite, rim\n\n91500\n',
    '91500,\r\n007,\r\n"Granite, rim",\r\n91500,\r\n',
    '91500\r\n007\r\n"Granite, rim"\r\n91500\r\n',
    '91500;\n007;cracked\nGranite, rim;\n91500;',
    '1\t91500\n2\t007\n3\tGranite, rim\n4\t91500',
    'Sample\n91500\n007\nGranite, rim\n91500',
    'Run 4\nX,Sample name,Y\n5,91500,1\n6,007,1\n7,"Granite, rim",1\n8,91500,1',
  ])('is read from %j', async (text) => {
    expect(await readSequence(textFile('list', text))).toEqual(NAMES);
  });

  test('is read from one column of a workbook, with the zeros that it shows', async () => {
    const rows = [[91500], [{ t: 'n', v: 7, z: '000' }], ['Granite, rim'], [91500]];
    for (const type of ['xlsx', 'xls'])
      expect(await readSequence(bookOf({ Data: rows }, type))).toEqual(NAMES);
  });

  test.each([[['Sample', '91500', 'Sample']], [['91500, a', 'Basalt, b']], [['91500', 'Core,2', '-']]])(
    'keeps the list %j',
    async (names) => {
      expect(await readSequence(textFile('list', names.join('\n')))).toEqual(names);
    },
  );

  test.each([
    [textFile('list', 'A,core\nB,rim'), /list .*line 1: .*which column/],
    [textFile('list', 'No,name\n1,A\n2,\n3,B'), /line 3: the name is missing/],
    [bookOf({ Monday: [['A']], Tuesday: [['B']] }), /"Monday" and "Tuesday"/],
  ])('is refused where the names are in doubt: %#', async (file, message) => {
    await expect(readSequence(file)).rejects.toThrow(message);
  });
});

describe.each(['007', '12E3', '1.10', '0x1F', 'true'])('the name %s in YAML stays as typed', (name) => {
  const yaml = (text) => textFile('a.yaml', text);

  test('in a recipe and a reference table', async () => {
    const recipe = await readRecipe(
      yaml(
        `standard: ${name}\nsequence: [${name}]\naliases: { ${name}: ${name} }\nspots: [{ file: ${name}, ablation: 02 }]\nconfidence: 0.90`,
      ),
    );
    expect(recipe).toMatchObject({
      standard: name,
      sequence: [name],
      aliases: { [name]: name },
      spots: [{ file: name, ablation: 2 }],
      confidence: 0.9,
    });
    expect(
      await readReferenceTable(
        yaml(`- { name: ${name}, aliases: [${name}], ratios: { Pb207/Pb206: 1.10 } }`),
      ),
    ).toEqual([{ name, aliases: [name], ratios: { 'Pb207/Pb206': 1.1 } }]);
  });

  test('in IDMS, IRMS and a scenario', async () => {
    expect(
      (await idms(yaml(`spikeRatio: 0.1\nsampleRatio: 2\nQ: 1\nunknown: { name: ${name}, ratio: 1.0 }`)))
        .name,
    ).toBe(name);
    expect(
      (await irms(yaml(`samples: [{ name: ${name}, measured: { d45: 1, d46: 2 } }]`))).samples[0].name,
    ).toBe(name);
    const scenario = yaml(`sweeps: 20\nchannels: [{ label: ${name}, cps: 1e3, dwellSeconds: 0.1 }]`);
    expect((await simulate(scenario, { replicates: 2 })).channels[0].label).toBe(name);
  });
});

describe('a sheet of sweeps', () => {
  const rows = dataRows('formats/plain.csv');
  const valuesOf = async (file) =>
    (await readSignals(file)).map(({ channels }) => channels.map(({ values }) => [...values]));

  test.each([
    ...['xls', 'biff5', 'biff2'].map((type) => [`the format ${type}`, bookOf({ Data: rows }, type)]),
    ['a chart sheet', withChartSheet(bookOf({ Data: rows }))],
    ['a formatted cell far away', withFarCell(bookOf({ Data: rows }))],
    ['a cell in per cent', bookOf({ Data: withCell(rows, [2, 1], { t: 'n', v: rows[2][1], z: '0%' }) })],
  ])('is read with %s', async (_, file) => {
    expect(await valuesOf(file)).toEqual(await valuesOf(csv(rows)));
  });

  test('has a gap where a cell shows an error, and names it', async () => {
    const [{ warnings }] = await readSignals(bookOf({ Data: withCell(rows, [2, 1], errorCell('#DIV/0!')) }));
    expect(warnings).toMatchObject([
      { code: 'MISSING_VALUES', message: expect.stringMatching(/line 3.*#DIV\/0!/) },
    ]);
  });

  test.each(['xls', 'biff2'])('in a cut %s is refused or whole, and never read in part', async (type) => {
    const long = [rows[0], ...Array.from({ length: 300 }, (_, i) => [i, i + 0.5, 2, 3])];
    const { bytes } = bookOf({ Data: long }, type);
    for (let length = 16; length < bytes.length; length += 509) {
      const outcome = await readSignals({ name: 'cut', bytes: bytes.subarray(0, length) }).then(
        ([{ seconds }]) => seconds.length,
        ({ code }) => code,
      );
      expect([300, 'INVALID_WORKBOOK', 'BINARY_FILE'], `cut at ${length}`).toContain(outcome);
    }
  });
});

describeWithCorpus('an .xls file that Excel wrote', () => {
  test('has the cells of the same export as CSV', async () => {
    const [[sheet], [text]] = await Promise.all(
      ['xls', 'csv'].map((ending) => readGrids(corpusFile(`../field/runs/gasbench_a.${ending}`))),
    );
    expect(sheet.rows).toHaveLength(text.rows.length);
    const numbers = ({ rows }) =>
      rows.flatMap(({ cells }) =>
        cells.filter((cell) => /^-?\d+\.\d+$/.test(cell) && cell % 1 !== 0).map(Number),
      );
    expect(numbers(sheet)).toEqual(numbers(text));
  });
});

test('elements and oxides may be headed in capitals, before a unit', async () => {
  const [{ concentrations }] = await readReferenceTable(
    csv(cellsOf('MATERIAL,CAO (WT%),CAO 1S,CO (PPM)\nA,8.4,0.4,35')),
  );
  expect(concentrations).toEqual({
    CaO: { value: 8.4, standardUncertainty: 0.4, unit: 'WT%' },
    Co: { value: 35, standardUncertainty: 0, unit: 'PPM' },
  });
});
