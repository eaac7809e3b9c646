import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import stdlibPoisson from '@stdlib/random-base-poisson';
import { randomPoisson } from 'd3-random';
import { randomStream } from 'ratio-uncertainty/internal/simulation';

const DRAWS = 1_000_000;
/** Five standard errors of the difference between two samples, at the lowest mean. */
const TOLERANCE = 0.015;

/** The mean of the counts, and of their squared distance from their own means. */
function momentsOf(counts, means) {
  let [sum, squares] = [0, 0];
  counts.forEach((count, i) => {
    sum += count;
    squares += (count - (means[i] ?? means)) ** 2;
  });
  return [sum / counts.length, squares / counts.length];
}

function fillFrom(counts, draw) {
  for (let i = 0; i < counts.length; i++) counts[i] = draw();
  return counts;
}

export default async function measure({ scratch, time, python, agree, compare, note }) {
  const random = randomStream(1);
  const counts = new Float64Array(DRAWS);

  async function besideNumpy(work, means, argument) {
    const numpy = python('poisson.py', DRAWS, argument);
    agree(work, momentsOf(random.poisson(counts, means), means), numpy.answer, TOLERANCE);
    const ours = await time(() => random.poisson(counts, means));
    compare({ work, baseline: 'numpy', ours, theirs: numpy.seconds });
    return { ours, answer: numpy.answer };
  }

  for (const mean of [0.5, 5, 30, 1000]) {
    const work = `1e6 Poisson draws, mean ${mean}`;
    const { ours, answer } = await besideNumpy(work, mean, mean);
    const peers = { 'd3-random': randomPoisson(mean), stdlib: stdlibPoisson.factory(mean, { seed: 1 }) };
    for (const [baseline, draw] of Object.entries(peers)) {
      agree(`${work}, by ${baseline}`, momentsOf(fillFrom(counts, draw), mean), answer, TOLERANCE);
      compare({ work, baseline, ours, theirs: await time(() => fillFrom(counts, draw), 3) });
    }
  }
  for (const [low, high] of [
    [0.5, 10],
    [10, 1000],
    [0.5, 1000],
  ]) {
    const means = random.uniform(new Float64Array(DRAWS)).map((share) => low * (high / low) ** share);
    const path = join(scratch, 'means.f64');
    writeFileSync(path, means);
    await besideNumpy(`1e6 Poisson draws, a new mean each, ${low} to ${high}`, means, path);
  }
  note(
    '**Poisson draws.** Ours include checking the means, building the table and copying the counts into an existing array. ' +
      'New means are spread evenly in their logarithm. The samples agree in mean and variance.',
  );
}
