import { RatioUncertaintyError } from '../../common/errors.ts';
import type { InputDigest } from '../../common/provenance.ts';
import { analyzeSpot } from '../../signal/analyze-spot.ts';
import { readCompanions, type CompanionFiles } from '../../signal/companions.ts';
import { loadInput, type SignalInput } from '../../signal/inputs.ts';
import { prepareMeasurement, type Measurement } from '../../signal/measurement.ts';
import type { ResolvedAnalyzeOptions } from '../../signal/options.ts';
import type { Analysis } from '../../signal/result.ts';
import { screenWindow, type ScreenedWindow } from '../../signal/screening.ts';
import { findSpots } from '../../signal/spots.ts';
import { usualStepSeconds } from '../../signal/sweeps.ts';

export interface MeasuredSpot {
  measurement: Measurement;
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
): Promise<MeasuredSpot> {
  const companions = await readCompanions(companionFiles);
  const { signals, inputs, failures } = await loadInput(input);
  for (const { code, message } of failures) throw new RatioUncertaintyError(code, message);
  const found = signals.flatMap((signal) => {
    const measurement = prepareMeasurement(signal, options, companions);
    return findSpots(measurement, options).map((spot) => ({ measurement, spot }));
  });
  const chosen = found.at((ablation ?? 1) - 1);
  if (!chosen) {
    throw new RatioUncertaintyError(
      'NO_SUCH_ABLATION',
      `ablation: the last one in the file is number ${found.length}`,
    );
  }
  const { measurement, spot } = chosen;
  return {
    measurement,
    window: screenWindow(measurement.signal, spot.signal, measurement.used, options),
    analysis: { ...analyzeSpot(measurement, spot, options), ablation: ablation ?? 1 },
    blankValues: (c) =>
      (measurement.blankSignal ?? measurement.signal).channels[c].values.subarray(
        spot.blank?.start,
        spot.blank?.end ?? 0,
      ),
    ablations: found.length,
    inputs: [...inputs, ...companions.inputs],
  };
}

export function cannotFit({ analysis }: MeasuredSpot, cause: string): never {
  throw new RatioUncertaintyError('CANNOT_FIT', `No scenario can be fitted to ${analysis.file}: ${cause}`);
}

export function sweepSecondsOf({ window: { signal, selection } }: MeasuredSpot): number {
  return Number(usualStepSeconds(signal.seconds, selection.start, selection.end).toPrecision(10));
}
