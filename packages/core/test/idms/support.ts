import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { testDataPath } from '../../../../test/support/corpus.ts';

export const ABOVE = { a: 0.2435, b: 0.01188, Q: 0.8102 };
export const BELOW = { a: 0.001302, b: 0.01188, Q: 1.011 };

export const ratioOn = ({ a, b, Q }, x) => (Q * a + b * x) / (x + Q);
export const measured = (value, standardUncertainty) => ({ value, standardUncertainty });
export const within = (value, relative) => (relative ? measured(value, Math.abs(value) * relative) : value);

/** Error-free blends on a curve, with just the parameters that so many reverse blends need. */
export function curveInput(curve, massRatios, { unknown = 1.05, precision = 1e-4 } = {}) {
  const needed = [{ sampleRatio: curve.b }, { spikeRatio: curve.a }, { Q: curve.Q }].slice(
    0,
    Math.max(0, 3 - massRatios.length),
  );
  return {
    ...Object.assign({}, ...needed),
    unknown: { ratio: within(ratioOn(curve, unknown), precision) },
    reverse: massRatios.map((x) => ({
      massRatio: within(x, precision / 5),
      ratio: within(ratioOn(curve, x), precision),
    })),
  };
}

export const dataFile = (name) => ({ name, bytes: readFileSync(testDataPath('idms', name)) });
export const textFile = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
export const entryOf = ({ budget }, name) => budget.find((entry) => entry.name === name);

export async function expectRefusal(promise, code, message) {
  await expect(promise).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
}
