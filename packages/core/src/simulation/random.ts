import {
  type CountArray,
  type RandomStream,
  randomStream as kernelStream,
} from '@ratio-uncertainty/kernel/random';
import * as z from 'zod/mini';
import { invalidOption } from '../common/errors.ts';
import { validate } from '../common/validate.ts';
import { SCENARIO_LIMITS, seedSchema } from './scenario/schema.ts';

export type { RandomStream };

const streamSchema = z.object({ seed: seedSchema, stream: seedSchema });

function refuse(message: string): never {
  throw invalidOption(message);
}

function checked<Out extends CountArray>(out: Out, ...kinds: (new () => CountArray)[]): Out {
  // By name, so that an array from another realm is recognised.
  const kind = (Object(out) as Partial<CountArray>)[Symbol.toStringTag];
  if (!kinds.some(({ name }) => name === kind))
    refuse(`out: expected ${kinds.map(({ name }) => name).join(' or ')}`);
  return out;
}

const isMean = (mean: unknown) => typeof mean === 'number' && mean >= 0 && mean <= SCENARIO_LIMITS.meanCount;

function checkMeans(means: number | Float64Array, count: number): void {
  if (!ArrayBuffer.isView(means)) {
    if (!isMean(means)) refuse('mean: expected a number from 0 to 1e9, or a Float64Array of such');
    return;
  }
  if (means.length !== count) refuse(`mean: ${means.length} means were given for ${count} draws`);
  for (let i = 0; i < count; i++)
    if (!isMean(means[i])) refuse(`mean[${i}]: expected a number from 0 to 1e9`);
}

/** Bulk uniform, normal and exact Poisson draws from the numbered stream of a seed, the same on every machine. */
export function randomStream(seed: number, stream = 0): RandomStream {
  validate(streamSchema, { seed, stream });
  const draws = kernelStream(seed, stream);
  return {
    uniform: (out) => draws.uniform(checked(out, Float64Array)),
    normal: (out) => draws.normal(checked(out, Float64Array)),
    poisson(out, mean) {
      checkMeans(mean, checked(out, Float64Array, Int32Array, Uint32Array).length);
      return draws.poisson(out, mean);
    },
  };
}
