import { formatMeasurement } from 'ratio-uncertainty/internal/common';
import { type Method, type RatioResult, UNCERTAINTY_FIELDS } from 'ratio-uncertainty/internal/signal';
import * as svg from '../svg/index.ts';
import { METHOD_NAMES } from './names.ts';

export const COMPARISON_CAPTION =
  'The ratio of means with its uncertainty by each method, and what other estimators give. Bars are ±\u00a02s.';

/** Of the plotting area, for a figure beside this one to match. */
export const COMPARISON_HEIGHT = 170;

const KINDS = {
  result: { label: 'Result', mark: 'point', color: svg.seriesColor(0), width: 3, radius: 4.5 },
  method: { label: 'Method', mark: 'point', color: svg.seriesColor(0), hollow: true },
  estimator: { label: 'Estimator', mark: 'point', color: svg.seriesColor(1), shape: 'diamond' },
} satisfies Record<string, svg.LegendEntry>;

interface Row {
  name: string;
  kind: svg.LegendEntry;
  value: number | null;
  uncertainty: number | null;
}

function rowsOf(ratio: RatioResult, chosen: Method) {
  const methods = (Object.keys(METHOD_NAMES) as Method[])
    .filter((method) => method === chosen || method !== 'differencing-approximate')
    .map((method): Row => {
      const kind = method === chosen ? KINDS.result : KINDS.method;
      return {
        name: METHOD_NAMES[method],
        kind,
        value: ratio.value,
        uncertainty: ratio.uncertainties[UNCERTAINTY_FIELDS[method]],
      };
    });
  const { beale, meanOfRatios, intercept } = ratio.estimators;
  const estimators = Object.entries({
    Beale: beale,
    'Mean of ratios': meanOfRatios,
    Intercept: intercept,
  }).map(([name, found]): Row => ({
    name,
    kind: KINDS.estimator,
    value: found?.value ?? null,
    uncertainty: found?.standardUncertainty ?? null,
  }));
  return [...methods, ...estimators].flatMap(({ value, uncertainty, ...row }) => {
    if (value === null || uncertainty === null) return [];
    const tooltip = `${row.name}: ${formatMeasurement(value, 2 * uncertainty)} (2s)`;
    return [
      { ...row, tooltip, x: value, xRange: [value - 2 * uncertainty, value + 2 * uncertainty] as const },
    ];
  });
}

/** Estimators and methods as intervals on one axis. Those that do not apply are left out. */
export function comparisonFigure(
  ratio: RatioResult,
  method: Method,
  { width }: svg.FigureOptions = {},
): svg.Markup {
  const rows = rowsOf(ratio, method).map((row, y) => ({ ...row, y }));
  const frame = {
    width,
    title: `Estimators and methods for ${ratio.name}`,
    description: rows.map(({ tooltip }) => `${tooltip}.`).join(' '),
    x: { label: ratio.name, domain: svg.extent(rows.flatMap(({ xRange }) => xRange)) },
    y: { categories: rows.map(({ name }) => name) },
    height: COMPARISON_HEIGHT,
    legend: Object.values(KINDS),
  };
  return svg.chart(frame, (plot) => [
    ratio.value !== null && svg.rule(plot, { x: ratio.value }, { dashed: true }),
    rows.map((row) => svg.errorBars(plot, [row], row.kind)),
  ]);
}
