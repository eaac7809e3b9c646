// What `simulate` and `plan` share: where the scenario comes from, and how its study is run.
import { existsSync } from 'node:fs';
import { mapInOrder } from '@ratio-uncertainty/batch/pool';
import { textTable } from '@ratio-uncertainty/report/text';
import type { Command } from 'commander';
import { invalidOption, RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { documentText } from 'ratio-uncertainty/internal/formats';
import {
  type Execution,
  fitScenario,
  isPreset,
  loadScenario,
  PRESETS,
  type Scenario,
  type ScenarioSource,
  simulateShape,
} from 'ratio-uncertainty/internal/simulation';
import * as frame from '../../frame/index.ts';
import { addOptionFlags } from '../../frame/option-flags.ts';
import work from '../../workers/simulate.ts';
import {
  addAnalyzeFlags,
  type AnalyzeFlags,
  analyzeOptionsFrom,
  companionFilesFrom,
} from '../analyze/flags.ts';

export interface StudyFlags extends AnalyzeFlags, frame.OutputFlags {
  replicates?: number;
  seed?: number;
  threads?: number;
  ablation?: number;
  saveScenario?: string;
  report?: string;
  force?: boolean;
}

const SCENARIO_ENDING = /\.(json|ya?ml)$/i;
/** Less work than this is done before a worker has started. */
const DRAWS_PER_THREAD = 30_000_000;

export function addStudyFlags(command: Command): Command {
  command
    .argument(
      '<scenario>',
      'a preset, a JSON or YAML scenario, or with --ratio a measured spot to fit one to',
    )
    .optionsGroup('Study:');
  addOptionFlags(command, simulateShape, { replicates: '-n <count>', seed: '<number>' })
    .addOption(frame.threadsOption())
    .option(
      '--ablation <number>',
      'the ablation to fit, in a file that holds several',
      frame.wholeNumberFrom(1),
    );
  const presets = Object.entries(PRESETS).map(([name, { description }]) => [name, description]);
  return frame
    .addOutputFlags(addAnalyzeFlags(command, { takesModel: false }))
    .option('--save-scenario <file>', 'also write the scenario, as JSON for .json and otherwise as YAML')
    .option('--force', 'replace a saved scenario, or written spots, of the same name')
    .addHelpText('after', `\nPresets:\n${textTable(presets).trimEnd()}`);
}

function readSource(path: string) {
  if (isPreset(path) && !existsSync(path)) return path;
  if (/^[\w-]{2,}$/.test(path) && !existsSync(path)) {
    const message = `${path} is neither a file nor a preset. The presets are ${Object.keys(PRESETS).join(', ')}.`;
    throw new RatioUncertaintyError('FILE_NOT_FOUND', message);
  }
  return frame.readInput(path);
}

/**
 * A preset or a .json or .yaml file is a scenario. Any other file is a measured spot if ratios are asked of it. Once the
 * files are read, and before any work, the outputs are checked.
 */
export async function sourceFrom(path: string, flags: StudyFlags): Promise<ScenarioSource> {
  const source = readSource(path);
  const companions = companionFilesFrom(flags);
  await frame.checkOutputs(flags, flags.saveScenario);
  refuseToReplace([flags.saveScenario], flags);
  const options = { ...analyzeOptionsFrom(flags), ablation: flags.ablation };
  const isScenario = typeof source === 'string' || SCENARIO_ENDING.test(path);
  if (!isScenario && options.ratios) return fitScenario(source, options, companions);
  if (!isScenario && /\.\w+$/.test(path)) {
    throw invalidOption(
      `Give --ratio to fit a scenario to ${path}. A scenario's own file ends in .json or .yaml.`,
    );
  }
  const { ratios, ...others } = { ...options, blankFile: flags.blankFile, laserLog: flags.laserLog };
  const unused = Object.entries(others).find(
    ([name, value]) => value !== undefined && !(name in simulateShape),
  );
  if (unused) throw invalidOption(`${unused[0]}: applies to a measured spot only, not to a scenario`);
  if (!ratios) return source;
  const { scenario, inputs } = await loadScenario(source);
  return { scenario: { ...scenario, ratios }, inputs };
}

export function executionFrom({ threads }: StudyFlags): Execution {
  let bar: frame.Progress | undefined;
  let shown = 0;
  return {
    runChunks: (chunks, draws) =>
      mapInOrder(chunks, {
        work,
        file: frame.workerFile('simulate'),
        threads: Math.min(frame.threadCount(threads), Math.ceil(draws / DRAWS_PER_THREAD)),
      }),
    onProgress(done, total) {
      (bar ??= frame.progressBar(total, 'replicates')).advance(done - shown);
      shown = done;
    },
  };
}

export function refuseToReplace(paths: readonly (string | undefined)[], { force }: StudyFlags): void {
  const existing = force ? undefined : paths.find((path) => path !== undefined && existsSync(path));
  if (existing === undefined) return;
  throw new RatioUncertaintyError(
    'OUTPUT_EXISTS',
    `${existing} is there already, so nothing was written. Give --force to replace it.`,
  );
}

export async function saveScenario(scenario: Scenario, { saveScenario: path }: StudyFlags): Promise<void> {
  if (path !== undefined) frame.writeOutput(path, await documentText(scenario, path));
}
