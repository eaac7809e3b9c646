export {
  simulateFiles,
  type SimulatedFiles,
  type SimulateFilesOptions,
  type Truth,
} from './files/simulate-files.ts';
export { fitScenario, type FitOptions } from './fit/fit-scenario.ts';
export type { ScenarioFit } from './fit/result.ts';
export { plan, type PlanOptions } from './plan/plan.ts';
export type * from './plan/result.ts';
export { randomStream, type RandomStream } from './random.ts';
export { loadScenario, resolveScenario, type ScenarioSource } from './scenario/load.ts';
export { isPreset, PRESETS, type PresetName } from './scenario/presets.ts';
export {
  INSTRUMENTS,
  SCENARIO_LIMITS,
  scenarioSchema,
  type Instrument,
  type Scenario,
  type ScenarioInput,
} from './scenario/schema.ts';
export { runChunk, type Chunk } from './study/chunks.ts';
export {
  DEFAULT_REPLICATES,
  DEFAULT_SEED,
  simulateOptionsSchema,
  simulateShape,
  type SimulateOptions,
} from './study/options.ts';
export type * from './study/result.ts';
export { simulate, type Execution } from './study/simulate.ts';
export { ESTIMATOR_NAMES, METHOD_FIELDS, type Tally } from './study/tally.ts';
