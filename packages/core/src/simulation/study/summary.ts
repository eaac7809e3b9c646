import { UNCERTAINTY_FIELDS } from '../../signal/ratio-results.ts';
import { trueCps } from '../scenario/shape.ts';
import { studyLayout } from './layout.ts';
import type { Study } from './options.ts';
import type { EstimatorName, EstimatorSummary, MethodSummary, SimulateResult } from './result.ts';
import {
  aboutOrigin,
  ESTIMATOR_NAMES,
  METHOD_FIELDS,
  recordOver,
  type IntervalTally,
  type QuantityTally,
  type Tally,
  type ValueTally,
} from './tally.ts';

/** A figure and its Monte Carlo error; NaN where there is none. */
type Figure = [value: number, error: number];

const times = ([value, error]: Figure, factor: number): Figure => [value * factor, error * factor];

function figures<Name extends string>(named: Record<Name, Figure>, undefinedReplicates: number) {
  const names = Object.keys(named) as Name[];
  const finite = (name: Name, at: 0 | 1) =>
    Number.isFinite(named[name][0] + named[name][at]) ? named[name][at] : null;
  const monteCarloError = recordOver(names, (name) => finite(name, 1));
  return { ...recordOver(names, (name) => finite(name, 0)), monteCarloError, undefinedReplicates };
}

/** The square root of a mean, with its error from the mean of the squares. */
function rootOfMean(mean: number, meanSquare: number, count: number): Figure {
  const root = Math.sqrt(mean);
  const error = Math.sqrt(Math.max(0, meanSquare - mean * mean) / (count - 1));
  return [root, error === 0 ? 0 : error / (2 * root)];
}

function meanAndScatter(tally: ValueTally): { mean: Figure; scatter: Figure } {
  const { count } = tally;
  const mean = tally.origin + tally.first / count;
  const { second, fourth } = aboutOrigin(tally, mean);
  const scatter = times(
    rootOfMean(Math.max(0, second) / count, fourth / count, count),
    Math.sqrt(count / (count - 1)),
  );
  return { mean: [mean, scatter[0] / Math.sqrt(count)], scatter };
}

const uncertaintyOf = ({ count, variance, varianceSquared }: IntervalTally): Figure =>
  rootOfMean(variance / count, varianceSquared / count, count);

function coverageOf({ count, covering }: IntervalTally, scatter: Figure): Figure {
  // Without any noise, rounding alone would decide whether an interval covers.
  const share = scatter[0] === 0 ? NaN : covering / count;
  // When all cover or none does, the error is that of one replicate, not zero.
  return [share, Math.max(1 / count, Math.sqrt((share * (1 - share)) / (count - 1)))];
}

/** `scale` turns the tally's counts into the unit of `trueValue`. */
function summarizer(study: Study, { values, intervals }: QuantityTally, trueValue: number, scale: number) {
  const ofResult = meanAndScatter(values.ratioOfMeans).scatter;
  const estimator = (name: EstimatorName): EstimatorSummary => {
    const { mean, scatter } = meanAndScatter(values[name]);
    const own = intervals[name === 'ratioOfMeans' ? UNCERTAINTY_FIELDS[study.method] : name];
    const bias: Figure = [mean[0] * scale - trueValue, mean[1] * scale];
    const named = {
      bias,
      relativeBias: times(bias, 1 / trueValue),
      scatter: times(scatter, scale),
      relativeScatter: times(scatter, scale / trueValue),
      uncertainty: times(uncertaintyOf(own), scale),
      coverage: coverageOf(own, scatter),
    };
    return figures(named, study.replicates - values[name].count);
  };
  const method = (tally: IntervalTally): MethodSummary => {
    const [uncertainty, error] = uncertaintyOf(tally);
    const quotient = uncertainty / ofResult[0];
    const named = {
      coverage: coverageOf(tally, ofResult),
      uncertainty: times([uncertainty, error], scale),
      uncertaintyOverScatter: [
        quotient,
        Math.sqrt(error ** 2 + (quotient * ofResult[1]) ** 2) / ofResult[0],
      ] as Figure,
    };
    return { ...figures(named, study.replicates - tally.count), unboundedIntervals: tally.unbounded };
  };
  return { estimator, methods: recordOver(METHOD_FIELDS, (name) => method(intervals[name])) };
}

export function summarize(study: Study, tally: Tally): Pick<SimulateResult, 'ratios' | 'channels'> {
  const { scenario } = study;
  const layout = studyLayout(scenario);
  const drawn = layout.channels.map((c) => scenario.channels[c]);
  const truths = drawn.map((channel) => trueCps(scenario, channel));
  return {
    ratios: layout.ratios.map(({ name, numerator, denominator }, r) => {
      const trueValue = truths[numerator] / truths[denominator];
      const scale = drawn[denominator].dwellSeconds / drawn[numerator].dwellSeconds;
      const { estimator, methods } = summarizer(study, tally.ratios[r], trueValue, scale);
      return { name, trueValue, estimators: recordOver(ESTIMATOR_NAMES, estimator), methods };
    }),
    channels: drawn.map(({ label, dwellSeconds }, c) => {
      const { estimator, methods } = summarizer(study, tally.channels[c], truths[c], 1 / dwellSeconds);
      return { label, trueValue: truths[c], net: estimator('ratioOfMeans'), methods };
    }),
  };
}
