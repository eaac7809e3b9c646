import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomStream } from '../../src/simulation/index.ts';
import { chiSquareUpperTail, normalQuantile, normalUpperTail } from '../../src/statistics/index.ts';

/** The seeds are fixed, so these tests never flake; a right sampler would fail one of them about once in 100 seeds. */
const LEAST_P = 1e-4;

function pearson(observed, expected) {
  const statistic = observed.reduce(
    (sum, count, bin) => sum + (count - expected[bin]) ** 2 / expected[bin],
    0,
  );
  return chiSquareUpperTail(statistic, observed.length - 1);
}

/** The Poisson law from p(k + 1) = p(k) · mean/(k + 1) and its sum alone, which shares no formula with the samplers. */
function poissonLaw(mean) {
  const reach = Math.ceil(9 * Math.sqrt(mean) + 30);
  const lowest = Math.max(0, Math.floor(mean) - reach);
  const masses = new Float64Array(2 * reach).fill(1);
  for (let i = 1; i < masses.length; i++) masses[i] = (masses[i - 1] * mean) / (lowest + i);
  const total = masses.reduce((sum, mass) => sum + mass);
  return { lowest, masses: masses.map((mass) => mass / total) };
}

/** Pearson's test on at most about 200 bins, the outermost of which expect some 10 draws. */
function poissonFit(counts, mean) {
  const { lowest, masses } = poissonLaw(mean);
  const binOf = new Int32Array(masses.length);
  const expected = [0];
  let below = 0;
  masses.forEach((mass, i) => {
    const beyond = Math.min(below, 1 - below) * counts.length;
    if (beyond >= 10 && expected.at(-1) >= Math.max(10, Math.min(beyond / 2, counts.length / 200)))
      expected.push(0);
    binOf[i] = expected.length - 1;
    expected[binOf[i]] += mass * counts.length;
    below += mass;
  });
  const observed = expected.map(() => 0);
  for (const count of counts) observed[binOf[count - lowest]]++;
  expect(
    observed.reduce((sum, count) => sum + count),
    'every draw is a plausible whole number',
  ).toBe(counts.length);
  return pearson(observed, expected);
}

const DRAWS = 1_000_000;
const around = (mean) => [mean * (1 - 1e-9), mean * (1 + 1e-9)];
const RANGE = [1e-4, 0.03, 0.5, 1, 3.7, 20, 100, 1000, 31_623, 1e6, 1e8, 1e9];
/** A table doubles where 9 √mean + 7 reaches a power of two. After 2^14 comes PTRS. */
const TABLE_SWITCHES = Array.from({ length: 12 }, (_, i) => ((2 ** (i + 3) - 7) / 9) ** 2).flatMap(around);

describe('Poisson counts follow their law', () => {
  test.each([...RANGE, ...TABLE_SWITCHES].map((mean, i) => [mean, i]))(
    'with the one mean %d',
    (mean, stream) => {
      expect(
        poissonFit(randomStream(1, stream).poisson(new Float64Array(DRAWS), mean), mean),
      ).toBeGreaterThan(LEAST_P);
    },
  );

  // Inversion ends at 10, and Stirling's remainder is tabulated below 256.
  test.each([...RANGE, ...around(10), 10, 12.5, 256].map((mean, i) => [mean, i]))(
    'with a mean of %d given for each draw',
    (mean, stream) => {
      const counts = randomStream(2, stream).poisson(
        new Float64Array(DRAWS),
        new Float64Array(DRAWS).fill(mean),
      );
      expect(poissonFit(counts, mean)).toBeGreaterThan(LEAST_P);
    },
  );

  test('when means of every kind are interleaved', () => {
    const kinds = [0.2, 1e7, 9.9, 10.1, 300, 4, 25];
    const means = new Float64Array(DRAWS + 1).map((_, i) => kinds[i % kinds.length]);
    const counts = randomStream(3).poisson(new Float64Array(means.length), means);
    for (const mean of kinds)
      expect(
        poissonFit(
          counts.filter((_, i) => means[i] === mean),
          mean,
        ),
      ).toBeGreaterThan(LEAST_P);
  });

  // The table of 50 takes 536 bytes, and is built from 134 draws on.
  test.each([1, 3, 133, 134])('when drawn %d at a time', (length) => {
    const random = randomStream(4, length);
    const counts = Array.from({ length: Math.ceil(50_000 / length) }, () => [
      ...random.poisson(new Float64Array(length), 50),
    ]);
    expect(poissonFit(counts.flat(), 50)).toBeGreaterThan(LEAST_P);
  });

  test('in both tails beyond the table', () => {
    // The 1024 columns of this mean reach 4.5 standard deviations each way.
    const mean = 12_700;
    const [random, counts, rounds] = [randomStream(5), new Int32Array(DRAWS), 60];
    const edges = [-540, -510, 512, 540].map((offset) => mean + offset);
    const binOf = (count) => edges.filter((edge) => count >= edge).length;
    const observed = [0, 0, 0, 0, 0];
    for (let round = 0; round < rounds; round++) {
      random.poisson(counts, mean);
      for (let i = 0; i < DRAWS; i++) observed[Math.abs(counts[i] - mean) < 500 ? 2 : binOf(counts[i])]++;
    }
    const { lowest, masses } = poissonLaw(mean);
    const expected = observed.map(() => 0);
    masses.forEach((mass, i) => (expected[binOf(lowest + i)] += mass * rounds * DRAWS));
    expect(Math.min(...observed)).toBeGreaterThan(20);
    expect(pearson(observed, expected)).toBeGreaterThan(LEAST_P);
  });

  test.each([0, 1e-300])('at a mean of %d, which gives only zeros', (mean) => {
    for (const given of [mean, new Float64Array(999).fill(mean)]) {
      expect(new Set(randomStream(6).poisson(new Float64Array(999).fill(7), given))).toEqual(new Set([0]));
    }
  });
});

