import { toAccepted } from '../../materials/reference-material.ts';
import { divisorOf } from './reference-series.ts';
import { radiogenicBeta, sisterRatioOf } from './sister-ratio.ts';
import { correctedDate, inversePoint } from './two-ratio-date.ts';
import { deltaOf } from './delta-of.ts';
import type { DriftFit } from '../../calibration/drift.ts';
import type { Prediction } from '../../calibration/series.ts';
import { varianceOf } from '../../uncertainty/components.ts';
import {
  extrapolationWarnings,
  invariantsAgainstStandard,
  resizedWarnings,
} from '../diagnose/spot-triage.ts';
import type { Calibrated, Spot, SpotConcentration, SpotValue } from '../result.ts';
import type { MeasuredRatio, SessionPlan, Target } from '../steps.ts';
import {
  type CalibratedValue,
  calibrateValue,
  degreesOf,
  toCalibrated,
  undefinedCalibrated,
} from './calibrated-value.ts';
import { dateOf, isDated } from './date-of.ts';
import type { SessionFit } from './fit-session.ts';
import type { PlacedSpot } from './place-spots.ts';
import { SOURCES } from './sources.ts';

/** A standard's own spot is judged against a β that leaves it out. */
function betaFor({ series, curve }: DriftFit, { index, seconds, role }: PlacedSpot): Prediction | null {
  let low = 0;
  let high = role === 'standard' ? series.index.length : 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (series.index[middle] < index) low = middle + 1;
    else high = middle;
  }
  const beta = series.index[low] === index ? curve.without(low) : curve.at(seconds);
  return beta && beta.value > 0 ? beta : null;
}

/** Widens each arm of Fieller's interval by what calibration adds. An unbounded end stays so. */
function weakDenominatorInterval(
  measured: MeasuredRatio,
  { value, scale, components }: CalibratedValue,
  whole: Calibrated,
): Calibrated['interval'] {
  if (!measured.fiellerInterval) return whole.interval;
  const total = (whole.standardUncertainty ?? 0) ** 2;
  const added =
    total > 0
      ? ((whole.interval[1] ?? value) - value) *
        Math.sqrt(Math.max(1 - varianceOf(components, SOURCES.signal) / total, 0))
      : 0;
  const [low, high] = measured.fiellerInterval.map((end) =>
    end === null ? null : Math.hypot(end * scale - value, added),
  );
  return [low === null ? null : value - low, high === null ? null : value + high];
}

function spotValue(
  measured: MeasuredRatio | null,
  calibrated: CalibratedValue | null,
  fit: DriftFit | null,
  confidence: number,
): SpotValue {
  const factor = measured?.downHole?.factor ?? 1;
  const raw = measured && {
    value: factor * measured.value,
    standardUncertainty: factor * measured.standardUncertainty,
  };
  if (!measured || !calibrated || !fit)
    return { ...undefinedCalibrated(), internalUncertainty: null, measured: raw };
  const { value, components } = calibrated;
  const whole = toCalibrated(value, components, degreesOf(components, fit), confidence);
  const result: SpotValue = {
    value,
    standardUncertainty: whole.standardUncertainty,
    degreesOfFreedom: whole.degreesOfFreedom,
    interval: weakDenominatorInterval(measured, calibrated, whole),
    randomUncertainty: whole.randomUncertainty,
    systematicUncertainty: whole.systematicUncertainty,
    biasUncertainty: whole.biasUncertainty,
    internalUncertainty: Math.sqrt(varianceOf(components, SOURCES.signal)),
    measured: raw,
  };
  if (measured.downHole) result.downHoleFactor = factor;
  return result;
}

function ratioOf(
  { name, delta }: Target,
  value: SpotValue,
  calibrated: CalibratedValue | null,
  { options }: SessionPlan,
): Spot['ratios'][number] {
  const ratio = Object.assign({ name }, value);
  if (!delta) return ratio;
  const shown = delta.hasRatio ? ratio : { ...ratio, ...undefinedCalibrated(), internalUncertainty: null };
  return { ...shown, delta: deltaOf(delta, value, calibrated?.components ?? [], options).delta };
}

function concentration(
  { name, element }: Target,
  value: SpotValue,
  limits: MeasuredRatio['detection'],
  scale?: number,
): SpotConcentration {
  const detection =
    limits && scale !== undefined
      ? {
          criticalLevel: limits.criticalLevel * scale,
          longerich: limits.longerich * scale,
          pettke: limits.pettke && limits.pettke * scale,
        }
      : null;
  const detectionLimit = (detection && Math.max(detection.longerich, detection.pettke ?? 0)) || null;
  const belowDetection = detection && value.value !== null ? value.value <= (detectionLimit ?? 0) : null;
  // Field by field, since spreading `value` would cost more than calibrating it did.
  const result = {
    element: element ?? '',
    channel: name,
    value: value.value,
    standardUncertainty: value.standardUncertainty,
    degreesOfFreedom: value.degreesOfFreedom,
    interval: value.interval,
    randomUncertainty: value.randomUncertainty,
    systematicUncertainty: value.systematicUncertainty,
    biasUncertainty: value.biasUncertainty,
    internalUncertainty: value.internalUncertainty,
    measured: value.measured,
  } as SpotConcentration;
  if (value.beta) result.beta = value.beta;
  result.detectionLimit = detectionLimit;
  result.detection = detection;
  result.belowDetection = belowDetection;
  return result;
}

