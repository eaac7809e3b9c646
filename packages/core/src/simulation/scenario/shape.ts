import { portableExp } from '../../statistics/portable.ts';
import { meanOf } from '../../statistics/sums.ts';
import type { Scenario, ScenarioChannel } from './schema.ts';

/** The window's span, from its first sweep to its last. */
export const windowSeconds = ({ sweeps, sweepSeconds }: Scenario): number => (sweeps - 1) * sweepSeconds;

/** Straight lines between the values, which span 0 to 1; the first and the last hold beyond. */
function interpolate(values: readonly number[], share: number): number {
  const place = Math.min(Math.max(share, 0), 1) * (values.length - 1);
  const left = Math.min(Math.floor(place), values.length - 2);
  return values[left] + (place - left) * (values[left + 1] - values[left]);
}

/** The share of the full signal that reaches the detector: a rise once the laser is on, a washout once it is off. */
function envelope(scenario: Scenario, seconds: number): number {
  const {
    onSeconds = -scenario.gapSweeps * scenario.sweepSeconds,
    riseSeconds,
    washoutSeconds,
  } = scenario.laser;
  const { offSeconds = windowSeconds(scenario) } = scenario.laser;
  if (seconds < onSeconds) return 0;
  const risen =
    riseSeconds > 0 ? 1 - portableExp((onSeconds - Math.min(seconds, offSeconds)) / riseSeconds) : 1;
  return seconds > offSeconds ? risen * portableExp((offSeconds - seconds) / washoutSeconds) : risen;
}

/** A channel's expected net count rate, at a time counted from the first sweep of the signal window. */
export function expectedCps(scenario: Scenario, channel: ScenarioChannel, seconds: number): number {
  const { cps, decayPerSecond, slopePerSecond, profile } = channel;
  const level = cps * envelope(scenario, seconds) * Math.max(0, 1 + slopePerSecond * seconds);
  if (level === 0) return 0;
  const tabulated = profile
    ? interpolate(profile, seconds / (scenario.profileSeconds ?? windowSeconds(scenario)))
    : 1;
  return level * tabulated * portableExp(-decayPerSecond * seconds);
}

/** The expected net count rate in each sweep of the signal window. */
export function expectedSignal(scenario: Scenario, channel: ScenarioChannel): Float64Array {
  return new Float64Array(scenario.sweeps).map((_, i) =>
    expectedCps(scenario, channel, i * scenario.sweepSeconds),
  );
}

/** The true value of a channel: its expected net count rate, averaged over the signal window. */
export const trueCps = (scenario: Scenario, channel: ScenarioChannel): number =>
  meanOf(expectedSignal(scenario, channel));

export const flickerOf = (scenario: Scenario, channel: ScenarioChannel): number =>
  channel.flickerRelative ?? scenario.flicker.relative;
