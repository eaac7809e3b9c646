import { type Drift, type DriftFit, fitDrift } from '../../calibration/drift.ts';
import { excessCorrelation } from '../../calibration/excess-correlation.ts';
import { findOutliers, type Outlier } from '../../calibration/outliers.ts';
import { emptySeries, predictionVariance, type Series } from '../../calibration/series.ts';
import { RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import { formatNumber, formatPercent } from '../../common/rounding.ts';
import { counted, listed } from '../../common/wording.ts';
import { assumedExcessCorrelation } from '../plan/given-excess.ts';
import type { MeasuredSpot, SessionPlan, Target } from '../steps.ts';
import { placeSpots } from './place-spots.ts';
import { ReferenceSeries } from './reference-series.ts';
import { SequenceWatch } from './sequence-watch.ts';

const FEWEST_FOR_A_SLOPE = 5;
/** β must stand this many standard uncertainties above zero to be divided by. */
const LEAST_SIGNAL_TO_NOISE = 3;

export interface SessionFit {
  /** One for each target; `null` where it cannot be calibrated. */
  fits: (DriftFit | null)[];
  /** Between the ratios. */
  excessCorrelation: number[][];
  /** By the spot's place in the session. */
  outliers: Map<number, Warning[]>;
  lastSeconds: number;
  warnings: Warning[];
}

function driftFor({ standard, givenExcess }: Target, count: number, { drift }: SessionPlan): Drift {
  const needed = givenExcess === undefined ? 2 : 1;
  if (count >= needed) return drift !== 'auto' ? drift : count >= FEWEST_FOR_A_SLOPE ? 'linear' : 'constant';
  const advice =
    count === 0
      ? 'all of its spots are excluded, or could not be reduced.'
      : 'it was measured only once, or only one of its spots is left. Two or more are needed to see how far spots scatter ' +
        'beyond their own uncertainty. If you know that scatter, state it with `excessScatter`, such as 0.01 for 1 %.';
  throw new RatioUncertaintyError(
    count === 0 ? 'STANDARD_ABSENT' : 'STANDARD_MEASURED_ONCE',
    `The standard ${standard} cannot calibrate the session: ${advice}`,
  );
}

function fitTarget(series: Series, target: Target, count: number, plan: SessionPlan): DriftFit | null {
  const { standard, givenExcess } = target;
  const drift = driftFor(target, count, plan);
  if (series.value.length === 0) return null;
  const fit = fitDrift(series, drift, givenExcess);
  if (fit.curve.degreesOfFreedom === 0 && givenExcess === undefined) {
    if (series.value.length < count) return null;
    const message = `With ${counted(count, 'spot')} of ${standard}, a ${drift} drift leaves nothing to show their scatter. Set \`drift\` to constant.`;
    throw new RatioUncertaintyError('TOO_FEW_STANDARDS', message);
  }
  const middle = fit.curve.at(series.seconds[series.seconds.length >> 1]);
  return middle.value > LEAST_SIGNAL_TO_NOISE * Math.sqrt(predictionVariance(middle)) ? fit : null;
}

/** A secondary standard's ratios with the drift taken out, to look for its outliers. */
function withoutDrift(series: Series, { curve }: DriftFit): Series {
  const betas = series.seconds.map((seconds) => curve.at(seconds).value);
  return {
    ...series,
    value: series.value.map((value, i) => value / betas[i]),
    variance: series.variance.map((variance, i) => variance / betas[i] ** 2),
  };
}

function outlierWarning(
  name: string,
  material: string,
  { relativeOffset, standardOffset }: Outlier,
): Warning {
  const offset = `${formatPercent(Math.abs(relativeOffset), 2)} ${relativeOffset < 0 ? 'below' : 'above'}`;
  const message = `${name} lies ${offset} the other spots of ${material}, which is ${formatNumber(Math.abs(standardOffset), 2)} standard uncertainties.`;
  return warning('OUTLIER', message);
}

function flagOutliers(
  references: ReferenceSeries,
  fits: (DriftFit | null)[],
  { targets, options }: SessionPlan,
): Map<number, Warning[]> {
  const flags = new Map<number, Warning[]>();
  for (const [material, { series }] of references.materials) {
    targets.forEach(({ name, standard }, t) => {
      const fit = fits[t];
      if (!fit || series[t].value.length === 0) return;
      const own = material === standard ? fit : fitDrift(withoutDrift(series[t], fit), 'constant');
      for (const outlier of own.level > 0 ? findOutliers(own, options.significance) : []) {
        flags.set(outlier.index, [
          ...(flags.get(outlier.index) ?? []),
          outlierWarning(name, material, outlier),
        ]);
      }
    });
  }
  return flags;
}

/** The first pass over the spots, which are in order of time: β and the excess scatter of each target. */
export function fitSession(spots: Iterable<MeasuredSpot>, plan: SessionPlan): SessionFit {
  const references = new ReferenceSeries(plan);
  const watch = new SequenceWatch(plan);
  for (const placed of placeSpots(spots, plan)) {
    references.add(placed);
    watch.add(placed);
  }
  const fits = plan.targets.map((target, t) => {
    const { count = 0, series } = references.materials.get(target.standard) ?? {};
    return fitTarget(series?.[t] ?? emptySeries(), target, count, plan);
  });
  const weak = plan.targets.filter(({ accepted }, t) => accepted && !fits[t]).map(({ name }) => name);
  const warnings = watch.warnings();
  if (weak.length > 0)
    warnings.push(
      warning(
        'NOT_CALIBRATED',
        `${listed(weak)} cannot be calibrated: the standard's values are too few, too weak or too scattered.`,
      ),
    );
  const ratioFits = fits.filter((_, t) => plan.targets[t].kind === 'ratio');
  return {
    fits,
    excessCorrelation: excessCorrelation(
      ratioFits,
      (a, b) => references.ownCorrelation(a, b),
      (a, b) => assumedExcessCorrelation(plan.targets[a], plan.targets[b]),
    ),
    outliers: flagOutliers(references, fits, plan),
    lastSeconds: watch.lastSeconds,
    warnings,
  };
}
