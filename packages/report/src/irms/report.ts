import {
  type IrmsResult,
  type IrmsSample,
  MASSES,
  REPORTED,
  symbolOf,
} from 'ratio-uncertainty/internal/irms';
import { budgetChart } from '../budget/chart.ts';
import { budgetTable } from '../budget/table.ts';
import * as doc from '../document/blocks.ts';
import { choiceTables } from './choice-tables.ts';
import { compositionFigure, normalizationFigure, residualFigure } from './figures.ts';
import { calibrationTables, irmsFacts, monteCarloTable, resultTables, stageTables } from './tables.ts';

const HALF = { width: doc.HALF_WIDTH };

/** δ13C and δ18O of every sample with their scales, and all that went wrong or is in doubt. */
export const irmsSummary = (result: IrmsResult): doc.Blocks => [
  resultTables(result),
  monteCarloTable(result),
  doc.paragraph(
    'The own uncertainty comes from measuring the sample. The shared one comes from the standards and constants, ' +
      'and averaging samples does not reduce it.',
  ),
  doc.messages(result.warnings, result.failures),
  irmsFacts(result),
];

function normalizationSection(result: IrmsResult): doc.Block {
  const lines = MASSES.map((mass) =>
    doc.figure(
      () => normalizationFigure(result, mass, HALF),
      `The ${symbolOf(mass)} line, with 1s bars.`,
      `normalisation-${mass}.svg`,
    ),
  );
  const residuals = MASSES.filter((mass) => result.normalization[mass].points.length > 2).map((mass) =>
    doc.figure(() => residualFigure(result, mass, HALF), 'Residuals, with 1s bars.', `residuals-${mass}.svg`),
  );
  return doc.section('Normalisation', doc.columns(lines), doc.columns(residuals), calibrationTables(result));
}

/** A lone sample's stages and budgets are not folded away. */
function sampleSection(result: IrmsResult, sample: IrmsSample): doc.Block {
  const known = REPORTED.filter((name) => sample[name].standardUncertainty);
  const titleOf = (name: string) => `Budget of ${symbolOf(name)}`;
  const charts = known.map((name) =>
    doc.figure(
      () => budgetChart(sample[name].budget, { title: titleOf(name), unit: '‰', ...HALF }),
      `${titleOf(name)}.`,
    ),
  );
  const tables = [
    stageTables(result, sample),
    known.map((name) =>
      budgetTable(`${sample.name}: budget of ${symbolOf(name)}, in ‰`, sample[name].budget),
    ),
  ];
  return doc.section(
    sample.name,
    doc.columns(charts),
    result.samples.length > 1 ? doc.details('Every stage, sensitivities and budget tables', tables) : tables,
  );
}

export function irmsReport(result: IrmsResult): doc.Report {
  const { provenance, samples } = result;
  const compositions = doc.figure(
    () => compositionFigure(result),
    'The samples, within their 1s ellipses.',
    'compositions.svg',
  );
  const content = [
    doc.section('Results', irmsSummary(result), samples.length > 0 && compositions),
    normalizationSection(result),
    doc.section('Comparison and plan', choiceTables(result)),
    doc.section(
      'Budgets',
      samples.map((sample) => sampleSection(result, sample)),
    ),
  ];
  return {
    title: 'Carbon and oxygen isotopes of CO2',
    subtitle: provenance.inputs[0].file,
    provenance,
    content,
  };
}
