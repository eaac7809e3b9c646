import { formatMeasurement, formatPercent } from 'ratio-uncertainty/internal/common';
import {
  ESTIMATOR_NAMES,
  type EstimatorName,
  METHOD_FIELDS,
  type MethodName,
  type MethodSummary,
  type RatioStudy,
  type SimulateResult,
} from 'ratio-uncertainty/internal/simulation';
import { table, type TableBlock } from '../document/blocks.ts';
import { formatFigure } from '../document/wording.ts';

export const ESTIMATOR_TITLES: Readonly<Record<EstimatorName, string>> = {
  ratioOfMeans: 'ratio of means',
  meanOfRatios: 'mean of ratios',
  intercept: 'intercept',
  beale: 'Beale',
};

/** As `analyze` names them. */
export const METHOD_TITLES: Readonly<Record<MethodName, string>> = {
  differencing: 'differencing',
  differencingApproximate: 'differencing-approximate',
  standardError: 'standard-error',
  segments: 'segments',
  lowFrequency: 'low-frequency',
  poisson: 'poisson',
};

type Figures<Name extends string> = Record<Name, number | null> & {
  monteCarloError: Record<Name, number | null>;
};

/** A figure times `scale`, ± its Monte Carlo error. */
export function formatSimulated<Name extends string>(
  summary: Figures<NoInfer<Name>>,
  name: Name,
  scale = 1,
): string {
  const scaled = (figure: number | null) => (figure === null ? null : figure * scale);
  return formatMeasurement(scaled(summary[name]), scaled(summary.monteCarloError[name]));
}

export function estimatorTable({ estimators: of, trueValue }: RatioStudy): TableBlock {
  const [unit, bias, scatter, scale] =
    trueValue === 0
      ? (['', 'bias', 'scatter', 1] as const)
      : ([', %', 'relativeBias', 'relativeScatter', 100] as const);
  return table('Estimators', 'lr', ESTIMATOR_NAMES, [
    ['Estimator', (name) => ESTIMATOR_TITLES[name]],
    [`Bias${unit}`, (name) => formatSimulated(of[name], bias, scale)],
    [`Scatter (1s)${unit}`, (name) => formatSimulated(of[name], scatter, scale)],
    ['Coverage, %', (name) => formatSimulated(of[name], 'coverage', 100)],
    ESTIMATOR_NAMES.some((name) => of[name].undefinedReplicates) && [
      'Undefined',
      (name) => of[name].undefinedReplicates,
    ],
  ]);
}

/** `measured` are the standard uncertainties of the spot that the scenario was fitted to. */
export const methodTable = (
  of: Record<MethodName, MethodSummary>,
  caption = 'Methods',
  measured?: Record<MethodName, number | null>,
): TableBlock =>
  table(caption, 'lr', METHOD_FIELDS, [
    ['Method', (name) => METHOD_TITLES[name]],
    ['Coverage, %', (name) => formatSimulated(of[name], 'coverage', 100)],
    ['u / scatter', (name) => formatSimulated(of[name], 'uncertaintyOverScatter')],
    ['u (1s)', (name) => formatFigure(of[name].uncertainty, 3)],
    measured !== undefined && ['Measured u (1s)', (name) => formatFigure(measured[name], 3)],
    METHOD_FIELDS.some((name) => of[name].unboundedIntervals) && [
      'Unbounded',
      (name) => of[name].unboundedIntervals,
    ],
  ]);

export const readingGuide = (confidence: number): string =>
  `Coverage is the share of ${formatPercent(confidence)} intervals that hold the true value. A right method has ` +
  `that coverage, and an uncertainty u equal to the true scatter. ± is the Monte Carlo error (1s).`;

/** The sentences that say what was simulated. */
export function studyHeading({ provenance: { options }, replicates }: SimulateResult): string[] {
  const { description, sweeps, blankSweeps } = options.scenario;
  const spots = `${replicates} simulated ${replicates === 1 ? 'spot' : 'spots'} of ${sweeps} sweeps`;
  const blank = blankSweeps > 0 ? `a blank of ${blankSweeps}` : 'no blank';
  return [
    ...(description ? [description.replace(/\.?\s*$/, '.')] : []),
    `${spots} with ${blank}, seed ${options.seed}.`,
  ];
}
