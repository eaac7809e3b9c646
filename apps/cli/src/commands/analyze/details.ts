import {
  formatInterval,
  formatMeasurement,
  formatNumber,
  formatPercent,
  roundingFor,
} from 'ratio-uncertainty/internal/common';
import {
  type Analysis,
  METHODS,
  type RatioResult,
  UNCERTAINTY_FIELDS,
  type UsedWindow,
} from 'ratio-uncertainty/internal/signal';
import type { PartialEstimate } from 'ratio-uncertainty/internal/statistics';
import { plain, textTable, wrap } from '../../frame/index.ts';

const NOT_AVAILABLE = '-';
const STEPS_IN_A_SWEEP = 10;
const INDENT = { indent: 2 };

export const measurementText = (estimate: PartialEstimate | null): string =>
  estimate ? formatMeasurement(estimate.value, estimate.standardUncertainty) : NOT_AVAILABLE;

export function relativeText({ value, standardUncertainty }: PartialEstimate): string {
  if (!value || standardUncertainty === null) return NOT_AVAILABLE;
  const percent = Math.abs((100 * standardUncertainty) / value);
  return `${percent < 10 && percent >= 1e-4 ? percent.toPrecision(2) : formatNumber(percent, 2)} %`;
}

export const intervalText = (ratio: RatioResult): string =>
  formatInterval(ratio) + (ratio.intervalMethod === 'fieller' ? ' (Fieller)' : '');

/** The ends are rounded outwards, and by less than a sweep, so that typing them in selects the same sweeps. */
export function windowText({ from, to, sweeps }: UsedWindow): string {
  const sweepSeconds = (to - from) / sweeps || 1;
  const scale = 10 ** Math.max(0, Math.ceil(Math.log10(STEPS_IN_A_SWEEP / sweepSeconds)));
  const rounded = (seconds: number, round: (steps: number) => number) =>
    round(Number((seconds * scale).toPrecision(15))) / scale;
  return `${rounded(from, Math.floor)} to ${rounded(to, Math.ceil)}`;
}

function windowsText({ windows: { blank, signal }, excluded }: Analysis, unit: string): string {
  const used = (window: UsedWindow) => `${windowText(window)}${unit} (${window.sweeps} sweeps)`;
  const blankText = blank
    ? `blank ${used(blank)}${blank.file === undefined ? '' : ` of ${blank.file}`}`
    : 'no blank';
  const leftOut = excluded.length > 0 ? `; sweeps left out: ${excluded.length}` : '';
  return wrap(`Signal ${used(signal)}; ${blankText}${leftOut}`);
}

function resultTable({ ratios }: Analysis, confidence: number): string {
  const freedom = ({ standardUncertainty, degreesOfFreedom }: RatioResult) =>
    standardUncertainty === null ? NOT_AVAILABLE : (degreesOfFreedom?.toFixed(0) ?? 'infinite');
  return textTable(
    [
      [
        'Ratio of means',
        'Value ± 1s',
        'Relative 1s',
        `${formatPercent(confidence)} interval`,
        'Degrees of freedom',
      ],
      ...ratios.map((ratio) => [
        ratio.name,
        measurementText(ratio),
        relativeText(ratio),
        intervalText(ratio),
        freedom(ratio),
      ]),
    ],
    INDENT,
  );
}

function estimatorTable({ ratios }: Analysis): string {
  const rows = ratios.map(({ name, estimators: { meanOfRatios, intercept, beale } }) => [
    name,
    ...[meanOfRatios, intercept, beale].map(measurementText),
  ]);
  return textTable(
    [['Other estimators', 'Mean of ratios ± 1s', 'Intercept ± 1s', 'Beale ± 1s'], ...rows],
    INDENT,
  );
}

function methodTable({ ratios, method }: Analysis): string {
  const shown = METHODS.filter((name) => name === method || name !== 'differencing-approximate');
  // Rounded as it would be beside the value.
  const text = (value: number | null, uncertainty: number | null) =>
    value === null || uncertainty === null ? NOT_AVAILABLE : roundingFor(value, uncertainty)(uncertainty);
  const rows = ratios.map(({ name, value, uncertainties }) => [
    name,
    ...shown.map((other) => text(value, uncertainties[UNCERTAINTY_FIELDS[other]])),
  ]);
  return textTable(
    [['1s by method', ...shown.map((name) => (name === method ? `${name} (used)` : name))], ...rows],
    INDENT,
  );
}

function correlationTable({ ratios, correlation }: Analysis): string {
  const names = ratios.map(({ name }) => name);
  const rows = names.map((name, i) => [
    name,
    ...correlation[i].slice(0, i).map((r) => r?.toFixed(2) ?? NOT_AVAILABLE),
  ]);
  const table = [['Correlation', ...names.slice(0, -1)], ...rows.slice(1)];
  return names.length > 1 ? textTable(table, { ...INDENT, align: 'l'.padEnd(names.length, 'r') }) : '';
}

/** All of one ablation but its warnings. `numbered` is for a file that holds several. */
export function detailsOf(
  analysis: Analysis,
  confidence: number,
  numbered: boolean,
  timeUnit: string,
): string {
  const { file, sample, ablation } = analysis;
  const place = numbered ? `${file}, ablation ${ablation}` : file;
  return [
    `${plain(sample === null ? place : `${sample} (${place})`)}\n${windowsText(analysis, timeUnit)}`,
    resultTable(analysis, confidence),
    estimatorTable(analysis),
    methodTable(analysis),
    correlationTable(analysis),
  ]
    .filter(Boolean)
    .join('\n');
}
