import { formatPercent } from 'ratio-uncertainty/internal/common';
import {
  ESTIMATOR_NAMES,
  METHOD_FIELDS,
  type MethodSummary,
  type RatioStudy,
} from 'ratio-uncertainty/internal/simulation';
import * as svg from '../svg/index.ts';
import { ESTIMATOR_TITLES, formatSimulated, METHOD_TITLES } from './tables.ts';

/** A share as a point in per cent on row `y`, with a bar of two Monte Carlo errors each way. */
function inPercent(share: number | null, error: number | null, y: number, tooltip: string): svg.Measured {
  const [x, reach] = [100 * (share ?? NaN), 200 * (error ?? 0)];
  return { x, y, xRange: [x - reach, x + reach], tooltip };
}

export const coveragePoint = (summary: MethodSummary, y: number, title: string): svg.Measured =>
  inPercent(
    summary.coverage,
    summary.monteCarloError.coverage,
    y,
    `${title}: ${formatSimulated(summary, 'coverage', 100)} %`,
  );

const endsOf = (data: readonly svg.Measured[]) => data.flatMap(({ xRange = [] }) => [...xRange]);

export function nominalLevel(plot: svg.Plot, confidence: number): svg.Markup[] {
  const x = 100 * confidence;
  return [
    svg.region(plot, { x: [x - 1, x + 1] }, { color: svg.color('good') }),
    svg.rule(plot, { x }, { dashed: true }),
  ];
}

export const coverageLabel = (confidence: number) => `Coverage of ${formatPercent(confidence)} intervals, %`;

/** The coverage of each method, for one ratio or channel. */
export function coverageFigure(
  { methods }: Pick<RatioStudy, 'methods'>,
  confidence: number,
  { width }: svg.FigureOptions = {},
): svg.Markup {
  const data = METHOD_FIELDS.map((name, row) => coveragePoint(methods[name], row, METHOD_TITLES[name]));
  return svg.chart(
    {
      width,
      title: 'Coverage by method',
      description: data.map(({ tooltip }) => tooltip).join('; '),
      x: {
        label: coverageLabel(confidence),
        domain: svg.extent([100, 100 * confidence - 5, ...endsOf(data)]),
      },
      y: { categories: METHOD_FIELDS.map((name) => METHOD_TITLES[name]) },
    },
    (plot) => [nominalLevel(plot, confidence), svg.errorBars(plot, data)],
  );
}

/** The relative bias of each estimator. */
export function biasFigure(
  { estimators }: Pick<RatioStudy, 'estimators'>,
  { width }: svg.FigureOptions = {},
): svg.Markup {
  const data = ESTIMATOR_NAMES.map((name, row) => {
    const summary = estimators[name];
    const tooltip = `${ESTIMATOR_TITLES[name]}: ${formatSimulated(summary, 'relativeBias', 100)} %`;
    return inPercent(summary.relativeBias, summary.monteCarloError.relativeBias, row, tooltip);
  });
  return svg.chart(
    {
      width,
      title: 'Bias by estimator',
      description: data.map(({ tooltip }) => tooltip).join('; '),
      x: { label: 'Bias, %', domain: svg.extent([0, ...endsOf(data)]) },
      y: { categories: ESTIMATOR_NAMES.map((name) => ESTIMATOR_TITLES[name]) },
    },
    (plot) => [svg.rule(plot, { x: 0 }, { dashed: true }), svg.errorBars(plot, data)],
  );
}
