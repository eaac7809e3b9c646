import { randomStream } from '@ratio-uncertainty/kernel/random';
import { Batch, SMALLEST_BATCH } from '@ratio-uncertainty/kernel/study';
import { portableExp } from '../../statistics/portable.ts';
import { meanOf } from '../../statistics/sums.ts';
import { checkRates, ratiosOf, spotSweeps } from '../scenario/check.ts';
import { materialFactors, runOrder, spotSeconds, unstableChannels } from '../scenario/materials.ts';
import { spotModel } from '../scenario/model.ts';
import type { Scenario, SessionScenario } from '../scenario/schema.ts';
import { expectedCps } from '../scenario/shape.ts';

/** Streams far from those of a study, so that files owe nothing to its replicates. */
const COUNT_STREAMS = 2 ** 50;
const INSTABILITY_STREAMS = 2 ** 51;

/** A spot before its counts are drawn. */
export interface PlannedSpot {
  /** Its place in the run, from 0. */
  index: number;
  sample: string;
  material: string | null;
  /** Local time, `2026-01-15T09:00:00`. */
  acquired: string;
  /** By how much the laser starts late. */
  delaySeconds: number;
  /** By channel, the signal over that of the scenario: from the material, the drift and the excess scatter. */
  factors: number[];
}

const numbered = (name: string, number: number, most: number): string =>
  `${name}-${String(number).padStart(Math.max(2, String(most).length), '0')}`;

function acquiredAt(scenario: Scenario, index: number): string {
  return new Date(Date.parse(`${scenario.files.start}Z`) + 1000 * index * spotSeconds(scenario))
    .toISOString()
    .slice(0, 19);
}

export function replicateSpots(scenario: Scenario, count: number): PlannedSpot[] {
  const { sample } = scenario.files;
  const factors = scenario.channels.map(() => 1);
  return Array.from({ length: count }, (_, index) => ({
    index,
    sample: count === 1 ? sample : numbered(sample, index + 1, count),
    material: null,
    acquired: acquiredAt(scenario, index),
    delaySeconds: 0,
    factors,
  }));
}

export function sessionSpots(scenario: Scenario, session: SessionScenario, seed: number): PlannedSpot[] {
  const order = runOrder(session);
  const ofMaterials = session.materials.map((_, m) => materialFactors(scenario, session, m));
  const groups = unstableChannels(scenario, session);
  const totals = session.materials.map((_, m) => order.filter((other) => other === m).length);
  const measured = totals.map(() => 0);
  return order.map((m, index) => {
    const random = randomStream(seed, INSTABILITY_STREAMS + index);
    const delaySeconds = session.onsetJitterSeconds * random.uniform(new Float64Array(1))[0];
    const normals = random.normal(new Float64Array(groups.length));
    const hours = (index * spotSeconds(scenario)) / 3600;
    const factors = [...ofMaterials[m]];
    session.instability.forEach(({ driftPerHour, excessScatter: s }, i) => {
      for (const c of groups[i])
        factors[c] *= (1 + driftPerHour * hours) * portableExp(s * normals[i] - (s * s) / 2);
    });
    const { name } = session.materials[m];
    const sample = numbered(name, ++measured[m], totals[m]);
    return { index, sample, material: name, acquired: acquiredAt(scenario, index), delaySeconds, factors };
  });
}

/** By channel, the expected net rate in every sweep after the blank. */
function expectedRates(scenario: Scenario, { factors, delaySeconds }: PlannedSpot): Float64Array[] {
  const { blankSweeps, gapSweeps, sweepSeconds } = scenario;
  return scenario.channels.map((channel, c) => {
    const rates = new Float64Array(spotSweeps(scenario) - blankSweeps).map(
      (_, i) => factors[c] * expectedCps(scenario, channel, (i - gapSweeps) * sweepSeconds - delaySeconds),
    );
    checkRates(scenario, c, rates);
    return rates;
  });
}

/** What a spot's ratios would be without noise, over the signal window; `null` for a denominator without signal. */
export function expectedRatios(scenario: Scenario, spot: PlannedSpot): Record<string, number | null> {
  const { gapSweeps, sweeps } = scenario;
  const means = expectedRates(scenario, spot).map((rates) =>
    meanOf(rates.subarray(gapSweeps, gapSweeps + sweeps)),
  );
  return Object.fromEntries(
    ratiosOf(scenario).map(({ name, numerator, denominator }) => [
      name,
      means[denominator] > 0 ? means[numerator] / means[denominator] : null,
    ]),
  );
}

/** By channel, the count rate of every sweep. NaN marks a count beyond the dead-time correction. */
export function drawSpot(scenario: Scenario, spot: PlannedSpot, seed: number): Float64Array[] {
  const rates = expectedRates(scenario, spot);
  const batch = new Batch(
    spotModel(scenario, [...rates.keys()], (c) => rates[c]),
    SMALLEST_BATCH,
    0,
  );
  batch.draw(seed, COUNT_STREAMS + spot.index);
  return scenario.channels.map(({ dwellSeconds }, c) =>
    batch.countsOf(c, 0).map((counts) => counts / dwellSeconds),
  );
}
