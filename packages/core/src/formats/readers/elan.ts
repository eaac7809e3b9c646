import { RatioUncertaintyError, warnIf } from '../../common/errors.ts';
import { listNames } from '../../common/wording.ts';
import type { Format, Reading } from '../format.ts';
import { checkChannels, checkSize, LIMITS } from '../limits.ts';
import { Gaps } from '../sweeps/gaps.ts';
import { statedUnit } from '../sweeps/roles.ts';
import { missingFooter, truncated, unknownFormat } from '../sweeps/truncation.ts';
import { type Row, rowsOf } from '../text/cells.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { type NumberReader, numberReaderFor } from '../text/numbers.ts';

const TITLE = /^isotope ratio report$/i;
const REPLICATE = /^replicate(?: \d+)?$/i;

const isSummary = ({ cells }: Row) => /^summary$/i.test(cells[0]);

/** The rows that follow each row whose first cell matches, that row included. */
function splitAt(rows: Row[], start: RegExp): Row[][] {
  const starts = rows.flatMap(({ cells }, i) => (start.test(cells[0]) ? i : []));
  return starts.map((at, i) => rows.slice(at, starts.at(i + 1)));
}

const settingOf = (rows: Row[], name: RegExp) =>
  rows
    .find(({ cells }) => name.test(cells[0]))
    ?.cells.slice(1)
    .filter(Boolean)
    .join(', ') ?? '';

/** A replicate has a line of labels, then a row for each mass. */
function massesOf([title, heading = title, ...rows]: Row[]) {
  const [element, mass, intensity] = [/^analyte$/i, /^mass$/i, /^(?:net|meas\.?) intens/i].map((label) =>
    heading.cells.findLastIndex((cell) => label.test(cell)),
  );
  if (Math.min(element, mass, intensity) < 0)
    throw new RatioUncertaintyError(
      'MALFORMED_TABLE',
      `Line ${heading.line} should name Analyte, Mass and Net Intensity.`,
    );
  checkChannels(rows.length);
  return rows.map(({ cells, line }) => ({
    label: `${cells.at(element) ?? ''}${cells.at(mass) ?? ''}`,
    cell: cells.at(intensity) ?? '',
    line,
  }));
}

function readingOf(report: Row[], numbers: NumberReader): Reading | null {
  const summary = report.findIndex(isSummary);
  const parts = splitAt(summary < 0 ? report : report.slice(0, summary), REPLICATE);
  const replicates = parts.map(massesOf);
  if (!replicates.at(0)?.length) return null;
  const labels = replicates.map((masses) => masses.map(({ label }) => label).join());
  const odd = labels.findIndex((own) => own !== labels[0]);
  if (odd >= 0)
    throw new RatioUncertaintyError(
      'MALFORMED_TABLE',
      `The replicate on line ${parts[odd][0].line} has other masses than the first.`,
    );
  const gaps = new Gaps();
  const channels = replicates[0].map(({ label }, m) => ({
    label,
    values: Float64Array.from(replicates, ({ [m]: { cell, line } }) =>
      gaps.check(numbers.read(cell, line), cell, label, line),
    ),
    unit: 'unknown' as const,
    dwellSeconds: null,
  }));
  const date = settingOf(report, /^sample date/i);
  return {
    seconds: null,
    channels,
    warnings: [...gaps.warnings(), ...numbers.warnings],
    sample: settingOf(report, /^sample id/i),
    acquired: date ? parseAcquisitionTime(date) : null,
    unit: statedUnit(settingOf(report, /^measurement unit/i)),
    isSteady: true,
  };
}

/** PerkinElmer ELAN's "Isotope Ratio Report", one for each sample. A replicate is read as a sweep. */
export const elanReport: Format = {
  name: 'elan-ratio-report',
  read({ bytes, opening }) {
    if (!opening.some(({ text }) => /^[\s"]*isotope ratio report/i.test(text))) return null;
    const separator = opening
      .map(({ text }) => /^[\s"]*sample id:[ "]*([\t,;])/i.exec(text)?.[1])
      .find(Boolean);
    if (!separator) return null;
    checkSize(bytes, LIMITS.textTableBytes);
    const rows = [...rowsOf(bytes, separator)];
    const reports = splitAt(rows, TITLE);
    const hasSummary = (report: Row[]) => report.some(isSummary);
    const last = reports.at(-1) ?? [];
    const isShort =
      splitAt(last, REPLICATE).length < Number(settingOf(last, /^number of replicates/i) || Infinity);
    if (!hasSummary(last) && (isShort || reports.some(hasSummary)))
      throw truncated(`the last report stops at line ${rows[rows.length - 1].line}, before its summary`);
    const numbers = numberReaderFor(rows, separator);
    const all = reports.map((report) => readingOf(report, numbers));
    const readings = all.filter((reading) => reading !== null);
    if (readings.length === 0)
      throw unknownFormat('It is an ELAN ratio report without its replicates. Export those too.');
    const empty = reports.filter((_, r) => !all[r]).map((report) => settingOf(report, /^sample id/i));
    readings[0].warnings.push(
      ...warnIf(empty.length > 0, 'MISSING_VALUES', `No replicates are listed for ${listNames(empty)}.`),
    );
    if (!hasSummary(last))
      readings[readings.length - 1].warnings.push(missingFooter('summary', rows[rows.length - 1].line));
    return readings;
  },
};
