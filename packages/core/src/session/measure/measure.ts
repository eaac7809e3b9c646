import { withWorkspace } from '../../signal/workspace.ts';
import { asLoaded } from '../../signal/inputs.ts';
import { WHOLE_ANALYSIS } from '../../signal/setup.ts';
import { type Channels, layoutOf } from './layout.ts';
import type { FoundWindows } from '../steps.ts';
import { deriveFor } from './system-channels.ts';
import { depthProfile } from './depth-profile.ts';
import { type Warning, warning } from '../../common/errors.ts';
import { type Signal } from '../../formats/index.ts';
import { reduceSpot } from '../../signal/analyze-spot.ts';
import type { Companions } from '../../signal/companions.ts';
import type { LoadedInput, SignalInput } from '../../signal/inputs.ts';
import type { TimeWindow } from '../../signal/options.ts';
import type { Analysis, RatioResult } from '../../signal/result.ts';
import { analysisOptions, type SpotSettings } from '../options.ts';
import type { MeasuredFile, MeasuredRatio, MeasuredSpot, SessionPlan } from '../steps.ts';
import { spotTime } from '../survey/clock.ts';
import { failureOf, type LocatedFile, type LocatedSpot, locateSpots } from '../survey/locate.ts';
import { alignSpot } from './align.ts';
import { withBlankFiles } from './blank-files.ts';
import { elementRatio, isDetected } from './element-ratio.ts';
import { addParts, measuredRatio, type MeasuredChannels } from './ratio-parts.ts';
import { leadOf, uraniumProbeOf } from './uranium-lead.ts';

/** Gets each spot's analysis with its signal, such as to draw it. */
export type SpotObserver = (analysis: Analysis, signal: Signal) => void;

function fromRatio({
  value,
  standardUncertainty,
  degreesOfFreedom,
  intervalMethod,
  interval,
  model,
}: RatioResult): MeasuredRatio | null {
  if (value === null || standardUncertainty === null) return null;
  const measured = measuredRatio(value, standardUncertainty, degreesOfFreedom);
  if (intervalMethod === 'fieller') measured.fiellerInterval = interval;
  measured.constants = model?.budget.flatMap(({ group, contribution }) =>
    group === 'random' ? [] : contribution / value,
  );
  return measured;
}

function internalStandardWarnings(
  analysis: Analysis,
  channels: Channels[],
  { targets }: SessionPlan,
): Warning[] {
  const found = channels.find((own, t) => own && targets[t].kind === 'concentration');
  if (!found || isDetected(analysis, found.denominator)) return [];
  const message = `The internal standard ${analysis.channels[found.denominator].label} is not clearly above its blank, so there are no concentrations.`;
  return [warning('INTERNAL_STANDARD_UNDETECTED', message)];
}

function measureSpot(
  spot: LocatedSpot,
  { key, setup: whole }: LocatedFile['signals'][number],
  plan: SessionPlan,
  observe?: SpotObserver,
): MeasuredSpot {
  const { channels, warnings, ratios, used, places, probed } = layoutOf(whole, plan);
  const setup = { ...whole, ratios, used };
  const common = analysisOptions(plan.options);
  const { exclude = [], excludeSweeps = [] } = spot.settings ?? {};
  const options =
    exclude.length + excludeSweeps.length === 0
      ? common
      : {
          ...common,
          exclude: [...common.exclude, ...exclude],
          excludeSweeps: [...common.excludeSweeps, ...excludeSweeps],
        };
  const aligned = alignSpot(spot, setup, plan);
  // A spot's own blank in the recipe goes before the session's blank files.
  const [withBlank, placed] = spot.settings?.blank
    ? [setup, aligned]
    : withBlankFiles(setup, aligned, key, plan);
  const { analysis, net, applied } = reduceSpot(withBlank, placed, options);
  const { file, ablation, onsetSeconds, windows } = analysis;
  const profiled = {
    onsetSeconds,
    excluded: analysis.excluded,
    sample: spot.sample,
    seconds: whole.signal.seconds,
    net,
  };
  const measurements: (MeasuredRatio | null)[] = [];
  const parts: MeasuredChannels[] = [];
  channels.forEach((found, t) => {
    const measured =
      found &&
      (t < places.length
        ? fromRatio(analysis.ratios[places[t]])
        : elementRatio(analysis, net, found.numerators, found.denominator));
    measurements.push(measured);
    if (!found || !measured) return;
    measured.depth = depthProfile(t, found, profiled, plan);
    const numerators = found.step ? [applied.ratios[places[t]].numerator] : found.numerators;
    parts.push({ measured, numerators, denominator: found.denominator });
  });
  addParts(parts, applied.net, plan.options.method === 'moderated');
  const { acquired, time } = spotTime(whole.signal, windows.signal, plan);
  const { lead206Cps, leadRatio } = leadOf(net, probed);
  observe?.(analysis, whole.signal);
  return {
    file,
    sample: spot.sample,
    ablation,
    acquired,
    time,
    onsetSeconds,
    windows,
    measurements,
    figures: analysis.model?.figures,
    uranium: uraniumProbeOf(net, analysis, probed),
    lead206Cps,
    leadRatio,
    correlation: places.map((a) => places.map((b) => (a < 0 || b < 0 ? null : analysis.correlation[a][b]))),
    warnings: [...warnings, ...internalStandardWarnings(analysis, channels, plan), ...analysis.warnings],
  };
}

function usedSettings(
  { file, ablation, windows }: MeasuredSpot,
  { blanks }: SessionPlan,
  sha256?: string,
  given?: SpotSettings,
): SpotSettings {
  const { sample, exclude, excludeSweeps, edited, reason } = given ?? {};
  const { blank, blankAfter, signal } = windows;
  const ends = ({ from, to }: TimeWindow) => ({ from, to });
  // The choice among blank files follows from their names and times.
  const isOwn = !blanks || blank?.file === undefined;
  return {
    file,
    sha256,
    ablation,
    ...(sample !== undefined && { sample }),
    ...(isOwn && { blank: blank ? ends(blank) : 'none' }),
    ...(isOwn && blankAfter && { blankAfter: ends(blankAfter) }),
    signal: ends(signal),
    ...(exclude && { exclude }),
    ...(excludeSweeps && { excludeSweeps }),
    ...(edited && { edited }),
    ...(reason !== undefined && { reason }),
  };
}

const NEEDS = { ...WHOLE_ANALYSIS, covariance: false, comparisons: false, furtherTests: false };

/** The third step, for one input: each spot's uncalibrated ratios, over the planned windows. Nothing is thrown. */
export async function measureFile(
  input: SignalInput | LoadedInput,
  plan: SessionPlan,
  companions?: Companions,
  observe?: SpotObserver,
  windows?: FoundWindows,
): Promise<MeasuredFile> {
  const reading = { derive: deriveFor(plan), needs: NEEDS, windows };
  const located = await locateSpots(await asLoaded(input), plan.options, plan.names, companions, reading);
  const result: MeasuredFile = { input: located.input, spots: [], settings: [], failures: located.failures };
  for (const one of located.signals) {
    const { setup, spots } = one;
    for (const spot of spots) {
      try {
        const measured = withWorkspace(() => measureSpot(spot, one, plan, observe));
        result.spots.push(measured);
        result.settings.push(usedSettings(measured, plan, located.input?.sha256, spot.settings));
      } catch (thrown) {
        const isAlone = spots.length === 1 && located.signals.length === 1;
        result.failures.push(
          failureOf(setup.signal.file, isAlone ? null : `Ablation ${spot.ablation} (${spot.sample})`, thrown),
        );
      }
    }
  }
  return result;
}
