import { filledWidth, rowsOf, splitCells } from '../text/cells.ts';
import { filledLines, type Line, type Place } from '../text/lines.ts';
import type { Heading } from './heading.ts';
import type { RowReader } from './row-reader.ts';
import type { Body } from './scan-body.ts';
import { checkTimeOrder } from './times.ts';

/** The rows, from `start` up to `end`, of one of several runs under one heading. */
export interface TableRun {
  start: number;
  end: number;
  sample?: string;
}

const FEWEST_SWEEPS = 4;
/** A clock has started again if it is back within this share of the run before. */
const RESTART_SHARE = 0.25;
/** Names that mark the parts of one run. */
const PART_OF_A_RUN = /^$|bla?n?k|back|bkg|base|gas|wash|signal|laser|^o(n|ff)$/i;

/** The file is several exports, one after the other. Each has a header of its own, and is read as if it were alone. */
export class JoinedExports extends Error {
  readonly #lastLines: number[];

  constructor(lastLines: number[]) {
    super(`Another export begins after line ${lastLines[0]}. Save it as a file of its own.`);
    this.#lastLines = lastLines;
  }

  startsIn(bytes: Uint8Array): Place[] {
    const starts = [{ start: 0, number: 1 }];
    for (const line of filledLines(bytes))
      if (line.number > this.#lastLines[starts.length - 1]) starts.push(line);
    return starts;
  }
}

/** Labels that come again are a page's heading, unless they differ, or follow a footer, or the time starts again. */
export function refuseJoinedExports(
  { columns, lines }: Body,
  { headings }: RowReader,
  labels: string[],
): void {
  if (headings.length === 0) return;
  const keys = columns[columns.length - 1];
  const spelled = (cells: string[]) => cells.slice(0, filledWidth(cells)).join('\n');
  const lastLines = new Set<number>();
  let row = 0;
  for (const { line, cells, footerEnd } of headings) {
    while (row < lines.length && lines[row] < line) row++;
    if (row === lines.length) break;
    const before = lines[row - 1];
    if (footerEnd > before || keys[row] < keys[row - 1] || spelled(cells) !== spelled(labels))
      lastLines.add(Math.max(before, footerEnd));
  }
  if (lastLines.size > 0) throw new JoinedExports([...lastLines]);
}

/** The text of one column on each of `lines`. */
export function cellsOfColumn(
  bytes: Uint8Array,
  first: Line,
  separator: string,
  column: number,
  lines: Float64Array,
): string[] {
  const texts: string[] = [];
  for (const { cells, line } of rowsOf(bytes, separator, first))
    if (line === lines[texts.length]) texts.push(cells.at(column) ?? '');
  return texts;
}

function restartsOf(seconds: Float64Array): number[] {
  const starts = [0];
  for (let row = 1; row + 1 < seconds.length; row++) {
    if (!(seconds[row] < seconds[row - 1])) continue;
    const [first, last] = [seconds[starts[starts.length - 1]], seconds[row - 1]];
    // One misplaced row also goes back, but the next one jumps ahead again.
    if (seconds[row] <= first + RESTART_SHARE * (last - first) && seconds[row + 1] < last) starts.push(row);
  }
  return starts;
}

const toRuns = (starts: number[], count: number): TableRun[] =>
  starts.map((start, r) => ({ start, end: starts.at(r + 1) ?? count }));
/** The share of the rows that are in runs of some length. */
const longShare = (runs: TableRun[]): number =>
  runs.reduce((rows, { start, end }) => (end - start >= FEWEST_SWEEPS ? rows + end - start : rows), 0) /
  runs[runs.length - 1].end;

/** Splits the rows where the time starts again or the sample's name changes. Throws where the time just goes back. */
export function findRuns(
  seconds: Float64Array | null,
  names: string[] | undefined,
  lines: Float64Array,
): TableRun[] | undefined {
  const restarts = seconds ? restartsOf(seconds) : [0];
  if (!names && restarts.length === 1) {
    if (seconds) checkTimeOrder(seconds, lines);
    return undefined;
  }
  const changes = names?.flatMap((name, row) => (name === names[row - 1] ? [] : row)) ?? [];
  const starts = changes.some((row) => PART_OF_A_RUN.test(names?.[row] ?? '')) ? [] : changes;
  const [byTime, byName] = [restarts, [0, ...starts.slice(1)]].map((some) => toRuns(some, lines.length));
  // A sample that was broken off is no part of its neighbour, but names that change on every row are not those of runs.
  const chosen = [
    0,
    ...(longShare(byTime) === 1 ? restarts : []),
    ...(longShare(byName) > 0.5 ? starts : []),
  ].sort((a, b) => a - b);
  const runs = toRuns([...new Set(chosen)], lines.length);
  if (seconds)
    for (const { start, end } of runs)
      checkTimeOrder(seconds.subarray(start, end), lines.subarray(start, end));
  if (runs.length === 1) return undefined;
  return runs.map((run) => ({ ...run, sample: names?.[run.start] || undefined }));
}

/** Thermo PlasmaLab puts the date and the run's number after a sample's name. */
const AFTER_NAME = /\s{1,20}\d{1,4}[/.-]\d\d?[/.-]\d{1,4}\s.*|\(Run: ?\d+\)$/;

/** Names the runs by the lines of one cell that stand just above them, if each has one. A lone run needs PlasmaLab's. */
export function withCaptions(
  runs: TableRun[] | undefined,
  lines: Float64Array,
  { details, header }: Heading,
  { skipped }: RowReader,
): TableRun[] | undefined {
  if (details.length + skipped.size === 0) return runs;
  const all = runs ?? toRuns([0], lines.length);
  const captions = all.map(({ start, sample }) => {
    const above = lines[start] - 1;
    const cells =
      details.find(({ line }) => line === above)?.cells ??
      splitCells(skipped.get(above) ?? '', header.separator);
    const filled = cells.filter(Boolean);
    return filled.length === 1 && sample === undefined ? filled[0] : '';
  });
  if (!captions.every((caption) => (runs ? caption : /\(Run: ?\d+\)$/.test(caption)))) return runs;
  for (const { start } of all) skipped.delete(lines[start] - 1);
  return all.map((run, r) => ({ ...run, sample: captions[r].replace(AFTER_NAME, '').trim() || captions[r] }));
}