/** Of the random parts: the spot's own correlation and that of the excess scatter, each by its share. */
function randomCorrelation(
  values: (CalibratedValue | null)[],
  own: Spot['correlation'],
  excess: number[][],
): Spot['correlation'] {
  const parts = values.slice(0, own.length).map(
    (one) =>
      one && {
        own: Math.sqrt(varianceOf(one.components, SOURCES.signal)),
        excess: Math.sign(one.value) * Math.sqrt(varianceOf(one.components, SOURCES.excess)),
        random: Math.sqrt(varianceOf(one.components, 'random')),
      },
  );
  return own.map((row, a) =>
    row.map((correlation, b) => {
      const x = parts[a];
      const y = parts[b];
      if (!x || !y || !(x.random * y.random > 0)) return null;
      const covariance = (correlation ?? 0) * x.own * y.own + excess[a][b] * x.excess * y.excess;
      return a === b ? 1 : Math.max(-1, Math.min(1, covariance / (x.random * y.random)));
    }),
  );
}

/** `undefined` where it is simply the measured ratio over the target's accepted one. */
function ownBeta(
  placed: PlacedSpot,
  measured: MeasuredRatio,
  t: number,
  { fits }: SessionFit,
  plan: SessionPlan,
) {
  const { dating } = plan;
  const { common } = placed.material;
  const divisor = divisorOf(placed, t, plan);
  if (divisor === undefined) return undefined;
  if (plan.targets[t].isAsMeasured) return { value: 1, standardUncertainty: 0 };
  const whole = {
    value: measured.value / divisor,
    standardUncertainty: measured.standardUncertainty / divisor,
  };
  const sister = dating?.x === t && common && sisterRatioOf(placed.spot, dating, common);
  if (sister) return radiogenicBeta(whole, sister, fits[dating.y]?.curve.at(placed.seconds).value ?? NaN);
  return (measured.downHole ?? plan.further) ? whole : undefined;
}

/** `undefined` where none is asked for, by `commonLead` or by the anchor of the material's isochron. */
function correctedDateOf(
  { identity, material }: PlacedSpot,
  spot: Spot,
  values: (CalibratedValue | null)[],
  { shared }: SessionFit,
  plan: SessionPlan,
) {
  const { dating, isochrons, options } = plan;
  const stated = isochrons?.[identity.key]?.anchor ?? (material.synthetic ? undefined : options.commonLead);
  if (!dating || stated === undefined) return undefined;
  const [point, daughter, sister] = [inversePoint(spot, dating), values[dating.x], values[dating.y]];
  const initial = stated === 'model' ? stated : toAccepted(stated);
  return (
    point &&
    daughter &&
    sister &&
    correctedDate(point, [daughter, sister], initial, shared[dating.x], { ...plan, dating })
  );
}

/** One spot's result, with the calibrated value of each target for the means. */
export function calibrateSpot(placed: PlacedSpot, material: string, session: SessionFit, plan: SessionPlan) {
  const { spot, seconds, role, excludedBy, index } = placed;
  const { confidence } = plan.options;
  const { file, sample, ablation, acquired, onsetSeconds, windows } = spot;
  const result: Spot = {
    file,
    sample,
    ablation,
    material,
    role,
    excluded: excludedBy.length > 0,
    acquired,
    seconds,
    onsetSeconds,
    windows,
    ...(spot.lead206Cps !== undefined && { lead206Cps: spot.lead206Cps }),
    ...(spot.figures && { figures: spot.figures }),
    ratios: [],
    correlation: [],
    dates: [],
    concentrations: [],
    warnings: [...(session.outliers.get(index) ?? []), ...extrapolationWarnings(placed, session, plan)],
  };
  const explain = (code: string, message: string) => result.warnings.push({ code, message, note: true });
  const values = plan.targets.map((target, t) => {
    const measured = spot.measurements[t];
    const fit = session.fits[t];
    const conversion = placed.material.conversions[t];
    const beta = fit && betaFor(fit, placed);
    if (fit && !beta)
      explain('NOT_CALIBRATED', `${target.name}: the other spots of the standard give no β for this spot.`);
    const calibrated =
      measured &&
      fit &&
      beta &&
      conversion &&
      calibrateValue(measured, beta, fit, conversion, session.shared[t]);
    const value = spotValue(measured, calibrated, fit, confidence);
    const own = role === 'standard' && measured ? ownBeta(placed, measured, t, session, plan) : undefined;
    if (own) value.beta = own;
    if (target.kind === 'ratio') result.ratios.push(ratioOf(target, value, calibrated, plan));
    else result.concentrations.push(concentration(target, value, measured?.detection, calibrated?.scale));
    if (!isDated(target, placed.material)) return calibrated;
    const { date } = dateOf(target, value, calibrated?.components ?? [], plan.options);
    result.dates.push(Object.assign({ name: target.name }, date));
    if (calibrated && date.value === null)
      explain('NO_DATE', `${target.name}: no age gives this ratio, so it has no date.`);
    return calibrated;
  });
  result.warnings.push(
    ...resizedWarnings(invariantsAgainstStandard(spot, session, plan), values, result.ratios.length, session),
  );
  result.correlation = randomCorrelation(values, spot.correlation, session.excessCorrelation);
  const corrected = correctedDateOf(placed, result, values, session, plan);
  const { fits } = session;
  const fit = plan.dating && fits[plan.dating.x];
  if (corrected && fit) {
    const { value, components, initialRatio } = corrected;
    result.correctedDate = {
      ...toCalibrated(value, components, degreesOf(components, fit), confidence),
      initialRatio,
    };
  } else if (corrected === null)
    explain('NO_DATE', 'No line from the initial ratio through this spot gives a date.');
  return { spot: result, values, corrected };
}
