import { note, type Warning, warning, withEffect } from '../../common/errors.ts';
import { formatNumber } from '../../common/rounding.ts';
import { counted, listed } from '../../common/wording.ts';
import { trendEffect } from '../diagnostics/blank-drift.ts';
import type { BlankWindow, NetMeans } from '../net-means.ts';
import type { ScreenedWindow } from '../screening.ts';
import type { EffectOf } from '../shift.ts';
import { usualStepSeconds } from '../sweeps.ts';

/** A blank is short with fewer sweeps than this, or if it lasts less than these seconds and has not many. */
const FEWEST_SWEEPS = 4;
const SHORTEST_SECONDS = 2.5;
const MANY_SWEEPS = 30;
/** A signal is near its blank if none of its channels is this many times higher. */
const LEAST_CONTRAST = 2;

function isShort({ signal, selection: { start, end, count } }: ScreenedWindow): boolean {
  if (count < FEWEST_SWEEPS) return true;
  return (
    count < MANY_SWEEPS &&
    signal.timeStated &&
    count * usualStepSeconds(signal.seconds, start, end) < SHORTEST_SECONDS
  );
}

function trendWarnings(
  net: NetMeans,
  signal: ScreenedWindow,
  [first, second]: readonly BlankWindow[],
  used: readonly number[],
  significance: number,
  effectOf: EffectOf,
): Warning[] {
  const inOwnFile = first.signal === signal.signal;
  const labelOf = (c: number) => signal.signal.channels[c].label;
  const followed = used.filter((c) => inOwnFile && first.shares[c] < 1);
  const moved: { c: number; effect: number }[] = [];
  for (const c of used) {
    const effect = followed.includes(c) ? 0 : trendEffect(signal, first, c, significance / used.length);
    if (effect !== 0) moved.push({ c, effect });
  }
  if (followed.length + moved.length === 0) return [];
  const effects = moved.map(
    ({ c, effect }) => `${labelOf(c)} by ${formatNumber(Math.abs((100 * effect) / net.values[c]), 2)} %`,
  );
  const warnings: Warning[] = [];
  if (followed.length > 0) {
    const caveat = isShort(second) ? `, which has only ${counted(second.selection.count, 'sweep')}` : '';
    const message = `${listed(followed.map(labelOf))}: the blank drifts, so it is interpolated between the blank before the signal and that after it${caveat}.`;
    warnings.push((caveat ? warning : note)('BLANK_TREND', message));
  }
  if (effects.length > 0) {
    const advice = inOwnFile
      ? 'Give a `blank` close to the signal, or a `blankAfter`.'
      : 'Was it still washing out?';
    warnings.push(
      withEffect(
        warning(
          'BLANK_TREND',
          `The blank has a trend, which would move the net ${listed(effects)}. ${advice}`,
        ),
        effectOf((channel) => moved.find(({ c }) => c === channel)?.effect ?? 0),
      ),
    );
  }
  return warnings;
}

/** Doubts about the blank of the `used` channels, whether it was found or given. */
export function blankWarnings(
  net: NetMeans,
  signal: ScreenedWindow,
  parts: readonly BlankWindow[],
  used: readonly number[],
  significance: number,
  effectOf: EffectOf,
): Warning[] {
  const { blank } = net;
  const measured = used.filter((c) => !signal.signal.channels[c].isComputed);
  if (!blank || measured.length === 0) return [];
  const isNear = measured.every(
    (c) => blank.means[c] > 0 && net.signal.means[c] < LEAST_CONTRAST * blank.means[c],
  );
  const warnings = trendWarnings(net, signal, parts, measured, significance, effectOf);
  const doubts = isShort(parts[0]) ? [`has only ${counted(parts[0].selection.count, 'sweep')}`] : [];
  if (isNear) doubts.push('is more than half of the signal');
  if (doubts.length > 0)
    warnings.unshift(warning('BLANK_DOUBTFUL', `The blank ${doubts.join(', and ')}. Check its window.`));
  return warnings;
}
