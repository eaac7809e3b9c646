import { RatioUncertaintyError, warning } from '../../common/errors.ts';
import type { Reading } from '../format.ts';
import { checkChannels, LIMITS, tooLarge } from '../limits.ts';
import { Gaps, isMeasurement } from '../sweeps/gaps.ts';
import { statedTimeUnit, statedUnit } from '../sweeps/roles.ts';
import { checkTimeOrder } from '../sweeps/times.ts';
import { truncated } from '../sweeps/truncation.ts';
import { excerpt } from '../text/lines.ts';
import type { NumberReader } from '../text/numbers.ts';

/** In order of preference. `X` is the mass, and the intensity is made from `Counter` and `Analog`. */
const INTENSITIES = [/^(?:y|intensity)(?![a-z])/i, /^counter/i, /^analog/i];
const TIME = /^time/i;

/** One quantity of one isotope. */
interface Series {
  isotope: string;
  quantity: string;
  /** The line of each sweep's keys. */
  lines: number[];
}

interface Place {
  series: Series;
  sweep: number;
}

interface Sample {
  name: string;
  values: Map<Series, number[]>;
  /** The cells that were not numbers, by series and sweep. */
  unread: Map<Series, Map<number, { cell: string; line: number }>>;
}

/** Gathers values that come with their sample, sweep, isotope and quantity, in any order of the series. */
export class KeyedSamples {
  private readonly numbers: NumberReader;
  private readonly series = new Map<string, Series>();
  private readonly samples: Sample[] = [];
  private firstSweep: number | undefined;

  constructor(numbers: NumberReader) {
    this.numbers = numbers;
  }

  /** Qtegra gives a label and an identifier. The identifier names the sample only if the label is a mere number. */
  addSample(label: string, identifier = ''): number {
    const isNamed = /^(?:sample )?\d*$/i.test(label) && !/^(?:<.*>)?$/.test(identifier);
    return (
      this.samples.push({ name: isNamed ? identifier : label, values: new Map(), unread: new Map() }) - 1
    );
  }

  /** `null` for a quantity that is neither a time nor an intensity. */
  place(sweep: string, isotope: string, quantity: string, line: number): Place | null {
    if (![TIME, ...INTENSITIES].some((pattern) => pattern.test(quantity))) return null;
    const key = `${isotope}\n${quantity}`;
    let series = this.series.get(key);
    if (!series) this.series.set(key, (series = { isotope, quantity, lines: [] }));
    if (this.series.size > LIMITS.columns) throw tooLarge(`The file has more than ${LIMITS.columns} series.`);
    const expected = (this.firstSweep ??= Number(sweep)) + series.lines.length;
    if (Number(sweep) !== expected) {
      const message = `Line ${line}: ${isotope} has sweep ${excerpt(sweep)} where ${expected} is expected.`;
      throw new RatioUncertaintyError('MALFORMED_TABLE', message);
    }
    return { series, sweep: series.lines.push(line) - 1 };
  }

  set(sample: number, { series, sweep }: Place, cell: string, line: number): void {
    const { values, unread } = this.samples[sample];
    const value = this.numbers.read(cell, line);
    if (!values.get(series)?.push(value)) values.set(series, [value]);
    if (isMeasurement(value)) return;
    unread.set(series, (unread.get(series) ?? new Map<number, never>()).set(sweep, { cell, line }));
  }

  readings(): Reading[] {
    const all = [...this.series.values()];
    const isotopes = new Set(all.map(({ isotope }) => isotope));
    checkChannels(isotopes.size);
    const intensities = [...isotopes].map((isotope) => {
      const own = all.filter((series) => series.isotope === isotope);
      return INTENSITIES.flatMap((pattern) => own.filter(({ quantity }) => pattern.test(quantity))).at(0);
    });
    const channels = intensities.filter((series) => series !== undefined);
    if (channels.length === 0 || this.samples.length === 0)
      throw truncated('it stops before the intensities');
    const uneven = all.find(({ lines }) => lines.length !== all[0].lines.length);
    if (uneven)
      throw truncated(`${uneven.quantity} of ${uneven.isotope} stops at line ${uneven.lines.at(-1) ?? 0}`);
    if (channels.length < intensities.length) throw truncated('an isotope has times but no intensities');
    const time = all.find(({ quantity }) => TIME.test(quantity));
    const readings = this.samples.flatMap((sample) => this.reading(sample, channels, time) ?? []);
    if (readings.length === 0) throw new RatioUncertaintyError('EMPTY_FILE', 'No sample has any value.');
    const empty = this.samples.length - readings.length;
    if (empty > 0)
      readings[0].warnings.push(warning('MISSING_VALUES', `${empty} of the samples have no values.`));
    return readings;
  }

  private reading(
    { name, values, unread }: Sample,
    series: Series[],
    time: Series | undefined,
  ): Reading | null {
    const of = (one: Series) => values.get(one) ?? [];
    // A sample that was measured for less long than the others ends in empty cells.
    const isEmpty = (one: Series, sweep: number) => unread.get(one)?.get(sweep)?.cell === '';
    let length = series[0].lines.length;
    while (length > 0 && [...series, time ?? series[0]].every((one) => isEmpty(one, length - 1))) length--;
    if (length === 0) return null;
    const gaps = new Gaps();
    const channels = series.map((one) => {
      const own = Float64Array.from(of(one).slice(0, length));
      for (const [sweep, { cell, line }] of unread.get(one) ?? []) {
        if (sweep < length) own[sweep] = gaps.check(NaN, cell, one.isotope, line);
      }
      return {
        label: one.isotope,
        values: own,
        unit: statedUnit(one.quantity) ?? 'unknown',
        dwellSeconds: null,
      } as const;
    });
    const perSecond = statedTimeUnit(time?.quantity ?? '') ?? 1;
    const seconds = time ? Float64Array.from(of(time).slice(0, length), (value) => value / perSecond) : null;
    if (time && seconds)
      checkTimeOrder(
        seconds,
        time.lines.map((line, i) => unread.get(time)?.get(i)?.line ?? line),
      );
    const warnings = [...gaps.warnings(), ...this.numbers.warnings];
    return { sample: name, seconds, channels, warnings, unit: 'cps', unitInferred: true };
  }
}
