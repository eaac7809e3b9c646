import { RatioUncertaintyError } from '../../common/errors.ts';
import type { InputDigest } from '../../common/provenance.ts';
import { analyzeSpot } from '../../signal/analyze-spot.ts';
import { readCompanions, type CompanionFiles } from '../../signal/companions.ts';
import { loadInput, type SignalInput } from '../../signal/inputs.ts';
import { setUpAnalysis, type AnalysisSetup } from '../../signal/setup.ts';
import type { ResolvedAnalyzeOptions } from '../../signal/options.ts';
import type { Analysis } from '../../signal/result.ts';
import { screenWindow, type ScreenedWindow } from '../../signal/screening.ts';
import { findSpots } from '../../signal/spots.ts';
import { usualStepSeconds } from '../../signal/sweeps.ts';

export interface SpotToFit {
  setup: AnalysisSetup;
  window: ScreenedWindow;
  analysis: Analysis;
  /** A channel's sweeps in the blank window; none without a blank. */
  blankValues: (channel: number) => Float64Array;
  /** How many ablations the input holds. */
  ablations: number;
  inputs: InputDigest[];
}

/** Reads and analyses one ablation of an input, as `analyze` would. */
export async function measureSpot(
  input: SignalInput,
  { ablation, ...options }: ResolvedAnalyzeOptions & { ablation?: number },
  companionFiles: CompanionFiles,
): Promise<SpotToFit> {
  const companions = await readCompanions(companionFiles);
  const { signals, inputs, failures } = await loadInput(input);
  for (const { code, message } of failures) throw new RatioUncertaintyError(code, message);
  const found = signals.flatMap((signal) => {
    const setup = setUpAnalysis(signal, options, companions);
    return findSpots(setup, options).map((spot) => ({ setup, spot }));
  });
  const chosen = found.at((ablation ?? 1) - 1);
  if (!chosen) {
    throw new RatioUncertaintyError(
      'NO_SUCH_ABLATION',
      `ablation: the last one in the file is number ${found.length}`,
    );
  }
  const { setup, spot } = chosen;
  return {
    setup,
    window: screenWindow(setup.signal, spot.signal, setup.used, options),
    analysis: { ...analyzeSpot(setup, spot, options), ablation: ablation ?? 1 },
    blankValues: (c) =>
      (setup.blankSignal ?? setup.signal).channels[c].values.subarray(
        spot.blank?.start,
        spot.blank?.end ?? 0,
      ),
    ablations: found.length,
    inputs: [...inputs, ...companions.inputs],
  };
}

export function cannotFit({ analysis }: SpotToFit, cause: string): never {
  throw new RatioUncertaintyError('CANNOT_FIT', `No scenario can be fitted to ${analysis.file}: ${cause}`);
}

export function sweepSecondsOf({ window: { signal, selection } }: SpotToFit): number {
  return Number(usualStepSeconds(signal.seconds, selection.start, selection.end).toPrecision(10));
}
