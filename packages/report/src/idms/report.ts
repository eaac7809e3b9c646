import { formatNumber, formatPercent } from 'ratio-uncertainty/internal/common';
import {
  curveFacts,
  type IdmsPlanResult,
  type IdmsResult,
  methodName,
  PLAN_CAPTION,
  planColumns,
  planFacts,
  reverseColumns,
  SCHEME_NAMES,
  unknownColumns,
  unknownFacts,
  type UnknownResult,
} from 'ratio-uncertainty/internal/idms';
import { budgetChart, budgetTable } from '../budget/index.ts';
import {
  details,
  facts,
  failureList,
  figure,
  reportPage,
  section,
  subsection,
  table,
  warningList,
} from '../html/index.ts';
import { element, type FigureOptions, type Markup } from '../svg/index.ts';
import { curveResidualFigure, dilutionCurveFigure } from './curve.ts';
import { schemeComparisonFigure } from './plan.ts';

const PARAMETERS = ['a', 'b', 'Q'];

/** The results, with all that is doubtful about them. */
export function idmsSummary(result: IdmsResult): Markup {
  return element(
    'div',
    {},
    table(methodName(result), unknownColumns(result), result.unknowns),
    failureList(result.failures),
    warningList(result.warnings),
  );
}

export function idmsBudgetFigure(
  { name, budget, content }: UnknownResult,
  { width }: FigureOptions = {},
): Markup {
  return budgetChart(budget, { title: `Uncertainty budget of ${name}`, unit: content?.unit, width });
}

/** The text of a self-contained HTML page. */
export function idmsReport(result: IdmsResult): string {
  const { provenance, unknowns } = result;
  return reportPage(
    { title: 'Isotope dilution', subtitle: provenance.inputs[0].file, provenance },
    section('Results', idmsSummary(result)),
    curveSection(result),
    section('Uncertainty budgets', unknowns.map(budgetSection)),
  );
}

function curveSection(result: IdmsResult): Markup {
  const level = formatPercent(result.provenance.options.confidence);
  const { covariance } = result.referenceCurve ?? result.curve;
  const covarianceColumns = [
    { heading: 'Parameter', cell: (row: number) => PARAMETERS[row] },
    ...PARAMETERS.map((heading, column) => ({
      heading,
      numeric: true,
      cell: (row: number) => formatNumber(covariance[row][column]),
    })),
  ];
  return section(
    'Dilution curve',
    figure(
      dilutionCurveFigure(result),
      `The curve (x + Q)(y − b) = Q (a − b). The band and the bars are ${level} intervals.`,
      'dilution-curve.svg',
    ),
    figure(
      curveResidualFigure(result),
      `The same with the curve subtracted, which shows the ${level} band. An unknown is on its curve by definition.`,
      'dilution-residuals.svg',
    ),
    facts(curveFacts(result)),
    result.reverse.length > 0 && table('Reverse blends', reverseColumns(result), result.reverse),
    details('Covariance of the parameters', table('Covariance matrix', covarianceColumns, [0, 1, 2])),
  );
}

function budgetSection(unknown: UnknownResult, index: number): Markup {
  return subsection(
    unknown.name,
    facts(unknownFacts(unknown)),
    figure(
      idmsBudgetFigure(unknown),
      "Each input's contribution, with its share of the variance.",
      `budget-${index + 1}.svg`,
    ),
    budgetTable('Every input', unknown.budget),
  );
}

/** The text of a self-contained HTML page. */
export function idmsPlanReport(plan: IdmsPlanResult): string {
  const { provenance, schemes, warnings } = plan;
  const budgets = schemes.map(({ scheme, budget }) =>
    subsection(
      SCHEME_NAMES[scheme],
      figure(
        budgetChart(budget, { title: `Budget: ${SCHEME_NAMES[scheme]}` }),
        'Of the mass ratio, at the best blend.',
        `plan-budget-${scheme}.svg`,
      ),
    ),
  );
  return reportPage(
    { title: 'Isotope dilution plan', subtitle: provenance.inputs[0].file, provenance },
    section(
      'Schemes compared',
      facts(planFacts(plan)),
      table(PLAN_CAPTION, planColumns(plan), schemes),
      warningList(warnings),
      figure(
        schemeComparisonFigure(plan),
        'The reverse blends move with the unknown. A point marks the best blend.',
        'schemes.svg',
      ),
    ),
    section('Uncertainty budgets', budgets),
  );
}
