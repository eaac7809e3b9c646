import type { Cell } from 'ratio-uncertainty/internal/common';
import type { IdmsPlanResult, IdmsResult } from 'ratio-uncertainty/internal/idms';
import type { Estimate } from 'ratio-uncertainty/internal/statistics';

const estimateHeadings = (name: string) => [
  name,
  ...['StandardUncertainty', 'DegreesOfFreedom', 'Low', 'High'].map((part) => name + part),
];
const estimateCells = (estimate: Estimate | null): Cell[] => [
  estimate?.value,
  estimate?.standardUncertainty,
  estimate?.degreesOfFreedom,
  estimate?.interval[0],
  estimate?.interval[1],
];

/** A header, and a row for each unknown. */
export function idmsRows({ unknowns, scheme, provenance, warnings }: IdmsResult): Cell[][] {
  const codes = [...new Set(warnings.filter(({ note }) => !note).map(({ code }) => code))].join(' ');
  const trials =
    provenance.options.monteCarlo === undefined ? [] : ['Mean', 'StandardUncertainty', 'Low', 'High'];
  const header = [
    'name',
    ...estimateHeadings('content'),
    'unit',
    ...estimateHeadings('massRatio'),
    'confidence',
    'worstCaseBound',
  ];
  return [
    [...header, ...trials.map((part) => `monteCarlo${part}`), 'scheme', 'runWarnings'],
    ...unknowns.map(({ name, content, massRatio, worstCaseBound, monteCarlo }) => [
      name,
      ...estimateCells(content),
      content?.unit,
      ...estimateCells(massRatio),
      provenance.options.confidence,
      worstCaseBound,
      ...(monteCarlo ? [monteCarlo.mean, monteCarlo.standardUncertainty, ...monteCarlo.interval] : []),
      scheme,
      codes,
    ]),
  ];
}

/** A header, and a row for each scheme. */
export function idmsPlanRows({ schemes }: IdmsPlanResult): Cell[][] {
  const fields = [
    'scheme',
    'massRatio',
    'ratio',
    'relativeUncertainty',
    'presentRelativeUncertainty',
    'spikeMass',
  ] as const;
  const reverse = [0, 1, 2];
  return [
    [...fields, ...reverse.map((i) => `reverseMassRatio${i + 1}`), 'largestContribution'],
    ...schemes.map((plan) => [
      ...fields.map((field) => plan[field]),
      ...reverse.map((i) => plan.reverse.at(i)?.massRatio),
      plan.budget[0].name,
    ]),
  ];
}
