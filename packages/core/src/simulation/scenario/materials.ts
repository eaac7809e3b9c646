// The scenario's channels describe a session's first material as the instrument sees it. Every other material follows
// from how its composition differs, so all share the same fractionation.
import { findChannel } from '../../formats/index.ts';
import { findRatio } from '../../signal/ratio-names.ts';
import { labelsOf, spotSweeps } from './check.ts';
import { inField, refuse } from './refuse.ts';
import { SCENARIO_LIMITS, type Scenario, type SessionScenario } from './schema.ts';

type ScenarioMaterial = SessionScenario['materials'][number];

/** Each of a material's values over the first material's, in the first one's order. What it leaves out is the same. */
function relativeValues(
  session: SessionScenario,
  m: number,
  kind: 'concentrations' | 'ratios',
): [string, number][] {
  const [first, own] = [session.materials[0][kind], session.materials[m][kind]];
  for (const name of Object.keys(own)) {
    const field = `session.materials[${m}].${kind}`;
    if (!Object.hasOwn(first, name))
      refuse(field, `the first material, against which it is scaled, lacks ${name}`);
    if (first[name] === 0) refuse(field, `${name} must be above 0 in the first material`);
  }
  return Object.keys(first).map((name) => [name, Object.hasOwn(own, name) ? own[name] / first[name] : 1]);
}

/** By channel, the signal of material `m` over that of the first. A ratio sets its numerator from its denominator. */
export function materialFactors(scenario: Scenario, session: SessionScenario, m: number): number[] {
  const labels = labelsOf(scenario);
  const factors = labels.map(() => 1);
  const settled = new Set<number>();
  const settle = (field: string, channel: number, factor: number) => {
    if (settled.has(channel))
      refuse(field, `${labels[channel]} is already set by an earlier concentration or ratio`);
    settled.add(channel);
    factors[channel] = factor;
  };
  for (const [name, relative] of relativeValues(session, m, 'concentrations')) {
    const field = `session.materials[0].concentrations.${name}`;
    settle(
      field,
      inField(field, () => findChannel(labels, name)),
      relative,
    );
  }
  for (const [name, relative] of relativeValues(session, m, 'ratios')) {
    const field = `session.materials[0].ratios.${name}`;
    const { numerator, denominator } = inField(field, () => findRatio(labels, name));
    settled.add(denominator);
    settle(field, numerator, relative * factors[denominator]);
  }
  return factors;
}

/** With what it leaves out taken from the first. */
export function completeMaterial(
  { materials: [first] }: SessionScenario,
  material: ScenarioMaterial,
): ScenarioMaterial {
  return {
    name: material.name,
    concentrations: { ...first.concentrations, ...material.concentrations },
    ratios: { ...first.ratios, ...material.ratios },
  };
}

/** The index of the material of each spot, in the order of measurement. */
export function runOrder({ materials, sequence, repeats, closing }: SessionScenario): number[] {
  const names = materials.map(({ name }) => name);
  const indices = (field: string, wanted: readonly string[]) =>
    wanted.map((name, i) => {
      if (!names.includes(name)) refuse(`session.${field}[${i}]`, `${name} is not one of the materials`);
      return names.indexOf(name);
    });
  const round = indices('sequence', sequence ?? names);
  if (round.length * repeats + closing.length > SCENARIO_LIMITS.files) {
    refuse('session.repeats', `a session may have at most ${SCENARIO_LIMITS.files} spots`);
  }
  return [...Array.from({ length: repeats }, () => round).flat(), ...indices('closing', closing)];
}

/** For each entry of `instability`, the channels that it moves together. */
export function unstableChannels(scenario: Scenario, { instability }: SessionScenario): number[][] {
  const labels = labelsOf(scenario);
  return instability.map(
    ({ channels }, i) =>
      channels?.map((name) =>
        inField(`session.instability[${i}].channels`, () => findChannel(labels, name)),
      ) ?? [...labels.keys()],
  );
}

/** From the start of one spot to the start of the next, in the whole seconds of a file's header. */
export const spotSeconds = (scenario: Scenario): number =>
  Math.ceil(spotSweeps(scenario) * scenario.sweepSeconds + scenario.files.pauseSeconds);

export function checkSession(scenario: Scenario, session: SessionScenario): void {
  const names = session.materials.map(({ name }) => name.toLowerCase());
  names.forEach((name, m) => {
    if (names.indexOf(name) < m) refuse(`session.materials[${m}].name`, `${name} is there twice`);
    materialFactors(scenario, session, m);
  });
  unstableChannels(scenario, session);
  const hours = ((runOrder(session).length - 1) * spotSeconds(scenario)) / 3600;
  session.instability.forEach(({ driftPerHour }, i) => {
    if (1 + driftPerHour * hours > 0) return;
    refuse(`session.instability[${i}].driftPerHour`, 'the sensitivity would fall to zero within the session');
  });
}
