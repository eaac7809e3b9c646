import { formatMeasurement, formatPercent } from 'ratio-uncertainty/internal/common';
import { curvePoint, type CurveResult, type IdmsResult } from 'ratio-uncertainty/internal/idms';
import type { Estimate } from 'ratio-uncertainty/internal/statistics';
import * as svg from '../svg/index.ts';

const CURVE_POINTS = 160;
const MOST_LABELS = 4;
/** Blends that span more than this factor get a logarithmic axis. */
const WIDEST_LINEAR_SPAN = 30;
const REVERSE = { color: svg.seriesColor(0) };
const UNKNOWN = { color: svg.seriesColor(1), shape: 'diamond' } as const;

interface Blend {
  name: string;
  massRatio: Estimate;
  ratio: Estimate;
}

/** The axis of mass ratios, and the calibrated curve along it. `margin` is the factor of room beyond the blends. */
function layOut(result: IdmsResult, margin: number, fromZero: boolean) {
  const { confidence } = result.provenance.options;
  const curve = result.referenceCurve ?? result.curve;
  const masses = [...result.reverse, ...result.unknowns].map(({ massRatio }) => massRatio.value);
  const [least, most] = [Math.min(...masses), Math.max(...masses)];
  const log = most / least > WIDEST_LINEAR_SPAN;
  // Far from the spike the curve is too steep at zero to show anything else, and with a negative Q it has a pole.
  const low = fromZero && !log && curve.Q > least / 10 ? 0 : least / margin;
  const high = most * margin;
  const xs = Array.from({ length: CURVE_POINTS + 1 }, (_, i) =>
    log ? low * (high / low) ** (i / CURVE_POINTS) : low + ((high - low) * i) / CURVE_POINTS,
  ).filter((x) => (x + curve.Q) * (least + curve.Q) > 0);
  const trace = (of: CurveResult) => xs.map((x) => ({ x, ...curvePoint(of, x, confidence) }));
  const name =
    result.assay === 'spike' ? 'Amount ratio of sample to spike' : 'Mass ratio of material to spike';
  return { curve, trace, confidence, axis: { label: `${name}, x`, domain: [low, high] as const, log } };
}

function legendOf({ reverse, provenance }: IdmsResult): svg.LegendEntry[] {
  return [
    {
      label: `${formatPercent(provenance.options.confidence)} band of the curve`,
      color: svg.color('muted'),
      mark: 'area',
    },
    ...(reverse.length > 0 ? [{ label: 'reverse blend', ...REVERSE, mark: 'point' } as const] : []),
    { label: 'unknown', ...UNKNOWN, mark: 'point' },
  ];
}

/** A blend with its intervals, `baseline` below where it was measured. */
function pointOf({ name, massRatio, ratio }: Blend, baseline = 0): svg.Measured {
  const text = ({ value, standardUncertainty }: Estimate) => formatMeasurement(value, standardUncertainty);
  return {
    x: massRatio.value,
    y: ratio.value - baseline,
    xRange: massRatio.interval,
    yRange: [ratio.interval[0] - baseline, ratio.interval[1] - baseline],
    tooltip: `${name}: x = ${text(massRatio)}, y = ${text(ratio)} (1s)`,
  };
}

/** The isotope dilution curve with its band and all blends. */
export function dilutionCurveFigure(result: IdmsResult, { width }: svg.FigureOptions = {}): svg.Markup {
  const { curve, trace, axis } = layOut(result, 1.35, true);
  const points = trace(curve);
  const hasOwnCurve = result.curve.b !== curve.b || result.curve.Q !== curve.Q;
  const ownLegend: svg.LegendEntry = { label: `curve of ${result.name}`, color: UNKNOWN.color, dashed: true };
  const ratios = [...result.reverse, ...result.unknowns].flatMap(({ ratio }) => ratio.interval);
  // Labels go on the side to which the curve does not bend.
  const labelStyle = { dx: 7, dy: curve.a > curve.b ? -11 : 13, color: UNKNOWN.color };
  return svg.chart(
    {
      width,
      title: 'Isotope dilution curve',
      description: `Isotope ratio against mass ratio, with ${result.reverse.length} reverse and ${result.unknowns.length} unknown blends.`,
      x: axis,
      y: {
        label: 'Isotope ratio, y',
        domain: svg.extent([...points.map(({ y }) => y), ...ratios], { padding: 0.08 }),
      },
      legend: [...legendOf(result), ...(hasOwnCurve ? [ownLegend] : [])],
    },
    (plot) => [
      svg.band(
        plot,
        points.map(({ x, y, halfWidth }) => ({ x, low: y - halfWidth, high: y + halfWidth })),
        { color: svg.color('muted'), opacity: 0.25 },
      ),
      svg.line(plot, points, { color: svg.color('muted') }),
      hasOwnCurve && svg.line(plot, trace(result.curve), { color: UNKNOWN.color, width: 1, dashed: true }),
      svg.errorBars(
        plot,
        result.reverse.map((blend) => pointOf(blend)),
        REVERSE,
      ),
      svg.errorBars(
        plot,
        result.unknowns.map((blend) => pointOf(blend)),
        UNKNOWN,
      ),
      result.unknowns.length <= MOST_LABELS &&
        result.unknowns.map((blend) => svg.label(plot, pointOf(blend), blend.name, labelStyle)),
    ],
  );
}

/** The same with the curve taken away, where the band, which is mostly thinner than a line, can be seen. */
export function curveResidualFigure(result: IdmsResult, { width }: svg.FigureOptions = {}): svg.Markup {
  const { curve, trace, axis, confidence } = layOut(result, 1.15, false);
  const points = trace(curve).map(({ x, halfWidth }) => ({ x, low: -halfWidth, high: halfWidth }));
  const reverse = result.reverse.map((blend) =>
    pointOf(blend, curvePoint(curve, blend.massRatio.value, confidence).y),
  );
  const unknowns = result.unknowns.map((blend) => pointOf(blend, blend.ratio.value));
  const ends = [
    ...points.flatMap(({ low, high }) => [low, high]),
    ...[...reverse, ...unknowns].flatMap(({ yRange }) => yRange ?? []),
  ];
  return svg.chart(
    {
      width,
      height: 170,
      title: 'Distance of the blends from the curve',
      description:
        'The isotope ratio of each blend less that of the curve, with the uncertainty band of the curve.',
      x: axis,
      y: { label: 'y − curve', domain: svg.extent(ends) },
      legend: legendOf(result),
    },
    (plot) => [
      svg.band(plot, points, { color: svg.color('muted') }),
      svg.rule(plot, { y: 0 }),
      svg.errorBars(plot, reverse, REVERSE),
      svg.errorBars(plot, unknowns, UNKNOWN),
    ],
  );
}
