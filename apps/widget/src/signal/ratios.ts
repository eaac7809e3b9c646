import type { Signal } from 'ratio-uncertainty/internal/formats';
import { labelsOfRatio, UNITY } from 'ratio-uncertainty/internal/signal';

/** What the pickers start on, when the file has the channels. */
const USUAL_RATIOS = [
  'Pb206/U238',
  'Pb207/Pb206',
  'Sr87/Sr86',
  'Nd143/Nd144',
  'Hf176/Hf177',
  'B11/B10',
  'Sr88/Ca43',
  'Sr88/Ca44',
];

/** The labels of a ratio's channels, or of its computed column; `null` when there are none. */
export function channelsOf(
  { channels, computed = [] }: { channels: readonly { label: string }[]; computed?: Signal['computed'] },
  name: string,
): [numerator: string, denominator: string] | null {
  try {
    return labelsOfRatio({ channels, computed }, name);
  } catch {
    return null;
  }
}

export const hasRatios = (signal: Signal, names: readonly string[]): boolean =>
  names.length > 0 && names.every((name) => channelsOf(signal, name));

/** A usual ratio, or else the second strongest channel over the strongest. It is spelled as the file spells it. */
export function defaultRatio(signal: Signal): string {
  const usual = USUAL_RATIOS.map((name) => channelsOf(signal, name)).find((found) => found);
  if (usual) return usual[1] === UNITY ? usual[0] : usual.join('/');
  if (signal.channels.length < 2 && signal.computed.length > 0) return signal.computed[0].label;
  const sums = new Map(
    signal.channels.map(({ label, values }) => [label, values.reduce((sum, value) => sum + (value || 0), 0)]),
  );
  const [strongest, second = strongest] = [...sums.keys()].sort(
    (a, b) => (sums.get(b) ?? 0) - (sums.get(a) ?? 0),
  );
  return `${second}/${strongest}`;
}
