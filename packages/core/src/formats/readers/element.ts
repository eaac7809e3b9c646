import type { Format } from '../format.ts';
import type { Heading } from '../sweeps/heading.ts';
import { readSweeps } from '../sweeps/sweeps.ts';
import { missingFooter } from '../sweeps/truncation.ts';
import { splitCells } from '../text/cells.ts';
import { firstFilledLines } from '../text/lines.ts';
import { plainNumber } from '../text/numbers.ts';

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
    const sweeps = readSweeps(bytes, passStatistics(bytes, heading), { footer: FOOTER });
    if (sweeps.footer.length === 0) sweeps.warnings.push(missingFooter('legend of flags', sweeps.lastLine));
    return [sweeps];
  },
};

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
