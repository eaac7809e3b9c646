import { irms, IRMS_EXAMPLES } from 'ratio-uncertainty/internal/irms';
import { expect, test } from 'vitest';
import { writePage } from '../../src/html/page.ts';
import { irmsReport } from '../../src/irms/index.ts';

const { carbonates } = IRMS_EXAMPLES;
const figuresOf = (page) =>
  [...page.matchAll(/<svg class="figure" role="img" aria-label="([^"]*)"/g)].map(([, title]) => title);

test('the report has the lines, the budgets and the scales', async () => {
  const page = writePage(irmsReport(await irms(carbonates, { compare: true, target: 0.05 })));
  expect(figuresOf(page)).toEqual([
    'δ13C against δ18O',
    'Normalisation of δ45',
    'Normalisation of δ46',
    ...carbonates.samples.flatMap(() => ['Budget of δ13C', 'Budget of δ18O']),
  ]);
  for (const text of [
    'δ18O in ‰, carbonate against VPDB',
    '1.187 ± 0.018',
    'The effect of λ',
    'Plan for 0.05 ‰',
  ]) {
    expect(page).toContain(text);
  }
});

test('a third standard adds the residuals', async () => {
  const standards = [{ name: 'Limestone', accepted: { d13C: 1.2, d18O: -4.5 } }];
  expect(figuresOf(writePage(irmsReport(await irms(carbonates, { standards }))))).toContain(
    'Residuals of δ46',
  );
});

test('a sample without an uncertainty has no budget, and its name stays text', async () => {
  const page = writePage(
    irmsReport(await irms({ samples: [{ name: '<b>A</b>', measured: [{ d45: 1, d46: 2 }] }] })),
  );
  expect(figuresOf(page)).not.toContain('Budget of δ13C');
  expect(page).toContain('± ?');
  expect(page).not.toMatch(/<b>|NaN|undefined/);
});
