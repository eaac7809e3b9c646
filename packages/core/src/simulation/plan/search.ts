import { LOW_FREQUENCY_FEWEST_SWEEPS } from '../../signal/methods/low-frequency.ts';
import { spotSweeps } from '../scenario/check.ts';
import { SCENARIO_LIMITS, type Scenario } from '../scenario/schema.ts';
import { windowSeconds } from '../scenario/shape.ts';
import { varianceModels, worstPrecision, type VarianceModel } from './precision.ts';

/** Enough for every method and diagnostic of `analyze`. */
export const FEWEST_PLANNED_SWEEPS = LOW_FREQUENCY_FEWEST_SWEEPS;
const GROWTH = 1.1;
/** Where the target is out of reach, the duration that is advised comes this close to the best precision. */
const NEARLY_BEST = 1.01;

export interface Setting {
  sweeps: number;
  dwells: number[];
  /** The relative standard uncertainty of the least precise ratio. */
  precision: number;
}

export type Splitter = (models: VarianceModel[]) => number[];

/** The same signal, measured for another number of sweeps. */
export function withSweeps(scenario: Scenario, sweeps: number): Scenario {
  const tabulated = scenario.channels.some(({ profile }) => profile);
  return {
    ...scenario,
    sweeps,
    ...(tabulated && { profileSeconds: scenario.profileSeconds ?? windowSeconds(scenario) }),
  };
}

export function settingAt(scenario: Scenario, sweeps: number, split: Splitter): Setting {
  const models = varianceModels(withSweeps(scenario, sweeps));
  const dwells = split(models);
  return { sweeps, dwells, precision: worstPrecision(models, dwells) };
}

/** Within the limits of a scenario, and before any linear signal has run out. */
function mostSweeps(scenario: Scenario, mostSeconds: number): number {
  const { channels, sweepSeconds, sweeps } = scenario;
  const ends = channels.map(({ slopePerSecond }) => (slopePerSecond < 0 ? -1 / slopePerSecond : Infinity));
  const room = SCENARIO_LIMITS.countsPerSpot / channels.length - (spotSweeps(scenario) - sweeps);
  return Math.floor(
    Math.min(SCENARIO_LIMITS.sweeps, room, Math.min(mostSeconds, ...ends) / sweepSeconds + 1e-9),
  );
}

/** Settings at ever longer durations, up to the longest that is allowed. */
function* durations(scenario: Scenario, mostSeconds: number, split: Splitter): Generator<Setting> {
  const most = Math.max(FEWEST_PLANNED_SWEEPS, mostSweeps(scenario, mostSeconds));
  for (let sweeps = FEWEST_PLANNED_SWEEPS; ; sweeps = Math.min(most, Math.ceil(sweeps * GROWTH))) {
    yield settingAt(scenario, sweeps, split);
    if (sweeps === most) return;
  }
}

/** The shortest setting that reaches the target. If none does, the shortest that is about as good as any. */
export function shortestSetting(
  scenario: Scenario,
  target: number,
  mostSeconds: number,
  split: Splitter,
): Setting {
  let tooShort = FEWEST_PLANNED_SWEEPS - 1;
  let best = Infinity;
  for (let setting of durations(scenario, mostSeconds, split)) {
    if (setting.precision > target) {
      tooShort = setting.sweeps;
      best = Math.min(best, setting.precision);
      continue;
    }
    while (setting.sweeps - tooShort > 1) {
      const middle = settingAt(scenario, (tooShort + setting.sweeps) >> 1, split);
      if (middle.precision > target) tooShort = middle.sweeps;
      else setting = middle;
    }
    return setting;
  }
  return shortestSetting(scenario, best * NEARLY_BEST, mostSeconds, split);
}
