import type { Warning } from '../../common/errors.ts';
import type { Result } from '../../common/provenance.ts';
import type { Uncertainties } from '../../signal/result.ts';
import type { FitRecord } from '../fit/result.ts';
import type { Study } from './options.ts';

export type MethodName = keyof Uncertainties;
export type EstimatorName = 'ratioOfMeans' | 'meanOfRatios' | 'intercept' | 'beale';

/** Figures with the standard error (1s) that the finite number of replicates leaves on each. `null` is undefined. */
type Figures<Name extends string> = Record<Name, number | null> & {
  monteCarloError: Record<Name, number | null>;
  /** Replicates that gave no value, and that the figures leave out. */
  undefinedReplicates: number;
};

/**
 * `bias` is the mean less the true value, and `scatter` the standard deviation between replicates; the relative ones
 * are over the true value. `uncertainty` and `coverage` are those of the estimator's own interval.
 */
export type EstimatorSummary = Figures<
  'bias' | 'relativeBias' | 'scatter' | 'relativeScatter' | 'uncertainty' | 'coverage'
>;

/**
 * `uncertainty` is the root mean square of the standard uncertainties (1s), and `uncertaintyOverScatter` that over the
 * scatter of the ratio of means. `coverage` is the share of intervals that hold the true value.
 */
export type MethodSummary = Figures<'coverage' | 'uncertainty' | 'uncertaintyOverScatter'> & {
  /** Fieller's intervals without ends. They hold every value, the true one too. */
  unboundedIntervals: number;
};

export interface RatioStudy {
  name: string;
  /** The ratio of the expected net mean count rates. */
  trueValue: number;
  estimators: Record<EstimatorName, EstimatorSummary>;
  methods: Record<MethodName, MethodSummary>;
}

export interface ChannelStudy {
  label: string;
  /** The expected net mean, in cps. */
  trueValue: number;
  net: EstimatorSummary;
  methods: Record<MethodName, MethodSummary>;
}

export interface SimulateResult extends Result<Study> {
  replicates: number;
  ratios: RatioStudy[];
  /** Those in the ratios; all, when the scenario has no ratios. */
  channels: ChannelStudy[];
  /** The measured spot, when the scenario was fitted to one. */
  fit?: FitRecord;
  warnings: Warning[];
}
