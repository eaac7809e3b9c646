import { invalidOption, RatioUncertaintyError } from '../../common/errors.ts';
import type { AcquisitionTime, Signal } from '../../formats/signal.ts';
import type { TimeWindow } from '../../signal/options.ts';
import type { Recipe } from '../options.ts';
import type { SessionPlan } from '../steps.ts';

type DateOrder = SessionPlan['dateOrder'];

const DAY_SECONDS = 86_400;
/** One sitting is taken to last no longer; read the wrong way round, two successive days lie a month apart. */
const LONGEST_SESSION_SECONDS = 7 * DAY_SECONDS;

const other = (order: DateOrder): DateOrder => (order === 'dayFirst' ? 'monthFirst' : 'dayFirst');
const readAs = (time: AcquisitionTime | null, order: DateOrder) =>
  time?.[order] ?? time?.[other(order)] ?? null;
const toSeconds = (local: string) => Date.parse(`${local}Z`) / 1000;

export const isTimed = (time: AcquisitionTime | null): boolean => readAs(time, 'dayFirst') !== null;

/** What the acquisition times of a whole set say about the order of day and month. */
export class ClockTally {
  readonly #ranges = { dayFirst: [Infinity, -Infinity], monthFirst: [Infinity, -Infinity] };
  readonly #proven = new Set<DateOrder>();
  #ambiguous: string | null = null;

  add(time: AcquisitionTime | null): void {
    for (const order of ['dayFirst', 'monthFirst'] as const) {
      const local = readAs(time, order);
      if (!time || local === null) return;
      const [first, last] = this.#ranges[order];
      this.#ranges[order] = [Math.min(first, toSeconds(local)), Math.max(last, toSeconds(local))];
      if (time[other(order)] === null) this.#proven.add(order);
      else if (time[order] !== null && time.dayFirst !== time.monthFirst) this.#ambiguous ??= time.text;
    }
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

/** When the middle of a signal window was measured. */
export function spotTime(signal: Signal, window: TimeWindow, { timeBasis, dateOrder }: SessionPlan) {
  const acquired = readAs(signal.acquired, dateOrder);
  const sinceStart =
    signal.timeStated || timeBasis === 'axis' ? (window.from + window.to) / 2 - signal.seconds[0] : 0;
  if (timeBasis !== 'acquired') return { acquired, time: timeBasis === 'axis' ? sinceStart : 0 };
  if (acquired !== null) return { acquired, time: toSeconds(acquired) + sinceStart };
  throw new RatioUncertaintyError(
    'NO_ACQUISITION_TIME',
    'The file has no acquisition time, so it has no place among the spots of this session.',
  );
}
