// A row holds one sweep of one channel for a batch of replicates, as f64. `bytes` is its length, a multiple of 32.
import { exponential, line, multiplyAdd } from '../random/elementary';

/** out = kept · out + Σ weight_j · row_j, over `count` rows that follow each other. */
export function mixRows(out: usize, kept: f64, rows: usize, weights: usize, count: i32, bytes: usize): void {
  for (let j = 0; j < count; j++, rows += bytes) {
    if (j < count - 1 && load<f64>(weights + (j << 3)) == 0) continue;
    const weight = v128.load64_splat(weights + (j << 3));
    for (let at: usize = 0; at < bytes; at += 16) {
      const own = f64x2.mul(v128.load(out + at), f64x2.splat(kept));
      v128.store(out + at, multiplyAdd(v128.load(rows + at), weight, own));
    }
    kept = 1;
  }
}

/** out = signal · exp(s z - s²/2) + blank, for a row of standard normal z. */
export function flickerRow(out: usize, normals: usize, s: f64, signal: f64, blank: f64, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const factor = inline.always(exponential(line(v128.load(normals + at), -0.5 * s * s, s)));
    v128.store(out + at, line(factor, blank, signal));
  }
}

/**
 * Replaces each count c by c / (1 + c · share), where `share` is the dead time over the dwell time. A negative share
 * corrects for the loss instead, and gives NaN for a count that such a detector could not have reached.
 */
export function loseCounts(row: usize, share: f64, bytes: usize): void {
  for (const end = row + bytes; row < end; row += 16) {
    const counts = v128.load(row);
    const divisor = line(counts, 1, share);
    v128.store(row, v128.or(f64x2.div(counts, divisor), f64x2.le(divisor, f64x2.splat(0))));
  }
}
