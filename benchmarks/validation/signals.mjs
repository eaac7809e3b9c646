import { PRESETS } from 'ratio-uncertainty/internal/simulation';

const { steady, transient } = PRESETS;
const changed = (preset, ...changes) => preset.channels.map((channel, c) => ({ ...channel, ...changes[c] }));

const serial = (lag1, sweeps) => ({
  ...transient,
  description: `As transient, with 5 % flicker that is correlated by ${lag1} between sweeps`,
  sweeps,
  sweepSeconds: 50 / sweeps,
  flicker: { relative: 0.05, lag1 },
});

/** The presets, and then signals that are meant to break something. */
export const SIGNALS = {
  ...PRESETS,
  'lag-1 +0.5': serial(0.5, 200),
  'lag-1 +0.7': serial(0.7, 600),
  'lag-1 -0.3': serial(-0.3, 76),
  short: { ...steady, description: 'As steady, but very short', sweeps: 8 },
  'rise and washout': {
    ...transient,
    description: 'As transient, with the rise and the washout inside the window',
    laser: { onSeconds: 2, offSeconds: 42, riseSeconds: 0.5, washoutSeconds: 1 },
  },
  'three ions': {
    ...steady,
    description: 'As steady, but the numerator expects 3 counts in the whole window',
    channels: changed(steady, { cps: 0.3 }),
  },
  'weak denominator': {
    ...steady,
    description: 'A denominator at a fifth of its blank, and so uncertain by 30 %',
    blankSweeps: 60,
    channels: changed(steady, { cps: 100 }, { cps: 60, blankCps: 300 }),
  },
  spiky: {
    ...steady,
    description: 'Flicker of s = 1.5, so that a few sweeps hold most ions',
    flicker: { relative: 1.5 },
  },
  'dead time': {
    ...steady,
    description: 'As steady, with a dead time of 35 ns left uncorrected',
    deadTimeSeconds: 35e-9,
  },
};

/** Two steady channels with the same counts a sweep. */
export function steadyPair(counts, relative) {
  const channels = ['X', 'Y'].map((label) => ({ label, cps: counts, dwellSeconds: 1 }));
  return { sweeps: 100, channels, flicker: { relative }, ratios: ['X/Y'] };
}
