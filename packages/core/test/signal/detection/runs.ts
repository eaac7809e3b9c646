import { expect } from 'vitest';
import { seededRandom } from '../../../../../test/support/numbers.ts';
import { arraysOf, series } from '../support.ts';

/** A run whose laser fires during `shots` of [on, off, strength], seen through a cell that washes out exponentially. */
export function run({
  seed = 1,
  seconds,
  step = 0.25,
  shots,
  counts = 5000,
  blank = 5,
  washout = 0.5,
  decay = 0.01,
  flicker = 0.03,
}) {
  const { normal, poisson } = seededRandom(seed);
  const yieldAt = (t) =>
    shots.reduce((sum, [on, off, strength = 1]) => {
      const until = Math.min(t, off) - on;
      const filled = strength * (1 - Math.exp(-until / washout)) * Math.exp(-decay * until);
      return t <= on ? sum : sum + filled * Math.exp(-Math.max(0, t - off) / washout);
    }, 0);
  const draw = (mean) => (mean < 50 ? poisson(mean) : Math.round(mean + Math.sqrt(mean) * normal()));
  const channel = (share) =>
    series(Math.round(seconds / step), (i) =>
      draw(blank + share * counts * yieldAt(i * step) * Math.exp(flicker * normal())),
    );
  return arraysOf(
    { X: channel(0.2), Y: channel(1), gas: series(Math.round(seconds / step), () => draw(1e6)) },
    { step, unit: 'counts' },
  );
}

export function expectOn({ windows: { blank, signal }, onsetSeconds }, [on, off], step = 0.25) {
  const slack = Math.max(step, 0.05 * (off - on));
  expect(signal.from).toBeGreaterThan(on);
  expect(signal.to).toBeLessThanOrEqual(off + slack);
  expect(signal.to - signal.from).toBeGreaterThan(0.6 * (off - on));
  expect(blank.to).toBeLessThanOrEqual(on);
  expect(Math.abs(onsetSeconds - on)).toBeLessThanOrEqual(2 * slack);
}
