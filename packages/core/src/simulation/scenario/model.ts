import type { SpotModel } from '@ratio-uncertainty/kernel/study';
import { flickerMatrix, mixingFactor } from './correlation.ts';
import type { Scenario } from './schema.ts';
import { flickerOf } from './shape.ts';

/**
 * What the kernel draws for some of a scenario's channels: the blank's sweeps, and then those for which `netCps`
 * gives the expected rates.
 */
export function spotModel(
  scenario: Scenario,
  channels: readonly number[],
  netCps: (channel: number) => Float64Array,
): SpotModel {
  const mixing = mixingFactor(flickerMatrix(scenario, channels));
  return {
    lag1: scenario.flicker.lag1,
    counted: scenario.countingNoise,
    channels: channels.map((c, place) => {
      const channel = scenario.channels[c];
      const { dwellSeconds } = channel;
      const counts = netCps(c).map((cps) => cps * dwellSeconds);
      const signal = new Float64Array(scenario.blankSweeps + counts.length);
      signal.set(counts, scenario.blankSweeps);
      return {
        signal,
        blank: channel.blankCps * dwellSeconds,
        flicker: flickerOf(scenario, channel),
        mixing: mixing[place],
        deadShare: scenario.deadTimeSeconds / dwellSeconds,
        correctedShare: scenario.correctedDeadTimeSeconds / dwellSeconds,
      };
    }),
  };
}
