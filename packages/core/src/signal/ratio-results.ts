import type { Wanted } from '@ratio-uncertainty/kernel/residuals';
import { RatioUncertaintyError } from '../common/errors.ts';
import { coverageFactor } from '../statistics/coverage-factor.ts';
import { estimate, undefinedEstimate } from '../statistics/estimate.ts';
import { levelOfEach, noDiagnostics, testResiduals } from './diagnostics/ratio-tests.ts';
import { intercept, meanOfRatios, sweepRatios } from './estimators/sweep-ratios.ts';
import { bealeRatio, fiellerInterval, type TwoMeans, WEAK_DENOMINATOR } from './estimators/two-means.ts';
import { degreesOf, netCovariance, type NetMeans, roundingFloor, uncertaintyOf } from './net-means.ts';
import type { Method, ResolvedAnalyzeOptions } from './options.ts';
import type { RatioChannels } from './ratio-names.ts';
import { type DefinedRatio, partsBy, residualCovariances, residualOf, sumsFor } from './residuals.ts';
import type { Analysis, RatioResult, Uncertainties } from './result.ts';
import type { Needs } from './setup.ts';

/** Each method's field in `uncertainties`. */
export const UNCERTAINTY_FIELDS: Readonly<Record<Method, keyof Uncertainties>> = {
  differencing: 'differencing',
  'differencing-approximate': 'differencingApproximate',
  'standard-error': 'standardError',
  segments: 'segments',
  'low-frequency': 'lowFrequency',
  poisson: 'poisson',
};

interface Context {
  net: NetMeans;
  /** Times of the kept signal sweeps. */
  times: Float64Array;
  options: ResolvedAnalyzeOptions;
  needs: Needs;
}

export const MOST_CORRELATED = 1000;
const tooManyRatios = (count: number) =>
  new RatioUncertaintyError(
    'TOO_LARGE',
    `There are ${count} ratios, and the limit is ${MOST_CORRELATED} where their correlations are reported. The command line's CSV has none, and no limit.`,
  );

function uncertaintiesBy(of: (method: Method) => number | null): Uncertainties {
  return {
    differencing: of('differencing'),
    differencingApproximate: of('differencing-approximate'),
    standardError: of('standard-error'),
    segments: of('segments'),
    lowFrequency: of('low-frequency'),
    poisson: of('poisson'),
  };
}

function undefinedRatio({ net }: Context, { name, numerator, denominator }: RatioChannels): RatioResult {
  return {
    name,
    numerator: net.signal.channels[numerator].label,
    denominator: net.signal.channels[denominator].label,
    ...undefinedEstimate(),
    intervalMethod: 'student',
    estimators: { meanOfRatios: null, intercept: null, beale: null },
    uncertainties: uncertaintiesBy(() => null),
    ...noDiagnostics(),
  };
}

function twoMeans(net: NetMeans, { numerator: x, denominator: y }: RatioChannels): TwoMeans {
  return {
    x: net.values[x],
    y: net.values[y],
    xx: netCovariance(net, x, x),
    xy: netCovariance(net, x, y),
    yy: netCovariance(net, y, y),
  };
}

function sweepEstimators({ net, times, options }: Context, ratio: RatioChannels) {
  const netSeries = (c: number) => ({ values: net.signal.series[c], blankMean: net.blank?.means[c] ?? 0 });
  const ratios = sweepRatios(
    netSeries(ratio.numerator),
    netSeries(ratio.denominator),
    times,
    options.blockSweeps,
  );
  return {
    meanOfRatios: ratios && meanOfRatios(ratios, options.confidence),
    intercept: ratios && intercept(ratios, options.confidence),
  };
}

