import { type Cell, failureRow } from 'ratio-uncertainty/internal/common';
import type { Analysis, Outcome } from 'ratio-uncertainty/internal/signal';
import { warningCodes } from '../document/wording.ts';

/** Columns of the flat table, which has one row for each ratio of each ablation. Names ending in 1s are absolute. */
// prettier-ignore
export const ANALYSIS_COLUMNS = [
  'file', 'sample', 'ablation', 'ratio', 'value', 'standardUncertainty1s', 'degreesOfFreedom',
  'confidence', 'intervalLow', 'intervalHigh', 'method',
  'meanOfRatios', 'meanOfRatios1s', 'intercept', 'intercept1s', 'beale',
  'differencing1s', 'standardError1s', 'segments1s', 'lowFrequency1s', 'poisson1s', 'abbePValue',
  'blankFromSeconds', 'blankToSeconds', 'blankSweeps', 'signalFromSeconds', 'signalToSeconds', 'signalSweeps',
  'warnings', 'failure', 'model', 'constants1s', 'shareStripped', 'invariant', 'invariant1s',
] as const;

const NO_MODEL = [null, null, null, null, null];

export function analysisRows(analysis: Analysis, confidence: number): Cell[][] {
  const { file, sample, ablation, method, model } = analysis;
  const stripped = model?.figures.find(({ kind }) => kind === 'stripped');
  const invariant = model?.figures.find(({ kind }) => kind === 'invariant');
  const figures = [stripped?.value, invariant?.value, invariant?.standardUncertainty];
  const { blank, signal } = analysis.windows;
  const concerning = (name: string): string => {
    if (analysis.ratios.length === 1) return warningCodes(analysis.warnings);
    // A message that opens with another ratio's name is about that ratio alone.
    const others = analysis.ratios.filter((ratio) => ratio.name !== name);
    const own = analysis.warnings.filter(
      ({ message }) => !others.some((other) => opensWith(message, other.name)),
    );
    return warningCodes(own);
  };
  return analysis.ratios.map((ratio) => {
    const { estimators, uncertainties } = ratio;
    // prettier-ignore
    return [
      file, sample, ablation, ratio.name, ratio.value, ratio.standardUncertainty, ratio.degreesOfFreedom,
      confidence, ratio.interval[0], ratio.interval[1], method,
      estimators.meanOfRatios?.value, estimators.meanOfRatios?.standardUncertainty,
      estimators.intercept?.value, estimators.intercept?.standardUncertainty, estimators.beale?.value,
      uncertainties.differencing, uncertainties.standardError, uncertainties.segments, uncertainties.lowFrequency,
      uncertainties.poisson, ratio.abbe.pValue,
      blank?.from, blank?.to, blank?.sweeps, signal.from, signal.to, signal.sweeps,
      concerning(ratio.name), null, ...(ratio.model ? [model?.name, ratio.model.systematicUncertainty, ...figures] : NO_MODEL),
    ];
  });
}

function opensWith(message: string, name: string): boolean {
  return message.startsWith(name) && /[: ]/.test(message.charAt(name.length));
}

/** The rows of some analyses and failures, without the header. */
export const outcomeRows = ({ analyses, failures }: Outcome, confidence: number): Cell[][] => [
  ...analyses.flatMap((analysis) => analysisRows(analysis, confidence)),
  ...failures.map((failure) => failureRow(ANALYSIS_COLUMNS, failure)),
];
