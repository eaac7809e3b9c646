import { invalidOption, RatioUncertaintyError } from '../../common/errors.ts';
import type { AcquisitionTime, Signal } from '../../formats/signal.ts';
import { dateOfSeconds, DAY_SECONDS, secondsOfDate, withinADay } from '../../formats/text/dates.ts';
import type { Recipe } from '../options.ts';
import type { SessionPlan, Timing } from '../steps.ts';

type DateOrder = SessionPlan['dateOrder'];

/** One sitting is taken to last no longer; read the wrong way round, two successive days lie a month apart. */
const LONGEST_SESSION_SECONDS = 7 * DAY_SECONDS;

/** Cycles that start later than this after their header's time are of the day before: the header is a re-evaluation's. */
const LONGEST_DELAY_SECONDS = 3 * 3600;

const other = (order: DateOrder): DateOrder => (order === 'dayFirst' ? 'monthFirst' : 'dayFirst');
const readAs = (time: AcquisitionTime | null, order: DateOrder) =>
  time?.[order] ?? time?.[other(order)] ?? null;

export const timingOf = ({ acquired, clock, timeStated, seconds }: Signal): Timing => ({
  acquired,
  clock,
  timeStated,
  firstSeconds: seconds[0],
});

export const isTimed = ({ acquired, clock }: Timing): boolean =>
  clock !== undefined || readAs(acquired, 'dayFirst') !== null;

/** Without a header, the cycles' clock counts from any midnight. */
function headerSeconds({ acquired }: Timing, order: DateOrder): number {
  const local = readAs(acquired, order);
  return local === null ? 0 : secondsOfDate(local);
}

/** What the acquisition times of a whole set say about the order of day and month. */
export class ClockTally {
  readonly #ranges = { dayFirst: [Infinity, -Infinity], monthFirst: [Infinity, -Infinity] };
  readonly #proven = new Set<DateOrder>();
  #ambiguous: string | null = null;

  /** In whole minutes of a day. */
  readonly #delays = new Set<number>();
  hasCycleClock = false;

  add(timing: Timing): void {
    const { acquired: time, clock, firstSeconds } = timing;
    this.hasCycleClock ||= clock !== undefined;
    if (clock === 'unix') return;
    if (clock)
      this.#delays.add(Math.floor(withinADay(firstSeconds - headerSeconds(timing, 'dayFirst')) / 60));
    for (const order of ['dayFirst', 'monthFirst'] as const) {
      const local = readAs(time, order);
      if (!time || local === null) return;
      const [first, last] = this.#ranges[order];
      const seconds = secondsOfDate(local);
      this.#ranges[order] = [Math.min(first, seconds), Math.max(last, seconds)];
      if (time[other(order)] === null) this.#proven.add(order);
      else if (time[order] !== null && time.dayFirst !== time.monthFirst) this.#ambiguous ??= time.text;
    }
  }

  /** A time of day has no date. The delays are taken to lie together, and so to start after the longest break among them. */
  leastDelaySeconds(): number | undefined {
    const delays = [...this.#delays].map((minutes) => 60 * minutes).sort((a, b) => a - b);
    const breaks = delays.map((delay, i) => withinADay(delay - (delays.at(i - 1) ?? 0)));
    const least = delays.at(breaks.indexOf(Math.max(...breaks)));
    return least !== undefined && least > LONGEST_DELAY_SECONDS ? least - DAY_SECONDS : least;
  }

  span(order: DateOrder): number {
    return this.#ranges[order][1] - this.#ranges[order][0];
  }

  /** `guessed` names a date when nothing settles its order, and nothing but the printed dates depends on it. */
  settle(given: Recipe['dateOrder']): { order: DateOrder; guessed: string | null } {
    if (given !== 'auto') return { order: given === 'day-first' ? 'dayFirst' : 'monthFirst', guessed: null };
    if (this.#ambiguous === null) return { order: 'dayFirst', guessed: null };
    const order = this.span('monthFirst') < this.span('dayFirst') ? 'monthFirst' : 'dayFirst';
    if (this.span(order) <= LONGEST_SESSION_SECONDS) {
      return { order, guessed: this.span(order) === this.span(other(order)) ? this.#ambiguous : null };
    }
    if (this.#proven.size === 1) return { order: [...this.#proven][0], guessed: null };
    throw invalidOption(
      `The files do not settle whether "${this.#ambiguous}" has the day or the month first, and the order of the ` +
        'spots depends on it. Set `dateOrder` to day-first or month-first.',
    );
  }
}

export type SessionClock = Pick<SessionPlan, 'timeBasis' | 'dateOrder' | 'leastDelaySeconds'>;

/** When a moment on a signal's own axis was, in seconds; `null` if the session is timed and the signal is not. */
export function timeOf(
  timing: Timing,
  seconds: number,
  { timeBasis, dateOrder, leastDelaySeconds }: SessionClock,
) {
  const { clock, timeStated, firstSeconds } = timing;
  const acquired = readAs(timing.acquired, dateOrder);
  const sinceStart = timeStated || timeBasis === 'axis' ? seconds - firstSeconds : 0;
  if (timeBasis !== 'acquired') return { acquired, time: timeBasis === 'axis' ? sinceStart : 0 };
  if (clock === 'unix') return { acquired, time: seconds };
  const header = headerSeconds(timing, dateOrder);
  if (!clock || leastDelaySeconds === undefined)
    return acquired === null ? null : { acquired, time: header + sinceStart };
  const start = header + leastDelaySeconds + withinADay(firstSeconds - header - leastDelaySeconds);
  return { acquired: acquired && dateOfSeconds(start), time: start + sinceStart };
}

/** When the middle of a signal window was measured. */
export function spotTime(signal: Signal, { from, to }: { from: number; to: number }, clock: SessionClock) {
  const found = timeOf(timingOf(signal), (from + to) / 2, clock);
  if (found) return found;
  throw new RatioUncertaintyError(
    'NO_ACQUISITION_TIME',
    'The file has no acquisition time, so it has no place among the spots of this session.',
  );
}
