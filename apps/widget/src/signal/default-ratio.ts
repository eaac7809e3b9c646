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

const labelsOf = ({ channels }: Signal) => channels.map(({ label }) => label);

export function hasRatios(signal: Signal, names: readonly string[]): boolean {
  try {
    return names.map((name) => findRatio(labelsOf(signal), name)).length > 0;
  } catch {
    return false;
  }
}

/** A usual ratio, or else the second strongest channel over the strongest. It is spelled as the file spells it. */
export function defaultRatio(signal: Signal): string {
  const labels = labelsOf(signal);
  const usual = USUAL_RATIOS.find((name) => hasRatios(signal, [name]));
  if (usual) {
    const { numerator, denominator } = findRatio(labels, usual);
    return `${labels[numerator]}/${labels[denominator]}`;
  }
  const sums = new Map(
    signal.channels.map(({ label, values }) => [label, values.reduce((sum, value) => sum + (value || 0), 0)]),
  );
  const [strongest, second = strongest] = labels.toSorted((a, b) => (sums.get(b) ?? 0) - (sums.get(a) ?? 0));
  return `${second}/${strongest}`;
}
