import { RatioUncertaintyError } from '../../common/errors.ts';
import type { LaserEvent } from '../../formats/signal.ts';
import { rangeOf, usualStepSeconds } from '../sweeps.ts';
import { arePulses, usablePart, type Ablation } from './ablations.ts';

export interface LoggedAblation extends Ablation {
  name: string | null;
  /** False when the signal shows no ablation of its own there, so that the window comes from the log's times alone. */
  seen: boolean;
}

export interface LogMatch {
  /** Time in the signal file of the log's first entry. */
  offsetSeconds: number;
  ablations: LoggedAblation[];
  /** Logged ablations that fall outside the signal file. */
  outside: number;
  /** Ablations in the signal that the log does not have. */
  unlogged: Ablation[];
}

/** The offsets tried lay one of the first few entries on any onset, or any entry on one of the first few onsets. */
const ANCHORS = 4;
const LEAST_TOLERANCE_SECONDS = 2;

interface Match {
  offset: number;
  matches: number;
  /** Root mean square of the onsets' distances from the log's times. */
  scatter: number;
}

function fitAt(
  offset: number,
  starts: readonly number[],
  onsets: readonly number[],
  tolerance: number,
): Match {
  let matches = 0;
  let sum = 0;
  let squares = 0;
  for (let e = 0, o = 0; e < starts.length && o < onsets.length;) {
    const distance = onsets[o] - starts[e] - offset;
    if (distance <= tolerance) o++;
    if (distance >= -tolerance) e++;
    if (Math.abs(distance) > tolerance) continue;
    matches++;
    sum += distance;
    squares += distance ** 2;
  }
  const shift = sum / matches;
  return { offset: offset + shift, matches, scatter: Math.sqrt(Math.max(0, squares / matches - shift ** 2)) };
}

/** The clock offset at which most logged starts meet an onset in the signal. */
function findOffset(starts: readonly number[], onsets: readonly number[], stepSeconds: number): number {
  const tolerance = Math.max(LEAST_TOLERANCE_SECONDS, 1.5 * stepSeconds);
  const between = (some: readonly number[], others: readonly number[]): number[] =>
    others.flatMap((onset) => some.map((start) => onset - start));
  const fits = [...between(starts.slice(0, ANCHORS), onsets), ...between(starts, onsets.slice(0, ANCHORS))]
    .map((offset) => fitAt(offset, starts, onsets, tolerance))
    .sort((a, b) => b.matches - a.matches || a.scatter - b.scatter);
  const best = fits.at(0);
  const advice =
    "If it is this run's log, give `laserOffsetSeconds`: the time in the signal file of the log's first entry.";
  if (!best || best.matches < 0.7 * Math.min(starts.length, onsets.length)) {
    const counts = `at best ${best?.matches ?? 0} of its ${starts.length} ablations meet one of the ${onsets.length} in the signal`;
    throw new RatioUncertaintyError(
      'LASER_LOG_MISMATCH',
      `The laser log does not fit the signal: ${counts}. ${advice}`,
    );
  }
  const isRival = (fit: Match): boolean =>
    fit.matches === best.matches &&
    Math.abs(fit.offset - best.offset) > 2 * tolerance &&
    fit.scatter <= 2 * best.scatter + stepSeconds / 2;
  if (fits.some(isRival)) {
    const message = `The laser log fits the signal at more than one clock offset, so the names could be shifted. ${advice}`;
    throw new RatioUncertaintyError('LASER_LOG_AMBIGUOUS', message);
  }
  return best.offset;
}

/** Gives the log's ablations their windows: those found in the signal where the two agree, or else from the log's times. */
export function matchLaserLog(
  seconds: Float64Array,
  found: readonly Ablation[],
  log: readonly LaserEvent[],
  givenOffsetSeconds?: number,
): LogMatch {
  const pulse = arePulses(log.map(({ onSeconds, offSeconds }) => offSeconds - onSeconds));
  const events = log.filter((_, e) => !pulse[e]).sort((a, b) => a.onSeconds - b.onSeconds);
  const stepSeconds = usualStepSeconds(seconds);
  const starts = events.map(({ onSeconds }) => onSeconds);
  const onsets = found.flatMap(({ onset }) => (onset === null ? [] : [seconds[onset]]));
  const offsetSeconds = givenOffsetSeconds ?? findOffset(starts, onsets, stepSeconds);

  const unlogged = new Set(found);
  const ablations: LoggedAblation[] = [];
  for (const { name, onSeconds, offSeconds } of events) {
    const body = rangeOf(seconds, { from: onSeconds + offsetSeconds, to: offSeconds + offsetSeconds });
    if (body.end <= body.start) continue;
    const overlapping = found.filter(({ signal }) => signal.start < body.end && signal.end > body.start);
    for (const ablation of overlapping) unlogged.delete(ablation);
    const slack = Math.max(2, (body.end - body.start) / 10);
    const only = overlapping.length === 1 ? overlapping[0] : undefined;
    if (only && only.signal.start >= body.start - slack && only.signal.end <= body.end + slack) {
      ablations.push({ ...only, name, seen: true });
      continue;
    }
    const blank =
      (found.findLast((ablation) => (ablation.blank?.end ?? 0) <= body.start) ?? found.at(0))?.blank ?? null;
    const signal = usablePart(body, body.start, seconds.length, stepSeconds);
    const ownBlank =
      blank !== null && blank.end <= body.start && blank.start >= (ablations.at(-1)?.body.end ?? 0);
    ablations.push({
      name,
      seen: false,
      onset: body.start,
      body,
      signal,
      blank,
      ownBlank,
      contrast: Infinity,
    });
  }
  if (ablations.length === 0) {
    throw new RatioUncertaintyError(
      'LASER_LOG_MISMATCH',
      'No ablation of the laser log falls inside the signal file. Check `laserOffsetSeconds`.',
    );
  }
  return { offsetSeconds, ablations, outside: events.length - ablations.length, unlogged: [...unlogged] };
}
