import { invalidOption, note, type Warning, warning } from '../../common/errors.ts';
import { counted, listed, listNames } from '../../common/wording.ts';
import type { BlankChoice, SessionPlan } from '../steps.ts';
import { type SessionClock, timeOf } from '../survey/clock.ts';
import type { SurveyTally } from '../survey/tally.ts';

/** `after` is the place of the first blank that follows the sample. */
function choose(times: number[], after: number, time: number, interpolates: boolean): BlankChoice {
  if (after === 0) return { first: 0, lacks: 'before' };
  if (!interpolates) return { first: after - 1 };
  if (after === times.length) return { first: after - 1, lacks: 'after' };
  const span = times[after] - times[after - 1];
  return {
    first: after - 1,
    second: { place: after, share: span > 0 ? (time - times[after - 1]) / span : 0.5 },
  };
}

/** Gives each sample its blanks, by time or, in a session without times, by the order of the inputs. */
export function planBlanks(
  { options, turns }: SurveyTally,
  clock: SessionClock,
): Pick<SessionPlan, 'blanks' | 'warnings'> {
  if (options.blanks === undefined) return { warnings: [] };
  const timed = turns.map((turn, place) => ({
    turn,
    time: clock.timeBasis === 'acquired' ? (timeOf(turn, turn.middleSeconds, clock)?.time ?? NaN) : place,
  }));
  const ordered = timed.filter(({ time }) => !Number.isNaN(time)).sort((a, b) => a.time - b.time);
  const signals = ordered.flatMap(({ turn }) => turn.blank ?? []);
  if (signals.length === 0)
    throw invalidOption(
      `No blank is called ${listNames([options.blanks].flat())}. In \`blanks\`, * stands for any text, as in "*blank*".`,
    );
  const times = ordered.flatMap(({ turn, time }) => (turn.blank ? time : []));
  const interpolates = options.blankRule === 'interpolated';
  const of: Record<string, BlankChoice> = {};
  let after = 0;
  for (const { turn, time } of ordered) {
    if (turn.blank) after++;
    else of[turn.key] = choose(times, after, time, interpolates);
  }
  const rule = interpolates
    ? 'the blank that is interpolated between those on either side'
    : 'the blank before it';
  const warnings: Warning[] = [
    note('BLANK_FILES', `${counted(signals.length, 'blank')} found. Each spot takes ${rule}.`),
  ];
  const untimed = timed.flatMap(({ turn: { blank }, time }) =>
    blank && Number.isNaN(time) ? blank.file : [],
  );
  if (untimed.length > 0)
    warnings.push(
      warning('BLANK_UNUSED', `Without an acquisition time, these blanks are not used: ${listed(untimed)}.`),
    );
  return { blanks: { signals, of }, warnings };
}
