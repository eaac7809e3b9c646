import type { Failure, Warning } from '../common/errors.ts';
import type { Estimate } from '../statistics/estimate.ts';
import type { Result } from '../common/provenance.ts';
import type { BudgetEntry } from '../uncertainty/budget.ts';
import type { MonteCarloResult } from '../uncertainty/monte-carlo.ts';
import type { Scheme } from './model/curve.ts';
import type { ResolvedIdmsOptions, ResolvedIdmsPlanOptions } from './options.ts';

/** The isotope dilution curve (x + Q)(y - b) = Q (a - b). */
export interface CurveResult {
  a: number;
  b: number;
  Q: number;
  estimates: { a: Estimate; b: Estimate; Q: Estimate };
  /** Of a, b and Q, in that order. */
  covariance: number[][];
}

export interface ReverseBlendResult {
  name: string;
  massRatio: Estimate;
  /** With its correction. */
  ratio: Estimate;
  /** Its distance from the fitted curve along y, over that distance's standard uncertainty; `null` without a chi-square. */
  normalizedResidual: number | null;
}

export interface FitResult {
  /** `null`, as is the p-value, when the blends' uncertainties give no weights. */
  chiSquare: number | null;
  degreesOfFreedom: number;
  pValue: number | null;
}

export interface ContentResult extends Estimate {
  unit: string;
  kind: 'amount content' | 'mass fraction';
}

export interface UnknownResult {
  name: string;
  /** The blend's isotope ratio, with its correction. */
  ratio: Estimate;
  /** The mass of reference, per mass of spike, that the sample is worth; but see `IdmsResult.assay`. */
  massRatio: Estimate;
  /** Less the blank; `null` without weighings. */
  content: ContentResult | null;
  /** `null` in the schemes that do not use it. */
  G: Estimate | null;
  /** The sample's curve: the reference's, with the sample's own b, and with Q times G. */
  curve: CurveResult;
  /** This and the next two are of the answer: the content, or the mass ratio where there is none. */
  budget: BudgetEntry[];
  worstCaseBound: number;
  monteCarlo: MonteCarloResult | null;
}

/** The fields of the first of `unknowns` are repeated at the top. */
export interface IdmsResult extends Result<ResolvedIdmsOptions>, UnknownResult {
  scheme: Scheme;
  /** What the sample is measured against. Against the spike, `massRatio` is the ratio of the amounts of analyte. */
  assay: 'reference' | 'spike';
  /** Inferred from the reverse blends in schemes 2 and 3, and as given otherwise. */
  spikeRatio: Estimate & { inferred: boolean };
  /** The curve that the reverse blends lie on; `null` in scheme 0. */
  referenceCurve: CurveResult | null;
  reverse: ReverseBlendResult[];
  /** `null` unless there are more reverse blends than the scheme needs. */
  fit: FitResult | null;
  unknowns: UnknownResult[];
  /** Between the unknowns' answers; `null` for one that is exact. */
  correlation: (number | null)[][];
  warnings: Warning[];
  failures: Failure[];
}

export interface PlannedBlend {
  massRatio: number;
  ratio: number;
}

export interface SchemePlan extends PlannedBlend {
  scheme: Scheme;
  /** Of the unknown's mass ratio (1s), at this scheme's best blend. */
  relativeUncertainty: number;
  /** Likewise at the blend of the input's first unknown; `null` without one. */
  presentRelativeUncertainty: number | null;
  /** Grams of spike that bring the first unknown's sample to the best blend; `null` without its weighings. */
  spikeMass: number | null;
  reverse: PlannedBlend[];
  budget: BudgetEntry[];
  /** The relative uncertainty over a range of blends. */
  profile: (PlannedBlend & { relativeUncertainty: number })[];
}

export interface IdmsPlanResult extends Result<ResolvedIdmsPlanOptions> {
  curve: { a: number; b: number; Q: number };
  /** The blend at which the noise of its own ratio matters least, and the factor by which that noise then grows. */
  optimum: PlannedBlend & { magnification: number };
  /** The input's first unknown. */
  present: (PlannedBlend & { name: string; magnification: number }) | null;
  schemes: SchemePlan[];
  warnings: Warning[];
}
