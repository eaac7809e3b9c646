import { RatioUncertaintyError } from '../../common/errors.ts';
import { findInLines, type Format } from '../format.ts';
import type { Heading } from '../sweeps/heading.ts';
import { namesSpecies } from '../sweeps/roles.ts';
import { readSweeps } from '../sweeps/sweeps.ts';
import { missingFooter } from '../sweeps/truncation.ts';
import { splitCells } from '../text/cells.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { firstFilledLines } from '../text/lines.ts';
import { plainNumber } from '../text/numbers.ts';

const INTENSITY = /^intensity avg/i;
const FOOTER = /^[\s"]*flags:/i;

/** Thermo Element's trace export: `Trace for Mass:` and the labels, then rows of resolutions, quantities and units. */
export const elementTrace: Format = {
  name: 'element-trace',
  read({ bytes, heading }) {
    return heading && /^trace for mass/i.test(heading.header.labels[0]) ? [readSweeps(bytes, heading)] : null;
  },
};

/** Thermo Element's report: labels, `Intensity AVG`, units, three rows of statistics, the sweeps, a legend of flags. */
export const elementReport: Format = {
  name: 'element-asc',
  read({ bytes, heading }) {
    const isReport = heading?.details.some(({ cells }) =>
      cells.some((cell) => /^intensity avg|^rsd \[/i.test(cell)),
    );
    if (!heading || !isReport) return null;
    const sweeps = readSweeps(bytes, passStatistics(bytes, withOwnLabels(heading)), { footer: FOOTER });
    if (sweeps.footer.length === 0) sweeps.warnings.push(missingFooter('legend of flags', sweeps.lastLine));
    const setting = (name: string) =>
      findInLines(heading.preamble, new RegExp(`^${name} *:[\\t,; ]*([^\\t;]*)`, 'i'));
    const date = setting('analysis date');
    return [
      { ...sweeps, sample: setting('sample name'), acquired: date ? parseAcquisitionTime(date) : null },
    ];
  },
};

/** The last of the settings may share the line of the labels. Its value is no label, and may stand in the place of one. */
function withOwnLabels(heading: Heading): Heading {
  const { header, details } = heading;
  if (!header.labels[0].endsWith(':')) return heading;
  const quantities = details.find(({ cells }) => cells.some((cell) => INTENSITY.test(cell)))?.cells ?? [];
  const isotopes = header.labels.filter(namesSpecies);
  const count = quantities.filter((cell) => INTENSITY.test(cell)).length;
  if (isotopes.length !== count) {
    const message = `Line ${heading.line.number} has ${isotopes.length} labels for ${count} columns of intensities. Type the missing one in place of the setting's value.`;
    throw new RatioUncertaintyError('MALFORMED_TABLE', message);
  }
  const labels = quantities.map(
    (cell, i) => (INTENSITY.test(cell) ? (isotopes.shift() ?? '') : i > 0 && cell && 'Status') || '',
  );
  return { ...heading, header: { ...header, labels, key: 0 } };
}

/** Without the first column, the rows of mean, standard deviation and RSD show only by how their values are related. */
function passStatistics(bytes: Uint8Array, heading: Heading): Heading {
  const lines = heading.firstSweep ? firstFilledLines(bytes, 4, heading.firstSweep.line) : [];
  if (lines.length < 4) return heading;
  const rows = lines.map(({ text }) => splitCells(text, heading.header.separator));
  const [mean, deviation, percent] = rows.map((cells) => cells.map(plainNumber));
  const related = mean.filter((value, i) => Math.abs((100 * deviation[i]) / value / percent[i] - 1) < 0.02);
  return related.length > mean.filter((value) => value > 0).length / 2
    ? { ...heading, firstSweep: { line: lines[3], cells: rows[3] } }
    : heading;
}
