// Where a file has the channels of the plan's targets.
import type { RatioChannels } from '../../signal/ratio-names.ts';
import { RatioUncertaintyError, warning } from '../../common/errors.ts';
import { listed } from '../../common/wording.ts';
import { findChannel } from '../../formats/index.ts';
import type { AnalysisSetup } from '../../signal/setup.ts';
import type { SessionPlan } from '../steps.ts';
import { type TargetChannels } from './ratio-parts.ts';
import { probedAmong } from './uranium-lead.ts';

/** A target's channels in one file; `null` when the file lacks one. */
export type Channels = (TargetChannels & { step?: RatioChannels }) | null;

function channelsOf({ signal, model }: AnalysisSetup, { targets, unit }: SessionPlan) {
  const labels = signal.channels.map(({ label }) => label);
  const lacking = new Set<string>();
  const find = (label: string) => {
    try {
      return labels.includes(label) ? labels.indexOf(label) : findChannel(labels, label);
    } catch {
      lacking.add(label);
      return -1;
    }
  };
  const channels = targets.map((target): Channels => {
    const step = target.step === undefined ? undefined : model?.channelsOf(target.name, labels);
    if (step) return { numerators: [step.numerator], denominator: step.denominator, step };
    const [denominator, ...numerators] = [target.denominator, ...target.numerators].map(find);
    return [denominator, ...numerators].includes(-1) ? null : { numerators, denominator };
  });
  const lacks = `The file lacks ${listed([...lacking])}`;
  if (channels.every((found) => !found)) {
    throw new RatioUncertaintyError(
      'NOT_OF_SESSION',
      `${lacks}, so it is not of this session. It has ${listed(labels)}.`,
    );
  }
  if (
    signal.unit !== unit &&
    [signal.unit, unit].includes('counts') &&
    ![signal.unit, unit].includes('unknown')
  ) {
    const message = `The file is in ${signal.unit} and the standard in ${unit}, so their ratios differ by the dwell times. Export both alike.`;
    throw new RatioUncertaintyError('UNIT_DIFFERS', message);
  }
  const warnings =
    lacking.size > 0 ? [warning('CHANNEL_MISSING', `${lacks}, so what rests on that is undefined.`)] : [];
  return { channels, warnings, probed: probedAmong(labels) };
}

function ratiosOf(channels: Channels[], { targets, options }: SessionPlan) {
  const ratios = targets.flatMap(({ kind, name }, t) => {
    const found = channels[t];
    return found && kind === 'ratio'
      ? [found.step ?? { name, numerator: found.numerators[0], denominator: found.denominator }]
      : [];
  });
  // A gap in a trace element's channel need not cost the ratios a sweep, but its spikes must go when that is asked.
  const screened = channels.filter(
    (_, t) => targets[t].kind === 'ratio' || options.removeSpikes || ratios.length === 0,
  );
  const used = new Set(
    screened.flatMap((found) =>
      found ? (found.step?.channels ?? [...found.numerators, found.denominator]) : [],
    ),
  );
  /** Of each ratio among the targets, its place among `ratios`, or -1. */
  const places = targets.flatMap(({ kind, name }) =>
    kind === 'ratio' ? [ratios.findIndex((ratio) => ratio.name === name)] : [],
  );
  return { ratios, used: [...used].sort((a, b) => a - b), places };
}

type Layout = ReturnType<typeof channelsOf> & ReturnType<typeof ratiosOf>;
const layouts = new WeakMap<SessionPlan, { key: string; model: AnalysisSetup['model']; layout: Layout }>();

/** Where a signal has the plan's targets. Most files have them where the one before had. */
export function layoutOf(setup: AnalysisSetup, plan: SessionPlan): Layout {
  const { unit, channels } = setup.signal;
  const key = `${unit}\n${channels.map(({ label }) => label).join('\n')}`;
  const known = layouts.get(plan);
  if (known?.key === key && known.model === setup.model) return known.layout;
  const found = channelsOf(setup, plan);
  const layout = { ...found, ...ratiosOf(found.channels, plan) };
  layouts.set(plan, { key, model: setup.model, layout });
  return layout;
}
