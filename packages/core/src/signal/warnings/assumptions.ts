import { abbeQuotient } from '@ratio-uncertainty/kernel/residuals';
import { note, type Warning, warning } from '../../common/errors.ts';
import { formatPValue, listed } from '../../common/wording.ts';
import { isAbbeBelow } from '../diagnostics/abbe.ts';
import { levelOfEach } from '../diagnostics/ratio-tests.ts';
import { countsPerUnit } from '../methods/poisson.ts';
import type { NetMeans } from '../net-means.ts';
import type { ResolvedAnalyzeOptions } from '../options.ts';
import type { ChannelResult, RatioResult } from '../result.ts';
import { pairCount, pairedValues } from '../sweeps.ts';

/** The share of the significance level that goes to the channels, whose own uncertainty matters less than a ratio's. */
const CHANNEL_SHARE = 0.1;

function trendWarning({ name, abbe }: RatioResult): Warning {
  return warning(
    'TREND_IN_DIFFERENCES',
    `${name}: differencing did not remove the trend (Abbe test, ${formatPValue(abbe.pValue ?? 0)}), so the differencing ` +
      'uncertainty is probably too large. Narrow the signal window to leave out the steepest part.',
  );
}

function serialWarning({ name, tests }: RatioResult, statistic: number, handled: boolean): Warning {
  const finding =
    `${name}: neighbouring sweeps are not independent. Slow variation gives ${Math.sqrt(statistic).toFixed(1)} times the ` +
    `uncertainty that differencing does (F test, ${formatPValue(tests.serialCorrelation?.pValue ?? 0)})`;
  const code = 'SERIAL_CORRELATION';
  if (handled)
    return { code, message: `${finding}; the low-frequency method, used here, allows for that.`, note: true };
  return {
    code,
    message: `${finding}, so the uncertainty may be too small. Check that the window leaves out the rise and the washout, and set \`method\` to low-frequency.`,
  };
}

function variationNote({ name, tests }: RatioResult): Warning {
  return note(
    'RATIO_VARIES',
    `${name} changes during the signal (Abbe test, ${formatPValue(tests.ratioVaries?.pValue ?? 0)}): zoning, or down-hole ` +
      'fractionation, which is normal for Pb/U. The uncertainty is that of the ablated volume, not of the whole sample. ' +
      'Compare only with standards measured over the same seconds.',
  );
}

/** Warns where a ratio's tests fail. */
export function assumptionWarnings(
  ratios: readonly RatioResult[],
  options: ResolvedAnalyzeOptions,
): Warning[] {
  const fails = (pValue: number | null | undefined): boolean => (pValue ?? 1) < levelOfEach(ratios, options);
  const warnings: Warning[] = [];
  for (const ratio of ratios) {
    const { serialCorrelation, ratioVaries } = ratio.tests;
    if (fails(ratio.abbe.pValue)) warnings.push(trendWarning(ratio));
    if (serialCorrelation && fails(serialCorrelation.pValue)) {
      warnings.push(serialWarning(ratio, serialCorrelation.statistic, options.method === 'low-frequency'));
    }
    if (fails(ratioVaries?.pValue)) warnings.push(variationNote(ratio));
  }
  return warnings;
}

/** Below this many ions in the window, the scatter is too erratic for Student's interval to hold. */
const FEWEST_IONS = 20;

function hasFewIons({ channels, series, means, selection }: NetMeans['signal'], c: number): boolean {
  const counts = countsPerUnit(channels[c]);
  if (counts !== null) return means[c] * counts * selection.count < FEWEST_IONS;
  // Without a dwell time, a channel of mostly zeros has about one ion in each of its other sweeps.
  const most = Math.min(FEWEST_IONS, selection.count / 2);
  let seen = 0;
  for (let i = 0; i < selection.count && seen < most; i++) if (series[c][i] !== 0) seen++;
  return seen < most;
}

export function fewCountsWarnings({ signal }: NetMeans, used: readonly number[]): Warning[] {
  const labels = used.filter((c) => hasFewIons(signal, c)).map((c) => signal.channels[c].label);
  if (labels.length === 0) return [];
  const message =
    `${listed(labels)}: fewer than about ${FEWEST_IONS} ions were counted in the signal window, so an interval that rests ` +
    'on them may be too narrow. Compare the net mean with the detection limit.';
  return [warning('FEW_COUNTS', message)];
}

/** A steep decay that cancels in the ratio still inflates the uncertainty of each channel. */
export function channelTrendWarnings(
  net: NetMeans,
  results: readonly ChannelResult[],
  used: readonly number[],
  significance: number,
): Warning[] {
  const { series, selection } = net.signal;
  const pairs = pairCount(selection);
  const steep = used.filter((c) => {
    if (!results[c].net.standardUncertainty) return false;
    const statistic = abbeQuotient(pairedValues([series[c]], selection)[0], true);
    return (
      statistic < 1 - 1 / Math.sqrt(pairs) &&
      isAbbeBelow(statistic, pairs, (CHANNEL_SHARE * significance) / used.length)
    );
  });
  if (steep.length === 0) return [];
  const message =
    `${listed(steep.map((c) => results[c].label))}: the signal bends too sharply for differencing to remove (Abbe test), so the ` +
    'uncertainty of the net intensity is too large. Ratios are tested separately. Narrow the signal window to leave out the steepest part.';
  return [note('TREND_IN_DIFFERENCES', message)];
}
