import type { Cell } from '../common/csv.ts';
import { formatPercent } from '../common/rounding.ts';
import { IRMS_OUTPUTS } from './model.ts';
import type { IrmsResult, IrmsSample } from './result.ts';

type Column = [heading: string, cell: (sample: IrmsSample) => Cell];

const FIRST = ['d13C', 'd18O'];

/** A header, and a row for each sample. Every row carries its scales, so that it can be pasted elsewhere alone. */
export function irmsCsvRows({ samples, scales, method, provenance: { options } }: IrmsResult): Cell[][] {
  const level = formatPercent(options.confidence).replace(' %', '');
  const outputs = IRMS_OUTPUTS.toSorted((a, b) => Number(FIRST.includes(b)) - Number(FIRST.includes(a)));
  const columns: Column[] = [
    ['name', ({ name }) => name],
    ['replicates', ({ replicates }) => replicates],
    ['uncertainty_source', ({ uncertaintySource }) => uncertaintySource],
    ['method', () => method],
    ['constants', () => options.constants.name ?? 'custom'],
    ['d13C_scale', () => scales.d13C],
    ['d18O_scale', () => scales.d18O],
    ['d45_d46_scale', () => scales.ions],
    ['correlation_d13C_d18O', ({ correlation }) => correlation],
    ...outputs.flatMap((name): Column[] => [
      [name, (sample) => sample[name].value],
      [`${name}_u_1s`, (sample) => sample[name].standardUncertainty],
      [`${name}_own_1s`, (sample) => sample[name].ownUncertainty],
      [`${name}_shared_1s`, (sample) => sample[name].sharedUncertainty],
      [`${name}_dof`, (sample) => sample[name].degreesOfFreedom],
      [`${name}_low_${level}`, (sample) => sample[name].interval[0]],
      [`${name}_high_${level}`, (sample) => sample[name].interval[1]],
      [`${name}_uncertainty_factor`, (sample) => sample[name].uncertaintyFactor],
      ...(options.monteCarlo === undefined
        ? []
        : ([
            [`${name}_monte_carlo_1s`, (sample) => sample[name].monteCarlo?.standardUncertainty],
            [`${name}_monte_carlo_low_${level}`, (sample) => sample[name].monteCarlo?.interval[0]],
            [`${name}_monte_carlo_high_${level}`, (sample) => sample[name].monteCarlo?.interval[1]],
          ] satisfies Column[])),
    ]),
  ];
  return [
    columns.map(([heading]) => heading),
    ...samples.map((sample) => columns.map(([, cell]) => cell(sample))),
  ];
}
