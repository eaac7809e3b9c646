// What a spot tells of the detector and of common lead, whichever ratios were asked for.
import { isotopeOf } from '../../materials/isotope.ts';
import type { NetMeans } from '../../signal/net-means.ts';
import { cpsPerUnit } from '../../signal/corrections.ts';
import type { Analysis } from '../../signal/result.ts';
import type { UraniumProbe } from '../steps.ts';
import { elementRatio } from './element-ratio.ts';

export const BINS_IN_A_DECADE = 20;

/** The places of the isotopes that are looked at, or -1. */
export type Probed = Record<'Pb206' | 'Pb207' | 'U235' | 'U238', number>;

export function probedAmong(labels: readonly string[]): Probed {
  const place = (isotope: string) => labels.findIndex((label) => isotopeOf(label)?.name === isotope);
  return { Pb206: place('Pb206'), Pb207: place('Pb207'), U235: place('U235'), U238: place('U238') };
}

/** A channel, if its count rate is known. A table that states no unit is taken to hold rates. */
function rateChannel({ signal, values }: NetMeans, c: number) {
  if (c < 0 || !(values[c] > 0)) return undefined;
  const scale = signal.channels[c].unit === 'unknown' ? 1 : cpsPerUnit(signal.channels[c]);
  return scale === null ? undefined : { c, scale };
}

/** The count rate of 206Pb, and 207Pb/206Pb of the count rates. */
export function leadOf(net: NetMeans, { Pb206, Pb207 }: Probed): { lead206Cps?: number; leadRatio?: number } {
  const rateOf = (c: number) => {
    const found = rateChannel(net, c);
    return found && net.values[c] * found.scale;
  };
  const above = rateOf(Pb207);
  const below = rateOf(Pb206);
  return { lead206Cps: below, leadRatio: above && below && above / below };
}

/** A sweep is binned by the mean of its neighbours: its own value would sort the noise into the bins. */
export function uraniumProbeOf(
  net: NetMeans,
  analysis: Analysis,
  { U235, U238 }: Probed,
): UraniumProbe | undefined {
  const light = rateChannel(net, U235);
  const heavy = rateChannel(net, U238);
  const ratio = light && heavy && elementRatio(analysis, net, [light.c], heavy.c);
  if (!light || !heavy || !ratio?.standardUncertainty) return undefined;
  const { series, means } = net.signal;
  const netRate = ({ c, scale }: typeof light, sweep: number) =>
    (series[c][sweep] - (net.blank?.means[c] ?? 0)) * scale;
  const bins = new Map<number, UraniumProbe['bins'][number]>();
  for (let sweep = 1; sweep < series[heavy.c].length - 1; sweep++) {
    const rate = ((series[heavy.c][sweep - 1] + series[heavy.c][sweep + 1]) / 2) * heavy.scale;
    if (!(rate > 1)) continue;
    const number = Math.floor(BINS_IN_A_DECADE * Math.log10(rate));
    const bin = bins.get(number) ?? [number, 0, 0];
    bins.set(number, bin);
    bin[1] += netRate(light, sweep);
    bin[2] += netRate(heavy, sweep);
  }
  const scale = light.scale / heavy.scale;
  return {
    channel: net.signal.channels[heavy.c].label,
    cps: means[heavy.c] * heavy.scale,
    ratio: { value: ratio.value * scale, standardUncertainty: ratio.standardUncertainty * scale },
    bins: [...bins.values()],
  };
}
