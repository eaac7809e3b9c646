import { solveDate } from '../../dating/dates.ts';
import { coverageFactor } from '../../statistics/coverage-factor.ts';
import type { Accepted } from '../../uncertainty/quantity.ts';
import { type CalibratedValue, undefinedCalibrated } from '../calibrate/calibrated-value.ts';
import { dateOf, isDated } from '../calibrate/date-of.ts';
import type { SessionFit } from '../calibrate/fit-session.ts';
import type { PlacedSpot } from '../calibrate/place-spots.ts';
import type { Calibrated, Check, Material, MaterialValue, Spot } from '../result.ts';
import type { SessionPlan, Target } from '../steps.ts';
import { MaterialMean } from './material-mean.ts';
import { ReplicateTally } from './replicate-check.ts';

function checkOf(
  { value, standardUncertainty, degreesOfFreedom }: Calibrated,
  accepted: Accepted | null,
  confidence: number,
): Check | null {
  if (!accepted || value === null || standardUncertainty === null) return null;
  const uncertainty = Math.hypot(standardUncertainty, accepted.standardUncertainty);
  const degrees =
    standardUncertainty > 0
      ? (degreesOfFreedom ?? Infinity) * (uncertainty / standardUncertainty) ** 4
      : Infinity;
  const agrees = Math.abs(value - accepted.value) <= coverageFactor(confidence, degrees) * uncertainty;
  return {
    accepted,
    offset: value / accepted.value - 1,
    offsetUncertainty: uncertainty / accepted.value,
    agrees,
  };
}

/** The check of a ratio, as dates. The decay constants are common to both, and cancel. */
function dateCheck({ isotopes }: Target, { value }: Calibrated, check: Check | null): Check | null {
  const date = check && solveDate(isotopes ?? '', check.accepted.value);
  if (!check || !date || value === null) return null;
  const perRatio = Math.abs(date.slope);
  return {
    accepted: { value: date.value, standardUncertainty: perRatio * check.accepted.standardUncertainty },
    offset: value / date.value - 1,
    offsetUncertainty: (perRatio * check.offsetUncertainty * check.accepted.value) / date.value,
    agrees: check.agrees,
  };
}

/** Sums up the spots of one material as they pass. */
export class MaterialTally {
  readonly #first: Pick<PlacedSpot, 'identity' | 'material' | 'role'>;
  readonly #targets: { mean: MaterialMean; replicate: ReplicateTally; belowDetection: number }[];
  #count = 0;

  constructor({ identity, material, role }: PlacedSpot) {
    this.#first = { identity, material, role };
    this.#targets = material.conversions.map(() => ({
      mean: new MaterialMean(),
      replicate: new ReplicateTally(),
      belowDetection: 0,
    }));
  }

  /** As its first spot spells it. */
  get name(): string {
    return this.#first.identity.name;
  }

  add({ ratios, concentrations }: Spot, values: readonly (CalibratedValue | null)[]): void {
    this.#count++;
    [...ratios, ...concentrations].forEach((entry, t) => {
      const [sums, value] = [this.#targets[t], values[t]];
      const isBelow = 'belowDetection' in entry && entry.belowDetection === true;
      if (entry.measured) sums.replicate.add(entry.measured);
      if (value) sums.mean.add(value, isBelow);
      if (isBelow) sums.belowDetection++;
    });
  }

  #valueOf(t: number, { fits }: SessionFit, { options, targets }: SessionPlan): MaterialValue {
    const { identity, material } = this.#first;
    const [{ mean, replicate }, fit, conversion] = [this.#targets[t], fits[t], material.conversions[t]];
    const value =
      fit && conversion && mean.count > 0
        ? mean.result(fit, conversion.sharedVariance, options)
        : {
            ...undefinedCalibrated(),
            count: 0,
            weighted: false,
            mswd: null,
            mswdWithoutExcess: null,
            overdispersed: false,
          };
    const expected = identity.known === targets[t].standard ? null : (conversion?.expected ?? null);
    const excessScatter = fit && Math.sqrt(fit.excessVariance);
    return {
      ...value,
      excessScatter,
      replicate: replicate.result(),
      check: checkOf(value, expected, options.confidence),
    };
  }

  result(session: SessionFit, plan: SessionPlan): Material {
    const { identity, material, role } = this.#first;
    const reference = material.isReference ? identity.known : null;
    const result: Material = {
      name: this.name,
      reference,
      role,
      count: this.#count,
      ratios: [],
      dates: [],
      concentrations: [],
    };
    plan.targets.forEach((target, t) => {
      const { name, element } = target;
      const value = this.#valueOf(t, session, plan);
      if (element === null) result.ratios.push({ name, ...value });
      else
        result.concentrations.push({
          element,
          channel: name,
          ...value,
          spotsBelowDetection: this.#targets[t].belowDetection,
        });
      if (!isDated(target, material)) return;
      const date = dateOf(target, value, plan.options.confidence);
      result.dates.push({ name, ...date, check: dateCheck(target, date, value.check) });
    });
    return result;
  }
}
