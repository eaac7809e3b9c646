import { type Warning, warning } from '../../common/errors.ts';
import type { Channel } from '../signal.ts';

/** The range of a Faraday amplifier. */
const MOST_VOLTS = 55;

/** A header may say `CPS` even for Faraday cups. A count rate is zero or at least one count a dwell, never a trickle. */
export function looksLikeVolts(values: Float64Array): boolean {
  let trickles = 0;
  let fractions = 0;
  for (const value of values) {
    if (Math.abs(value) > MOST_VOLTS) return false;
    if (value !== 0 && value < 0.5) trickles++;
    if (!Number.isInteger(value)) fractions++;
  }
  return (
    trickles > values.length / 10 || (fractions === values.length && new Set(values).size > 0.9 * fractions)
  );
}

/** Says which channels are in volts, if others are count rates. */
export function mixedUnits(channels: readonly Channel[], evidence: string): Warning[] {
  const [volts, rates] = ['volts', 'cps'].map((unit) =>
    channels.filter((channel) => channel.unit === unit).map(({ label }) => label),
  );
  if (volts.length === 0 || rates.length === 0) return [];
  const message = `The channels differ in unit, judging by ${evidence}: ${volts.join(', ')} in volts, but ${rates.join(', ')} in cps. A ratio between the two groups is not an isotope ratio until the detectors are cross-calibrated.`;
  return [warning('MIXED_UNITS', message)];
}
