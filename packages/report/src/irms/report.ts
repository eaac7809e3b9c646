import {
  type IrmsResult,
  type IrmsSample,
  MASSES,
  REPORTED,
  symbolOf,
} from 'ratio-uncertainty/internal/irms';
import { budgetChart, budgetTable } from '../budget/index.ts';
import {
  columns,
  details,
  facts,
  failureList,
  figure,
  HALF_WIDTH,
  paragraph,
  reportPage,
  section,
  subsection,
  table,
  warningList,
} from '../html/index.ts';
import { element, type Markup } from '../svg/index.ts';
import { choiceTables } from './choice-tables.ts';
import { compositionFigure, normalizationFigure, residualFigure } from './figures.ts';
import {
  calibrationTables,
  irmsFacts,
  monteCarloTable,
  resultTables,
  stageTables,
  type TextTable,
} from './tables.ts';

const HALF = { width: HALF_WIDTH };

function htmlTable({ caption, headings, rows, align }: TextTable): Markup | null {
  const layout = headings.map((heading, i) => ({
    heading,
    cell: (row: string[]) => row[i],
    numeric: align[i] === 'r',
  }));
  return rows.length > 0 ? table(caption, layout, rows) : null;
}

/** δ13C and δ18O of every sample with their scales, and all that went wrong or is in doubt. */
export function irmsSummary(result: IrmsResult): Markup {
  return element(
    'div',
    {},
    failureList(result.failures),
    [...resultTables(result), monteCarloTable(result)].map(htmlTable),
    paragraph(
      'The own uncertainty comes from measuring the sample. The shared one comes from the standards and constants, ' +
        'and averaging samples does not reduce it.',
    ),
    warningList(result.warnings),
    facts(irmsFacts(result)),
  );
}

function normalizationSection(result: IrmsResult): Markup {
  const lines = MASSES.map((mass) =>
    figure(
      normalizationFigure(result, mass, HALF),
      `The ${symbolOf(mass)} line, with 1s bars.`,
      `normalisation-${mass}.svg`,
    ),
  );
  const residuals = MASSES.filter((mass) => result.normalization[mass].points.length > 2).map((mass) =>
    figure(residualFigure(result, mass, HALF), 'Residuals, with 1s bars.', `residuals-${mass}.svg`),
  );
  return section(
    'Normalisation',
    columns(lines),
    residuals.length > 0 && columns(residuals),
    calibrationTables(result).map(htmlTable),
  );
}

function sampleSection(result: IrmsResult, sample: IrmsSample): Markup {
  const known = REPORTED.filter((name) => sample[name].standardUncertainty !== null);
  const titleOf = (name: string) => `Budget of ${symbolOf(name)}`;
  return subsection(
    sample.name,
    columns(
      known.map((name) =>
        figure(
          budgetChart(sample[name].budget, { title: titleOf(name), unit: '‰', ...HALF }),
          `${titleOf(name)}.`,
        ),
      ),
    ),
    details(
      'Every stage, sensitivities and budget tables',
      stageTables(result, sample).map(htmlTable),
      known.map((name) => budgetTable(`${titleOf(name)}, in ‰`, sample[name].budget)),
    ),
  );
}

/** The text of a self-contained HTML page. */
export function irmsReport(result: IrmsResult): string {
  const { provenance, samples } = result;
  const choices = choiceTables(result);
  return reportPage(
    { title: 'Carbon and oxygen isotopes of CO2', subtitle: provenance.inputs[0].file, provenance },
    section(
      'Results',
      irmsSummary(result),
      samples.length > 0 &&
        figure(compositionFigure(result), 'The samples, within their 1s ellipses.', 'compositions.svg'),
    ),
    normalizationSection(result),
    choices.length > 0 && section('Comparison and plan', choices.map(htmlTable)),
    samples.length > 0 &&
      section(
        'Budgets',
        samples.map((sample) => sampleSection(result, sample)),
      ),
  );
}
