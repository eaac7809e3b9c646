// A study as rounded text, for the terminal and for reports alike. The first row of each table is its heading.
import { formatMeasurement, formatNumber, formatPercent } from '../../common/rounding.ts';
import type {
  EstimatorName,
  EstimatorSummary,
  MethodName,
  MethodSummary,
  RatioStudy,
  SimulateResult,
} from './result.ts';
import { ESTIMATOR_NAMES, METHOD_FIELDS } from './tally.ts';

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

/** Leaves out the columns from `first` on that count nothing. */
function withoutZeroColumns(rows: string[][], first: number): string[][] {
  const kept = rows[0].map((_, column) => column < first || rows.slice(1).some((row) => row[column] !== '0'));
  return rows.map((row) => row.filter((_, column) => kept[column]));
}

export function estimatorTable({ estimators, trueValue }: RatioStudy): string[][] {
  const relative = trueValue !== 0;
  const unit = relative ? ', %' : '';
  const row = (title: string, summary: EstimatorSummary) => [
    title,
    relative ? formatSimulated(summary, 'relativeBias', 100) : formatSimulated(summary, 'bias'),
    relative ? formatSimulated(summary, 'relativeScatter', 100) : formatSimulated(summary, 'scatter'),
    formatSimulated(summary, 'coverage', 100),
    String(summary.undefinedReplicates),
  ];
  const rows = ESTIMATOR_NAMES.map((name) => row(ESTIMATOR_TITLES[name], estimators[name]));
  return withoutZeroColumns(
    [['Estimator', `Bias${unit}`, `Scatter (1s)${unit}`, 'Coverage, %', 'Undefined'], ...rows],
    4,
  );
}

/** `measured` are the standard uncertainties of the spot that the scenario was fitted to. */
export function methodTable(
  methods: Record<MethodName, MethodSummary>,
  measured?: Record<MethodName, number | null>,
): string[][] {
  const short = (value: number | null) => (value === null ? 'undefined' : formatNumber(value, 3));
  const rows = METHOD_FIELDS.map((name) => [
    METHOD_TITLES[name],
    formatSimulated(methods[name], 'coverage', 100),
    formatSimulated(methods[name], 'uncertaintyOverScatter'),
    short(methods[name].uncertainty),
    ...(measured ? [short(measured[name])] : []),
    String(methods[name].unboundedIntervals),
  ]);
  const headings = [
    'Method',
    'Coverage, %',
    'u / scatter',
    'u (1s)',
    ...(measured ? ['Measured u (1s)'] : []),
    'Unbounded',
  ];
  return withoutZeroColumns([headings, ...rows], headings.length - 1);
}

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
