import { remember } from '../../formats/remember.ts';
import { note, type Warning } from '../../common/errors.ts';
import { VarianceGroup } from '../../statistics/moderated-variance.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import type { MeasuredRatio, MeasuredSpot, SessionPlan } from '../steps.ts';
import { withDerivedRatio } from './derived-ratio.ts';
import { type PlacedSpot } from './place-spots.ts';

const FEWEST_SPOTS = 5;

const ALLOWED_FOR = new Map([
  ['SERIAL_CORRELATION', 'Neighbouring sweeps are not independent. The moderated variance allows for that.'],
  ['TREND_IN_DIFFERENCES', 'Differencing leaves some of the trend. The moderated variance allows for that.'],
]);

/** For each target, the group that a material's spots are moderated in; `null` where they keep differencing. */
export type Moderation = (materialKey: string) => (VarianceGroup | null)[];

/**
 * A material with enough spots is a group. The other reference materials form one, and the other unknowns another, since
 * zoned unknowns would inflate a standard's uncertainty. Those two are joined if either is too small.
 */
export function moderationOf(spots: Iterable<PlacedSpot>, plan: SessionPlan): Moderation {
  const newGroups = () => plan.targets.map(() => new VarianceGroup());
  const materials = new Map<string, { kind: number; groups: VarianceGroup[] }>();
  for (const { spot, identity, material, excludedBy } of spots) {
    const own = materials.get(identity.key) ?? { kind: Number(material.isReference), groups: newGroups() };
    materials.set(identity.key, own);
    if (excludedBy.length === 0)
      spot.measurements.forEach((one, t) => one?.noise && own.groups[t].add(one.noise));
  }
  const [unknowns, references, both] = [newGroups(), newGroups(), newGroups()];
  for (const { kind, groups } of materials.values())
    groups.forEach((group, t) => {
      if (group.count < FEWEST_SPOTS)
        for (const rest of [kind ? references : unknowns, both]) rest[t].absorb(group);
    });
  return remember((key) => {
    const { kind = 0, groups = [] } = materials.get(key) ?? {};
    return groups.map((own, t) => {
      const choices = [own, (kind ? references : unknowns)[t], both[t]];
      return choices.find(({ count }) => count >= FEWEST_SPOTS) ?? null;
    });
  });
}

function moderatedRatio(measured: MeasuredRatio | null, group?: VarianceGroup | null): MeasuredRatio | null {
  if (!measured?.noise || !group) return measured;
  const { value, noise, fiellerInterval } = measured;
  const own = group.moderate(noise);
  const variances = [own[0], noise.blank[0]];
  const standardUncertainty = Math.sqrt(variances[0] + variances[1]);
  const stretch = (end: number | null) =>
    end === null ? null : value + ((end - value) * standardUncertainty) / measured.standardUncertainty;
  const result = { ...measured };
  result.standardUncertainty = standardUncertainty;
  result.degreesOfFreedom = effectiveDegreesOfFreedom(variances, [own[1], noise.blank[1]]);
  if (fiellerInterval) result.fiellerInterval = [stretch(fiellerInterval[0]), stretch(fiellerInterval[1])];
  return result;
}

function withoutAllowedFor(warnings: Warning[]): Warning[] {
  const kept = warnings.filter(({ code }) => !ALLOWED_FOR.has(code));
  ALLOWED_FOR.forEach((text, code) => {
    if (warnings.some((own) => own.code === code)) kept.push(note(code, text));
  });
  return kept;
}

/** The spot with moderated uncertainties. The correlations stay those of differencing. */
export function moderated<Measured extends MeasuredSpot>(
  placed: PlacedSpot<Measured>,
  moderation: Moderation,
  plan: SessionPlan,
): PlacedSpot<Measured> {
  const { spot, identity } = placed;
  const groups = moderation(identity.key);
  const measurements = spot.measurements.map((measured, t) => moderatedRatio(measured, groups.at(t)));
  if (measurements.every((measured, t) => measured === spot.measurements[t])) return placed;
  return {
    ...placed,
    spot: withDerivedRatio({ ...spot, measurements, warnings: withoutAllowedFor(spot.warnings) }, plan),
  };
}
