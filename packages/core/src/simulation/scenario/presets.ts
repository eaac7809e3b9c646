import type { ScenarioInput } from './schema.ts';

const spot = { sweeps: 200, sweepSeconds: 0.25, ratios: ['Pb206/U238'] };
const leadAndUranium = (leadCps: number, leadDecay = 0, uraniumDecay = 0, blankCps = 0) => [
  { label: 'Pb206', cps: leadCps, dwellSeconds: 0.05, decayPerSecond: leadDecay, blankCps },
  { label: 'U238', cps: 10 * leadCps, dwellSeconds: 0.02, decayPerSecond: uraniumDecay, blankCps },
];

/** Scenarios for a first try. docs/validation.md rests on them. */
export const PRESETS = {
  steady: {
    description: 'A steady signal with counting noise alone',
    ...spot,
    channels: leadAndUranium(20_000),
  },
  transient: {
    description: 'A laser spot with a blank, 2 % flicker, and Pb/U rising as the signal halves',
    ...spot,
    blankSweeps: 60,
    channels: leadAndUranium(20_000, 0.01, 0.015, 50),
    flicker: { relative: 0.02 },
  },
  steep: {
    description: 'A signal that falls to 5 % in 40 sweeps, with 1 % flicker',
    ...spot,
    sweeps: 40,
    channels: leadAndUranium(1_000_000, 0.25, 0.3),
    flicker: { relative: 0.01 },
  },
  'low-count': {
    description: '207Pb/235U of a young zircon: 3 and 12 counts a sweep, over a blank',
    sweeps: 80,
    sweepSeconds: 0.25,
    blankSweeps: 40,
    channels: [
      { label: 'Pb207', cps: 150, dwellSeconds: 0.02, blankCps: 10 },
      { label: 'U235', cps: 600, dwellSeconds: 0.02, blankCps: 1 },
    ],
    ratios: ['Pb207/U235'],
  },
  fluctuating: {
    description: 'A wildly fluctuating signal: 50 % flicker, independent in each channel',
    ...spot,
    channels: leadAndUranium(20_000),
    flicker: { relative: 0.5 },
  },
  'multi-collector': {
    description: 'Channels counted at once, which share nearly all of their 10 % flicker',
    sweeps: 120,
    sweepSeconds: 0.5,
    channels: [
      { label: 'Sr87', cps: 7_100_000, dwellSeconds: 0.5, decayPerSecond: 0.01 },
      { label: 'Sr86', cps: 10_000_000, dwellSeconds: 0.5, decayPerSecond: 0.01 },
    ],
    flicker: { relative: 0.1, correlation: 0.9999 },
    ratios: ['Sr87/Sr86'],
  },
  correlated: {
    description: 'A slow cell: 10 % flicker, correlated by 0.5 between neighbouring sweeps',
    ...spot,
    channels: leadAndUranium(200_000),
    flicker: { relative: 0.1, lag1: 0.5 },
  },
} satisfies Record<string, ScenarioInput>;

export type PresetName = keyof typeof PRESETS;

export const isPreset = (name: string): name is PresetName => Object.hasOwn(PRESETS, name);
