import type { Estimate } from '../statistics/estimate.ts';
import { formatInterval, formatNumber, formatPercent } from '../common/rounding.ts';
import { formatDegrees, formatMonteCarlo, formatQuantity, formatShare } from '../uncertainty/text.ts';
import { SCHEME_NAMES } from './model/calibration.ts';
import type { IdmsPlanResult, IdmsResult, ReverseBlendResult, SchemePlan, UnknownResult } from './result.ts';

/** The wording of results, which the terminal and the reports share. */
export interface TextColumn<Row> {
  heading: string;
  cell: (row: Row) => string;
  numeric?: boolean;
}
export type Fact = [name: string, value: string];

const oneSigma = (estimate: Estimate) =>
  formatQuantity(estimate) + (estimate.standardUncertainty > 0 ? ' (1s)' : '');
const numeric = <Row>(heading: string, cell: (row: Row) => string): TextColumn<Row> => ({
  heading,
  cell,
  numeric: true,
});
const answerOf = ({ content, massRatio }: UnknownResult): Estimate => content ?? massRatio;
const ratioName = ({ assay }: IdmsResult) => (assay === 'spike' ? 'Amount ratio' : 'Mass ratio');

export function methodName({ scheme, fit, reverse, assay }: IdmsResult): string {
  if (!fit) return SCHEME_NAMES[scheme] + (assay === 'spike' ? ", from the spike's content" : '');
  return `${['Q', 'Q and a', 'Q, a and b'][scheme - 1]} fitted to ${reverse.length} reverse blends`;
}

export function answerName(result: IdmsResult): string {
  if (!result.content) return ratioName(result);
  return `${result.content.kind === 'amount content' ? 'Amount content' : 'Mass fraction'}, ${result.content.unit}`;
}

export function unknownColumns(result: IdmsResult): TextColumn<UnknownResult>[] {
  return [
    { heading: 'Unknown', cell: ({ name }) => name },
    numeric(`${answerName(result)} ± 1s`, (unknown) => formatQuantity(answerOf(unknown))),
    numeric(`${formatPercent(result.provenance.options.confidence)} interval`, (unknown) =>
      formatInterval(answerOf(unknown)),
    ),
    numeric('ν', (unknown) => formatDegrees(answerOf(unknown).degreesOfFreedom)),
    ...(result.content
      ? [numeric<UnknownResult>(`${ratioName(result)} ± 1s`, ({ massRatio }) => formatQuantity(massRatio))]
      : []),
  ];
}

export function reverseColumns({ fit }: IdmsResult): TextColumn<ReverseBlendResult>[] {
  const residual = ({ normalizedResidual }: ReverseBlendResult) => normalizedResidual?.toFixed(2) ?? '';
  return [
    { heading: 'Reverse blend', cell: ({ name }) => name },
    numeric('Mass ratio ± 1s', ({ massRatio }) => formatQuantity(massRatio)),
    numeric('Isotope ratio ± 1s', ({ ratio }) => formatQuantity(ratio)),
    ...(fit && fit.chiSquare !== null ? [numeric('Residual / 1s', residual)] : []),
  ];
}

export function curveFacts({ scheme, fit, curve, referenceCurve }: IdmsResult): Fact[] {
  const { a, b, Q } = (referenceCurve ?? curve).estimates;
  const origin = (from: number) => (scheme >= from ? ', inferred' : '');
  const facts: Fact[] = [
    ['Spike ratio a', oneSigma(a) + origin(2)],
    [
      scheme === 0 || referenceCurve?.b === curve.b ? 'Sample ratio b' : 'Reference ratio c',
      oneSigma(b) + origin(3),
    ],
    ['Q', oneSigma(Q) + origin(1)],
  ];
  if (fit && fit.chiSquare !== null && fit.pValue !== null) {
    facts.push([
      'Chi-square',
      `${formatNumber(fit.chiSquare, 3)} with ν = ${fit.degreesOfFreedom}, p = ${formatNumber(fit.pValue, 2)}`,
    ]);
  }
  return facts;
}

export function unknownFacts(unknown: UnknownResult): Fact[] {
  const { ratio, G, worstCaseBound, monteCarlo } = unknown;
  const { value, standardUncertainty } = answerOf(unknown);
  const facts: (Fact | false | null)[] = [
    ['Blend ratio', oneSigma(ratio)],
    G && (G.value !== 1 || G.standardUncertainty > 0) && ['G', oneSigma(G)],
    value !== 0 && [
      'Relative uncertainty',
      `${formatPercent(standardUncertainty / Math.abs(value), 2)} (1s)`,
    ],
    ['Worst-case bound', `${formatNumber(worstCaseBound, 2)} (the 1s contributions, added up without sign)`],
    monteCarlo && ['Monte Carlo', formatMonteCarlo(monteCarlo)],
  ];
  return facts.filter((fact) => Array.isArray(fact));
}

export function planFacts({ curve, optimum, present, provenance }: IdmsPlanResult): Fact[] {
  const { ratioUncertainty = 0, weighingUncertainty = 0, counts } = provenance.options;
  const blend = ({ ratio, massRatio, magnification }: IdmsPlanResult['optimum']) =>
    `ratio ${formatNumber(ratio)} at mass ratio ${formatNumber(massRatio)}, error magnification ${formatNumber(magnification, 3)}`;
  const noise = [
    ...(ratioUncertainty > 0 ? [`${formatPercent(ratioUncertainty, 2)} (1s)`] : []),
    ...(counts === undefined ? [] : [`counting statistics of ${formatNumber(counts)} ions`]),
  ];
  return [
    ['Curve', `a = ${formatNumber(curve.a)}, b = ${formatNumber(curve.b)}, Q = ${formatNumber(curve.Q)}`],
    ['Precision of a ratio', noise.join(' and ')],
    ['Precision of a mass ratio', `${formatPercent(weighingUncertainty, 2)} (1s)`],
    ['Least effect of ratio noise', blend(optimum)],
    ...(present ? [[`Now (${present.name})`, blend(present)] as Fact] : []),
  ];
}

export const PLAN_CAPTION =
  "Each scheme at its best blend. Uncertainties are relative (1s), of the mass ratio: the reference's or spike's content, G and the blank come on top.";

export function planColumns({ schemes: [first] }: IdmsPlanResult): TextColumn<SchemePlan>[] {
  const percent = (fraction: number | null) => `${(100 * (fraction ?? 0)).toPrecision(3)} %`;
  const columns: (TextColumn<SchemePlan> | false)[] = [
    { heading: 'Steps', cell: ({ scheme }) => String(scheme) },
    numeric('Blend ratio', ({ ratio }) => formatNumber(ratio, 3)),
    numeric('Mass ratio', ({ massRatio }) => formatNumber(massRatio, 3)),
    first.spikeMass !== null && numeric('Spike, g', ({ spikeMass }) => formatNumber(spikeMass ?? 0, 3)),
    numeric('Best 1s', ({ relativeUncertainty }) => percent(relativeUncertainty)),
    first.presentRelativeUncertainty !== null &&
      numeric('Now 1s', (plan) => percent(plan.presentRelativeUncertainty)),
    {
      heading: 'Reverse mass ratios',
      cell: ({ reverse }) => reverse.map(({ massRatio }) => formatNumber(massRatio, 3)).join(', '),
    },
    {
      heading: 'Largest share',
      cell: ({ budget: [largest] }) => `${largest.name}, ${formatShare(largest.share)}`,
    },
  ];
  return columns.filter((column) => column !== false);
}
