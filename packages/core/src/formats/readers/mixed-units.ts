import { type Warning, warning } from '../../common/errors.ts';
import type { Channel } from '../signal.ts';

/** Says which channels are in volts, if others are count rates. */
export function mixedUnits(channels: readonly Channel[], evidence: string): Warning[] {
  const [volts, rates] = ['volts', 'cps'].map((unit) =>
    channels.filter((channel) => channel.unit === unit).map(({ label }) => label),
  );
  if (volts.length === 0 || rates.length === 0) return [];
  const message = `The channels differ in unit, judging by ${evidence}: ${volts.join(', ')} in volts, but ${rates.join(', ')} in cps. A ratio between the two groups is not an isotope ratio until the detectors are cross-calibrated.`;
  return [warning('MIXED_UNITS', message)];
}
