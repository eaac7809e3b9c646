import type { Signal } from 'ratio-uncertainty/internal/formats';
import { findRatio } from 'ratio-uncertainty/internal/signal';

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

/** The labels of a ratio's channels; `null` when there are no such channels. */
export function channelsOf(
  { channels }: { channels: readonly { label: string }[] },
  name: string,
): [numerator: string, denominator: string] | null {
  const labels = channels.map(({ label }) => label);
  try {
    const { numerator, denominator } = findRatio(labels, name);
    return [labels[numerator], labels[denominator]];
  } catch {
    return null;
  }
}

export const hasRatios = (signal: Signal, names: readonly string[]): boolean =>
  names.length > 0 && names.every((name) => channelsOf(signal, name));

/** A usual ratio, or else the second strongest channel over the strongest. It is spelled as the file spells it. */
export function defaultRatio(signal: Signal): string {
  const usual = USUAL_RATIOS.map((name) => channelsOf(signal, name)).find((found) => found);
  if (usual) return usual.join('/');
  const sums = new Map(
    signal.channels.map(({ label, values }) => [label, values.reduce((sum, value) => sum + (value || 0), 0)]),
  );
  const [strongest, second = strongest] = [...sums.keys()].sort(
    (a, b) => (sums.get(b) ?? 0) - (sums.get(a) ?? 0),
  );
  return `${second}/${strongest}`;
}
