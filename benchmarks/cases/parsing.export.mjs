import { closeSync, openSync, writeSync } from 'node:fs';
import { randomLcg, randomPoisson } from 'd3-random';

const SWEEPS_A_SPOT = 170;
const DISTINCT_SPOTS = 20;
const DWELL_SECONDS = 0.01;
const DEAD_TIME_SECONDS = 4e-8;
export const HEADER_LINES = 4;

/** Rows without their time: a blank, then a decaying signal, in channels from 1e3 to 1e7 cps. */
function makeRows(channels, format) {
  const poisson = randomPoisson.source(randomLcg(1));
  return Array.from({ length: SWEEPS_A_SPOT * DISTINCT_SPOTS }, (_, row) => {
    const phase = (row % SWEEPS_A_SPOT) / SWEEPS_A_SPOT;
    const level = phase < 0.4 ? 1e-3 : Math.exp(0.4 - phase);
    return Array.from({ length: channels }, (_, channel) => {
      const rate = poisson(level * DWELL_SECONDS * 10 ** (3 + (channel % 5)))() / DWELL_SECONDS;
      return format(rate / (1 - rate * DEAD_TIME_SECONDS));
    }).join();
  });
}

/** It has no footer, like the older exports, because the baselines cannot read past one. */
export function writeExport(path, megabytes, { channels = 18, format = (value) => value.toFixed(2) } = {}) {
  const rows = makeRows(channels, format);
  const labels = Array.from(
    { length: channels },
    (_, i) => `${['Sr', 'Zr', 'Ba', 'Pb'][i % 4]}${88 + (i >> 2)}`,
  );
  const file = openSync(path, 'w');
  let bytes = writeSync(
    file,
    `D:\\Data\\run.d\r\nIntensity Vs Time,CPS\r\nAcquired      : 2024-03-25 14:05:09 using AcqMethod run.m\r\nTime [Sec],${labels.join()}\r\n`,
  );
  for (let sweep = 0; bytes < megabytes * 1e6;) {
    let text = '';
    for (let i = 0; i < SWEEPS_A_SPOT; i++)
      text += `${(0.4159 * ++sweep).toFixed(4)},${rows[sweep % rows.length]}\r\n`;
    bytes += writeSync(file, text);
  }
  closeSync(file);
  return path;
}
