import { formatMeasurement, formatPercent } from 'ratio-uncertainty/internal/common';
import type { AnalyzeResult } from 'ratio-uncertainty/internal/signal';
import * as svg from '../svg/index.ts';
import { spotNames } from './names.ts';

export const spotsCaption = ({ provenance }: AnalyzeResult, ratio: string): string =>
  `${ratio} across the spots, with ${formatPercent(provenance.options.confidence)} intervals.`;

function layOut(result: AnalyzeResult, ratioName: string, { width }: svg.FigureOptions) {
  const names = spotNames(result.analyses);
  const spots = result.analyses.flatMap((analysis, i) => {
    const ratio = analysis.ratios.find(({ name }) => name === ratioName);
    if (!ratio || ratio.value === null) return [];
    const tooltip = `${names[i]}: ${formatMeasurement(ratio.value, ratio.standardUncertainty)} (1s)`;
    return [
      {
        x: i + 1,
        y: ratio.value,
        yRange: ratio.interval,
        tooltip,
        isWeak: ratio.intervalMethod === 'fieller',
      },
    ];
  });
  // Fieller's intervals can be so wide that the other spots would be lost, so they may run off the plot.
  const frame = {
    width,
    height: 180,
    title: `${ratioName} across the spots`,
    description: spotsCaption(result, ratioName),
    x: { label: 'Spot', domain: [0.5, names.length + 0.5] as const, integer: true },
    y: {
      label: ratioName,
      domain: svg.extent(spots.flatMap(({ y, yRange, isWeak }) => (isWeak ? y : [y, ...yRange]))),
    },
  };
  return { spots, frame };
}

/** The index of the analysis that is drawn nearest to a horizontal position in `spotsFigure`. */
export function spotAt(
  result: AnalyzeResult,
  ratioName: string,
  options: svg.FigureOptions,
  pixel: number,
): number {
  const number = Math.round(svg.plotOf(layOut(result, ratioName, options).frame).x.invert(pixel));
  return Math.min(Math.max(number, 1), result.analyses.length) - 1;
}

/** One ratio across all analyses, numbered from 1. `selected` is the index of one to mark. */
export function spotsFigure(
  result: AnalyzeResult,
  ratioName: string,
  { width, selected }: svg.FigureOptions & { selected?: number } = {},
): svg.Markup {
  const { spots, frame } = layOut(result, ratioName, { width });
  return svg.chart(frame, (plot) => [
    selected !== undefined &&
      svg.region(plot, { x: [selected + 0.5, selected + 1.5] }, { color: svg.seriesColor(1) }),
    svg.errorBars(plot, spots, spots.length > (plot.right - plot.left) / 8 ? { radius: 2, width: 0.6 } : {}),
  ]);
}
