/** Digits of an uncertainty that are shown (GUM 7.2.6). */
const UNCERTAINTY_DIGITS = 2;
const EXACT_VALUE_DIGITS = 10;
const UNDEFINED = 'undefined';

const exponentOf = (value: number, digits: number): number =>
  Number(value.toExponential(digits - 1).split('e')[1]);

/** A number to at most `digits` significant digits, for figures that have no uncertainty. */
export function formatNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-5 || size >= 1e10)
    ? rounded.toExponential().replace('e+', 'e')
    : String(rounded);
}

/** Returns a formatter that rounds any number at the last shown digit of `uncertainty`. */
export function roundingFor(value: number, uncertainty: number): (figure: number) => string {
  if (!(uncertainty > 0)) return (figure) => formatNumber(figure, EXACT_VALUE_DIGITS);
  const leading = exponentOf(Math.max(Math.abs(value), uncertainty), 15);
  // A double holds no digits beyond the 15th.
  const last = Math.max(exponentOf(uncertainty, UNCERTAINTY_DIGITS) - UNCERTAINTY_DIGITS + 1, leading - 14);
  const exponent = leading < -5 || leading > 9 ? leading : 0;
  const decimals = exponent - last;
  return (figure) => {
    const scaled = figure / 10 ** exponent;
    const step = 10 ** -decimals;
    const text = decimals >= 0 ? scaled.toFixed(decimals) : (Math.round(scaled / step) * step).toFixed(0);
    return text.replace(/^-(?=[0.]*$)/, '') + (exponent === 0 ? '' : `e${exponent}`);
  };
}

/** `0.1558 ± 0.0012`. The caller states the level of the uncertainty beside it. */
export function formatMeasurement(value: number | null, uncertainty: number | null): string {
  if (value === null) return UNDEFINED;
  if (uncertainty === null) return formatNumber(value);
  const round = roundingFor(value, uncertainty);
  return `${round(value)} ± ${round(uncertainty)}`;
}

/** `0.1534 to 0.1582`, rounded like the value. */
export function formatInterval(estimate: {
  value: number | null;
  standardUncertainty: number | null;
  interval: readonly [number | null, number | null];
}): string {
  const [low, high] = estimate.interval;
  if (estimate.value === null) return UNDEFINED;
  if (low === null || high === null) return 'unbounded';
  const round = roundingFor(estimate.value, estimate.standardUncertainty ?? 0);
  return `${round(low)} to ${round(high)}`;
}

/** `95 %` for 0.95. */
export function formatPercent(fraction: number, digits = 4): string {
  return `${formatNumber(100 * fraction, digits)} %`;
}

/** `+1.9 %` for 0.0191. */
export const signedPercent = (share: number): string => (share > 0 ? '+' : '') + formatPercent(share, 2);
