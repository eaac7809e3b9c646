import { note, warning } from '../../common/errors.ts';
import type { Format, Reading } from '../format.ts';
import { checkSize, LIMITS } from '../limits.ts';
import type { AcquisitionTime } from '../signal.ts';
import { type Block, cellsOf, type GivenColumn, readBlock, widthOf } from '../sweeps/block.ts';
import { missingFooter, truncated, unknownFormat } from '../sweeps/truncation.ts';
import { proseOf, separatorOf } from '../text/cells.ts';
import {
  clockSeconds,
  dateOfSeconds,
  parseAcquisitionTime,
  secondsOfDate,
  withinADay,
} from '../text/dates.ts';
import { filledLines, firstFilledLines, type Line } from '../text/lines.ts';
import { looksNumeric, plainNumber } from '../text/numbers.ts';

const HEADER_LINES = 200;
const UNLABELLED = { unit: 'volts', unitInferred: true, isUnlabelled: true } as const;

const numbered = (count: number) =>
  Array.from({ length: count }, (_, i): GivenColumn => [String(i + 1), 'channel']);
const others = (count: number) =>
  Array.from({ length: Math.max(count, 0) }, (): GivenColumn => ['', 'other']);
const prose = ({ text }: Line) => proseOf(text, separatorOf(text));

/** Nu Plasma `.run`: settings, the method, the name and the date, then rows of intensities, the cycle, the time and a flag. */
export const nuPlasmaRun: Format = {
  name: 'nu-plasma-run',
  read({ bytes, opening }) {
    if (
      !opening.some(({ text }) => /^[\s"]*(?:tra sequence enabled|number of zero measurements)/i.test(text))
    )
      return null;
    const lines = firstFilledLines(bytes, HEADER_LINES);
    const dated = lines.findIndex((line) => /^\d+[./-]\w+[./-]\d+ \d+:\d\d/.test(cellsOf(line).join(' ')));
    const row = lines.findIndex((line, i) => dated > 0 && i > dated && looksNumeric(cellsOf(line)[0]));
    if (row < 0 && lines.length < HEADER_LINES)
      throw truncated(`it stops at line ${lines[lines.length - 1].number}, before the cycles`);
    const rows = lines.slice(row, row + 3).map(cellsOf);
    const cycle =
      rows
        .at(0)
        ?.findIndex(
          (_, c) =>
            c > 0 && rows.every((cells, r) => cells[c] === String(r + 1) || (r > 0 && cells.length <= c + 1)),
        ) ?? -1;
    if (row < 0 || cycle < 0)
      throw unknownFormat('It is a Nu Plasma run whose rows do not number their cycles from 1.');

    const columns: GivenColumn[] = [
      ...numbered(cycle),
      ['Cycle', 'cycle'],
      ['Time', 'time'],
      ...others(widthOf(lines[row]) - cycle - 2),
    ];
    const sweeps = readBlock(bytes, { title: lines[dated], first: lines[row] }, columns);
    const stated = plainNumber(
      lines
        .map(cellsOf)
        .find((cells) => looksNumeric(cells[0]))
        ?.at(3) ?? '',
    );
    const found = sweeps.channels[0].values.length;
    if (found < stated)
      sweeps.warnings.push(
        warning('POSSIBLY_TRUNCATED', `The file states ${stated} cycles, but has ${found}.`),
      );
    const acquired = parseAcquisitionTime(cellsOf(lines[dated]).join(' ').trim());
    return [{ ...sweeps, ...UNLABELLED, sample: prose(lines[dated - 1]), acquired }];
  },
};

/** The first time on that clock that is not well before the start of the run. */
function startOf(clock: string, run: AcquisitionTime | null): AcquisitionTime | null {
  const later = (local: string | null) => {
    const wait = local === null ? NaN : clockSeconds(clock) - secondsOfDate(local) + 3600;
    return local === null || Number.isNaN(wait)
      ? null
      : dateOfSeconds(secondsOfDate(local) + withinADay(wait) - 3600);
  };
  const [dayFirst, monthFirst] = [later(run?.dayFirst ?? null), later(run?.monthFirst ?? null)];
  return (dayFirst ?? monthFirst)
    ? { text: (dayFirst ?? monthFirst ?? '').replace('T', ' '), dayFirst, monthFirst }
    : null;
}

/** A row has the zeros of all detectors, which are the same throughout, their signals, and the cycle. */
function netSignals(bytes: Uint8Array, block: Block, width: number): Reading {
  const detectors = (width - 1) >> 1;
  const sweeps = readBlock(bytes, block, [
    ...numbered(detectors),
    ...numbered(detectors),
    ['Cycle', 'cycle'],
    ...others(width - 2 * detectors - 1),
  ]);
  const zeros = sweeps.channels.slice(0, detectors);
  const signals = sweeps.channels.slice(detectors);
  if (
    detectors < 1 ||
    zeros.some(({ values }) => new Set(values.filter((value) => !Number.isNaN(value))).size > 1)
  )
    throw unknownFormat(
      `It is a Nu Plasma export whose rows, below line ${block.title.number}, do not start with the detectors' zeros.`,
    );
  const channels = zeros.map((zero, d) => ({
    ...zero,
    values: signals[d].values.map((value, i) => value - zero.values[i]),
  }));
  const remark =
    "Each detector's zero is subtracted. The file gives no scatter of the zeros, so they count as exact.";
  return {
    ...sweeps,
    ...UNLABELLED,
    channels,
    isSteady: true,
    warnings: [...sweeps.warnings, note('ZEROS_SUBTRACTED', remark)],
  };
}

/** Nu Plasma's text export: settings, then analyses from `Sample Name is ...` to `End of Analysis`. */
export const nuPlasmaText: Format = {
  name: 'nu-plasma-text',
  read({ bytes, opening }) {
    if (
      !opening.some(({ text }) =>
        /^[\s"]*(?:run file *=|bucket efficienc|sample name is .*started analysis)/i.test(text),
      )
    )
      return null;
    checkSize(bytes, LIMITS.textTableBytes);
    const lines = [...filledLines(bytes)];
    const isRow = (line: Line) => /^[\s"]*[-+]?[\d.]/.test(line.text);
    const readings: Reading[] = [];
    let run: AcquisitionTime | null = null;
    let end = 0;
    for (const [i, title] of lines.entries()) {
      const text = isRow(title) ? '' : prose(title).slice(0, 500);
      const date = /^started analysis at (.*) on the (.*)/i.exec(text);
      if (date) run = parseAcquisitionTime(`${date[2]} ${date[1]}`);
      const [sample, clock = ''] = /^sample name is(.*)/i.exec(text)?.[1].split(/<>.*? at /i) ?? [undefined];
      if (i >= end && isRow(title) && cellsOf(title).filter(looksNumeric).length > 2)
        throw unknownFormat(
          `It is a Nu Plasma export whose rows from line ${title.number} on follow no "Sample Name is".`,
        );
      if (sample === undefined) continue;
      end = i + 1;
      while (
        end < lines.length &&
        !/^[\s"]*(?:end of analysis|sample name is|run file)/i.test(lines[end].text)
      )
        end++;
      const first = lines.slice(i + 1, end).find(isRow);
      if (!first) continue;
      const reading = netSignals(bytes, { title, first, next: lines.at(end) }, widthOf(first));
      if (end === lines.length)
        reading.warnings.push(missingFooter('"End of Analysis"', lines[end - 1].number));
      readings.push({ ...reading, sample: sample.trim(), acquired: startOf(clock.trim(), run) });
    }
    return readings.length > 0 ? readings : null;
  },
};
