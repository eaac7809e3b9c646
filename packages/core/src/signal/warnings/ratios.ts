import { note, type Warning } from '../../common/errors.ts';
import { formatMeasurement } from '../../common/rounding.ts';
import { counted, listed } from '../../common/wording.ts';
import { UNITY } from '../computed.ts';
import { LOW_FREQUENCY_FEWEST_SWEEPS } from '../methods/low-frequency.ts';
import type { RatioChannels } from '../ratio-names.ts';
import type { Analysis, ChannelResult, RatioResult } from '../result.ts';

interface Described {
  ratio: RatioResult;
  x: ChannelResult;
  y: ChannelResult;
}

function undefinedWarning({ ratio, x, y }: Described): Warning {
  if (
    x.net.value !== null &&
    y.net.value !== null &&
    Math.abs(y.net.value) <= 1e-12 * Math.abs(y.blankMean ?? 0)
  ) {
    const message = `${ratio.name} is undefined: the denominator, ${y.label}, is zero in the signal window once the blank is taken off.`;
    return { code: 'ZERO_DENOMINATOR', message };
  }
  const message = `${ratio.name} is undefined: most cells of ${x.label} or ${y.label} in a window are empty, rejected or out of range. Choose another window.`;
  return { code: 'RATIO_UNDEFINED', message };
}

function denominatorWarning({ ratio, y }: Described): Warning | null {
  const weak = ratio.intervalMethod === 'fieller';
  if (!weak && (y.net.value ?? 0) > 0) return null;
  const denominator = `${ratio.name}: the denominator, ${y.label} = ${formatMeasurement(y.net.value, y.net.standardUncertainty)} (1s),`;
  if (!weak)
    return { code: 'NEGATIVE_DENOMINATOR', message: `${denominator} is below its blank. Check the windows.` };
  const consequence =
    ratio.interval[0] === null
      ? "does not differ from zero, so Fieller's interval is unbounded: these data do not determine the ratio."
      : "is weak, so the interval is Fieller's and is not symmetric. Quote the interval, not the standard uncertainty.";
  return { code: 'WEAK_DENOMINATOR', message: `${denominator} ${consequence}` };
}

function unitWarning({ ratio, x, y }: Described): Warning | null {
  if (x.unit === y.unit) return null;
  const message = `${ratio.name}: ${x.label} is in ${x.unit} but ${y.label} in ${y.unit}. The ratio is of the numbers as written, not of ions.`;
  return { code: 'MIXED_UNITS', message };
}

function scatterWarning({ ratio }: Described): Warning | null {
  if (ratio.standardUncertainty !== 0) return null;
  const message =
    `${ratio.name}: the sweeps have no scatter, so the uncertainty is 0 and the tests and correlations are undefined. ` +
    'If no ions were counted, quote the detection limit.';
  return { code: 'NO_SCATTER', message };
}

interface Remark {
  code: string;
  applies: (described: Described) => boolean;
  text: string;
}

/** What could not be computed, and what was assumed. One note names all the ratios that it concerns. */
const REMARKS: Remark[] = [
  {
    code: 'MEAN_OF_RATIOS_UNDEFINED',
    applies: ({ ratio }) => !ratio.model && (!ratio.estimators.meanOfRatios || !ratio.estimators.intercept),
    text: 'the mean of ratios or the intercept is undefined, because a net denominator is zero or negative in some sweep or the blocks are too few. The ratio of means is not affected.',
  },
  {
    code: 'POISSON_UNAVAILABLE',
    applies: ({ ratio }) => ratio.uncertainties.poisson === null && ratio.denominator !== UNITY,
    text: 'no Poisson uncertainty, which needs counts, or cps with dwell times (`unit`, `dwellSeconds`).',
  },
  {
    code: 'DWELL_INFERRED',
    applies: ({ ratio, x, y }) =>
      ratio.uncertainties.poisson !== null && (x.dwellSource === 'inferred' || y.dwellSource === 'inferred'),
    text: 'the Poisson uncertainty uses dwell times inferred from the steps of low count rates. `dwellSeconds` overrides them.',
  },
  {
    code: 'RATIO_OF_COUNTS',
    applies: ({ x, y }) =>
      x.unit === 'counts' &&
      y.unit === 'counts' &&
      (x.dwellSeconds === null || x.dwellSeconds !== y.dwellSeconds),
    text: 'a ratio of counts, which is that of the count rates only when both channels have one dwell time.',
  },
];

const fewSweeps = (sweeps: number): Remark => ({
  code: 'FEW_SWEEPS',
  applies: () => true,
  text: `with only ${counted(sweeps, 'sweep')} the uncertainty is itself uncertain, and some methods and tests are undefined. Quote the interval.`,
});

function notes(ratios: readonly Described[], sweeps: number): Warning[] {
  const found: Warning[] = [];
  for (const { code, applies, text } of sweeps < LOW_FREQUENCY_FEWEST_SWEEPS
    ? [...REMARKS, fewSweeps(sweeps)]
    : REMARKS) {
    const names: string[] = [];
    for (const described of ratios) if (applies(described)) names.push(described.ratio.name);
    if (names.length > 0) found.push(note(code, `${listed(names)}: ${text}`));
  }
  return found;
}

/** Explains each undefined or doubtful figure of the ratios. */
export function ratioWarnings(analysis: Analysis, wanted: readonly RatioChannels[]): Warning[] {
  const warnings: Warning[] = [];
  const defined: Described[] = [];
  analysis.ratios.forEach((ratio, r) => {
    const described = {
      ratio,
      x: analysis.channels[wanted[r].numerator],
      y: analysis.channels[wanted[r].denominator],
    };
    // A model says itself why it has no value.
    if (ratio.value === null && wanted[r].step !== undefined) return;
    if (ratio.value === null) return void warnings.push(undefinedWarning(described));
    defined.push(described);
    for (const warning of [
      denominatorWarning(described),
      unitWarning(described),
      scatterWarning(described),
    ]) {
      if (warning) warnings.push(warning);
    }
  });
  return warnings.concat(notes(defined, analysis.windows.signal.sweeps));
}
