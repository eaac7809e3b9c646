import {
  type IrmsResult,
  type IrmsSample,
  MASSES,
  REPORTED,
  symbolOf,
} from 'ratio-uncertainty/internal/irms';
import { budgetChart } from '../budget/chart.ts';
import { budgetTable } from '../budget/table.ts';
import {
  type Block,
  type Blocks,
  columns,
  details,
  figure,
  HALF_WIDTH,
  messages,
  paragraph,
  type Report,
  section,
} from '../document/blocks.ts';
import { choiceTables } from './choice-tables.ts';
import { compositionFigure, normalizationFigure, residualFigure } from './figures.ts';
import { calibrationTables, irmsFacts, monteCarloTable, resultTables, stageTables } from './tables.ts';

const HALF = { width: HALF_WIDTH };

/** δ13C and δ18O of every sample with their scales, and all that went wrong or is in doubt. */
export const irmsSummary = (result: IrmsResult): Blocks => [
  resultTables(result),
  monteCarloTable(result),
  paragraph(
    'The own uncertainty comes from measuring the sample. The shared one comes from the standards and constants, ' +
      'and averaging samples does not reduce it.',
  ),
  messages(result.warnings, result.failures),
  irmsFacts(result),
];

function normalizationSection(result: IrmsResult): Block {
  const lines = MASSES.map((mass) =>
    figure(
      () => normalizationFigure(result, mass, HALF),
      `The ${symbolOf(mass)} line, with 1s bars.`,
      `normalisation-${mass}.svg`,
    ),
  );
  const residuals = MASSES.filter((mass) => result.normalization[mass].points.length > 2).map((mass) =>
    figure(() => residualFigure(result, mass, HALF), 'Residuals, with 1s bars.', `residuals-${mass}.svg`),
  );
  return section('Normalisation', columns(lines), columns(residuals), calibrationTables(result));
}

/** A lone sample's stages and budgets are not folded away. */
function sampleSection(result: IrmsResult, sample: IrmsSample): Block {
  const known = REPORTED.filter((name) => sample[name].standardUncertainty);
  const titleOf = (name: string) => `Budget of ${symbolOf(name)}`;
  const charts = known.map((name) =>
    figure(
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
  return section(
    sample.name,
    columns(charts),
    result.samples.length > 1 ? details('Every stage, sensitivities and budget tables', tables) : tables,
  );
}

export function irmsReport(result: IrmsResult): Report {
  const { provenance, samples } = result;
  const compositions = figure(
    () => compositionFigure(result),
    'The samples, within their 1s ellipses.',
    'compositions.svg',
  );
  const content = [
    section('Results', irmsSummary(result), samples.length > 0 && compositions),
    normalizationSection(result),
    section('Comparison and plan', choiceTables(result)),
    section(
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
