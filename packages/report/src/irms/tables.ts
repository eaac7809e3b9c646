import {
  formatInterval,
  formatMeasurement,
  formatNumber,
  formatPercent,
  roundingFor,
} from 'ratio-uncertainty/internal/common';
import {
  IRMS_OUTPUTS,
  type IrmsEstimate,
  type IrmsOutput,
  type IrmsResult,
  type IrmsSample,
  MASSES,
  type MeasuredMaterial,
  REPORTED,
  scaleSuffix,
  symbolOf,
} from 'ratio-uncertainty/internal/irms';
import type { Quantity } from 'ratio-uncertainty/internal/uncertainty';
import { type Block, type Fact, facts, type TableBlock } from '../document/blocks.ts';
import { formatDegrees, formatFigure, formatMonteCarlo, intervalHeading, NONE } from '../document/wording.ts';

const SOURCES = {
  given: 'as given',
  replicates: 'own replicates',
  pooled: 'pooled scatter',
  repeatability: 'stated repeatability',
  unknown: 'nothing: unknown',
};

export function formatEstimate({ value, standardUncertainty }: IrmsEstimate): string {
  if (standardUncertainty === null) return `${formatNumber(value, 6)} ± ?`;
  return standardUncertainty === 0 ? formatNumber(value, 8) : formatMeasurement(value, standardUncertainty);
}

const formatGiven = (quantity: Quantity): string =>
  typeof quantity === 'number'
    ? formatNumber(quantity, 9)
    : `${formatNumber(quantity.value, 9)} ± ${formatNumber(quantity.standardUncertainty)}`;

const formatCorrelation = (correlation: number | null) => correlation?.toFixed(2) ?? NONE;

const intervalOf = (output: IrmsOutput) => (output.standardUncertainty ? formatInterval(output) : NONE);

/** The choices and figures that the results rest on. */
export function irmsFacts({ method, scales, repeatability, provenance: { options } }: IrmsResult): Block {
  const { name, R13, R17, R18, lambda } = options.constants;
  const figures = Object.entries({ R13, R17, R18, λ: lambda }).map(
    ([key, value]) => `${key} ${formatGiven(value)}`,
  );
  const entries: Fact[] = [
    ['Method', method],
    ['δ13C', scales.d13C],
    ['δ17O, δ18O', scales.d18O],
    ['δ45, δ46', `once normalised, against ${scales.ions}`],
    ['Constants', `${name ?? 'given'}: ${figures.join(', ')}`],
  ];
  if (options.workingGas) entries.push(['Working gas', describeAccepted(options.workingGas)]);
  if (options.acidFractionation !== undefined) {
    const own = options.sampleAcidFractionation;
    const ofSamples = own === undefined ? '' : `; for the samples ${formatGiven(own)}`;
    entries.push(['Acid fractionation', formatGiven(options.acidFractionation) + ofSamples]);
  }
  if (repeatability) {
    const { standardDeviation, degreesOfFreedom } = repeatability;
    const deviations = MASSES.map(
      (mass) => `${symbolOf(mass)} ${formatNumber(standardDeviation[mass], 2)} ‰`,
    );
    const origin = degreesOfFreedom === null ? 'stated' : `pooled, ν = ${degreesOfFreedom}`;
    entries.push(['Repeatability', `${deviations.join(', ')} (1s of one measurement; ${origin})`]);
  }
  return facts(entries);
}

function describeAccepted(accepted: IrmsResult['standards'][number]['accepted']): string {
  return (['d45', 'd46', 'd46_45', ...REPORTED] as const)
    .flatMap((key) => {
      const quantity = accepted[key];
      return quantity === undefined
        ? []
        : [`${symbolOf(key)} ${formatGiven(quantity)}${scaleSuffix(accepted, key)}`];
    })
    .join('; ');
}

