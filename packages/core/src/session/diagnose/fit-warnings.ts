import { abbeQuotient } from '@ratio-uncertainty/kernel/residuals';
import type { DriftFit } from '../../calibration/drift.ts';
import { noteIf, warnIf, type Warning, withEffect } from '../../common/errors.ts';
import { listed } from '../../common/wording.ts';
import { isAbbeBelow } from '../../signal/diagnostics/abbe.ts';
import { type SessionFit, typicalUncertainty } from '../calibrate/fit-session.ts';
import type { SessionPlan } from '../steps.ts';

const FEW_DEGREES = 3;

/** Whether the standard's residuals still run in order of time: Abbe's test. */
function hasDriftLeft({ series, curve, drift, scatterVariance }: DriftFit, significance: number): boolean {
  if (drift === 'bracketing' || scatterVariance === 0) return false;
  const residuals = series.value.map((value, point) => value - curve.at(series.seconds[point]).value);
  return isAbbeBelow(abbeQuotient(Float64Array.from(residuals), false), residuals.length, significance);
}

export function fitWarnings(session: SessionFit, plan: SessionPlan): Warning[] {
  const fitted = plan.targets.flatMap((target, t) => {
    const fit = session.fits[t];
    return fit ? { ...target, t, fit } : [];
  });
  const names = (some: typeof fitted) => listed(some.map(({ name }) => name));
  const drifting = fitted.filter(({ fit }) => hasDriftLeft(fit, plan.options.significance / fitted.length));
  const shares = drifting.map(
    ({ fit, t }) => Math.sqrt(fit.excessVariance) / typicalUncertainty(session, t, plan),
  );
  const rough = fitted.filter(
    ({ fit, givenExcess }) => fit.scatterDegrees < FEW_DEGREES && givenExcess === undefined,
  );
  const unbiased = fitted.filter(({ biasFrom }) => !biasFrom && plan.options.schemaVersion > 1);
  const assumed = fitted.filter(({ biasFrom }) => biasFrom === 'default');
  return [
    ...warnIf(
      drifting.length > 0,
      'DRIFT_REMAINS',
      `The standard wanders about the fitted curve in ${names(drifting)}. That counts as excess scatter; a bracketing \`drift\` may follow it better.`,
    ).map((found) => withEffect(found, Math.max(...shares))),
    ...warnIf(
      rough.length > 0,
      'FEW_STANDARDS',
      `The standard has so few spots that the excess scatter of ${names(rough)} is only roughly known, and may have been missed. Measure more, or state \`excessScatter\`.`,
    ),
    ...noteIf(
      assumed.length > 0,
      'BIAS_ASSUMED',
      `The long-term bias of ${names(assumed)} rests on a usual figure. Give your laboratory's as \`bias\` or \`history\`.`,
    ),
    ...noteIf(
      unbiased.length > 0,
      'NO_LONG_TERM_BIAS',
      `The total uncertainty of ${names(unbiased)} holds no long-term bias. Give your laboratory's as \`bias\` or \`history\`.`,
    ),
  ];
}
