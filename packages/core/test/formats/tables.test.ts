import { describe, expect, test } from 'vitest';
import { corpusFile, describeWithCorpus } from '../../../../test/support/corpus.ts';
import { readLaserLog, readTable } from '../../src/formats/index.ts';
import { exampleText, fileOf, read, refusal } from './examples.ts';
import { SAVED_FORMS } from './saved-forms.ts';

describe('readTable', () => {
  const grid = [
    ['name', 'value', 'note'],
    ['spike', '1234.5', 'said "dry"'],
    ['blank', '0.25', ''],
  ];

  test.each(Object.keys(SAVED_FORMS))('saved with %s', async (form) => {
    const { rows, headerIndex, number } = await readTable(fileOf(SAVED_FORMS[form](grid, ',')));
    const [header, ...body] = rows.slice(headerIndex);
    expect(header.cells.map((cell) => cell.toLowerCase())).toEqual(grid[0]);
    expect(body.map(({ cells, line }) => number(cells[1], line))).toEqual([1234.5, 0.25]);
    expect(body[0].cells[2].toLowerCase()).toBe('said "dry"');
    expect(number(body[1].cells[2], 0)).toBeNaN();
  });

  test('rows keep their line numbers, past blank lines and cells of several lines', async () => {
    const { rows } = await readTable(fileOf('a,b\n\n1,"two\nlines"\n3,5" tube\n4,x\n'));
    expect(rows.map(({ line, cells }) => [line, cells[1]])).toEqual([
      [1, 'b'],
      [3, 'two lines'],
      [5, '5" tube'],
      [6, 'x'],
    ]);
  });
});

describe('laser logs', () => {
  const log = exampleText('laser.log.csv');

  test('give named periods of firing, across midnight', async () => {
    for (const text of [log, log.replace(/2024-03-(\d\d)/g, '$1/03/2024')]) {
      expect(await readLaserLog(fileOf(text))).toEqual([
        { name: 'Glass 1', onSeconds: 10.25, offSeconds: 40.25 },
        { name: 'Zircon 07', onSeconds: 55, offSeconds: 85 },
      ]);
    }
  });

  test('are not signals, nor signals logs', async () => {
    await expect(read(log)).rejects.toMatchObject(refusal('LASER_LOG', /--laser-log/));
    await expect(readLaserLog(fileOf(exampleText('plain.csv')))).rejects.toMatchObject(
      refusal('INVALID_LASER_LOG'),
    );
  });

  test('must not end with the laser on', async () => {
    const cut = log.slice(0, log.indexOf('2024-03-26'));
    await expect(readLaserLog(fileOf(cut))).rejects.toMatchObject(refusal('TRUNCATED_FILE', /line 7/));
  });
});

describeWithCorpus('real laser logs', () => {
  test.each([
    ['upb_spots', 7, 'NIST614 - 1', 52.189],
    ['glass_counts', 68, 'NIST610', 0.24],
    ['glass_long', 22, 'NIST610', 0],
    ['rasters_short_rows', 25, 'Image Raster1', 4.76],
  ])('%s', async (file, count, name, onSeconds) => {
    const events = await readLaserLog(corpusFile(`laser-log/${file}.log.csv`));
    expect(events).toHaveLength(count);
    expect(events[0]).toMatchObject({ name, onSeconds });
  });
});
