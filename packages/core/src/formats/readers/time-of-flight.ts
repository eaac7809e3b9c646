import type { Format } from '../format.ts';
import { readSweeps } from '../sweeps/sweeps.ts';

/** TOFWERK's `[197Au]+ (cts)` and Nu's `196.967 - seg Full mass spectrum att 1`. */
const LABEL = /^'?\[\w+\]\+|^[\d.,]+ - seg /i;

export const timeOfFlight: Format = {
  name: 'tof-csv',
  read({ bytes, heading }) {
    return heading?.header.labels.some((label) => LABEL.test(label)) ? [readSweeps(bytes, heading)] : null;
  },
};
