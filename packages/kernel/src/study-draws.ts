import { worthwhileTableBytes } from './samplers.ts';
import { Arena } from './study-memory.ts';

/** All in counts a sweep. */
export interface ChannelModel {
  /** What the sample is expected to give in each sweep. */
  signal: Float64Array;
  blank: number;
  /** The s of the factor exp(s z - s²/2) on the signal. */
  flicker: number;
  /** This channel's row of the Cholesky factor of the correlation between the channels' z. */
  mixing: readonly number[];
  /** The detector's dead time, and the one that is corrected for, each over the dwell time. */
  deadShare: number;
  correctedShare: number;
}

export interface SpotModel {
  channels: readonly ChannelModel[];
  /** Correlation of z between neighbouring sweeps. */
  lag1: number;
  /** False leaves every count at its mean. */
  counted: boolean;
}

const MOST_TABLE_BYTES = 2 ** 25;
const MOST_BATCH_COUNTS = 2 ** 21;
const LARGEST_BATCH = 256;
export const SMALLEST_BATCH = 4;

/** Replicates that are drawn together: enough to reuse each table while it is in the cache, within a bound on memory. */
export function batchSize(countsPerReplicate: number): number {
  let size = LARGEST_BATCH;
  while (size > SMALLEST_BATCH && size * countsPerReplicate > MOST_BATCH_COUNTS) size /= 2;
  return size;
}

/** The counts of one batch of replicates, in the kernel's memory. Each draw overwrites the batch before. */
export class Batch {
  readonly arena = new Arena();
  readonly size: number;
  readonly sweeps: number;
  /** Bytes between the rows of neighbouring sweeps. Padding keeps long rows from competing for the same cache sets. */
  readonly stride: number;
  private readonly model: SpotModel;
  private readonly rowBytes: number;
  private readonly counts: number;
  private readonly flicker: { normals: number; states: number; first: number[]; later: number[] } | null;
  /** By channel and sweep, the address of the Poisson table, or 0. */
  private readonly tables: Int32Array[];

  /** `replicates` is the number that will be drawn in all, which decides whether a table is worth building. */
  constructor(model: SpotModel, size: number, replicates: number) {
    const { channels, lag1 } = model;
    this.model = model;
    this.size = size;
    this.sweeps = channels[0].signal.length;
    this.rowBytes = 8 * size;
    this.stride = this.rowBytes + (size >= 16 ? 64 : 0);
    this.counts = this.arena.take(channels.length * this.sweeps * this.stride);
    const weights = (scale: number) =>
      channels.map(({ mixing }) => this.arena.put(Float64Array.from(mixing, (weight) => scale * weight)));
    const rows = () => this.arena.put(new Float64Array(channels.length * size));
    this.flicker = channels.some(({ flicker }) => flicker > 0)
      ? { normals: rows(), states: rows(), first: weights(1), later: weights(Math.sqrt(1 - lag1 * lag1)) }
      : null;
    this.tables = this.buildTables(replicates);
  }

  /** The address of a channel's first row. */
  rowsOf(channel: number): number {
    return this.counts + channel * this.sweeps * this.stride;
  }

  draw(seed: number, stream: number): void {
    const values = new Float64Array(this.arena.commit());
    this.arena.exports.seedStream(seed, stream);
    let flickering = false;
    for (let sweep = 0; sweep < this.sweeps; sweep++) {
      // Flicker acts on the signal alone, so it need not start before the signal does.
      if (this.flicker && (flickering || this.model.channels.some(({ signal }) => signal[sweep] > 0))) {
        this.advanceFlicker(this.flicker, flickering);
        flickering = true;
      }
      for (let channel = 0; channel < this.tables.length; channel++) this.drawRow(channel, sweep, values);
    }
  }

  /** A copy of one replicate's counts. */
  countsOf(channel: number, replicate: number): Float64Array {
    const values = new Float64Array(this.arena.commit(), this.rowsOf(channel));
    return new Float64Array(this.sweeps).map((_, sweep) => values[(sweep * this.stride) / 8 + replicate]);
  }

  /** z ← lag1 · z + √(1 - lag1²) · L g, from a start that is already stationary. */
  private advanceFlicker(flicker: NonNullable<Batch['flicker']>, started: boolean): void {
    const { arena, rowBytes, model } = this;
    arena.exports.drawNormal(flicker.normals, model.channels.length * this.size);
    for (let channel = 0; channel < model.channels.length; channel++) {
      const weights = (started ? flicker.later : flicker.first)[channel];
      const state = flicker.states + channel * rowBytes;
      arena.exports.mixRows(state, started ? model.lag1 : 0, flicker.normals, weights, channel + 1, rowBytes);
    }
  }

  private drawRow(channel: number, sweep: number, values: Float64Array): void {
    const { exports } = this.arena;
    const { signal, blank, flicker, deadShare, correctedShare } = this.model.channels[channel];
    const row = this.rowsOf(channel) + sweep * this.stride;
    const table = this.tables[channel][sweep];
    if (table !== 0) {
      exports.drawFromTable(table, row, this.size);
    } else {
      if (this.flicker && flicker * signal[sweep] > 0) {
        const state = this.flicker.states + channel * this.rowBytes;
        exports.flickerRow(row, state, flicker, signal[sweep], blank, this.rowBytes);
      } else {
        values.fill(signal[sweep] + blank, row / 8, row / 8 + this.size);
      }
      if (deadShare > 0) exports.loseCounts(row, deadShare, this.rowBytes);
      if (this.model.counted) exports.drawPoisson(row, this.size);
    }
    if (correctedShare > 0) exports.loseCounts(row, -correctedShare, this.rowBytes);
  }

  private buildTables(replicates: number): Int32Array[] {
    const { arena, model } = this;
    const means = model.channels.map(({ signal, blank, flicker, deadShare }) =>
      signal.map((counts) =>
        model.counted && flicker * counts === 0 ? (counts + blank) / (1 + (counts + blank) * deadShare) : NaN,
      ),
    );
    const uses = new Map<number, number>();
    for (const series of means) for (const mean of series) uses.set(mean, (uses.get(mean) ?? 0) + replicates);
    uses.delete(NaN);
    const addresses = new Map<number, number>();
    let room = MOST_TABLE_BYTES;
    for (const [mean, draws] of uses) {
      const bytes = worthwhileTableBytes(arena.exports, mean, draws);
      if (bytes === 0 || bytes > room) continue;
      room -= bytes;
      addresses.set(mean, arena.take(bytes));
    }
    arena.commit();
    for (const [mean, address] of addresses) arena.exports.buildTable(address, mean);
    return means.map((series) => Int32Array.from(series, (mean) => addresses.get(mean) ?? 0));
  }
}
