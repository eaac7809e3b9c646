import { describe, expect, test } from 'vitest';
import { expectRelativelyClose, seededRandom } from '../../../../test/support/numbers.ts';
import { abbeLowerTail, abbeTest, isAbbeBelow } from '../../src/signal/diagnostics/abbe.ts';
import { formatPValue } from '../../src/common/wording.ts';
import { coxStuartTest } from '../../src/signal/diagnostics/cox-stuart.ts';
import { fosterStuartTest } from '../../src/signal/diagnostics/foster-stuart.ts';
import { normalityTest } from '../../src/signal/diagnostics/normality.ts';
import { analyzeOne, arraysOf, codesOf, noisySpot, series, SPOT, WHOLE } from './support.ts';

describe("Abbe's distribution", () => {
  test('earlier answers never change a verdict', () => {
    const { uniform } = seededRandom(1);
    for (let trial = 0; trial < 3000; trial++) {
      const [statistic, count, level] = [1.2 * uniform(), [5, 20, 300][trial % 3], [0.01, 1e-4][trial % 2]];
      expect(isAbbeBelow(statistic, count, level)).toBe(abbeLowerTail(statistic, count) < level);
    }
  });

  test('a test that only serves a warning gives the same verdict and the same words', () => {
    const { uniform } = seededRandom(2);
    for (let trial = 0; trial < 3000; trial++) {
      const [statistic, count, level] = [1.2 * uniform(), [5, 20, 300][trial % 3], [0.01, 1e-6][trial % 2]];
      const told = (result) => (result?.pValue < level ? formatPValue(result.pValue) : 'passes');
      expect(told(abbeTest(statistic, count, level))).toBe(told(abbeTest(statistic, count)));
    }
  });

  test.each([
    [4, 0.3902, 0.3128],
    [10, 0.5311, 0.3759],
    [20, 0.6498, 0.5203],
    [60, 0.791, 0.7076],
  ])('has the tabulated 5 and 1 per cent points for m = %i', (m, five, one) => {
    for (const [point, level] of [
      [five, 0.05],
      [one, 0.01],
    ]) {
      expect(abbeLowerTail(point - 1e-4, m)).toBeLessThan(level);
      expect(abbeLowerTail(point + 1e-4, m)).toBeGreaterThan(level);
    }
  });

  test.each([4, 5, 9, 38, 300])("agrees with Imhof's integral summed term by term for m = %i", (m) => {
    for (const score of [-4, -2.3, -0.5, 0, 1.5]) {
      const q = 1 + score * Math.sqrt((m - 2) / (m * m - 1));
      const weights = series(m - 1, (k) => 1 - Math.cos((Math.PI * (k + 1)) / m) - q);
      let integral = 0;
      for (let v = -28; v < 20; v += 0.02) {
        const u = Math.exp(v);
        const [angle, size] = weights.reduce(
          ([a, s], w) => [a + Math.atan(w * u) / 2, s * (1 + (w * u) ** 2) ** 0.25],
          [0, 1],
        );
        integral += (0.02 * Math.sin(angle)) / size;
      }
      expect(abbeLowerTail(q, m)).toBeCloseTo(0.5 - integral / Math.PI, 8);
    }
  });

  test('is normal for very many values', () => {
    expect(abbeLowerTail(1 - 1.644854e-3, 1e6)).toBeCloseTo(0.05, 5);
  });
});

test('Cox-Stuart is the exact sign test', () => {
  expect(coxStuartTest(series(17, (i) => i))).toEqual({ statistic: 8, pValue: expect.closeTo(2 / 256, 14) });
  expect(coxStuartTest([1, 1, 1, 1, 1, 1])).toBeNull();
});

test('Foster-Stuart has the distribution that all orderings of six values give', () => {
  const orderings = (rest) =>
    rest.length ? rest.flatMap((v, i) => orderings(rest.toSpliced(i, 1)).map((o) => [v, ...o])) : [[]];
  const results = orderings([1, 2, 3, 4, 5, 6]).map(fosterStuartTest);
  for (const { statistic, pValue } of results) {
    expect(pValue).toBeCloseTo(
      results.filter((other) => Math.abs(other.statistic) >= Math.abs(statistic)).length / 720,
      12,
    );
  }
});

test('the normality test passes normal values and rejects skewed ones', () => {
  const { normal } = seededRandom(1);
  const rejected = (draw) =>
    series(2000, () => normalityTest(series(100, draw)).pValue < 0.05).filter(Boolean).length / 2000;
  expect(Math.abs(rejected(normal) - 0.05)).toBeLessThan(0.02);
  expect(rejected(() => Math.exp(normal()))).toBeGreaterThan(0.99);
});

