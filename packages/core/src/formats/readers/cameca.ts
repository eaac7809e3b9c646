import { RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import type { Format } from '../format.ts';
import { checkChannels, checkSize, LIMITS } from '../limits.ts';
import type { Channel } from '../signal.ts';
import { Gaps } from '../sweeps/gaps.ts';
import { checkTimeOrder } from '../sweeps/times.ts';
import { missingFooter, truncated } from '../sweeps/truncation.ts';
import { filledWidth, type Row, rowsOf } from '../text/cells.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { numberReaderFor, plainNumber } from '../text/numbers.ts';

const TITLE = /^[\s"]*cameca[^\t,;]*([\t,;])/i;

/** A Cameca IMS report: sections of settings and statistics, then tables of count rates, beam currents and times. */
export const cameca: Format = {
  name: 'cameca-asc',
  read({ bytes, opening }) {
    const title = opening.findLast(({ text }) => TITLE.test(text));
    if (!title || !opening.some(({ text }) => /acquisition (?:file name|parameters)/i.test(text)))
      return null;
    checkSize(bytes, LIMITS.textTableBytes);
    const separator = TITLE.exec(title.text)?.[1] ?? '\t';
    const rows = [...rowsOf(bytes, separator, title)];
    const raw = cycleTable(rows, /^raw +data/i);
    if (!raw) throw truncated(`it stops at line ${rows[rows.length - 1].line}, and has no RAW DATA section`);

    checkChannels(raw.labels.length);
    const numbers = numberReaderFor(raw.cycles, separator);
    const gaps = new Gaps();
    const dwells = section(rows, /^acquisition parameters/i).find(({ cells }) => /^c\.time/i.test(cells[0]));
    const channels = raw.labels.map((label, i): Channel => {
      const read = ({ cells, line }: Row) =>
        gaps.check(numbers.read(cells[i + 2], line), cells[i + 2], label, line);
      const dwellSeconds = plainNumber(dwells?.cells.at(i + 1) ?? '') || null;
      return { label, values: Float64Array.from(raw.cycles, read), unit: 'cps', dwellSeconds };
    });
    const warnings = [...gaps.warnings(), ...numbers.warnings, ...applyDetectors(rows, channels)];

    const timing = cycleTable(rows, /^timing +data/i)?.cycles;
    if (timing && timing.length !== raw.cycles.length) {
      throw truncated(`it has ${raw.cycles.length} cycles of raw data, but times for ${timing.length}`);
    }
    if (!timing) warnings.push(missingFooter('TIMING DATA', rows[rows.length - 1].line));
    const seconds = timing ? Float64Array.from(timing, ({ cells }) => plainNumber(cells[2])) : null;
    if (timing && seconds)
      checkTimeOrder(
        seconds,
        timing.map(({ line }) => line),
      );

    // `SAMPLE NAME` is that of the mount. The spot is named by its acquisition file.
    const path = rows
      .find(({ cells }) => /^acquisition file name/i.test(cells[0]))
      ?.cells.slice(1)
      .filter(Boolean);
    const sample = path
      ?.join(',')
      .split(/[\\/]/)
      .at(-1)
      ?.replace(/\.ais$/i, '');
    const acquired = parseAcquisitionTime(`${rows[0].cells[1]} ${rows[1].cells.at(1) ?? ''}`);
    return [{ sample, acquired, seconds, channels, warnings, unitInferred: true, isSteady: true }];
  },
};

/** The rows after a section's title, up to the next title. */
function section(rows: Row[], title: RegExp): Row[] {
  const start = rows.findIndex(({ cells }) => title.test(cells[0]));
  const following = start < 0 ? [] : rows.slice(start + 1);
  const end = following.findIndex(({ cells }) => /={5}|\/{5}/.test(cells[0]));
  return end < 0 ? following : following.slice(0, end);
}

/** Rows start with block and cycle, but the labels have just one cell before them. */
function cycleTable(rows: Row[], title: RegExp): { labels: string[]; cycles: Row[] } | null {
  const [header, ...below] = section(rows, title).filter(({ cells }) => !cells[0].startsWith('#'));
  const cycles = below.filter(({ cells }) => /^\d+$/.test(cells[0]));
  if (cycles.length === 0) return null;
  const labels = header.cells.filter((cell) => cell !== '');
  for (const { cells, line } of cycles) {
    if (cells.length >= labels.length + 2 && filledWidth(cells) <= labels.length + 2) continue;
    if (line === rows[rows.length - 1].line) throw truncated(`line ${line} stops in mid-row`);
    const message = `Line ${line} has ${filledWidth(cells) - 2} values for ${labels.length} species.`;
    throw new RatioUncertaintyError('MALFORMED_TABLE', message);
  }
  return { labels, cycles };
}

/** The raw data lack all three corrections that the report's own statistics have: dead time, background and yield. */
function applyDetectors(rows: Row[], channels: Channel[]): Warning[] {
  const names = section(rows, /^acquisition parameters/i).find(({ cells }) => /^detector$/i.test(cells[0]));
  const detectors = section(rows, /^detector parameters/i);
  const columns = [/^yield/i, /^bkg/i, /^dt/i].map(
    (label) => detectors.at(0)?.cells.findIndex((cell) => label.test(cell)) ?? -1,
  );
  return channels.flatMap((channel, i) => {
    const detector = detectors.find(({ cells }) => cells[0] !== '' && cells[0] === names?.cells.at(i + 1));
    const [detectorYield, background, nanoseconds] = columns.map((column) =>
      plainNumber(detector?.cells[column] ?? ''),
    );
    if (nanoseconds > 0) channel.deadTimeSeconds = nanoseconds / 1e9;
    if (detectorYield > 0 && Number.isFinite(background) && (detectorYield !== 1 || background !== 0)) {
      channel.detector = { yield: detectorYield, background };
    }
    if (Number.isFinite(nanoseconds)) return [];
    const message = `The report gives no parameters for the detector of ${channel.label}, so its values are not corrected for dead time.`;
    return [warning('DETECTOR_UNKNOWN', message)];
  });
}
