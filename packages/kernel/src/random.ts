import wasm from '../generated/random.ts';
import { lazyInstance } from './instance.ts';
import { worthwhileTableBytes, type SamplerExports } from './samplers.ts';

interface RandomExports extends SamplerExports {
  stateAddress(): number;
  drawUniform(out: number, count: number): void;
  drawNormal(out: number, count: number): void;
}

export type CountArray = Float64Array | Int32Array | Uint32Array;

/** Each method fills the array that it is given, and returns it. The same calls in the same order give the same draws. */
export interface RandomStream {
  /** Uniform on the open interval (0, 1). */
  uniform(out: Float64Array): Float64Array;
  /** Standard normal. */
  normal(out: Float64Array): Float64Array;
  /** Exact Poisson counts, with one mean for all or one for each. Means are finite and not negative. */
  poisson<Counts extends CountArray>(out: Counts, mean: number | Float64Array): Counts;
}

const STATE_BYTES = 64;
/** Variates made between copies: few enough to stay in the first-level cache. */
const BLOCK = 2048;
const BLOCK_BYTES = 8 * BLOCK;
const kernel = lazyInstance<RandomExports>(wasm);

/** Stream number `stream` of `seed`, both whole numbers from 0 to 2^53 - 1. Streams are independent of each other. */
export function randomStream(seed: number, stream = 0): RandomStream {
  const instance = kernel();
  const { exports, base } = instance;
  const liveState = () => new Uint8Array(exports.memory.buffer, exports.stateAddress(), STATE_BYTES);
  exports.seedStream(seed, stream);
  const state = liveState().slice();

  function fill<Out extends CountArray>(
    out: Out,
    draw: (count: number, block: Float64Array, start: number) => void,
  ): Out {
    const block = new Float64Array(instance.reserve(BLOCK_BYTES), base, BLOCK);
    liveState().set(state);
    for (let start = 0; start < out.length; start += BLOCK) {
      const count = Math.min(BLOCK, out.length - start);
      draw(count, block, start);
      out.set(count === BLOCK ? block : block.subarray(0, count), start);
    }
    state.set(liveState());
    return out;
  }

  return {
    uniform: (out) => fill(out, (count) => exports.drawUniform(base, count)),
    normal: (out) => fill(out, (count) => exports.drawNormal(base, count)),
    poisson(out, mean) {
      const tableBytes = typeof mean === 'number' ? worthwhileTableBytes(exports, mean, out.length) : 0;
      if (typeof mean === 'number' && tableBytes > 0) {
        instance.reserve(BLOCK_BYTES + tableBytes);
        exports.buildTable(base + BLOCK_BYTES, mean);
        return fill(out, (count) => exports.drawFromTable(base + BLOCK_BYTES, base, count));
      }
      return fill(out, (count, block, start) => {
        if (typeof mean === 'number') block.fill(mean, 0, count);
        else block.set(mean.subarray(start, start + count));
        exports.drawPoisson(base, count);
      });
    },
  };
}
