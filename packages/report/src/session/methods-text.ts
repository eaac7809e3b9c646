import { formatNumber, formatPercent } from 'ratio-uncertainty/internal/common';
import { DECAY_235, DECAY_238 } from 'ratio-uncertainty/internal/dating';
import { NATURAL_URANIUM } from 'ratio-uncertainty/internal/materials';
import type { CalibrationResult, SessionResult } from 'ratio-uncertainty/internal/session';
import { METHOD_SOURCES, windowText } from '../signal/index.ts';

type Sentences = (string | false | undefined)[];

const DRIFTS: Record<CalibrationResult['drift'], string> = {
  constant: 'taken as constant',
  linear: 'fitted as a straight line in time',
  bracketing: 'interpolated between the bracketing blocks of the standard',
};

function signalSentences({ recipe, spots }: SessionResult): Sentences {
  const {
    blank,
    signal,
    afterOnset,
    method,
    removeSpikes,
    deadTimeSeconds,
    companions,
    exclude,
    excludeSweeps,
  } = recipe;
  const aligned =
    afterOnset === 'auto'
      ? 'was found automatically'
      : `was ${windowText(afterOnset)} s after the start of ablation, as far as the signal lasted`;
  const signalText =
    signal === 'auto' ? aligned : signal === 'all' ? 'was the whole file' : `was ${windowText(signal)} s`;
  const blankText = companions?.blankFile
    ? 'from a separate file'
    : recipe.blanks
      ? `measured separately; ${recipe.blankRule === 'interpolated' ? 'interpolated in time' : 'the one before each spot'}`
      : typeof blank === 'string'
        ? 'found automatically'
        : `${windowText(blank)} s`;
  const leavesOut =
    exclude.length + excludeSweeps.length > 0 ||
    recipe.spots.some((spot) => spot.exclude ?? spot.excludeSweeps);
  return [
    `The signal window ${signalText}; each spot's windows are recorded in the recipe.`,
    spots.some(({ windows }) => windows.blank)
      ? `The mean of the blank (${blankText}) was subtracted.`
      : 'No blank was subtracted.',
    !recipe.blanks &&
      spots.some(({ windows }) => windows.blankAfter) &&
      'Where it drifted, it was interpolated between the blanks before and after the signal.',
    !!deadTimeSeconds &&
      `Count rates were corrected for a dead time of ${formatNumber(deadTimeSeconds * 1e9)} ns.`,
    removeSpikes ? 'Sweeps flagged as spikes were removed.' : 'Spikes were not removed.',
    leavesOut && 'Some sweeps were excluded, as listed in the recipe.',
    `Ratios are ratios of mean intensities, with uncertainties and correlations from ${METHOD_SOURCES[method]}.`,
  ];
}

function calibrationSentences({ calibrations, recipe, references, spots }: SessionResult): Sentences {
  const firsts = calibrations.filter(
    (own, i) => calibrations.findIndex(({ standard }) => standard === own.standard) === i,
  );
  const { excessScatter = {} } = recipe;
  const shares = typeof excessScatter === 'number' ? { '*': excessScatter } : excessScatter;
  const stated = Object.entries(shares).map(
    ([name, share]) => `${formatPercent(share)} for ${name === '*' ? 'all ratios not named' : name}`,
  );
  const excluded = spots.filter((spot) => spot.excluded).map(({ sample }) => sample);
  return [
    ...firsts.map(({ standard, count, drift, kind }, i) => {
      const what = i > 0 && kind === 'concentration' ? 'Concentrations' : 'The spots';
      return `${what} were calibrated against ${count} spots of ${standard}, with the ratio of measured to accepted value ${DRIFTS[drift]}.`;
    }),
    references.some(({ name, synthetic }) => synthetic && name === calibrations.at(0)?.standard) &&
      'Calibrated ratios are amount ratios of the named isotopes. Between two elements, their accepted values follow from the contents and isotopic abundances.',
    excluded.length > 0 && `Excluded: ${excluded.join(', ')}.`,
    stated.length > 0 &&
      `A relative excess scatter (1s) was stated, and added to every spot: ${stated.join(', ')}.`,
    !('*' in shares) &&
      `For each ${stated.length > 0 ? 'other ' : ''}ratio, the relative excess scatter that brings the standard's MSWD to 1 was added to every spot.`,
    'Means are weighted by these random uncertainties. The uncertainties of the calibration and of the accepted values are systematic, and were added after averaging (Horstwood et al. 2016).',
  ];
}

function resultSentences({ spots, recipe, calibrations }: SessionResult): Sentences {
  const { internalStandard, internalContent } = recipe;
  const contents =
    typeof internalContent === 'object'
      ? Object.entries(internalContent)
          .map(([name, text]) => `${text} in ${name === '*' ? 'other samples' : name}`)
          .join(', ')
      : internalContent;
  const [decay238, decay235] = [DECAY_238, DECAY_235].map(({ value }) => formatNumber(value, 6));
  return [
    spots.some(({ dates }) => dates.length > 0) &&
      `Dates use λ238 = ${decay238} and λ235 = ${decay235} a year, and 238U/235U = ${NATURAL_URANIUM.value}, whose uncertainties count as systematic. Common lead was not corrected.`,
    calibrations.some(({ isotopes, channels }) => isotopes === 'Pb207/U235' && channels.includes('238')) &&
      '235U was computed from 238U.',
    internalStandard &&
      `Concentrations use ${internalStandard} as the internal standard, with the accepted content in reference materials${contents ? ` and otherwise ${contents}` : ''}. ` +
        "Detection limits are the larger of Longerich's and, where dwell times are known, Pettke's.",
  ];
}

/** A methods paragraph for the settings that were used. */
export function methodsText(result: SessionResult): string {
  const opening = `The data were reduced with ratio-uncertainty ${result.provenance.version}.`;
  return [opening, ...signalSentences(result), ...calibrationSentences(result), ...resultSentences(result)]
    .filter(Boolean)
    .join(' ');
}
