import { baseName } from 'ratio-uncertainty/internal/common';
import type { Analysis, Method } from 'ratio-uncertainty/internal/signal';

export const METHOD_NAMES: Record<Method, string> = {
  differencing: 'Differencing',
  'differencing-approximate': 'Approximate differencing',
  'low-frequency': 'Low-frequency',
  segments: 'Segments',
  'standard-error': 'Standard error',
  poisson: 'Poisson',
};

/** A name for each analysis: its sample or file, with what it takes to tell it from the others. */
export function spotNames(analyses: readonly Analysis[]): string[] {
  const plain = analyses.map(({ sample, file }) => sample ?? baseName(file));
  const files = new Map(plain.map((name) => [name, new Set<string>()]));
  plain.forEach((name, i) => files.get(name)?.add(analyses[i].file));
  const placed = analyses.map(({ sample, file }, i) => {
    if (files.get(plain[i])?.size === 1) return plain[i];
    return sample === null ? file : `${sample} (${baseName(file)})`;
  });
  const counts = new Map<string, number>();
  for (const name of placed) counts.set(name, (counts.get(name) ?? 0) + 1);
  return placed.map((name, i) => (counts.get(name) === 1 ? name : `${name} #${analyses[i].ablation}`));
}
