import { formatNumber, formatPercent } from 'ratio-uncertainty/internal/common';
import {
  type Alternative,
  type IrmsComparison,
  type IrmsPlan,
  type IrmsResult,
  REPORTED,
  symbolOf,
} from 'ratio-uncertainty/internal/irms';
import { table, type TableBlock, tableOfRows } from '../document/blocks.ts';
import { formatFigure, NONE } from '../document/wording.ts';
import { formatEstimate } from './tables.ts';

const CHOICES: Record<keyof IrmsComparison, [caption: string, heading: string]> = {
  methods: ['The methods side by side', 'Method'],
  constants: ['The effect of the constants', 'Constants'],
  lambda: ['The effect of λ', 'Exponent'],
  workingGas: ['The effect of the working gas', 'Working gas'],
};

/** A change is shown to a ten-thousandth of a per mil, far below what any instrument resolves. */
function formatChange(difference: number): string {
  const size = Math.abs(difference).toFixed(4);
  return Number(size) === 0 ? '0' : (difference > 0 ? '+' : '-') + size;
}

function comparisonTable([caption, heading]: [string, string], alternatives: Alternative[]): TableBlock {
  const available = alternatives.filter(({ unavailable }) => unavailable === null);
  const rows = (available.at(0)?.samples ?? []).flatMap(({ name }, i) =>
    available.map(({ label, samples }) => [
      name,
      label,
      ...REPORTED.flatMap((delta) => {
        const output = samples[i][delta];
        return [
          formatEstimate(output),
          formatChange(output.difference),
          formatFigure(output.uncertaintyFactor, 3),
        ];
      }),
    ]),
  );
  const missing = alternatives.flatMap(({ label, unavailable }) =>
    unavailable === null ? [] : [` No ${label}: ${unavailable}`],
  );
  const headings = REPORTED.flatMap((delta) => [`${symbolOf(delta)} ± 1s`, 'Change', 'UF']);
  return tableOfRows(`${caption}, in ‰ (UF is the uncertainty factor).${missing.join('')}`, 'llr', [
    ['Sample', heading, ...headings],
    ...rows,
  ]);
}

function planTable({ target, samples }: IrmsPlan): TableBlock {
  const caption =
    `Plan for ${target} ‰: the relative error allowed in each measured delta and λ (worst case), or the ` +
    'uncertainty allowed in each mean, or the replicates of sample and standards (both for a 1s result)';
  const rows = samples.flatMap((sample) =>
    REPORTED.map((delta) => ({ name: sample.name, delta, ...sample[delta] })),
  );
  return table(caption, 'llr', rows, [
    ['Sample', ({ name }) => name],
    ['Delta', ({ delta }) => symbolOf(delta)],
    ['Relative error', ({ relativeAccuracy: own }) => (own === null ? NONE : formatPercent(own, 2))],
    [
      'Each mean (1s), ‰',
      ({ standardUncertainty: own }) => (own === null ? 'out of reach' : formatNumber(own, 2)),
    ],
    ['Replicates', ({ replicates }) => replicates ?? NONE],
    ['Floor (1s), ‰', ({ floor }) => formatNumber(floor, 2)],
  ]);
}

/** The comparison and the plan, where they were asked for. */
export function choiceTables({ comparison, plan }: IrmsResult): TableBlock[] {
  const choices = Object.keys(CHOICES) as (keyof IrmsComparison)[];
  return [
    ...(comparison ? choices.map((choice) => comparisonTable(CHOICES[choice], comparison[choice])) : []),
    ...(plan ? [planTable(plan)] : []),
  ];
}
