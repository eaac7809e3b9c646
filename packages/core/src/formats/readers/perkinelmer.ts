import { findInLines, type Format } from '../format.ts';
import { statedUnit } from '../sweeps/roles.ts';
import { readSweeps } from '../sweeps/sweeps.ts';

/** Elan and NexION `.xl`: `Intensity Vs Time, Counts Per Second`, then a table that starts `Time in Seconds`. */
export const perkinElmer: Format = {
  name: 'perkinelmer-xl',
  read({ bytes, heading }) {
    const title = heading && findInLines(heading.preamble, /^intensity vs\.? time(.*)/i);
    if (!heading || (title === null && !/^time in seconds$/i.test(heading.header.labels[0]))) return null;
    return [{ ...readSweeps(bytes, heading), unit: statedUnit(heading.preamble.join('\n')) }];
  },
};
