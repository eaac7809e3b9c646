import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { differencingMoments, heldSweeps } from '@ratio-uncertainty/kernel/sweeps';
import { randomLcg, randomNormal } from 'd3-random';

/** Decaying channels with common flicker, which are also saved for numpy. */
function makeSweeps(scratch, channels, sweeps) {
  const normal = randomNormal.source(randomLcg(1))();
  const common = Array.from({ length: sweeps }, (_, i) => Math.exp(-i / sweeps + 0.05 * normal()));
  const all = Float64Array.from(
    { length: channels * sweeps },
    (_, at) => 1e5 * common[at % sweeps] + 1e3 * normal(),
  );
  const path = join(scratch, `${channels}x${sweeps}.f64`);
  writeFileSync(path, all);
  return {
    path,
    series: Array.from({ length: channels }, (_, c) => all.subarray(c * sweeps, (c + 1) * sweeps)),
  };
}

function covarianceOf(series) {
  const { count, products } = differencingMoments(series);
  const divisor = 2 * series[0].length * (count - 1);
  for (let at = 0; at < products.length; at++) products[at] /= divisor;
  return products;
}

function plainSums(series) {
  return series.map((values) => {
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += values[i];
    return sum;
  });
}

export default async function measure({ scratch, time, python, agree, compare, note }) {
  for (const [channels, sweeps] of [
    [8, 600],
    [40, 600],
    [8, 6000],
    [40, 6000],
  ]) {
    const { path, series } = makeSweeps(scratch, channels, sweeps);
    const numpy = python('sweeps.py', 'covariance', path, channels);
    agree('Covariance', covarianceOf(series), numpy.answer, 1e-10);
    const work = `Differencing covariance, ${sweeps} sweeps, ${channels} channels`;
    compare({
      work,
      baseline: '`np.cov`',
      ours: await time(() => covarianceOf(series)),
      theirs: numpy.seconds,
    });
  }
  for (const sweeps of [600, 6000]) {
    const { path, series } = makeSweeps(scratch, 40, sweeps);
    const numpy = python('sweeps.py', 'sums', path, 40);
    const sums = heldSweeps(series);
    agree('Sums', sums(), numpy.answer, 1e-13);
    agree('Sums', sums(), plainSums(series), 1e-13);
    const row = {
      work: `Sweep sums, ${sweeps} sweeps, 40 channels, in kernel memory`,
      ours: await time(sums),
    };
    compare({ ...row, baseline: 'numpy', theirs: numpy.seconds });
    compare({
      ...row,
      baseline: 'a plain JS loop',
      theirs: await time(() => plainSums(series)),
    });
  }
  note(
    "**Covariance and sums.** The covariance includes copying the sweeps into the kernel and the matrix out. The sums do not include the copy, which the product makes. At 40 channels two thirds of the time are the products, in WebAssembly's two-lane vectors without fused multiply-add, where the BLAS may have eight lanes. At 6,000 sweeps numpy also pays for fresh memory for its temporary arrays, which is dear on some machines.",
  );
}
