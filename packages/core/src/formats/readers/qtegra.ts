import type { Format } from '../format.ts';
import { readSweeps } from '../sweeps/sweeps.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { plainNumber } from '../text/numbers.ts';

const DWELL = /dwell time ?= ?(\d[\d.]*(?:,\d+)?(?:e[+-]?\d+)?)/gi;
/** The name may hold colons, and the time does. */
const NAME_AND_DATE = /^(.{0,300}?):\s*(\d{1,4}[./-] ?\w{1,4}[./-] ?\d{1,4}\.?[ T][^;]{4,30})(?:;|$)/;

/** Thermo Qtegra, one sample a file: `name:date;`, lines of settings, labels, and a row of `dwell time=...`. */
export const qtegra: Format = {
  name: 'qtegra-csv',
  read({ bytes, heading }) {
    if (!heading) return null;
    const dwellRow = heading.details.find(({ cells }) => cells.some((cell) => /^dwell time ?=/i.test(cell)));
    if (!dwellRow && !heading.preamble.some((line) => /^software:.*qtegra/i.test(line))) return null;

    const sweeps = readSweeps(bytes, heading);
    // The settings of one channel contain a semicolon, so they are not counted by cells where that is the separator.
    const dwells = [...(dwellRow?.cells.join(heading.header.separator) ?? '').matchAll(DWELL)];
    sweeps.channels.forEach((channel, i) => {
      const cell = dwellRow?.cells.at(sweeps.columns[i].index) ?? '';
      const dwell = dwells.length === sweeps.channels.length ? dwells[i] : [...cell.matchAll(DWELL)].at(0);
      const aligned = dwells.length === sweeps.channels.length || heading.header.separator !== ';';
      channel.dwellSeconds = (aligned && plainNumber(dwell?.[1] ?? '')) || null;
    });
    const title = heading.preamble
      .map((line) => NAME_AND_DATE.exec(line))
      .findLast((match) => !match?.[1].includes('=') && match);
    return [
      {
        ...sweeps,
        sample: title?.[1].trim(),
        acquired: title ? parseAcquisitionTime(title[2].trim()) : null,
        unit: 'cps',
        unitInferred: true,
      },
    ];
  },
};
