import { withWorkspace } from './workspace.ts';
import { RatioUncertaintyError, type Warning } from '../common/errors.ts';
import { listed } from '../common/wording.ts';
import { blankOf } from './blank.ts';
import { channelResults, covarianceRows } from './channel-results.ts';
import { computedNote, UNITY } from './computed.ts';
import { countsPerUnit } from './methods/poisson.ts';
import { unmetNeed } from './methods/scatter.ts';
import type { Modelled } from './model/modelled.ts';
import { netMeans, type NetMeans } from './net-means.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import type { PreparedSignal } from './prepared.ts';
import { ratioResults } from './ratio-results.ts';
import type { Analysis } from './result.ts';
import { requireSweeps, screenWindow, usedWindow } from './screening.ts';
import type { AnalysisSetup } from './setup.ts';
import { effectsOn } from './shift.ts';
import type { SpotWindows } from './spots.ts';
import { keptValues } from './sweeps.ts';
import { assumptionWarnings, channelTrendWarnings, fewCountsWarnings } from './warnings/assumptions.ts';
import { blankWarnings } from './warnings/blank.ts';
import { ratioWarnings } from './warnings/ratios.ts';
import { channelWarnings, sweepWarnings } from './warnings/sweeps.ts';

function requireCounts({ channels }: PreparedSignal, used: readonly number[]): void {
  const lacking = used.map((c) => channels[c]).filter((channel) => countsPerUnit(channel) === null);
  if (lacking.length === 0) return;
  throw new RatioUncertaintyError(
    'POISSON_UNAVAILABLE',
    `The Poisson method needs counts, or cps with dwell times, which the file does not give for ` +
      `${listed(lacking.map(({ label }) => label))}. Supply them with \`unit\` and \`dwellSeconds\`.`,
  );
}

/** `flatMap`, which is slow for a few short lists. */
function joined<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) parts.push(part);
  return parts;
}

export const analyzeSpot = (...given: Parameters<typeof reduceSpot>): Analysis =>
  withWorkspace(() => reduceSpot(...given).analysis);

/** Reduces one pair of windows. `net` has the sweeps and means behind the analysis, and `applied` those behind its ratios. */
export function reduceSpot(
  setup: AnalysisSetup,
  spot: SpotWindows,
  options: ResolvedAnalyzeOptions,
): { analysis: Analysis; net: NetMeans; applied: Pick<Modelled, 'net' | 'ratios'> } {
  const { signal, blankSignal, ratios: wanted, used, needs } = setup;
  if (options.method === 'poisson') requireCounts(signal, used);

  const signalWindow = screenWindow(signal, spot.signal, used, options);
  const need = unmetNeed(options.method, signalWindow.selection);
  requireSweeps('signal', spot.signal, signalWindow, need && `${need} for the ${options.method} method`);
  const {
    parts,
    windows: { blank, blankAfter },
  } = blankOf(setup, spot, signalWindow, options);
  const windows: Analysis['windows'] = { blank, signal: usedWindow(spot.signal, signalWindow) };
  if (blankAfter) windows.blankAfter = blankAfter;

  const net = netMeans(signalWindow, parts, options);
  const times = keptValues(signal.seconds, signalWindow.selection);
  const modelled = setup.model?.apply(net, wanted, options);
  const applied = modelled ?? { net, ratios: wanted };
  const { ratios, correlation } = ratioResults({ net: applied.net, times, options, needs }, applied.ratios);
  modelled?.complete(ratios);
  const own =
    blankSignal || parts.length === 0 ? [signalWindow] : [parts[0], signalWindow, ...parts.slice(1)];
  const analysis: Analysis = {
    file: signal.file,
    sample: spot.sample,
    ablation: spot.ablation,
    acquired: signal.acquired,
    onsetSeconds: spot.onsetSeconds,
    method: options.method,
    windows,
    channels: channelResults(net, signalWindow, parts, options),
    covariance: needs.covariance ? covarianceRows(net) : [],
    ratios,
    correlation,
    ...(modelled && { model: modelled.report }),
    spikes: joined(own, ({ spikes }) => spikes),
    excluded: joined(own, ({ excluded }) => excluded),
    warnings: [],
  };
  const effectOf = effectsOn(net, applied.ratios, ratios);
  analysis.warnings = alarmsFirst(
    signal.warnings.concat(
      spot.warnings,
      joined(parts, (part) => sweepWarnings(part, blankSignal ? "blank file's" : 'blank', effectOf)),
      blankWarnings(net, signalWindow, parts, used, options.significance, effectOf),
      sweepWarnings(signalWindow, 'signal', effectOf),
      channelWarnings(net, analysis.channels),
      assumptionWarnings(ratios, options),
      channelTrendWarnings(net, analysis.channels, used, options.significance),
      fewCountsWarnings(net, used),
      ratioWarnings(analysis, wanted),
      modelled?.warnings ?? [],
    ),
  );
  const hasComputed = signal.channels.some(({ isComputed }) => isComputed);
  return { analysis: hasComputed ? apartFromComputed(analysis, signal) : analysis, net, applied };
}

/** Marks the ratios that are computed columns, and takes their stand-ins out of the channels. */
function apartFromComputed(analysis: Analysis, { channels }: PreparedSignal): Analysis {
  const measured = (_: unknown, c: number) => !channels[c].isComputed;
  const computed = analysis.ratios.filter(({ denominator }) => denominator === UNITY);
  for (const ratio of computed) ratio.computed = true;
  return {
    ...analysis,
    channels: analysis.channels.filter(measured),
    covariance: analysis.covariance.filter(measured).map((row) => row.filter(measured)),
    warnings: [...analysis.warnings, ...computed.map(({ name, numerator }) => computedNote(name, numerator))],
  };
}

function alarmsFirst(warnings: Warning[]): Warning[] {
  return warnings.filter(({ note }) => !note).concat(warnings.filter(({ note }) => note));
}
