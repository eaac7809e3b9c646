import { note, type Warning } from '../../common/errors.ts';
import { formatNumber, formatPercent, signedPercent } from '../../common/rounding.ts';
import { listed } from '../../common/wording.ts';
import type { SessionFit } from '../calibrate/fit-session.ts';
import type { Material, MaterialValue } from '../result.ts';
import type { SessionPlan, Target } from '../steps.ts';

type Judged = Pick<MaterialValue, 'check' | 'mswd' | 'overdispersed'>;

/** A ratio is left out where a checked concentration rests on the same channels. */
function namedValues(
  { ratios, concentrations, isochron }: Material,
  targets: readonly Target[],
): [string, Judged][] {
  const internal = targets.at(-1)?.denominator;
  const isRestated = ({ numerators, denominator }: Target) =>
    denominator === internal &&
    concentrations.some(({ channel, check }) => check && channel === numerators[0]);
  return [
    ...ratios
      .filter(({ check }, t) => !isRestated(targets[t]) && (check !== null || !targets[t].hasCommonDaughter))
      .map((ratio): [string, MaterialValue] => [ratio.name, ratio]),
    ...concentrations.map((content): [string, MaterialValue] => [
      `${content.element} from ${content.channel}`,
      content,
    ]),
    ...(isochron ? [['its isochron date', isochron] as [string, Judged]] : []),
  ];
}

interface Finding {
  material: Material;
  text: string;
  effect: number;
}

/** One warning for all the secondary standards, the largest finding first. */
function gathered(
  code: string,
  findings: Finding[],
  { references }: SessionFit,
  word: (list: string) => string,
): Warning[] {
  if (findings.length === 0) return [];
  const sorted = findings.toSorted((a, b) => b.effect - a.effect);
  const materials = [...new Set(sorted.map(({ material }) => material))];
  const parts = materials.map(
    (own) =>
      `${own.name} in ${listed(sorted.flatMap(({ material, text }) => (material === own ? text : [])))}`,
  );
  const spots = materials.flatMap(({ reference }) => references.get(reference ?? '')?.samples ?? []);
  return [{ code, message: word(parts.join('; ')), spots, effect: sorted[0].effect }];
}

function secondaryWarnings(
  checked: readonly Material[],
  session: SessionFit,
  { targets, options }: SessionPlan,
): Warning[] {
  const values = checked.flatMap((material) =>
    namedValues(material, targets).map(([name, value]) => ({ material, name, ...value })),
  );
  const offsets = values.flatMap(({ material, name, check }) => {
    if (!check || check.agrees) return [];
    const dated = material.dates.find((date) => date.name === name)?.check;
    const text = `${name} (${signedPercent(check.offset)}${dated ? `, and ${signedPercent(dated.offset)} as a date` : ''})`;
    return { material, text, effect: Math.abs(check.offset) / check.offsetUncertainty };
  });
  const scatters = values.flatMap(({ material, name, overdispersed, mswd, check }) =>
    overdispersed && mswd && check
      ? { material, text: `${name} (MSWD ${formatNumber(mswd, 2)})`, effect: Math.sqrt(mswd) - 1 }
      : [],
  );
  const level = formatPercent(options.confidence);
  return [
    ...gathered(
      'SECONDARY_OFFSET',
      offsets,
      session,
      (list) =>
        `Off the accepted value by more than the ${level} interval: ${list}. The unknowns may be off as far. Find the cause, or state a \`bias\`.`,
    ),
    ...gathered(
      'SECONDARY_SCATTER',
      scatters,
      session,
      (list) =>
        `More scatter than the uncertainties allow: ${list}. Unless that is the material's nature, or another warning names the cause, state a larger \`excessScatter\`.`,
    ),
  ];
}

export function materialWarnings(
  materials: readonly Material[],
  session: SessionFit,
  plan: SessionPlan,
): Warning[] {
  const { targets } = plan;
  const where = (holds: (value: Judged) => unknown) =>
    materials.filter((material) => namedValues(material, targets).some(([, value]) => holds(value)));
  const checked = where(({ check }) => check);
  const warnings = secondaryWarnings(checked, session, plan);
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
