import { readdirSync, readFileSync } from 'node:fs';
import { DATING_CONSTANTS } from 'ratio-uncertainty/internal/dating';
import { observedSession } from 'ratio-uncertainty/internal/session';
import { expect, test } from 'vitest';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { writePage } from '../../src/html/page.ts';
import { concordiaCurve } from '../../src/session/concordia-figure.ts';
import { drawingInto, sessionFigures, sessionReport } from '../../src/session/index.ts';
import { chart, svgFile } from '../../src/svg/index.ts';

async function reportOf(folder, options, edit = (text) => text) {
  const files = readdirSync(testDataPath('sessions', folder)).map((name) => ({
    name,
    bytes: Buffer.from(edit(readFileSync(testDataPath('sessions', folder, name), 'utf8'))),
  }));
  const drawings = [];
  const result = await observedSession(
    [...files, { name: 'empty.csv', bytes: new Uint8Array() }],
    options,
    {},
    drawingInto(drawings),
  );
  return { result, page: writePage(sessionReport(result, drawings)) };
}

test('a report opens with the verdict, loads nothing, and describes the settings used', async () => {
  const options = {
    standard: '91500',
    drift: 'bracketing',
    excludeSpots: ['91500-04'],
    excessScatter: { 'Pb206/U238': 0.01 },
  };
  const { result, page } = await reportOf('zircon', options);
  expect(
    Array.from(page.matchAll(/<h2>(.*?)</g), ([, heading]) => heading).filter(
      (heading) => heading !== 'Warnings',
    ),
  ).toEqual([
    'Summary',
    'Standards',
    'Files that were not used',
    'Edits and exclusions',
    'Drift',
    'Results',
    'Methods',
    'Accepted values',
    'Spots',
    'Provenance',
  ]);
  expect(page).toMatch(
    /8 spots of 91500.*bracketing blocks.*Excluded: 91500-04.*1 % \(1s\) for Pb206\/U238.*Common lead was not corrected/,
  );
  const targets = Array.from(page.matchAll(/href="#(.*?)"/g), ([, id]) => id);
  expect(targets.length).toBeGreaterThan(8);
  expect(targets.filter((id) => !page.includes(`id="${id}"`))).toEqual([]);
  expect(page.match(/<details[ >]/g).length).toBeGreaterThanOrEqual(25);
  expect(page).not.toContain('<details open');
  expect(page).not.toMatch(/<script|<link|src=|NaN|undefined|Infinity/);
  expect(page).toContain('ρ Pb206/U238, Pb207/U235');
  const { concordia, drifts, concentrations } = sessionFigures(result);
  expect([concordia.length, drifts.length, concentrations.length]).toEqual([1, 3, 0]);
  expect(svgFile(concordia[0].drawing).match(/<title>/g)).toHaveLength(1 + 24);
  expect(svgFile(drifts[0].drawing)).toContain('Excluded');
});

test('a trace-element report has concentrations, and names stay text', async () => {
  const options = { standard: 'NIST610', internalStandard: 'Ca43', internalContent: '6wt%' };
  const { result, page } = await reportOf('glass', options, (text) => text.replace('Unknown', '<b>A&B'));
  expect(sessionFigures(result).concentrations).toHaveLength(1);
  expect(page).toContain('&lt;b&gt;A&amp;B-01');
  expect(page).toMatch(/Ca43 as the internal standard.*otherwise 6wt%/);
  expect(page).not.toMatch(/<b>|NaN|undefined|Infinity/);
});

test('the ages along a crowded concordia curve keep apart', () => {
  const agesAt = (width) => {
    const axes = { x: { label: 'x', domain: [0, 120] }, y: { label: 'y', domain: [0, 1] } };
    const figure = chart({ title: '', width, height: 300, ...axes }, (plot) =>
      concordiaCurve(plot, 2, DATING_CONSTANTS),
    );
    return svgFile(figure).match(/>(?:500|1000)</g);
  };
  expect(agesAt(2000)).toEqual(['>500<', '>1000<']);
  expect(agesAt(500)).toEqual(['>500<']);
});

test('much common lead gets the diagram of Tera and Wasserburg', async () => {
  const referenceMaterials = [{ name: '91500', ratios: { 'Pb207/Pb206': 0.5 } }];
  const { result } = await reportOf('zircon', { standard: '91500', referenceMaterials });
  expect(svgFile(sessionFigures(result).concordia[0].drawing)).toContain('²³⁸U/²⁰⁶Pb');
});
