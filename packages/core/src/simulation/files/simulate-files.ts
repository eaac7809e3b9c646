import * as z from 'zod/mini';
import { invalidOption } from '../../common/errors.ts';
import { type InputFile, type Result, resultHeader } from '../../common/provenance.ts';
import { validate } from '../../common/validate.ts';
import type { TimeWindow } from '../../signal/options.ts';
import { loadScenario, type ScenarioSource } from '../scenario/load.ts';
import { completeMaterial } from '../scenario/materials.ts';
import {
  type Instrument,
  INSTRUMENTS,
  type Scenario,
  SCENARIO_LIMITS,
  seedSchema,
  type SessionScenario,
} from '../scenario/schema.ts';
import { DEFAULT_SEED } from '../study/options.ts';
import { exportText, sweepTime } from './instruments.ts';
import { drawSpot, expectedRatios, replicateSpots, sessionSpots } from './spots.ts';

const optionsSchema = z.strictObject({
  seed: z.optional(seedSchema),
  /** The number of replicate spots: 1 unless given. A session has its own. */
  files: z.optional(z.int().check(z.gte(1), z.lte(SCENARIO_LIMITS.files))),
  instrument: z.optional(z.enum(INSTRUMENTS)),
});
export type SimulateFilesOptions = z.input<typeof optionsSchema>;

export interface SpotTruth {
  file: string;
  sample: string;
  material: string | null;
  acquired: string;
  /** What `analyze` would give over the signal window if there were no noise and no dead time. */
  expectedRatios: Record<string, number | null>;
}

export interface Truth extends Result<{
  seed: number;
  files: number;
  instrument: Instrument;
  scenario: Scenario;
}> {
  /** On the files' time axis. */
  windows: { blank: TimeWindow | null; signal: TimeWindow };
  /** A session's true compositions. */
  materials: SessionScenario['materials'];
  spots: SpotTruth[];
}

export interface SimulatedFiles {
  truth: Truth;
  /** In the order of `truth.spots`. Each is drawn when it is asked for. */
  files: Iterable<InputFile>;
}

function windowsOf(scenario: Scenario): Truth['windows'] {
  const { blankSweeps, gapSweeps, sweeps } = scenario;
  const window = (first: number, count: number) => ({
    from: Number(sweepTime(scenario, first)),
    to: Number(sweepTime(scenario, first + count - 1)),
  });
  return {
    blank: blankSweeps > 0 ? window(0, blankSweeps) : null,
    signal: window(blankSweeps + gapSweeps, sweeps),
  };
}

/** Makes instrument-style exports with known truth: replicates of the scenario's spot, or its whole session. */
export async function simulateFiles(
  source: ScenarioSource,
  options: SimulateFilesOptions = {},
): Promise<SimulatedFiles> {
  const given = validate(optionsSchema, options);
  const { scenario, inputs } = await loadScenario(source);
  const { session } = scenario;
  if (session && given.files !== undefined) {
    throw invalidOption("files: a session's sequence decides the number of its files");
  }
  const { seed = scenario.seed ?? DEFAULT_SEED, instrument = scenario.files.instrument } = given;
  const spots = session ? sessionSpots(scenario, session, seed) : replicateSpots(scenario, given.files ?? 1);
  const truth: Truth = {
    ...resultHeader({ seed, files: spots.length, instrument, scenario }, inputs, seed),
    windows: windowsOf(scenario),
    materials: session?.materials.map((material) => completeMaterial(session, material)) ?? [],
    spots: spots.map((spot) => {
      const { sample, material, acquired } = spot;
      return {
        file: `${sample}.csv`,
        sample,
        material,
        acquired,
        expectedRatios: expectedRatios(scenario, spot),
      };
    }),
  };
  function* draw(): Generator<InputFile> {
    for (const spot of spots) {
      const text = exportText(instrument, scenario, spot, drawSpot(scenario, spot, seed));
      yield { name: truth.spots[spot.index].file, bytes: new TextEncoder().encode(text) };
    }
  }
  return { truth, files: { [Symbol.iterator]: draw } };
}
