import { findInLines, type Format } from '../format.ts';
import { readSweeps } from '../sweeps/sweeps.ts';
import { parseAcquisitionTime } from '../text/dates.ts';

/** `Cycle,Timestamp`, then a label and a `Mode` column, the detector's range, for each channel. */
export const cycleMode: Format = {
  name: 'cycle-mode-csv',
  read({ bytes, heading }) {
    const labels = heading?.header.labels.map((label) => label.toLowerCase());
    if (!heading || ['cycle', 'timestamp', 'mode'].filter((word) => labels?.includes(word)).length < 2)
      return null;
    const date = findInLines(heading.preamble, /^date:(.+)/i)?.replaceAll('"', '');
    const acquired = date ? parseAcquisitionTime(date) : null;
    return [{ ...readSweeps(bytes, heading), acquired, unit: 'cps', unitInferred: true }];
  },
};