/** The share of simulated spots that draw each warning. */
async function warningRates(spots, columnsFor, options = WHOLE) {
  const rates = { TREND_IN_DIFFERENCES: 0, SERIAL_CORRELATION: 0, RATIO_VARIES: 0, SPIKES: 0 };
  const random = seededRandom(7);
  for (let spot = 0; spot < spots; spot++) {
    const codes = codesOf(await analyzeOne(arraysOf(columnsFor(random)), options));
    for (const code of Object.keys(rates)) rates[code] += codes.includes(code) / spots;
  }
  return rates;
}

describe('warnings', () => {
  const clean = ({ normal }) => {
    const channel = (level) => series(120, (i) => level * Math.exp(-i / 400) * (1 + 0.02 * normal()));
    return { X: channel(1e3), Y: channel(1e4), Z: channel(1e2), W: channel(1e5) };
  };

  test.each([[['X/Y']], [['X/Y', 'Z/W', 'X/W']]])(
    'a clean spot with ratios %j draws each about 1 time in 100',
    async (ratios) => {
      const { SPIKES, ...tests } = await warningRates(4000, clean, { ...WHOLE, ratios });
      for (const rate of Object.values(tests)) expect(Math.abs(rate - 0.01)).toBeLessThan(0.005);
      expect(SPIKES).toBeLessThan(0.01);
    },
  );

  test('the significance level sets that rate', async () => {
    expect(
      Math.abs((await warningRates(1000, clean, { ...WHOLE, significance: 0.1 })).RATIO_VARIES - 0.1),
    ).toBeLessThan(0.03);
  });

  test('a lag-1 correlation of 0.5 is flagged at least 9 times in 10', async () => {
    const correlated = ({ normal }) => {
      const channel = (state = normal()) =>
        series(200, () => 1000 + 30 * (state = 0.5 * state + Math.sqrt(0.75) * normal()));
      return { X: channel(), Y: channel() };
    };
    expect((await warningRates(500, correlated)).SERIAL_CORRELATION).toBeGreaterThan(0.9);
  });

  test('a steep decay is flagged even where it cancels in the ratio', async () => {
    const steep = ({ normal }) => {
      const channel = () => series(40, (i) => 1e4 * 0.05 ** (i / 40) * (1 + 0.01 * normal()));
      return { X: channel(), Y: channel() };
    };
    expect((await warningRates(200, steep)).TREND_IN_DIFFERENCES).toBeGreaterThan(0.9);
  });

  test('a drifting ratio draws a note, not an alarm', async () => {
    const { X, Y } = noisySpot();
    const { warnings } = await analyzeOne(arraysOf({ X: X.map((x, i) => x * (1 + i / 100)), Y }), SPOT);
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'RATIO_VARIES', note: true }));
  });

  test.each([{ unit: 'counts' }, {}])('a channel of a few ions is flagged, given %j', async (extra) => {
    const withIons = (ions) =>
      arraysOf({ X: series(100, (i) => Number(i < ions)), Y: series(100, () => 900) }, extra);
    expect(codesOf(await analyzeOne(withIons(5), WHOLE))).toContain('FEW_COUNTS');
    expect(codesOf(await analyzeOne(withIons(30), WHOLE))).not.toContain('FEW_COUNTS');
  });

  test.each([0.02, 0.3, 1, 5])('counting noise at %f ions a sweep is not taken for spikes', async (mean) => {
    const counts = ({ poisson }) => ({
      X: series(200, () => 50 * poisson(mean)),
      Y: series(200, () => 1000),
    });
    expect((await warningRates(500, counts)).SPIKES).toBeLessThan(0.01);
  });
});

test('detection limits follow their formulas', async () => {
  const X = [...series(10, (i) => (i % 2 ? 200 : 0)), ...series(40, () => 900)];
  const input = arraysOf({ X, zeros: series(50, () => 0) }, { unit: 'cps', dwellSeconds: 0.01 });
  const [{ detection }, zeros] = (await analyzeOne(input, { blank: '0:9', signal: '10:49' })).channels;
  const spread = Math.sqrt((1e5 / 9) * (1 / 40 + 1 / 10));
  expectRelativelyClose(detection.longerich, 3 * spread, 1e-12);
  expectRelativelyClose(detection.criticalLevel, 2.821438 * spread, 1e-6);
  expectRelativelyClose(detection.pettke, (3.29 * Math.sqrt(100 * 0.01 * 40 * 5) + 2.71) / 0.4, 1e-12);
  expect(zeros.detection).toEqual({ criticalLevel: 0, longerich: 0, pettke: 2.71 / 0.4 });
});
