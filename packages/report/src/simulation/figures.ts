import { formatPercent } from 'ratio-uncertainty/internal/common';
import {
  ESTIMATOR_NAMES,
  METHOD_FIELDS,
  type MethodName,
  type MethodSummary,
  type RatioStudy,
} from 'ratio-uncertainty/internal/simulation';
import {
  chart,
  color,
  errorBars,
  extent,
  type FigureOptions,
  type Markup,
  type Measured,
  type Plot,
  points,
  region,
  rule,
  seriesColor,
  SHAPES,
} from '../svg/index.ts';
import { ESTIMATOR_TITLES, formatSimulated, METHOD_TITLES } from './tables.ts';

/** A share as a point in per cent on row `y`, with a bar of two Monte Carlo errors each way. */
function inPercent(share: number | null, error: number | null, y: number, tooltip: string): Measured {
  const [x, reach] = [100 * (share ?? NaN), 200 * (error ?? 0)];
  return { x, y, xRange: [x - reach, x + reach], tooltip };
}

const coveragePoint = (summary: MethodSummary, y: number, title: string): Measured =>
  inPercent(
    summary.coverage,
    summary.monteCarloError.coverage,
    y,
    `${title}: ${formatSimulated(summary, 'coverage', 100)} %`,
  );

const endsOf = (data: readonly Measured[]) => data.flatMap(({ xRange = [] }) => [...xRange]);

function nominalLevel(plot: Plot, confidence: number): Markup[] {
  const x = 100 * confidence;
  return [region(plot, { x: [x - 1, x + 1] }, { color: color('good') }), rule(plot, { x }, { dashed: true })];
}

const coverageLabel = (confidence: number) => `Coverage of ${formatPercent(confidence)} intervals, %`;

/** The coverage of each method, for one ratio or channel. */
export function coverageFigure(
  { methods }: Pick<RatioStudy, 'methods'>,
  confidence: number,
  { width }: FigureOptions = {},
): Markup {
  const data = METHOD_FIELDS.map((name, row) => coveragePoint(methods[name], row, METHOD_TITLES[name]));
  return chart(
    {
      width,
      title: 'Coverage by method',
      description: data.map(({ tooltip }) => tooltip).join('; '),
      x: {
        label: coverageLabel(confidence),
        domain: extent([100, 100 * confidence - 5, ...endsOf(data)]),
      },
      y: { categories: METHOD_FIELDS.map((name) => METHOD_TITLES[name]) },
    },
    (plot) => [nominalLevel(plot, confidence), errorBars(plot, data)],
  );
}

/** The relative bias of each estimator. */
export function biasFigure(
  { estimators }: Pick<RatioStudy, 'estimators'>,
  { width }: FigureOptions = {},
): Markup {
  const data = ESTIMATOR_NAMES.map((name, row) => {
    const summary = estimators[name];
    const tooltip = `${ESTIMATOR_TITLES[name]}: ${formatSimulated(summary, 'relativeBias', 100)} %`;
    return inPercent(summary.relativeBias, summary.monteCarloError.relativeBias, row, tooltip);
  });
  return chart(
    {
      width,
      title: 'Bias by estimator',
      description: data.map(({ tooltip }) => tooltip).join('; '),
      x: { label: 'Bias, %', domain: extent([0, ...endsOf(data)]) },
      y: { categories: ESTIMATOR_NAMES.map((name) => ESTIMATOR_TITLES[name]) },
    },
    (plot) => [rule(plot, { x: 0 }, { dashed: true }), errorBars(plot, data)],
  );
}

const COMPARED: readonly MethodName[] = ['differencing', 'lowFrequency', 'standardError', 'poisson'];
const COMPARISON_ROW_HEIGHT = 44;

/** The coverage of the main methods, on a row for each of several studies. */
export function coverageComparisonFigure(
  studies: readonly Pick<RatioStudy, 'name' | 'methods'>[],
  confidence: number,
  { width }: FigureOptions = {},
): Markup {
  const series = COMPARED.map((method, m) => ({
    label: METHOD_TITLES[method],
    style: { color: seriesColor(m), shape: SHAPES[m] },
    data: studies.map(({ name, methods }, row) =>
      coveragePoint(methods[method], row + 0.19 * (m - 1.5), `${name}, ${METHOD_TITLES[method]}`),
    ),
  }));
  return chart(
    {
      width,
      height: COMPARISON_ROW_HEIGHT * studies.length,
      title: 'Coverage by signal and method',
      description: series.flatMap(({ data }) => data.map(({ tooltip }) => tooltip)).join('; '),
      x: { label: coverageLabel(confidence), domain: [0, 102] },
      y: { categories: studies.map(({ name }) => name) },
      legend: series.map(({ label, style }) => ({ label, mark: 'point', ...style })),
    },
    (plot) => [
      studies.map(
        (_, row) =>
          row % 2 === 1 &&
          region(plot, { y: [row - 0.5, row + 0.5] }, { color: color('muted'), opacity: 0.07 }),
      ),
      nominalLevel(plot, confidence),
      series.map(({ data, style }) => points(plot, data, style)),
    ],
  );
}
