import { invalidOption } from '../../common/errors.ts';
import { type InputDigest, resultHeader } from '../../common/provenance.ts';
import { validate } from '../../common/validate.ts';
import { LOW_FREQUENCY_FEWEST_SWEEPS } from '../../signal/methods/low-frequency.ts';
import { fitRecord } from '../fit/result.ts';
import { loadScenario, type ScenarioSource } from '../scenario/load.ts';
import { type Chunk, runChunk, studyChunks } from './chunks.ts';
import { studyLayout } from './layout.ts';
import { type SimulateOptions, simulateOptionsSchema, type Study, studyOf } from './options.ts';
import type { SimulateResult } from './result.ts';
import { summarize } from './summary.ts';
import { mergeTallies, type Tally } from './tally.ts';
import { poorFitWarnings, studyWarnings } from './warnings.ts';

/** How a study is run. None of it changes the result. */
export interface Execution {
  /** Called after each chunk, with the replicates done and their total. */
  onProgress?: (done: number, total: number) => void;
  signal?: AbortSignal;
  /** Gives `runChunk` of each chunk, in their order, wherever it computes them. `draws` is the work in all. */
  runChunks?: (chunks: Iterable<Chunk>, draws: number) => AsyncIterable<Tally> | Iterable<Tally>;
}

const BUSY_MILLISECONDS = 200;

/** Runs on this thread, and now and then lets other events in, so that a page stays alive and an abort is heard. */
async function* runHere(chunks: Iterable<Chunk>): AsyncGenerator<Tally> {
  let since = Date.now();
  for (const chunk of chunks) {
    if (Date.now() - since > BUSY_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      since = Date.now();
    }
    yield runChunk(chunk);
  }
}

export async function runStudy(
  study: Study,
  inputs: InputDigest[],
  { onProgress, signal, runChunks = runHere }: Execution,
): Promise<SimulateResult> {
  const { replicates, scenario } = study;
  if (study.method === 'low-frequency' && scenario.sweeps < LOW_FREQUENCY_FEWEST_SWEEPS) {
    throw invalidOption(`method: low-frequency needs ${LOW_FREQUENCY_FEWEST_SWEEPS} sweeps`);
  }
  signal?.throwIfAborted();
  let total: Tally | undefined;
  for await (const tally of runChunks(studyChunks(study), replicates * studyLayout(scenario).draws)) {
    total = total ? mergeTallies(total, tally) : tally;
    onProgress?.(total.replicates, replicates);
    signal?.throwIfAborted();
  }
  if (total?.replicates !== replicates) throw new Error('runChunks must give one tally for each chunk.');
  const summary = summarize(study, total);
  return {
    ...resultHeader(study, inputs, study.seed),
    replicates,
    ...summary,
    warnings: studyWarnings(study, summary),
  };
}

/**
 * Draws many spots with known truth, reduces each as `analyze` does, and gives the bias of every estimator and the
 * coverage of every method. The same scenario and options give the same result on any number of threads.
 */
export async function simulate(
  source: ScenarioSource,
  options: SimulateOptions = {},
  execution: Execution = {},
): Promise<SimulateResult> {
  const resolved = validate(simulateOptionsSchema, options);
  const { scenario, inputs, fit } = await loadScenario(source);
  const { warnings, ...result } = await runStudy(studyOf(scenario, resolved), inputs, execution);
  if (!fit) return { ...result, warnings };
  return {
    ...result,
    fit: fitRecord(fit),
    warnings: [...fit.warnings, ...poorFitWarnings(fit.spot, result.ratios), ...warnings],
  };
}
