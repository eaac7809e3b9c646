import { RatioUncertaintyError } from '../common/errors.ts';
import { digest, type InputDigest } from '../common/provenance.ts';
import type { Signal, Unit } from '../formats/signal.ts';

/** Sweeps that are already in memory. */
export interface SignalArrays {
  /** Reported as the analysis's `file`. */
  name?: string;
  sample?: string;
  /** Time of each sweep. Without it, windows are in sweep numbers from 1. */
  seconds?: ArrayLike<number>;
  /** `null` or NaN marks a missing value. */
  channels: readonly { label: string; values: ArrayLike<number | null>; dwellSeconds?: number }[];
  unit?: Unit;
}

const UNITS: readonly unknown[] = ['cps', 'counts', 'volts', 'unknown'] satisfies Unit[];

function refuse(message: string): never {
  throw new RatioUncertaintyError('INVALID_ARRAYS', message);
}

function numbers(values: ArrayLike<unknown> | undefined, name: string, sweeps: number): Float64Array {
  if (values?.length !== sweeps)
    refuse(`${name} has ${values?.length ?? 'no'} values, but the first channel has ${sweeps}.`);
  const copy = new Float64Array(sweeps);
  for (let i = 0; i < sweeps; i++) {
    const value = values[i] ?? NaN;
    if (typeof value !== 'number' || Math.abs(value) === Infinity)
      refuse(`${name}[${i}] is not a finite number.`);
    copy[i] = value;
  }
  return copy;
}

function timesOf(given: SignalArrays['seconds'], sweeps: number): Float64Array {
  if (!given) return new Float64Array(sweeps).map((_, i) => i + 1);
  const seconds = numbers(given, 'seconds', sweeps);
  const fault = seconds.findIndex((time, i) => !(time >= seconds[Math.max(0, i - 1)]));
  if (fault >= 0) refuse(`seconds[${fault}] is missing, or earlier than the time before it.`);
  return seconds;
}

/** Checks and copies arrays into the form that the readers give. */
export function signalFromArrays(arrays: SignalArrays): Signal {
  const given: readonly (Partial<SignalArrays['channels'][number]> | undefined)[] = Array.isArray(
    arrays.channels,
  )
    ? arrays.channels
    : [];
  const sweeps = given[0]?.values?.length;
  if (!sweeps)
    refuse('Expected a file as { name, bytes }, or arrays as { seconds, channels: [{ label, values }] }.');
  const unit = arrays.unit ?? 'unknown';
  if (!UNITS.includes(unit)) refuse(`unit must be one of ${UNITS.join(', ')}.`);
  const channels = given.map(({ label, values, dwellSeconds } = {}, c) => {
    if (typeof label !== 'string' || label === '') refuse(`channels[${c}] has no label.`);
    if (dwellSeconds !== undefined && !(dwellSeconds > 0 && dwellSeconds < Infinity))
      refuse(`${label}: dwellSeconds must be above 0.`);
    return { label, values: numbers(values, label, sweeps), unit, dwellSeconds: dwellSeconds ?? null };
  });
  return {
    file: arrays.name ?? 'arrays',
    sample: arrays.sample ?? null,
    format: 'arrays',
    unit,
    unitStated: unit !== 'unknown',
    acquired: null,
    seconds: timesOf(arrays.seconds, sweeps),
    timeStated: !!arrays.seconds,
    channels,
    computed: [],
    warnings: [],
  };
}

/** The SHA-256 of the times and then each channel, as 64-bit floats. */
export function digestOfSignal({ file, seconds, channels }: Signal): InputDigest {
  const all = new Float64Array(seconds.length * (channels.length + 1));
  all.set(seconds);
  channels.forEach(({ values }, c) => all.set(values, seconds.length * (c + 1)));
  return digest({ name: file, bytes: new Uint8Array(all.buffer) });
}
