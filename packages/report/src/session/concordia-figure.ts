import { ticks } from 'd3-array';
import { concordiaAt, DATING_CONSTANTS, type DatingConstants } from 'ratio-uncertainty/internal/dating';
import {
  concordiaPoints,
  type IsoplotrFormat,
  type SessionResult,
  type Spot,
} from 'ratio-uncertainty/internal/session';
import * as svg from '../svg/index.ts';
import { groupsOf, spotKey } from './groups.ts';

export const CONCORDIA_CAPTION =
  'Ellipses hold 95 % of the random uncertainty. Ages along the curve are in Ma. The spots are drawn with any common lead.';

/** √χ² for 95 % with two degrees of freedom. */
export const ELLIPSE_FACTOR = 2.4477;
const OLDEST_MA = 4600;
/** More filled ellipses than these hide each other and the curve. */
const MOST_FILLED = 5;
const CURVE_STEPS = 120;
const LABEL_HEIGHT = 14;
const AXES = { 1: ['²⁰⁷Pb/²³⁵U', '²⁰⁶Pb/²³⁸U'], 2: ['²³⁸U/²⁰⁶Pb', '²⁰⁷Pb/²⁰⁶Pb'] };
/** Above it a spot is mostly common lead, which Tera and Wasserburg's diagram shows better. */
const COMMON_LEAD_RATIO = 0.2;

function curveAt(ma: number, format: IsoplotrFormat, constants: DatingConstants) {
  const ratios = concordiaAt(ma, constants);
  return format === 1
    ? { x: ratios['Pb207/U235'], y: ratios['Pb206/U238'] }
    : { x: 1 / ratios['Pb206/U238'], y: ratios['Pb207/Pb206'] };
}

const isWithin = (value: number, [low, high]: svg.Domain) => value >= low && value <= high;

export function concordiaCurve(
  plot: svg.Plot,
  format: IsoplotrFormat,
  constants: DatingConstants,
): svg.Content {
  const isShown = (ma: number) => {
    const { x, y } = curveAt(ma, format, constants);
    return isWithin(x, plot.x.domain) && isWithin(y, plot.y.domain);
  };
  // Steps of 0.2 % find even the short stretch that crosses one material's spots.
  const shown = Array.from({ length: 5500 }, (_, step) => OLDEST_MA / 1.002 ** step).filter(isShown);
  if (shown.length === 0) return null;
  const [young, old] = [Math.min(...shown) / 1.003, Math.max(...shown) * 1.003];
  const curve = Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    curveAt(young * (old / young) ** (step / CURVE_STEPS), format, constants),
  );
  const round =
    format === 2 && old > 5 * young
      ? [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 3000, 4000]
      : ticks(young, old, 6);
  const marked: { x: number; y: number; ma: number }[] = [];
  for (const ma of round.filter(isShown)) {
    const [at, last] = [curveAt(ma, format, constants), marked.at(-1)];
    const touches =
      last &&
      Math.abs(plot.x(at.x) - plot.x(last.x)) < svg.textWidth(`${ma} `) &&
      Math.abs(plot.y(at.y) - plot.y(last.y)) < LABEL_HEIGHT;
    if (!touches) marked.push({ ...at, ma });
  }
  const beside = format === 1 ? ({ anchor: 'end', dx: -7, dy: -7 } as const) : { dx: 6, dy: -9 };
  return [
    svg.line(plot, curve, { color: svg.color('text'), width: 1 }),
    svg.points(plot, marked, { color: svg.color('text'), radius: 2.5, hollow: true }),
    marked.map((at) => svg.label(plot, at, String(at.ma), beside)),
  ];
}

/** `null` when the spots have no two U-Pb ratios. Spots with much common lead get Tera and Wasserburg's diagram. */
export function concordiaFigure(
  result: SessionResult,
  spots: readonly Spot[],
  { showsExcluded, ...options }: svg.FigureOptions & { showsExcluded?: boolean } = {},
): svg.Markup | null {
  const [wetherill, teraWasserburg] = [concordiaPoints(result, 1), concordiaPoints(result, 2)];
  const dated = spots.filter((spot) => (showsExcluded ?? !spot.excluded) && wetherill?.(spot));
  if (!wetherill || !teraWasserburg || dated.length === 0) return null;
  const hasCommonLead =
    dated.filter((spot) => (teraWasserburg(spot)?.y ?? 0) > COMMON_LEAD_RATIO).length > dated.length / 4;
  const [format, pointOf] = hasCommonLead ? ([2, teraWasserburg] as const) : ([1, wetherill] as const);
  const groups = groupsOf(result, dated).map((group) => ({
    ...group,
    shapes: group.spots.flatMap((spot) => {
      const point = pointOf(spot);
      return point
        ? {
            ...point,
            xRadius: ELLIPSE_FACTOR * point.xUncertainty,
            yRadius: ELLIPSE_FACTOR * point.yUncertainty,
            tooltip: spot.sample,
            key: spotKey(spot),
            excluded: spot.excluded,
          }
        : [];
    }),
  }));
  const shapes = groups.flatMap((group) => group.shapes);
  // The curve is always in view: from the origin in format 2, and otherwise level with the first spot.
  const constants = result.recipe.constants ?? DATING_CONSTANTS;
  const anchor =
    format === 2
      ? { x: 0, y: 0 }
      : curveAt(Math.log1p(Math.max(shapes[0].y, 0)) / constants.decay238.value / 1e6, 1, constants);
  const frame = {
    height: Math.round(Math.min((options.width ?? svg.DEFAULT_WIDTH) * 0.66, 400)),
    ...options,
    title: 'Concordia diagram',
    description: CONCORDIA_CAPTION,
    x: {
      label: AXES[format][0],
      domain: svg.extent([anchor.x, ...shapes.flatMap(({ x, xRadius }) => [x - xRadius, x + xRadius])]),
    },
    y: {
      label: AXES[format][1],
      domain: svg.extent([anchor.y, ...shapes.flatMap(({ y, yRadius }) => [y - yRadius, y + yRadius])]),
    },
    legend: groups.map(({ name, series }) => ({
      label: name,
      color: svg.seriesColor(series),
      mark: 'area' as const,
      opacity: 0.6,
    })),
  };
  return svg.chart(frame, (plot) => [
    groups.map((group) =>
      group.shapes.map((shape) =>
        svg.ellipse(plot, shape, {
          color: shape.excluded ? svg.color('muted') : svg.seriesColor(group.series),
          hollow: shape.excluded || group.shapes.length > MOST_FILLED,
          dashed: shape.excluded,
          opacity: 0.75,
        }),
      ),
    ),
    concordiaCurve(plot, format, constants),
  ]);
}
