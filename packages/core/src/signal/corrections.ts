import { note, RatioUncertaintyError, type Warning, warning } from '../common/errors.ts';
import { formatNumber } from '../common/rounding.ts';
import { findChannel } from '../formats/find-channel.ts';
import type { DetectorSteps } from './options.ts';
import { countsPerUnit } from './methods/poisson.ts';
import type { PreparedChannel } from './prepared.ts';

/** What turns a channel's values into count rates; `null` where the file does not tell. */
export function cpsPerUnit(channel: PreparedChannel): number | null {
  if (channel.unit === 'cps') return 1;
  const counts = countsPerUnit(channel);
  return counts === null || channel.dwellSeconds === null ? null : counts / channel.dwellSeconds;
}

function requireRates(channel: PreparedChannel, code: string, correction: string): number {
  const scale = cpsPerUnit(channel);
  if (scale !== null) return scale;
  const lack = channel.unit === 'counts' ? 'dwell time (`dwellSeconds`)' : 'unit (`unit`)';
  throw new RatioUncertaintyError(
    code,
    `The ${correction} correction needs count rates, but the file does not state the ${lack} of ${channel.label}.`,
  );
}

/** Divides the sweeps that are above a count rate by a factor, for a detector that changes its mode there. */
export function applyDetectorSteps(
  channels: readonly PreparedChannel[],
  steps: NonNullable<DetectorSteps>,
): Warning[] {
  const labels = channels.map(({ label }) => label);
  return Object.entries(steps).map(([name, { factor, aboveCps }]) => {
    const channel = channels[findChannel(labels, name)];
    const threshold = aboveCps / requireRates(channel, 'DETECTOR_STEP_NEEDS_RATES', 'detector-step');
    channel.values = channel.values.map((value) => (value > threshold ? value / factor : value));
    const message = `${channel.label}: sweeps above ${formatNumber(aboveCps)} cps are divided by ${factor}, which you gave and which is taken as exact.`;
    return note('DETECTOR_STEP_CORRECTED', message);
  });
}

/** I / (1 - I τ), for a detector whose dead time τ is not extended by the ions it misses. I is in cps. */
function correctDeadTime(channel: PreparedChannel, deadTimeSeconds: number): Float64Array {
  const { label, values } = channel;
  const scale = requireRates(channel, 'DEAD_TIME_NEEDS_RATES', 'dead-time');
  return values.map((value, sweep) => {
    const deadShare = value * scale * deadTimeSeconds;
    if (!(deadShare >= 1)) return value / (1 - deadShare);
    throw new RatioUncertaintyError(
      'DEAD_TIME_SATURATED',
      `${label} reads ${formatNumber(value * scale)} cps in sweep ${sweep + 1}, which a counter with a dead time ` +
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
