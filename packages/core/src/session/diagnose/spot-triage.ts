// Which of a spot's doubts are worth a look, once the session is known.
import { invariantWarnings } from '../../signal/model/invariants.ts';
import { meanOf } from '../../statistics/sums.ts';
import type { DriftFit } from '../../calibration/drift.ts';
import { note, type Warning, warning, withEffect } from '../../common/errors.ts';
import { varianceOf } from '../../uncertainty/components.ts';
import type { CalibratedValue } from '../calibrate/calibrated-value.ts';
import type { SessionFit } from '../calibrate/fit-session.ts';
import type { PlacedSpot } from '../calibrate/place-spots.ts';
import type { MeasuredSpot, SessionPlan } from '../steps.ts';

/** Of the session's time. */
const FAR_SHARE = 0.2;
/** In more than this share of the spots, spikes are the samples' nature, and count as their noise. */
const COMMON_SHARE = 1 / 3;
/** They are then flagged only where they move a ratio out of its interval. */
const BEYOND_INTERVAL = 2;

/** A line's uncertainty grows beyond its points. The other models know nothing of the drift far from the standard. */
export function extrapolationWarnings(
  { seconds, role }: PlacedSpot,
  { fits, lastSeconds }: SessionFit,
  { timeBasis, dating }: SessionPlan,
): Warning[] {
  const beyond = ({ series }: DriftFit) =>
    Math.max(series.seconds[0] - seconds, seconds - series.seconds[series.seconds.length - 1]);
  const outside = fits.filter(
    (fit): fit is DriftFit =>
      fit !== null && (timeBasis !== 'order' || fit.drift !== 'constant') && beyond(fit) > 0,
  );
  if (outside.length === 0) return [];
  // The mass bias of a decay system hardly drifts, and its glass is not dated.
  const isMinor = (fit: DriftFit) =>
    dating?.hasCommonDaughter && (role === 'standard' || fit === fits[dating.y]);
  const isFar = outside
    .filter((fit) => !isMinor(fit))
    .some((fit) => fit.drift !== 'linear' && beyond(fit) > FAR_SHARE * lastSeconds);
  const message = "It was measured before the standard's first spot or after its last, so β is extrapolated.";
  return [(isFar ? warning : note)('EXTRAPOLATED', message)];
}

/** What the standard's invariant ratio shares is the instrument's, and is calibrated away. */
export function invariantsAgainstStandard(
  spot: MeasuredSpot,
  { references }: SessionFit,
  plan: SessionPlan,
): MeasuredSpot {
  if (!spot.figures) return spot;
  const figures = spot.figures.flatMap(({ expected, ...figure }) => {
    const values = references.get(plan.standards[0])?.invariants.get(figure.name);
    return expected && values
      ? { ...figure, expected: { ...expected, value: Number(meanOf(values).toPrecision(6)) } }
      : [];
  });
  const others = spot.warnings.filter(({ code }) => code !== 'INVARIANT_OFF');
  return { ...spot, warnings: [...others, ...invariantWarnings(figures, 'the standard has')] };
}

/** The standard's own invariant ratios, where they are off by more than an instrument's gains explain. */
export function standardInvariantWarnings({ references }: SessionFit, plan: SessionPlan): Warning[] {
  const { invariants, firstFigures = [] } = references.get(plan.standards[0]) ?? {};
  const figures = firstFigures.flatMap((figure) => {
    const values = invariants?.get(figure.name);
    return values
      ? {
          ...figure,
          value: meanOf(values),
          standardUncertainty: figure.standardUncertainty / Math.sqrt(values.length),
        }
      : [];
  });
  return invariantWarnings(figures).map(({ code, message }) => warning(code, `In the standard: ${message}`));
}

/** A spot's warnings were sized by its uncertainty from the sweeps alone. They are sized again by its random one. */
export function resizedWarnings(
  { measurements, warnings }: MeasuredSpot,
  values: (CalibratedValue | null)[],
  ratioCount: number,
  { spikedShare }: SessionFit,
): Warning[] {
  const shares = values.slice(0, ratioCount).map((value, t) => {
    const { noise, standardUncertainty = 0 } = measurements[t] ?? {};
    const own = noise ? Math.sqrt(noise.differencing[0] + noise.blank[0]) : standardUncertainty;
    return value ? (own * value.scale) / Math.sqrt(varianceOf(value.components, 'random')) : 1;
  });
  return warnings.map((found) => {
    if (found.effect === undefined) return found;
    const effect = found.effect * Math.max(...shares);
    const isUsual = found.code === 'SPIKES' && spikedShare > COMMON_SHARE && effect < BEYOND_INTERVAL;
    return isUsual ? { ...withEffect(found, effect), note: true } : withEffect(found, effect);
  });
}
