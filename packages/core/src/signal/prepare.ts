import { warning } from '../common/errors.ts';
import { formatNumber } from '../common/rounding.ts';
import { findChannel } from '../formats/index.ts';
import type { Signal } from '../formats/signal.ts';
import { applyDeadTime, applyDetectorCalibration, applyDetectorSteps } from './corrections.ts';
import { inferDwellSeconds } from './dwell.ts';
import type { DetectorSteps, InspectOptions } from './options.ts';
import type { Derive, PreparedChannel, PreparedSignal } from './prepared.ts';
import { usualStepSeconds } from './sweeps.ts';

const ALL_OTHERS = '*';

function givenDwells(signal: Signal, given: InspectOptions['dwellSeconds']): (number | undefined)[] {
  if (typeof given !== 'object') return new Array<number | undefined>(signal.channels.length).fill(given);
  const labels = signal.channels.map(({ label }) => label);
  const dwells = labels.map((): number | undefined => given[ALL_OTHERS]);
  for (const [name, seconds] of Object.entries(given)) {
    if (name !== ALL_OTHERS) dwells[findChannel(labels, name)] = seconds;
  }
  return dwells;
}

/** Fills in the unit and the dwell times: the user's first, then the file's, then those that the data show, for the channels `inferFor` or else all. */
export function completeSignal(
  signal: Signal,
  options: InspectOptions,
  inferFor?: readonly number[],
): PreparedSignal {
  const warnings = [...signal.warnings];
  if (options.unit && signal.unitStated && options.unit !== signal.unit) {
    const message = `The file says that it is in ${signal.unit}, but it is read as ${options.unit}, as you asked.`;
    warnings.push(warning('UNIT_OVERRIDDEN', message));
  }
  const given = givenDwells(signal, options.dwellSeconds);
  const sweepSeconds = signal.timeStated ? usualStepSeconds(signal.seconds) : Infinity;
  const channels = signal.channels.map((channel, c): PreparedChannel => {
    const { label, values, deadTimeSeconds, detector } = channel;
    const unit = options.unit ?? channel.unit;
    const known = given[c] ?? channel.dwellSeconds;
    const dwellSeconds =
      known ??
      (unit === 'cps' && (inferFor?.includes(c) ?? true) ? inferDwellSeconds(values, sweepSeconds) : null);
    const source = given[c] ? 'user' : known ? 'file' : 'inferred';
    return {
      label,
      values,
      unit,
      dwellSeconds,
      dwellSource: dwellSeconds ? source : null,
      deadTimeSeconds,
      detector,
    };
  });
  const tooLong =
    options.dwellSeconds &&
    channels.find(
      ({ dwellSource, dwellSeconds }) => dwellSource === 'user' && (dwellSeconds ?? 0) > 1.5 * sweepSeconds,
    );
  if (tooLong && sweepSeconds > 0) {
    const message =
      `The dwell time given for ${tooLong.label}, ${tooLong.dwellSeconds ?? 0} s, is longer than a whole sweep ` +
      `(${formatNumber(sweepSeconds)} s). Was it meant in milliseconds?`;
    warnings.push(warning('DWELL_TOO_LONG', message));
  }
  return {
    ...signal,
    unit: options.unit ?? signal.unit,
    unitStated: signal.unitStated || !!options.unit,
    channels,
    warnings,
  };
}

export function prepareSignal(
  signal: Signal,
  options: InspectOptions & { deadTimeSeconds?: number; detectorStep?: DetectorSteps; derive?: Derive },
  inferFor?: readonly number[],
): PreparedSignal {
  const prepared = completeSignal(signal, options, inferFor);
  const { channels, warnings } = prepared;
  const { detectorStep, deadTimeSeconds } = options;
  if (detectorStep) warnings.push(...applyDetectorSteps(channels, detectorStep));
  if (
    deadTimeSeconds !== undefined ||
    channels.some((own) => own.deadTimeSeconds !== undefined || own.detector)
  )
    warnings.push(...applyDeadTime(channels, deadTimeSeconds), ...applyDetectorCalibration(channels));
  if (options.derive) channels.push(...options.derive(channels));
  return prepared;
}
