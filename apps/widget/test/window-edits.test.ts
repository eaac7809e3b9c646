import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moved, nearestSweep, typed, withBlank } from '../src/signal/window-edits.ts';

const seconds = Float64Array.from({ length: 100 }, (_, sweep) => sweep / 2);
const start = { blank: { from: 1, to: 10 }, signal: { from: 15, to: 40 } };

test('no run of moves makes the windows overlap, leave the file or hold fewer than four sweeps', () => {
  const move = fc.tuple(
    fc.constantFrom('blank', 'signal'),
    fc.constantFrom('from', 'to', 'both'),
    fc.oneof(fc.integer({ min: -120, max: 120 }), fc.constantFrom(-Infinity, Infinity)),
  );
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      const { blank, signal } = moves.reduce((windows, step) => moved(seconds, windows, ...step), start);
      expect(blank.from >= 0 && blank.to < signal.from && signal.to <= 49.5).toBe(true);
      expect(Math.min(blank.to - blank.from, signal.to - signal.from)).toBeGreaterThanOrEqual(1.5);
    }),
    { seed: 1 },
  );
});

test('a window that is moved whole keeps its length at the end of the file', () => {
  expect(moved(seconds, start, 'signal', 'both', 500).signal).toEqual({ from: 24.5, to: 49.5 });
});

test('a blank after the signal stays after it', () => {
  const windows = { signal: { from: 1, to: 10 }, blank: { from: 15, to: 40 } };
  expect(moved(seconds, windows, 'blank', 'from', -500).blank).toEqual({ from: 10.5, to: 40 });
});

test('a time finds its nearest sweep', () => {
  expect([-5, 0.2, 0.3, 99].map((time) => nearestSweep(seconds, time))).toEqual([0, 0, 1, 99]);
});

test('an edge typed past the other takes the window with it', () => {
  expect(typed(start.blank, 'from', 2)).toEqual({ from: 2, to: 10 });
  expect(typed(start.blank, 'from', 42)).toEqual({ from: 42, to: 51 });
  expect(typed(start.signal, 'to', 12)).toEqual({ from: -13, to: 12 });
});

test('a new blank lies before the signal, which gives way only when it must', () => {
  expect(withBlank(seconds, { blank: null, signal: start.signal })).toEqual({
    blank: { from: 0, to: 11.5 },
    signal: start.signal,
  });
  const { blank, signal } = withBlank(seconds, { blank: null, signal: { from: 0, to: 49.5 } });
  expect(blank.to).toBeLessThan(signal.from);
});
