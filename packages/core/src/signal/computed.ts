import { note, RatioUncertaintyError, type Warning } from '../common/errors.ts';
import { listNames } from '../common/wording.ts';
import { findComputed, parseLabel } from '../formats/index.ts';
import type { Traits } from '../formats/signal.ts';
import { NAME_THE_CHANNELS } from './channel-names.ts';
import type { PreparedChannel, PreparedSignal } from './prepared.ts';
import { findRatio } from './ratio-names.ts';

/** What a computed column is divided by, so that its mean is a ratio like any other. */
export const UNITY = '(1)';

interface Columns extends Traits {
  channels: readonly { label: string }[];
  computed: readonly { label: string; values: ArrayLike<number> }[];
}

/**
 * The labels of a ratio's two channels, or of its computed column and `UNITY`. Two isotopes mean their channels where the
 * file has both; any other label of a computed column means that column.
 */
export function labelsOfRatio(signal: Columns, name: string): [numerator: string, denominator: string] {
  const labels = signal.channels.map(({ label }) => label);
  const isIsotope = (side: string) =>
    parseLabel(side.trim()).element !== null && !parseLabel(side.trim()).mode;
  const labelled =
    signal.computed.length > 0 &&
    !name.split('/').every(isIsotope) &&
    findComputed(signal.computed, name, true);
  if (labelled) return [labelled.label, UNITY];
  try {
    const { numerator, denominator } = findRatio(labels, name);
    return [labels[numerator], labels[denominator]];
  } catch (thrown) {
    if (!(thrown instanceof RatioUncertaintyError) || thrown.code !== 'UNKNOWN_CHANNEL') throw thrown;
    const column = findComputed(signal.computed, name);
    if (column) return [column.label, UNITY];
    const computed = signal.computed.map(({ label }) => label).join(', ');
    const advice = signal.isUnlabelled
      ? ` ${NAME_THE_CHANNELS}`
      : computed && ` Its computed columns are: ${computed}.`;
    throw new RatioUncertaintyError(thrown.code, thrown.message + advice);
  }
}

/** Adds the computed columns among `labels` after the channels. A blank's signal, which needs none, gets zeros for them. */
export function withComputed(signal: PreparedSignal, labels: readonly string[]): PreparedSignal {
  const standIn = (label: string): PreparedChannel => {
    const column = signal.computed.find((one) => one.label === label);
    const values = column?.values ?? new Float64Array(signal.seconds.length).fill(Number(label === UNITY));
    return { label, values, unit: 'unknown', dwellSeconds: null, dwellSource: null, isComputed: true };
  };
  return labels.length > 0 ? { ...signal, channels: [...signal.channels, ...labels.map(standIn)] } : signal;
}

export const computedNote = (name: string, label: string): Warning =>
  note(
    'COMPUTED_COLUMN',
    `${name}: this is the mean of the instrument's own column ${listNames([label])}, with whatever corrections it made, ` +
      'and without the values that it rejected. It is no ratio of means, and no blank is subtracted.',
  );
