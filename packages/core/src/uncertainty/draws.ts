import { randomStream } from '@ratio-uncertainty/kernel/random';
import { normalUpperTail } from '../statistics/distributions.ts';
import { choleskyFactor } from './cholesky.ts';
import { correlatedSets, type Input, inputCorrelationMatrix } from './inputs.ts';

const BUFFERED_VARIATES = 4096;

interface Variates {
  normal: () => number;
  uniform: () => number;
}

/**
 * Returns a function that draws all the inputs anew, into the same map each time. A normal input with finite degrees
 * of freedom is drawn from Student's t, scaled by its standard uncertainty (JCGM 101, 6.4.9). Correlated inputs are
 * made from correlated normal variates, and those with equal degrees of freedom share one draw of their scale.
 */
export function inputSampler(inputs: Iterable<Input>, seed: number): () => ReadonlyMap<Input, number> {
  const stream = randomStream(seed);
  const variates = {
    normal: buffered((out) => stream.normal(out)),
    uniform: buffered((out) => stream.uniform(out)),
  };
  const drawn = new Map<Input, number>();
  const samplers = correlatedSets(inputs).map((members) => setSampler(members, variates, drawn));
  return () => {
    for (const sample of samplers) sample();
    return drawn;
  };
}

function setSampler(members: Input[], variates: Variates, drawn: Map<Input, number>): () => void {
  const lower = choleskyFactor(inputCorrelationMatrix(members));
  if (!lower) throw new Error('Correlations must be set through InputSet.correlate');
  const independent = members.map(() => 0);
  const scales = members.map(() => 1);
  const scaleOwners = members.map(({ degreesOfFreedom }) =>
    members.findIndex((other) => other.degreesOfFreedom === degreesOfFreedom),
  );
  return () => {
    for (let i = 0; i < members.length; i++) {
      const input = members[i];
      independent[i] = variates.normal();
      let normal = 0;
      for (let k = 0; k <= i; k++) normal += lower[i][k] * independent[k];
      if (scaleOwners[i] === i) scales[i] = studentScale(input.degreesOfFreedom, variates);
      const deviate =
        input.distribution === 'normal' ? normal * scales[scaleOwners[i]] : bounded(input, normal);
      drawn.set(input, input.value + input.standardUncertainty * deviate);
    }
  };
}

/** The rectangular or triangular variate of unit variance that has the same tail probability as `normal`. */
function bounded({ distribution }: Input, normal: number): number {
  const bothTails = 2 * normalUpperTail(Math.abs(normal));
  const size =
    distribution === 'rectangular'
      ? Math.sqrt(3) * (1 - bothTails)
      : Math.sqrt(6) * (1 - Math.sqrt(bothTails));
  return Math.sign(normal) * size;
}

/** √(ν/χ²), which turns a normal variate into Student's t. */
function studentScale(degrees: number, variates: Variates): number {
  return degrees === Infinity ? 1 : Math.sqrt(degrees / (2 * gammaVariate(degrees / 2, variates)));
}

/** The method of Marsaglia and Tsang (2000). */
function gammaVariate(shape: number, variates: Variates): number {
  if (shape < 1) return gammaVariate(shape + 1, variates) * variates.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const z = variates.normal();
    const root = 1 + z / Math.sqrt(9 * d);
    const v = root * root * root;
    if (v > 0 && Math.log(variates.uniform()) < (z * z) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

function buffered(fill: (out: Float64Array) => Float64Array): () => number {
  const buffer = new Float64Array(BUFFERED_VARIATES);
  let next = BUFFERED_VARIATES;
  return () => {
    if (next === BUFFERED_VARIATES) {
      fill(buffer);
      next = 0;
    }
    return buffer[next++];
  };
}
