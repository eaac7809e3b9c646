import { simulate } from 'ratio-uncertainty/internal/simulation';
import { expect, test } from 'vitest';
import { writePage } from '../../src/html/page.ts';
import { coverageComparisonFigure } from '../../../../benchmarks/validation/figure.mjs';
import { coverageFigure, simulateReport } from '../../src/simulation/index.ts';
import { serialize } from '../../src/svg/index.ts';

const scenarioOf = (label, cps, sweeps) => ({
  description: '<script>1</script>',
  sweeps,
  channels: [
    { label, cps, dwellSeconds: 1 },
    { label: 'Y', cps: 2, dwellSeconds: 1 },
  ],
  ratios: [`${label}/Y`],
});

test("a report keeps users' text as text, and shows what is undefined as such", async () => {
  const page = writePage(simulateReport(await simulate(scenarioOf('<img src=x>', 0, 8), { replicates: 20 })));
  expect(page).toContain('&lt;img src=x');
  expect(page).toContain('<td class="number">undefined</td>');
  expect(page).not.toMatch(/<script|<img|NaN/);
});

test('the figures have a mark for each method that applies', async () => {
  const [short, long] = await Promise.all(
    [8, 40].map((sweeps) => simulate(scenarioOf('X', 9, sweeps), { replicates: 20 })),
  );
  const marks = (figure) => serialize(figure).match(/<title>/g).length;
  expect(marks(coverageFigure(short.ratios[0], 0.95))).toBe(5);
  expect(marks(coverageFigure(long.ratios[0], 0.95))).toBe(6);
  expect(marks(coverageComparisonFigure([...short.ratios, ...long.ratios], 0.95))).toBe(7);
});
