import * as svg from '../svg/index.ts';

/** The differenced residuals of one ratio, thinned for drawing. */
export interface Differences {
  ratio: string;
  timeLabel: string;
  points: svg.Point[];
}

export const DIFFERENCES_CAPTION =
  'How the ratio’s residual differs between neighbouring sweeps. It should scatter about a level line.';

/** With more points than this to a pixel, only the line through them is drawn. */
const MOST_POINTS_A_PIXEL = 0.35;

export function differencesFigure(
  series: Differences,
  options: svg.FigureOptions & { height?: number } = {},
): svg.Markup {
  const frame = {
    ...options,
    title: `Differenced series of ${series.ratio}`,
    description: DIFFERENCES_CAPTION,
    x: {
      label: series.timeLabel,
      domain: svg.extent(
        series.points.map(({ x }) => x),
        { padding: 0.03 },
      ),
    },
    y: {
      label: 'Difference',
      domain: svg.extent(series.points.flatMap(({ y }) => [y, -y])),
    },
    legend: [{ label: series.ratio }],
  };
  return svg.chart(frame, (plot) => {
    const isSparse = series.points.length <= MOST_POINTS_A_PIXEL * (plot.right - plot.left);
    return [
      svg.rule(plot, { y: 0 }),
      svg.line(plot, series.points, { width: 1, opacity: isSparse ? 0.4 : 1 }),
      isSparse && svg.points(plot, series.points, { radius: 2 }),
    ];
  });
}
