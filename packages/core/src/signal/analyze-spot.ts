import { RatioUncertaintyError, type Warning } from '../common/errors.ts';
import { counted, listed } from '../common/wording.ts';
import { channelResults, covarianceRows } from './channel-results.ts';
import { countsPerUnit } from './methods/poisson.ts';
import { unmetNeed } from './methods/scatter.ts';
import { netMeans } from './net-means.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import { formatWindow, type PlacedWindow } from './placed-window.ts';
import type { PreparedSignal } from './prepared.ts';
import { ratioResults } from './ratio-results.ts';
import type { Analysis, UsedWindow } from './result.ts';
import { type ScreenedWindow, screenWindow } from './screening.ts';
import type { AnalysisSetup } from './setup.ts';
import type { SpotWindows } from './spots.ts';
import { keptValues } from './sweeps.ts';
import { assumptionWarnings, channelTrendWarnings, fewCountsWarnings } from './warnings/assumptions.ts';
import { ratioWarnings } from './warnings/ratios.ts';
import { channelWarnings, sweepWarnings } from './warnings/sweeps.ts';

function requireSweeps(
  name: string,
  window: PlacedWindow,
  { selection }: ScreenedWindow,
  need: string | null,
): void {
  if (!need) return;
  const leftOut = selection.end - selection.start - selection.count;
  throw new RatioUncertaintyError(
    'TOO_FEW_SWEEPS',
    `Too few sweeps: the ${name} window, ${formatWindow(window)}, has ${counted(selection.count, 'sweep')}` +
      `${leftOut > 0 ? ` once ${leftOut} are left out` : ''}, and needs ${need}.`,
  );
}

function requireCounts({ channels }: PreparedSignal, used: readonly number[]): void {
  const lacking = used.map((c) => channels[c]).filter((channel) => countsPerUnit(channel) === null);
  if (lacking.length === 0) return;
  throw new RatioUncertaintyError(
    'POISSON_UNAVAILABLE',
    `The Poisson method needs counts, or cps with dwell times, which the file does not give for ` +
      `${listed(lacking.map(({ label }) => label))}. Supply them with \`unit\` and \`dwellSeconds\`.`,
  );
}

const usedWindow = ({ from, to }: PlacedWindow, { selection }: ScreenedWindow): UsedWindow => ({
  from,
  to,
  sweeps: selection.count,
});

/** Reduces one pair of windows. */
export function analyzeSpot(
  setup: AnalysisSetup,
  spot: SpotWindows,
  options: ResolvedAnalyzeOptions,
): Analysis {
  const { signal, blankSignal, ratios: wanted, used, needs } = setup;
  if (options.method === 'poisson') requireCounts(signal, used);

  const signalWindow = screenWindow(signal, spot.signal, used, options);
  const need = unmetNeed(options.method, signalWindow.selection);
  requireSweeps('signal', spot.signal, signalWindow, need && `${need} for the ${options.method} method`);
  const windows: Analysis['windows'] = { blank: null, signal: usedWindow(spot.signal, signalWindow) };

  let blankWindow: ScreenedWindow | null = null;
  if (spot.blank) {
    // Times and sweep numbers that the user excludes are those of the analysed file.
    const exclusions = blankSignal ? { ...options, exclude: [], excludeSweeps: [] } : options;
    blankWindow = screenWindow(blankSignal ?? signal, spot.blank, used, exclusions);
    requireSweeps('blank', spot.blank, blankWindow, unmetNeed('standard-error', blankWindow.selection));
    windows.blank = usedWindow(spot.blank, blankWindow);
    if (blankSignal) windows.blank.file = blankSignal.file;
  }

  const net = netMeans(signalWindow, blankWindow, options);
  const times = keptValues(signal.seconds, signalWindow.selection);
  const { ratios, correlation } = ratioResults({ net, times, options, needs }, wanted);
  const ownBlank = blankSignal ? null : blankWindow;
  const analysis: Analysis = {
    file: signal.file,
    sample: spot.sample,
    ablation: spot.ablation,
    acquired: signal.acquired,
    onsetSeconds: spot.onsetSeconds,
    method: options.method,
    windows,
    channels: channelResults(net, signalWindow, blankWindow, options),
    covariance: covarianceRows(net),
    ratios,
    correlation,
    spikes: (ownBlank?.spikes ?? []).concat(signalWindow.spikes),
    excluded: (ownBlank?.excluded ?? []).concat(signalWindow.excluded),
    warnings: [],
  };
  analysis.warnings = alarmsFirst(
    signal.warnings.concat(
      spot.warnings,
      blankWindow ? sweepWarnings(blankWindow, blankSignal ? "blank file's" : 'blank') : [],
      sweepWarnings(signalWindow, 'signal'),
      channelWarnings(net, analysis.channels),
      assumptionWarnings(ratios, options),
      channelTrendWarnings(net, analysis.channels, used, options.significance),
      fewCountsWarnings(net, used),
      ratioWarnings(analysis, wanted),
    ),
  );
  return analysis;
}

function alarmsFirst(warnings: Warning[]): Warning[] {
  return warnings.filter(({ note }) => !note).concat(warnings.filter(({ note }) => note));
}