test('uniform variates are even, and never 0 or 1', () => {
  const observed = new Array(100).fill(0);
  const values = randomStream(7).uniform(new Float64Array(DRAWS + 1));
  for (const value of values) observed[Math.floor(100 * value)]++;
  expect(values.every((value) => value > 0 && value < 1)).toBe(true);
  expect(
    pearson(
      observed,
      observed.map(() => values.length / 100),
    ),
  ).toBeGreaterThan(LEAST_P);
});

test("normal variates follow their law, into the ziggurat's tail", () => {
  const tail = [3, 3.3, 3.654, 3.9, 4.3];
  const inner = Array.from({ length: 199 }, (_, i) => normalQuantile((i + 1) / 200));
  const edges = [-Infinity, ...tail.map((z) => -z).reverse(), ...inner, ...tail, Infinity];
  const values = randomStream(8)
    .normal(new Float64Array(4 * DRAWS))
    .sort();
  const observed = edges.slice(1).map(() => 0);
  for (let i = 0, bin = 0; i < values.length; i++) {
    while (values[i] >= edges[bin + 1]) bin++;
    observed[bin]++;
  }
  const above = (z) => (Number.isFinite(z) ? normalUpperTail(z) : Number(z < 0));
  const expected = observed.map((_, bin) => values.length * (above(edges[bin]) - above(edges[bin + 1])));
  expect(pearson(observed, expected)).toBeGreaterThan(LEAST_P);
});

describe('streams', () => {
  test('are xoshiro256++, seeded through SplitMix64', () => {
    const wrap = (bits) => BigInt.asUintN(64, bits);
    const rotate = (bits, by) => wrap((bits << by) | (bits >> (64n - by)));
    const mix = (bits) => {
      bits = wrap((bits ^ (bits >> 30n)) * 0xbf58476d1ce4e5b9n);
      bits = wrap((bits ^ (bits >> 27n)) * 0x94d049bb133111ebn);
      return bits ^ (bits >> 31n);
    };
    const gamma = 0x9e3779b97f4a7c15n;
    // The first lane has every other word of the state, and gives every other draw.
    let [a, b, c, d] = [1n, 3n, 5n, 7n].map((word) =>
      mix(wrap(mix(wrap(mix(42n) + gamma * word)) + gamma * 7n)),
    );
    const drawn = randomStream(42, 7).uniform(new Float64Array(40));
    for (let i = 0; i < drawn.length; i += 2) {
      expect(drawn[i]).toBe((Number(wrap(rotate(wrap(a + d), 23n) + a) >> 12n) + 0.5) / 2 ** 52);
      [a, b, c, d] = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ wrap(b << 17n), rotate(d ^ b, 45n)];
    }
  });

  test('are uncorrelated with their neighbours, and with themselves', () => {
    const draw = (seed, stream) => randomStream(seed, stream).normal(new Float64Array(100_000));
    const first = draw(1, 0);
    for (const other of [draw(1, 1), draw(2, 0), draw(0, 1), first.subarray(1), first.subarray(2)]) {
      const z = other.reduce((sum, value, i) => sum + value * first[i], 0) / Math.sqrt(other.length);
      expect(Math.abs(z)).toBeLessThan(4);
    }
  });

  test('give the same whatever is drawn from others in between, and into any kind of array', () => {
    const means = fc.double({ min: 0, max: 1e9, noNaN: true });
    fc.assert(
      fc.property(fc.maxSafeNat(), fc.nat(5000), means, (seed, length, mean) => {
        const [alone, disturbed] = [randomStream(seed), randomStream(seed)];
        const expected = [0, 1].map(() => Uint32Array.from(alone.poisson(new Float64Array(length), mean)));
        for (const counts of expected) {
          randomStream(seed, 1).poisson(new Float64Array(700), 3);
          expect(
            Buffer.from(disturbed.poisson(new Uint32Array(length), mean).buffer).equals(
              Buffer.from(counts.buffer),
            ),
          ).toBe(true);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test.each([
    [() => randomStream(-1), /^seed/],
    [() => randomStream(1, 0.5), /^stream/],
    [() => randomStream(1).normal(new Int32Array(2)), /^out: expected Float64Array/],
    [() => randomStream(1).poisson(new Uint8Array(2), 300), /^out/],
    [() => randomStream(1).poisson(new Float64Array(2), NaN), /^mean/],
    [() => randomStream(1).poisson(new Float64Array(2), 2e9), /^mean/],
    [() => randomStream(1).poisson(new Float64Array(2), Float64Array.of(1, -1)), /^mean\[1\]/],
    [() => randomStream(1).poisson(new Float64Array(2), Float64Array.of(1)), /1 means were given for 2/],
  ])('refuse wrong argument %#', (call, message) => expect(call).toThrow(message));
});
