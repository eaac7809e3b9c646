import { Batch, batchReducer, recordOf } from '@ratio-uncertainty/kernel/study';
import { LOW_FREQUENCY_FEWEST_SWEEPS, lowFrequencyBasis } from '../../signal/methods/low-frequency.ts';
import { UNCERTAINTY_FIELDS } from '../../signal/ratio-results.ts';
import { spotModel } from '../scenario/model.ts';
import { expectedSignal, trueCps } from '../scenario/shape.ts';
import { channelJudge, ratioJudge, sweepRatioJudge, type Design, type Judge } from './judge.ts';
import { studyLayout } from './layout.ts';
import type { Study } from './options.ts';
import { emptyTally, type Tally } from './tally.ts';

/** A run of replicates: plain data, which any thread or machine can take. */
export interface Chunk {
  study: Study;
  first: number;
  replicates: number;
}

/** Some 20 to 100 ms of work. */
const DRAWS_PER_CHUNK = 4_000_000;
/** Judging a replicate takes about as long as this many draws. */
const DRAWS_PER_JUDGEMENT = 100;

/** The chunks depend on the study alone, and so does the result. */
export function* studyChunks(study: Study): Generator<Chunk> {
  const { draws, batch, ratios } = studyLayout(study.scenario);
  const work = draws + DRAWS_PER_JUDGEMENT * Math.max(1, ratios.length);
  const size = batch * Math.ceil(DRAWS_PER_CHUNK / (work * batch));
  for (let first = 0; first < study.replicates; first += size) {
    yield { study, first, replicates: Math.min(size, study.replicates - first) };
  }
}

function designOf(study: Study, cosines: number): Design {
  const { sweeps, blankSweeps } = study.scenario;
  const ofPairs = Math.floor(sweeps / 2) - 1;
  const degrees = {
    differencing: ofPairs,
    differencingApproximate: ofPairs,
    standardError: sweeps - 1,
    segments: sweeps - Math.max(1, Math.floor(sweeps / study.segmentSweeps)),
    ...(cosines > 0 && { lowFrequency: cosines }),
    poisson: Infinity,
  };
  const { blockSweeps, confidence } = study;
  return { sweeps, blankSweeps, blockSweeps, confidence, chosen: UNCERTAINTY_FIELDS[study.method], degrees };
}

/** Sets the study up in the kernel: its expected counts, Poisson tables and basis. */
export function loadStudy(study: Study) {
  const { scenario, segmentSweeps, blockSweeps } = study;
  const layout = studyLayout(scenario);
  const model = spotModel(scenario, layout.channels, (c) => expectedSignal(scenario, scenario.channels[c]));
  const batch = new Batch(model, layout.batch, study.replicates);
  const basis = scenario.sweeps < LOW_FREQUENCY_FEWEST_SWEEPS ? [] : lowFrequencyBasis(scenario.sweeps);
  return {
    layout,
    batch,
    reduce: batchReducer(batch, { blankSweeps: scenario.blankSweeps, segmentSweeps, blockSweeps, basis }),
    design: designOf(study, basis.length),
    trueCounts: layout.channels.map(
      (c) => trueCps(scenario, scenario.channels[c]) * scenario.channels[c].dwellSeconds,
    ),
  };
}

type Loaded = ReturnType<typeof loadStudy>;
let latest: { key: string; loaded: Loaded } | undefined;

/** A thread gets many chunks of one study, and builds its tables once. */
function loadedFor(study: Study): Loaded {
  const key = JSON.stringify(study);
  if (latest?.key !== key || !latest.loaded.batch.arena.isLive) latest = { key, loaded: loadStudy(study) };
  return latest.loaded;
}

/** The pairs of channels to reduce, each with those who judge it. A channel is judged with the first pair that has it. */
function passesOf(
  { layout, design, trueCounts }: Loaded,
  tally: Tally,
): { pair: number[]; judges: Judge[] }[] {
  const passes = layout.ratios.map(({ numerator, denominator }, r) => ({
    pair: [numerator, denominator],
    judges: [ratioJudge, sweepRatioJudge].map((judge) =>
      judge(design, tally.ratios[r], trueCounts[numerator] / trueCounts[denominator]),
    ),
  }));
  trueCounts.forEach((truth, c) => {
    let pass = passes.find(({ pair }) => pair.includes(c));
    if (!pass) passes.push((pass = { pair: [c, Math.min(c + 1, trueCounts.length - 1)], judges: [] }));
    pass.judges.push(channelJudge(design, tally.channels[c], truth, pass.pair.indexOf(c)));
  });
  return passes;
}

/** Draws and judges a chunk's replicates, a batch at a time. */
export function runChunk({ study, first, replicates }: Chunk): Tally {
  const loaded = loadedFor(study);
  const { layout, batch, reduce } = loaded;
  const tally = {
    replicates,
    ratios: layout.ratios.map(emptyTally),
    channels: layout.channels.map(emptyTally),
  };
  const passes = passesOf(loaded, tally);
  for (let done = 0; done < replicates; done += batch.size) {
    batch.draw(study.seed, (first + done) / batch.size);
    const count = Math.min(batch.size, replicates - done);
    for (const { pair, judges } of passes) {
      const records = reduce(pair[0], pair[1]);
      for (const judge of judges) for (let i = 0; i < count; i++) judge(records, recordOf(i));
    }
  }
  return tally;
}
