import type { PreparedChannel } from '../prepared.ts';

/** Ions counted in one sweep for each unit of intensity; `null` when the unit or the dwell time is not known. */
export function countsPerUnit({ unit, dwellSeconds }: PreparedChannel): number | null {
  if (unit === 'counts') return 1;
  return unit === 'cps' ? dwellSeconds : null;
}

/**
 * Variance of a mean intensity from counting alone, mean / (n · dwell) (Ulianov and Müntener, Eq. 8); NaN where it
 * does not apply. Flicker and correlation between channels are ignored, so it is a lower limit.
 */
export function poissonVariance(channel: PreparedChannel, grossMean: number, sweeps: number): number {
  const counts = countsPerUnit(channel);
  return counts === null || grossMean < 0 ? NaN : grossMean / (sweeps * counts);
}
