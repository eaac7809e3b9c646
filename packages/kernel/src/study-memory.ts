import wasm from '../generated/study.ts';
import { lazyInstance } from './instance.ts';
import type { SamplerExports } from './samplers.ts';

export interface StudyExports extends SamplerExports {
  drawNormal(out: number, count: number): void;
  mixRows(out: number, kept: number, rows: number, weights: number, count: number, bytes: number): void;
  flickerRow(out: number, normals: number, s: number, signal: number, blank: number, bytes: number): void;
  loseCounts(row: number, share: number, bytes: number): void;
  reduceBatch(layout: number, x: number, y: number): void;
}

const CACHE_LINE = 64;
const kernel = lazyInstance<StudyExports>(wasm);

/** Lays out the study module's memory. There is one memory, so each new arena ends the use of the one before. */
export class Arena {
  private static latest: Arena | undefined;
  private readonly instance = kernel();
  private used = 0;
  readonly exports = this.instance.exports;

  constructor() {
    Arena.latest = this;
  }

  get isLive(): boolean {
    return Arena.latest === this;
  }

  /** Sets room aside, and returns its address. It may be touched after `commit`. */
  take(bytes: number): number {
    const address = this.instance.base + this.used;
    this.used += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    return address;
  }

  /** Grows the memory to hold all that has been taken, and returns it. Growing detaches earlier views. */
  commit(): ArrayBuffer {
    return this.instance.reserve(this.used);
  }

  /** Copies numbers in, and returns their address. */
  put(values: Float64Array | Int32Array): number {
    const address = this.take(values.byteLength);
    new Uint8Array(this.commit()).set(
      new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
      address,
    );
    return address;
  }
}