function definedRatio(context: Context, ratio: DefinedRatio, wanted: Wanted, level: number): RatioResult {
  const { net, options, needs } = context;
  const residual = residualOf(net, [ratio.numerator], ratio.denominator, ratio.value, wanted);
  const means = twoMeans(net, ratio);
  const floor =
    roundingFloor(net, ratio.numerator) + Math.abs(ratio.value) * roundingFloor(net, ratio.denominator);
  const chosen = partsBy(options.method, net, ratio, residual, options.segmentSweeps);
  const ofResidual = chosen ? uncertaintyOf(chosen, floor) : NaN;
  const uncertainty = ofResidual / Math.abs(means.y);
  if (!chosen || !Number.isFinite(uncertainty)) return undefinedRatio(context, ratio);
  const degreesOfFreedom = degreesOf(chosen, ofResidual);
  const by = (method: Method) => {
    if (method === options.method) return uncertainty;
    // A note says where there is no Poisson uncertainty.
    const parts =
      (needs.comparisons || method === 'poisson') &&
      partsBy(method, net, ratio, residual, options.segmentSweeps);
    const own = parts ? uncertaintyOf(parts, floor) / Math.abs(means.y) : NaN;
    return Number.isFinite(own) ? own : null;
  };
  const result = estimate(ratio.value, uncertainty, degreesOfFreedom, options.confidence);
  // Fieller's interval and the other estimators do not carry over to a model.
  const weak = !ratio.slopes && Math.sqrt(means.yy) > WEAK_DENOMINATOR * Math.abs(means.y);
  const bySweep = ratio.slopes ? null : sweepEstimators(context, ratio);
  const { abbe, tests } = testResiduals(ratio, residual.signal, floor, context, level);
  return {
    name: ratio.name,
    numerator: net.signal.channels[ratio.numerator].label,
    denominator: net.signal.channels[ratio.denominator].label,
    value: ratio.value,
    standardUncertainty: uncertainty,
    degreesOfFreedom: result.degreesOfFreedom,
    interval: weak
      ? fiellerInterval(means, coverageFactor(options.confidence, degreesOfFreedom))
      : result.interval,
    intervalMethod: weak ? 'fieller' : 'student',
    estimators: {
      meanOfRatios: bySweep?.meanOfRatios ?? null,
      intercept: bySweep?.intercept ?? null,
      beale: bySweep && estimate(bealeRatio(means), uncertainty, degreesOfFreedom, options.confidence),
    },
    uncertainties: uncertaintiesBy(by),
    abbe,
    tests,
  };
}

/** The ratios of net means with all that is reported of them, and their correlation matrix. */
export function ratioResults(
  context: Context,
  wanted: readonly RatioChannels[],
): Pick<Analysis, 'ratios' | 'correlation'> {
  const { net, options } = context;
  if (context.needs.correlation && wanted.length > MOST_CORRELATED) throw tooManyRatios(wanted.length);
  const defined: DefinedRatio[] = [];
  /** Each wanted ratio's place among the defined ones, or -1. */
  const places = wanted.map((ratio) => {
    const { name, numerator, denominator, slopes } = ratio;
    const value = net.values[numerator] / net.values[denominator];
    const usable =
      Number.isFinite(value) && Math.abs(net.values[denominator]) > roundingFloor(net, denominator);
    return usable ? defined.push({ name, numerator, denominator, slopes, value }) - 1 : -1;
  });
  const sums = sumsFor(
    net,
    true,
    context.needs.comparisons || options.method === 'segments' ? options.segmentSweeps : undefined,
  );
  const level = levelOfEach(wanted, options);
  const ratios = places.map((r, w) =>
    r >= 0 ? definedRatio(context, defined[r], sums, level) : undefinedRatio(context, wanted[w]),
  );
  if (!context.needs.correlation) return { ratios, correlation: [] };

  let parts: number[][] | undefined;
  const correlate = (a: number, b: number): number | null => {
    const first = ratios[a].standardUncertainty;
    const second = ratios[b].standardUncertainty;
    if (!first || !second) return null;
    if (a === b) return 1;
    const at = places[a] * defined.length + places[b];
    const denominators = net.values[wanted[a].denominator] * net.values[wanted[b].denominator];
    let covariance = 0;
    for (const matrix of (parts ??= residualCovariances(net, defined, options))) covariance += matrix[at];
    covariance /= denominators;
    // Rounding alone can carry a perfect correlation past 1.
    return Math.max(-1, Math.min(1, covariance / (first * second)));
  };
  return { ratios, correlation: ratios.map((_, a) => ratios.map((_, b) => correlate(a, b))) };
}
