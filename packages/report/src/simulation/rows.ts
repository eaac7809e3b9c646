import type { Cell } from 'ratio-uncertainty/internal/common';
import type { EstimatorSummary, MethodSummary, SimulateResult } from 'ratio-uncertainty/internal/simulation';

const FIGURES = [
  'bias',
  'relativeBias',
  'scatter',
  'relativeScatter',
  'uncertainty',
  'uncertaintyOverScatter',
  'coverage',
] as const;
type Figures = Partial<Record<(typeof FIGURES)[number], number | null>>;

/** The header, and a row for each estimator and each method of each ratio and channel. */
export function simulationRows({ ratios, channels, replicates, provenance }: SimulateResult): Cell[][] {
  const rows = (
    quantity: string,
    trueValue: number,
    kind: string,
    named: Record<string, EstimatorSummary | MethodSummary>,
  ) =>
    Object.entries(named).map(([name, summary]) => [
      ...[quantity, trueValue, kind, name],
      ...FIGURES.flatMap((figure) => [
        (summary as Figures)[figure],
        (summary.monteCarloError as Figures)[figure],
      ]),
      ...[provenance.options.confidence, replicates, summary.undefinedReplicates],
    ]);
  const headings = FIGURES.flatMap((figure) => [figure, `${figure}MonteCarloError`]);
  return [
    ['quantity', 'trueValue', 'kind', 'name', ...headings, 'confidence', 'replicates', 'undefinedReplicates'],
    ...ratios.flatMap(({ name, trueValue, estimators, methods }) => [
      ...rows(name, trueValue, 'estimator', estimators),
      ...rows(name, trueValue, 'method', methods),
    ]),
    ...channels.flatMap(({ label, trueValue, net, methods }) => [
      ...rows(label, trueValue, 'estimator', { net }),
      ...rows(label, trueValue, 'method', methods),
    ]),
  ];
}
