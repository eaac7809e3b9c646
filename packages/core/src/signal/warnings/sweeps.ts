import { note, type Warning, warning, withEffect } from '../../common/errors.ts';
import { counted, formatSeconds, listed } from '../../common/wording.ts';
import { meanOf, sumOf } from '../../statistics/sums.ts';
import type { NetMeans } from '../net-means.ts';
import type { ChannelResult } from '../result.ts';
import type { ScreenedWindow } from '../screening.ts';
import type { EffectOf } from '../shift.ts';
import { keptValues } from '../sweeps.ts';

const PAIRING = 'Pairs that lost a sweep are left out of the differences; the other pairs are unchanged.';

/** How a channel's mean would change without the sweeps that have a spike in any channel. */
function changeWithoutSpikes({ signal, selection, spikes }: ScreenedWindow, channel: number): number {
  const { values } = signal.channels[channel];
  const mean = meanOf(keptValues(values, selection));
  const sweeps = [...new Set(spikes.map(({ sweep }) => sweep - 1))];
  return sumOf(sweeps.map((sweep) => mean - values[sweep])) / (selection.count - sweeps.length);
}

/** Reports the sweeps of one window that were left out, are missing or look like spikes. */
export function sweepWarnings(window: ScreenedWindow, name: string, effectOf: EffectOf): Warning[] {
  const { signal, selection, spikes, excluded } = window;
  const warnings: Warning[] = [];
  if (spikes.length + excluded.length + selection.gaps.length === 0) return warnings;
  const pairing = name === 'signal' ? ` ${PAIRING}` : '';
  const missing = excluded.filter(({ reason }) => reason === 'missing').map(({ sweep }) => sweep);
  if (missing.length > 0) {
    const message = `Left out of the ${name} window for an empty, overflowed or rejected cell: sweep ${listed(missing)}.${pairing}`;
    warnings.push(warning('SWEEPS_MISSING', message));
  }
  if (selection.gaps.length > 0) {
    const times = listed(selection.gaps.map((i) => formatSeconds(signal.seconds[i - 1])));
    const message = `The ${name} window has ${counted(selection.gaps.length, 'gap')} in time, after ${times} s.${pairing}`;
    warnings.push(warning('TIME_GAP', message));
  }
  const byUser = excluded.filter(({ reason }) => reason === 'user').map(({ sweep }) => sweep);
  if (byUser.length > 0) {
    const message = `Left out of the ${name} window, as you asked: sweep ${listed(byUser)}.`;
    warnings.push(note('SWEEPS_EXCLUDED', message));
  }
  if (spikes.length > 0) {
    const where = listed(
      spikes.map(
        ({ channel, sweep, seconds }) => `${channel} in sweep ${sweep} (${formatSeconds(seconds)} s)`,
      ),
    );
    const found = `${counted(spikes.length, 'spike')} in the ${name} window: ${where}.`;
    warnings.push(
      spikes[0].removed
        ? warning(
            'SPIKES_REMOVED',
            `${found} Those sweeps are left out of all channels, which can bias low counts.`,
          )
        : withEffect(
            warning('SPIKES', `${found} Spikes count in the result unless you ask for \`removeSpikes\`.`),
            effectOf((c) => changeWithoutSpikes(window, c)),
          ),
    );
  }
  return warnings;
}

/** Explains the channels whose net mean, uncertainty or covariances are undefined. */
export function channelWarnings(net: NetMeans, channels: readonly ChannelResult[]): Warning[] {
  const warnings: Warning[] = [];
  if (channels.every((own, c) => own.net.standardUncertainty !== null && !Number.isNaN(net.values[c])))
    return warnings;
  const warn = (
    code: string,
    applies: (channel: ChannelResult, c: number) => boolean,
    remark: string,
  ): void => {
    const labels = channels.filter(applies).map(({ label }) => label);
    if (labels.length > 0) warnings.push({ code, message: `${listed(labels)}: ${remark}` });
  };
  warn(
    'CHANNEL_UNDEFINED',
    (channel) => channel.net.value === null,
    'no net mean, because most cells in a window are empty, rejected or out of range, or the blank file lacks the channel.',
  );
  warn(
    'CHANNEL_INCOMPLETE',
    (channel, c) => channel.net.value !== null && Number.isNaN(net.values[c]),
    'averaged over the sweeps that have a value, so the covariances with other channels are undefined.',
  );
  warn(
    'CHANNEL_UNCERTAINTY_UNDEFINED',
    ({ net: { value, standardUncertainty } }) => value !== null && standardUncertainty === null,
    'no uncertainty, because the values are out of range or the Poisson method lacks a dwell time.',
  );
  return warnings;
}
