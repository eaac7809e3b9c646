import { idms, IDMS_EXAMPLES, planIdms } from 'ratio-uncertainty/internal/idms';
import { expect, test } from 'vitest';
import { writePage } from '../../src/html/page.ts';
import { curveResidualFigure, idmsPlanReport, idmsReport } from '../../src/idms/index.ts';
import { serialize } from '../../src/svg/index.ts';

test.each(Object.keys(IDMS_EXAMPLES))(
  'the reports of the example %s have every figure, blend and input',
  async (name) => {
    const result = await idms(IDMS_EXAMPLES[name]());
    const page = writePage(idmsReport(result));
    expect(page.match(/<figure>/g)).toHaveLength(2 + result.unknowns.length);
    for (const blend of [...result.reverse, ...result.unknowns])
      expect(page).toContain(`<title>${blend.name}: x = `);
    for (const entry of result.budget) expect(page).toContain(`<td>${entry.name}</td>`);
    const planPage = writePage(idmsPlanReport(await planIdms(IDMS_EXAMPLES[name]())));
    expect(planPage.match(/<figure>/g)).toHaveLength(5);
    expect(page + planPage).not.toMatch(/NaN|undefined|Infinity/);
  },
);

test('the band is at the level of the result', async () => {
  const result = await idms(IDMS_EXAMPLES.curve(), { confidence: 0.99 });
  expect(serialize(curveResidualFigure(result, { width: 320 }))).toContain('99 % band');
});

test("a blend's name stays text", async () => {
  const input = IDMS_EXAMPLES.weighings();
  input.unknowns[0].name = '<img src=x>';
  expect(writePage(idmsReport(await idms(input)))).not.toContain('<img');
});
