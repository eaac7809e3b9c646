import {
  formatInterval,
  formatMeasurement,
  formatNumber,
  formatPercent,
  roundingFor,
} from 'ratio-uncertainty/internal/common';
import {
  scaleSuffix,
  IRMS_OUTPUTS,
  type IrmsEstimate,
  type IrmsOutput,
  type IrmsResult,
  type IrmsSample,
  MASSES,
  type MeasuredMaterial,
  REPORTED,
  symbolOf,
} from 'ratio-uncertainty/internal/irms';
import { formatDegrees, formatMonteCarlo, type Quantity } from 'ratio-uncertainty/internal/uncertainty';

/** A table of finished text, which a terminal and a page can both show. */
export interface TextTable {
  caption: string;
  headings: string[];
  rows: string[][];
  /** `l` or `r` for each column. */
  align: string;
}

export const NOT_AVAILABLE = 'n/a';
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

export const formatFigure = (value: number | null, digits: number): string =>
  value === null ? NOT_AVAILABLE : formatNumber(value, digits);

const formatQuantity = (quantity: Quantity): string =>
  typeof quantity === 'number'
    ? formatNumber(quantity, 9)
    : `${formatNumber(quantity.value, 9)} ± ${formatNumber(quantity.standardUncertainty)}`;

const formatCorrelation = (correlation: number | null) => correlation?.toFixed(2) ?? NOT_AVAILABLE;

const intervalOf = (output: IrmsOutput) =>
  output.standardUncertainty ? formatInterval(output) : NOT_AVAILABLE;
const intervalHeading = ({ provenance }: IrmsResult) =>
  `${formatPercent(provenance.options.confidence)} interval`;

/** The choices and figures that the results rest on. */
export function irmsFacts({
  method,
  scales,
  repeatability,
  provenance: { options },
}: IrmsResult): [string, string][] {
  const { name, R13, R17, R18, lambda } = options.constants;
  const figures = Object.entries({ R13, R17, R18, λ: lambda }).map(
    ([key, value]) => `${key} ${formatQuantity(value)}`,
  );
  const facts: [string, string][] = [
    ['Method', method],
    ['δ13C', scales.d13C],
    ['δ17O, δ18O', scales.d18O],
    ['δ45, δ46', `once normalised, against ${scales.ions}`],
    ['Constants', `${name ?? 'given'}: ${figures.join(', ')}`],
  ];
  if (options.workingGas) facts.push(['Working gas', describeAccepted(options.workingGas)]);
  if (options.acidFractionation !== undefined) {
    const own = options.sampleAcidFractionation;
    const ofSamples = own === undefined ? '' : `; for the samples ${formatQuantity(own)}`;
    facts.push(['Acid fractionation', formatQuantity(options.acidFractionation) + ofSamples]);
  }
  if (repeatability) {
    const { standardDeviation, degreesOfFreedom } = repeatability;
    const deviations = MASSES.map(
      (mass) => `${symbolOf(mass)} ${formatNumber(standardDeviation[mass], 2)} ‰`,
    );
    const origin = degreesOfFreedom === null ? 'stated' : `pooled, ν = ${degreesOfFreedom}`;
    facts.push(['Repeatability', `${deviations.join(', ')} (1s of one measurement; ${origin})`]);
  }
  return facts;
}

function describeAccepted(accepted: IrmsResult['standards'][number]['accepted']): string {
  return (['d45', 'd46', 'd46_45', ...REPORTED] as const)
    .flatMap((key) => {
      const quantity = accepted[key];
      return quantity === undefined
        ? []
        : [`${symbolOf(key)} ${formatQuantity(quantity)}${scaleSuffix(accepted, key)}`];
    })
    .join('; ');
}

/** One table each for δ13C and δ18O, so that each caption can name its scale. */
export function resultTables(result: IrmsResult): TextTable[] {
  return REPORTED.map((name) => ({
    caption: `${symbolOf(name)} in ‰, ${result.scales[name]}`,
    headings: [
      'Sample',
      `${symbolOf(name)} ± 1s`,
      'Own (1s)',
      'Shared (1s)',
      'ν',
      intervalHeading(result),
      ...(name === 'd18O' ? ['r with δ13C'] : []),
    ],
    rows: result.samples.map((sample) => {
      const output = sample[name];
      const part = (uncertainty: number | null) =>
        uncertainty === null
          ? NOT_AVAILABLE
          : roundingFor(output.value, output.standardUncertainty ?? uncertainty)(uncertainty);
      return [
        sample.name,
        formatEstimate(output),
        part(output.ownUncertainty),
        part(output.sharedUncertainty),
        output.standardUncertainty ? formatDegrees(output.degreesOfFreedom) : NOT_AVAILABLE,
        intervalOf(output),
        ...(name === 'd18O' ? [formatCorrelation(sample.correlation)] : []),
      ];
    }),
    align: 'lrrrrrr',
  }));
}

/** What went in: the accepted values, the measured means and the lines through them. */
export function calibrationTables({ standards, samples, normalization }: IrmsResult): TextTable[] {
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
      caption: 'Accepted values of the standards, in ‰ (± 1s)',
      headings: ['Standard', 'Accepted'],
      rows: standards.map(({ name, accepted }) => [name, describeAccepted(accepted)]),
      align: 'll',
    },
    {
      caption: 'Measured against the working gas, in ‰',
      headings: ['Name', 'Role', 'n', 'δ45 ± 1s', 'δ46 ± 1s', 'r', 'Uncertainty from'],
      rows: [...standards.map(measuredRow('standard')), ...samples.map(measuredRow('sample'))],
      align: 'llrrrrl',
    },
    {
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
      align: 'llrrrrr',
    },
  ];
}

export function monteCarloTable({ samples, provenance }: IrmsResult): TextTable {
  return {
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
export function stageTables(result: IrmsResult, sample: IrmsSample): TextTable[] {
  const deltas = ['d13C', 'd17O', 'd18O'] as const;
  return [
    {
      caption: `${sample.name}: every stage (deltas in ‰; ratios are those of the gas)`,
      headings: ['Output', 'Value ± 1s', intervalHeading(result), 'Uncertainty factor'],
      rows: IRMS_OUTPUTS.map((name) => [
        symbolOf(name),
        formatEstimate(sample[name]),
        intervalOf(sample[name]),
        formatFigure(sample[name].uncertaintyFactor, 3),
      ]),
      align: 'lrrr',
    },
    {
      caption: `${sample.name}: relative sensitivities M`,
      headings: ['Input', ...deltas.map(symbolOf)],
      rows: Object.keys(sample.d13C.sensitivities)
        .sort()
        .map((input) => [input, ...deltas.map((name) => formatFigure(sample[name].sensitivities[input], 3))]),
      align: 'lrrr',
    },
  ];
}
