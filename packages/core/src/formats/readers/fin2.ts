import { warning } from '../../common/errors.ts';
import type { Format } from '../format.ts';
import { statedUnit } from '../sweeps/roles.ts';
import { readSweeps } from '../sweeps/sweeps.ts';
import { truncated } from '../sweeps/truncation.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { looksLikeVolts, mixedUnits } from './mixed-units.ts';

const ALL_VOLTS = 'The values have the size of Faraday volts, and are taken as volts despite the header.';

/** Thermo FIN2: a title, a date, the `.FIN` file, the number of sweeps, two lines of codes, the unit, the table. */
export const fin2: Format = {
  name: 'thermo-fin2',
  read({ bytes, heading }) {
    if (!heading) return null;
    const { preamble } = heading;
    const countLine = preamble.findIndex(
      (line, i) => /^\d+$/.test(line) && /\.fin2?$/i.test(preamble[i - 1] ?? ''),
    );
    if (countLine < 0 && !preamble.some((line) => /^(?:thermo|finnigan).* raw data$/i.test(line)))
      return null;

    const sweeps = readSweeps(bytes, heading);
    const { channels, warnings } = sweeps;
    const stated = Number(preamble[countLine]);
    const found = channels[0].values.length;
    if (found < stated)
      throw truncated(`it states ${stated} sweeps, but stops after ${found}, at line ${sweeps.lastLine}`);
    if (found > stated)
      warnings.push(warning('SWEEP_COUNT', `The file states ${stated} sweeps, but has ${found}.`));

    const unit = statedUnit(preamble.at(-1) ?? '');
    const faraday = channels.map(({ values }) => looksLikeVolts(values));
    const unitInferred = faraday.includes(true);
    if (unitInferred) {
      channels.forEach((channel, i) => (channel.unit = faraday[i] ? 'volts' : (unit ?? 'unknown')));
      warnings.push(...mixedUnits(channels, 'the size of their values and despite the header'));
      if (!faraday.includes(false)) warnings.push(warning('UNIT_DOUBTED', ALL_VOLTS));
    }
    const date = preamble.findLast((line) => /\d:\d\d/.test(line));
    return [
      {
        ...sweeps,
        acquired: date ? parseAcquisitionTime(date) : null,
        unitInferred,
        unit: unitInferred ? null : unit,
      },
    ];
  },
};
