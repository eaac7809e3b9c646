import { ticks as linearTicks, tickStep } from 'd3-array';

export type Domain = readonly [low: number, high: number];

export interface NumericAxis {
  label?: string;
  /** Usually from `extent`. */
  domain: Domain;
  log?: boolean;
  /** Ticks at whole numbers only. */
  integer?: boolean;
  /** In place of the automatic ticks. */
  ticks?: readonly number[];
  format?: (value: number) => string;
}

/** Category number `i` lies at the value `i`; on a vertical axis the first is at the top. */
export interface CategoryAxis {
  label?: string;
  categories: readonly string[];
}

export type Axis = NumericAxis | CategoryAxis;

export interface Tick {
  value: number;
  text: string;
}

/** Maps a value to pixels. */
export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
  domain: Domain;
}

/** Far outside any figure, yet finite: where values out of reach, such as 0 on a log axis, are drawn. */
const FAR_PIXELS = 1e4;

/** The range of the finite values, widened on each side by `padding` of its length. Never empty. */
export function extent(
  values: Iterable<number | null | undefined>,
  { padding = 0.06, log = false } = {},
): Domain {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    const position = log ? Math.log10(value ?? NaN) : (value ?? NaN);
    if (!Number.isFinite(position)) continue;
    low = Math.min(low, position);
    high = Math.max(high, position);
  }
  if (low > high) [low, high] = [0, 1];
  const isPoint = high - low <= 1e-12 * Math.abs(high);
  const margin = isPoint ? (log ? 0.5 : Math.abs(high) * 0.05 || 1) : (high - low) * padding;
  return log ? [10 ** (low - margin), 10 ** (high + margin)] : [low - margin, high + margin];
}

export function createScale(axis: Axis, [start, end]: Domain): Scale {
  const domain: Domain =
    'categories' in axis ? [-0.5, Math.max(axis.categories.length, 1) - 0.5] : axis.domain;
  const log = 'log' in axis && axis.log;
  const transform = (value: number) => (log ? Math.log(Math.max(value, 0)) : value);
  const origin = transform(domain[0]);
  const slope = (end - start) / (transform(domain[1]) - origin || 1);
  const scale = (value: number) =>
    Math.max(-FAR_PIXELS, Math.min(FAR_PIXELS, start + (transform(value) - origin) * slope));
  const invert = (pixel: number) => (log ? Math.exp : Number)(origin + (pixel - start) / slope);
  return Object.assign(scale, { invert, domain });
}

/** About `count` round values. */
export function numericTicks(axis: NumericAxis, count: number): Tick[] {
  const [low, high] = [Math.min(...axis.domain), Math.max(...axis.domain)];
  const byDecades = axis.log === true && high / low >= 10;
  const automatic = byDecades ? logTicks(low, high, count) : linearTicks(low, high, count);
  const values = (axis.ticks ?? automatic).filter(
    (value) => value >= low && value <= high && (!axis.integer || Number.isInteger(value)),
  );
  const step = Math.max(tickStep(low, high, count), axis.integer ? 1 : 0);
  const format = axis.format ?? (axis.log || axis.ticks ? formatEach(values) : formatInSteps(values, step));
  return values.map((value) => ({ value, text: format(value).replace(/^-/, '−') }));
}

function logTicks(low: number, high: number, count: number): number[] {
  const decades = Math.log10(high / low);
  const multiples = decades * 3 <= count + 2 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
  const stride = Math.ceil(decades / (count + 1));
  const values: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
    if (power % stride === 0) values.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return values;
}

const isPlain = (size: number) => size === 0 || (size >= 1e-3 && size < 1e5);

/** All ticks get the same notation, and each just its own digits. */
function formatEach(values: number[]): (value: number) => string {
  const arePlain = values.every((value) => isPlain(Math.abs(value)));
  return (value) => {
    const rounded = Number(value.toPrecision(12));
    return arePlain || rounded === 0 ? String(rounded) : scientific(rounded.toExponential());
  };
}

/** All ticks get the same notation and as many digits as their spacing needs. */
function formatInSteps(values: number[], step: number): (value: number) => string {
  const largest = Math.max(...values.map(Math.abs));
  const lastDigit = Math.floor(Math.log10(step) + 1e-9);
  if (isPlain(largest)) return (value) => value.toFixed(Math.min(Math.max(-lastDigit, 0), 20));
  const power = Math.floor(Math.log10(largest) + 1e-9);
  const decimals = Math.min(Math.max(power - lastDigit, 0), 20);
  return (value) => (value === 0 ? '0' : `${(value / 10 ** power).toFixed(decimals)}×${powerOfTen(power)}`);
}

function scientific(exponential: string): string {
  const [mantissa, power] = exponential.split('e');
  return (mantissa === '1' ? '' : `${mantissa}×`) + powerOfTen(Number(power));
}

function powerOfTen(power: number): string {
  return `10${String(power).replace(/./g, (digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]))}`;
}
