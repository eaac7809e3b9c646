import { note, type Warning, warning } from '../../common/errors.ts';
import { formatNumber, formatPercent } from '../../common/rounding.ts';
import { listed } from '../../common/wording.ts';
import type { Material, MaterialValue } from '../result.ts';
import type { SessionPlan, Target } from '../steps.ts';

/** A ratio is left out where a checked concentration rests on the same channels. */
function namedValues(
  { ratios, concentrations }: Material,
  targets: readonly Target[],
): [string, MaterialValue][] {
  const internal = targets.at(-1)?.denominator;
  const isRestated = ({ numerators, denominator }: Target) =>
    denominator === internal &&
    concentrations.some(({ channel, check }) => check && channel === numerators[0]);
  return [
    ...ratios
      .filter((_, t) => !isRestated(targets[t]))
      .map((ratio): [string, MaterialValue] => [`the ratio ${ratio.name}`, ratio]),
    ...concentrations.map((content): [string, MaterialValue] => [
      `${content.element} from ${content.channel}`,
      content,
    ]),
  ];
}

function secondaryWarnings(name: string, values: [string, MaterialValue][], confidence: number): Warning[] {
  const offsets = values.flatMap(([own, { check }]) =>
    check && !check.agrees ? `${own} (${check.offset > 0 ? '+' : ''}${formatPercent(check.offset, 2)})` : [],
  );
  const scatters = values.flatMap(([own, { overdispersed, mswd }]) =>
    overdispersed && mswd ? `${own} (MSWD ${formatNumber(mswd, 2)})` : [],
  );
  const offset = `${name} is off its accepted value by more than the ${formatPercent(confidence)} interval in ${listed(offsets)}. The unknowns may be off as far.`;
  const scatter =
    `${name} scatters more than its uncertainties allow in ${listed(scatters)}. Unless it is heterogeneous, the ` +
    "primary standard understates the excess scatter, and the unknowns' uncertainties are too small. You can state a larger `excessScatter`.";
  return [
    ...(offsets.length > 0 ? [warning('SECONDARY_OFFSET', offset)] : []),
    ...(scatters.length > 0 ? [warning('SECONDARY_SCATTER', scatter)] : []),
  ];
}

export function materialWarnings(
  materials: readonly Material[],
  { options, targets }: SessionPlan,
): Warning[] {
  const where = (holds: (value: MaterialValue) => unknown) =>
    materials.filter((material) => namedValues(material, targets).some(([, value]) => holds(value)));
  const checked = where(({ check }) => check);
  const warnings = checked.flatMap((material) =>
    secondaryWarnings(material.name, namedValues(material, targets), options.confidence),
  );
  const dispersed = where(({ overdispersed }) => overdispersed).filter(
    (material) => !checked.includes(material),
  );
  if (dispersed.length > 0) {
    const message =
      `The spots of ${listed(dispersed.map(({ name }) => name))} scatter more than their uncertainties allow in some ` +
      'values. Those means may not describe one population, and are widened by √MSWD.';
    warnings.push(note('OVERDISPERSED', message));
  }
  if (checked.length === 0) {
    const message =
      'No secondary standard with accepted values was measured, so nothing checks the accuracy.';
    warnings.push(note('NO_SECONDARY_STANDARD', message));
  }
  return warnings;
}
