import type { EstimatorName, MethodName } from './result.ts';

/** Sums of the first four powers of values less `origin`, the first of them, so that a bias costs no digits. */
export interface ValueTally {
  count: number;
  origin: number;
  first: number;
  second: number;
  third: number;
  fourth: number;
}

export interface IntervalTally {
  count: number;
  covering: number;
  unbounded: number;
  /** Sums of u² and of u⁴. */
  variance: number;
  varianceSquared: number;
}

/** Of one ratio or one channel. A channel's net mean stands as its ratio of means. */
export interface QuantityTally {
  values: Record<EstimatorName, ValueTally>;
  intervals: Record<MethodName | Exclude<EstimatorName, 'ratioOfMeans'>, IntervalTally>;
}

/** What some replicates gave: plain data, of a size that does not depend on their number. */
export interface Tally {
  replicates: number;
  ratios: QuantityTally[];
  channels: QuantityTally[];
}

export const METHOD_FIELDS = [
  'differencing',
  'differencingApproximate',
  'standardError',
  'segments',
  'lowFrequency',
  'poisson',
] as const satisfies MethodName[];
export const ESTIMATOR_NAMES = [
  'ratioOfMeans',
  'meanOfRatios',
  'intercept',
  'beale',
] as const satisfies EstimatorName[];
const INTERVAL_NAMES = [...METHOD_FIELDS, 'meanOfRatios', 'intercept', 'beale'] as const;

export function recordOver<Name extends string, Value>(names: readonly Name[], value: (name: Name) => Value) {
  return Object.fromEntries(names.map((name) => [name, value(name)])) as Record<Name, Value>;
}

export function emptyTally(): QuantityTally {
  return {
    values: recordOver(ESTIMATOR_NAMES, () => ({
      count: 0,
      origin: 0,
      first: 0,
      second: 0,
      third: 0,
      fourth: 0,
    })),
    intervals: recordOver(INTERVAL_NAMES, () => ({
      count: 0,
      covering: 0,
      unbounded: 0,
      variance: 0,
      varianceSquared: 0,
    })),
  };
}

export function addValue(tally: ValueTally, value: number): void {
  if (tally.count++ === 0) tally.origin = value;
  const offset = value - tally.origin;
  const square = offset * offset;
  tally.first += offset;
  tally.second += square;
  tally.third += square * offset;
  tally.fourth += square * square;
}

export function addInterval(tally: IntervalTally, variance: number, covers: boolean): void {
  tally.count++;
  tally.covering += Number(covers);
  tally.variance += variance;
  tally.varianceSquared += variance * variance;
}

/** The same sums about another origin, by the binomial theorem. */
export function aboutOrigin(tally: ValueTally, origin: number): ValueTally {
  const { count, first, second, third, fourth } = tally;
  const d = tally.origin - origin;
  return {
    count,
    origin,
    first: first + d * count,
    second: second + d * (2 * first + d * count),
    third: third + d * (3 * second + d * (3 * first + d * count)),
    fourth: fourth + d * (4 * third + d * (6 * second + d * (4 * first + d * count))),
  };
}

function added<Sums extends Record<keyof Sums, number>>(a: Sums, b: Sums): Sums {
  return recordOver(Object.keys(a) as (keyof Sums & string)[], (name) => a[name] + b[name]) as Sums;
}

function mergeValues(a: ValueTally, b: ValueTally): ValueTally {
  return a.count === 0 ? b : { ...added(a, aboutOrigin(b, a.origin)), origin: a.origin };
}

function mergeQuantities(a: QuantityTally, b: QuantityTally): QuantityTally {
  return {
    values: recordOver(ESTIMATOR_NAMES, (name) => mergeValues(a.values[name], b.values[name])),
    intervals: recordOver(INTERVAL_NAMES, (name) => added(a.intervals[name], b.intervals[name])),
  };
}

/** Rounding depends on the order, so chunks are merged in theirs. */
export function mergeTallies(a: Tally, b: Tally): Tally {
  return {
    replicates: a.replicates + b.replicates,
    ratios: a.ratios.map((ratio, r) => mergeQuantities(ratio, b.ratios[r])),
    channels: a.channels.map((channel, c) => mergeQuantities(channel, b.channels[c])),
  };
}