/** One table each for δ13C and δ18O, so that each caption can name its scale. */
export function resultTables(result: IrmsResult): TableBlock[] {
  return REPORTED.map((name) => ({
    kind: 'table',
    caption: `${symbolOf(name)} in ‰, ${result.scales[name]}`,
    headings: [
      'Sample',
      `${symbolOf(name)} ± 1s`,
      'Own (1s)',
      'Shared (1s)',
      'ν',
      intervalHeading(result.provenance.options.confidence),
      ...(name === 'd18O' ? ['r with δ13C'] : []),
    ],
    rows: result.samples.map((sample) => {
      const output = sample[name];
      const part = (uncertainty: number | null) =>
        uncertainty === null
          ? NONE
          : roundingFor(output.value, output.standardUncertainty ?? uncertainty)(uncertainty);
      return [
        sample.name,
        formatEstimate(output),
        part(output.ownUncertainty),
        part(output.sharedUncertainty),
        output.standardUncertainty ? formatDegrees(output.degreesOfFreedom) : NONE,
        intervalOf(output),
        ...(name === 'd18O' ? [formatCorrelation(sample.correlation)] : []),
      ];
    }),
    align: 'lr',
  }));
}

/** What went in: the accepted values, the measured means and the lines through them. */
export function calibrationTables({ standards, samples, normalization }: IrmsResult): TableBlock[] {
  const measuredRow = (role: string) => (material: MeasuredMaterial) => [
    material.name,
    role,
    formatFigure(material.replicates, 9),
    ...MASSES.map((mass) => formatEstimate(material.measured[mass])),
    formatCorrelation(material.measured.correlation),
    SOURCES[material.uncertaintySource],
  ];
  return [
    {
      kind: 'table',
      caption: 'Accepted values of the standards, in ‰ (± 1s)',
      headings: ['Standard', 'Accepted'],
      rows: standards.map(({ name, accepted }) => [name, describeAccepted(accepted)]),
      align: 'll',
    },
    {
      kind: 'table',
      caption: 'Measured against the working gas, in ‰',
      headings: ['Name', 'Role', 'n', 'δ45 ± 1s', 'δ46 ± 1s', 'r', 'Uncertainty from'],
      rows: [...standards.map(measuredRow('standard')), ...samples.map(measuredRow('sample'))],
      align: 'llrrrrl',
    },
    {
      kind: 'table',
      caption: 'Normalisation: on the scale = intercept + slope × measured',
      headings: ['Delta', 'Method', 'Slope ± 1s', 'Intercept ± 1s, ‰', 'Stretch ± 1s', 'Standards', 'MSWD'],
      rows: MASSES.map((mass) => {
        const { method, slope, intercept, stretch, points, fit } = normalization[mass];
        return [
          symbolOf(mass),
          method,
          formatEstimate(slope),
          formatEstimate(intercept),
          formatEstimate(stretch),
          String(points.length),
          formatFigure(fit?.mswd ?? null, 3),
        ];
      }),
      align: 'llr',
    },
  ];
}

export function monteCarloTable({ samples, provenance }: IrmsResult): TableBlock {
  return {
    kind: 'table',
    caption: `Monte Carlo, in ‰ (${String(provenance.options.monteCarlo)} trials, ${formatPercent(provenance.options.confidence)} intervals)`,
    headings: ['Sample', 'Delta', 'Result'],
    rows: samples.flatMap((sample) =>
      REPORTED.flatMap((name) => {
        const { monteCarlo } = sample[name];
        return monteCarlo ? [[sample.name, symbolOf(name), formatMonteCarlo(monteCarlo)]] : [];
      }),
    ),
    align: 'lll',
  };
}

/** Every output of the four stages, and how each input moves δ13C, δ17O and δ18O. */
export function stageTables(result: IrmsResult, sample: IrmsSample): TableBlock[] {
  const deltas = ['d13C', 'd17O', 'd18O'] as const;
  return [
    {
      kind: 'table',
      caption: `${sample.name}: every stage (deltas in ‰; ratios are those of the gas)`,
      headings: [
        'Output',
        'Value ± 1s',
        intervalHeading(result.provenance.options.confidence),
        'Uncertainty factor',
      ],
      rows: IRMS_OUTPUTS.map((name) => [
        symbolOf(name),
        formatEstimate(sample[name]),
        intervalOf(sample[name]),
        formatFigure(sample[name].uncertaintyFactor, 3),
      ]),
      align: 'lr',
    },
    {
      kind: 'table',
      caption: `${sample.name}: relative sensitivities M`,
      headings: ['Input', ...deltas.map(symbolOf)],
      rows: Object.keys(sample.d13C.sensitivities)
        .sort()
        .map((input) => [input, ...deltas.map((name) => formatFigure(sample[name].sensitivities[input], 3))]),
      align: 'lr',
    },
  ];
}
