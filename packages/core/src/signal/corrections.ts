import { note, RatioUncertaintyError, type Warning, warning } from '../common/errors.ts';
import { formatNumber } from '../common/rounding.ts';
import { countsPerUnit } from './methods/poisson.ts';
import type { PreparedChannel } from './prepared.ts';

/** I / (1 - I τ), for a detector whose dead time τ is not extended by the ions it misses. I is in cps. */
function correctDeadTime(channel: PreparedChannel, deadTimeSeconds: number): Float64Array {
  const { label, values, dwellSeconds } = channel;
  const counts = countsPerUnit(channel);
  const cpsPerUnit =
    channel.unit === 'cps' ? 1 : counts === null || dwellSeconds === null ? null : counts / dwellSeconds;
  if (cpsPerUnit === null) {
    const lack = channel.unit === 'counts' ? 'dwell time (`dwellSeconds`)' : 'unit (`unit`)';
    throw new RatioUncertaintyError(
      'DEAD_TIME_NEEDS_RATES',
      `The dead-time correction needs count rates, but the file does not state the ${lack} of ${label}.`,
    );
  }
  return values.map((value, sweep) => {
    const deadShare = value * cpsPerUnit * deadTimeSeconds;
    if (!(deadShare >= 1)) return value / (1 - deadShare);
    throw new RatioUncertaintyError(
      'DEAD_TIME_SATURATED',
      `${label} reads ${formatNumber(value * cpsPerUnit)} cps in sweep ${sweep + 1}, which a counter with a dead time ` +
        `of ${formatNumber(deadTimeSeconds * 1e9)} ns cannot reach. Check the dead time, and whether the file is already corrected.`,
    );
  });
}

/** Corrects each ion counter for the `given` dead time, or else for the one that its file leaves uncorrected. */
export function applyDeadTime(channels: readonly PreparedChannel[], given: number | undefined): Warning[] {
  const applied = new Map<number, string[]>();
  for (const channel of channels) {
    // A stated dead time of 0 marks a Faraday cup, which counts no ions.
    const counted = channel.unit !== 'volts' && channel.deadTimeSeconds !== 0;
    const seconds = given ?? channel.deadTimeSeconds;
    if (!counted || !seconds) continue;
    channel.values = correctDeadTime(channel, seconds);
    applied.set(seconds, [...(applied.get(seconds) ?? []), channel.label]);
  }
  if (given && applied.size === 0) {
    const message = 'No dead-time correction was made, because no channel comes from an ion counter.';
    return [warning('DEAD_TIME_NOT_APPLIED', message)];
  }
  return [...applied].map(([seconds, labels]) => {
    const whom = labels.length === channels.length ? 'All channels' : labels.join(', ');
    const origin = given === undefined ? 'that the file states' : 'that you gave';
    const message = `${whom}: corrected for the dead time of ${formatNumber(seconds * 1e9)} ns ${origin}.`;
    return note('DEAD_TIME_CORRECTED', message);
  });
}

/** (I - background) / yield, where a file states them beside raw values. */
export function applyDetectorCalibration(channels: readonly PreparedChannel[]): Warning[] {
  const labels: string[] = [];
  for (const channel of channels) {
    const { detector } = channel;
    if (!detector || (detector.background === 0 && detector.yield === 1)) continue;
    channel.values = channel.values.map((value) => (value - detector.background) / detector.yield);
    labels.push(channel.label);
  }
  if (labels.length === 0) return [];
  const message = `${labels.join(', ')}: corrected for the detector background and yield that the file states, both taken as exact.`;
  return [note('DETECTOR_CORRECTED', message)];
}
