import type { Format } from '../format.ts';
import { meaningOf } from '../sweeps/roles.ts';
import { readSweeps } from '../sweeps/sweeps.ts';

/** Qtegra with a time column for each channel: `Number`, `Time 55Mn`, `55Mn`, ... The first gives the sweep's time. */
export const qtegraChannelTimes: Format = {
  name: 'qtegra-channel-times',
  read({ bytes, heading }) {
    const meanings = heading?.header.labels.map(meaningOf);
    if (!heading || !meanings?.some(({ role, species }) => role === 'time' && species)) return null;
    const sweeps = readSweeps(bytes, heading);
    return [{ ...sweeps, unit: 'cps', unitInferred: sweeps.channels.some(({ unit }) => unit === 'unknown') }];
  },
};
