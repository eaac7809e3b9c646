import { expect } from 'vitest';

export function expectRelativelyClose(actual, expected, tolerance) {
  expect(actual).toBeTypeOf('number');
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

/** Seeded variates that owe nothing to the kernel: a 32-bit Weyl sequence under a hash, Box-Muller, Knuth. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x85ebca6b);
  const uniform = () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const poisson = (mean) => {
    let count = 0;
    for (let time = -Math.log(uniform()); time < mean; time -= Math.log(uniform())) count++;
    return count;
  };
  return { uniform, normal, poisson };
}

/** Fields and list items may be added and messages reworded; all else of `stored` must be in `actual`. */
export function expectToHold(actual, stored, tolerance, path = '') {
  if (typeof stored === 'number' && typeof actual === 'number') {
    // What is zero but for rounding has no digits to compare.
    if (Math.abs(actual - stored) > tolerance * Math.abs(stored) + 1e-15) expect(actual, path).toBe(stored);
  } else if (stored === null || typeof stored !== 'object') expect(actual, path).toBe(stored);
  else
    for (const key of Object.keys(stored))
      if (key !== 'message' && key !== 'version')
        expectToHold(actual?.[key], stored[key], tolerance, `${path}.${key}`);
}
