import { located, RatioUncertaintyError } from '../../common/errors.ts';
import { digest, type InputDigest, type InputFile, isInputFile } from '../../common/provenance.ts';
import { isRecord, validate } from '../../common/validate.ts';
import { readDocument } from '../../formats/document.ts';
import { sumOf } from '../../statistics/sums.ts';
import type { ScenarioFit } from '../fit/result.ts';
import { checkScenario } from './check.ts';
import { checkSession } from './materials.ts';
import { isPreset, type PresetName, PRESETS } from './presets.ts';
import { INVALID_SCENARIO } from './refuse.ts';
import { type Scenario, type ScenarioInput, scenarioSchema } from './schema.ts';

/** A scenario, the name of a preset, a JSON or YAML file that holds one, or what `fitScenario` or `loadScenario` gave. */
export type ScenarioSource = ScenarioInput | PresetName | InputFile | ScenarioFit | LoadedScenario;

export interface LoadedScenario {
  scenario: Scenario;
  inputs: InputDigest[];
  fit?: ScenarioFit;
}

/** Fills in the defaults. An impossible scenario gets an error that names the field. */
export function resolveScenario(input: unknown): Scenario {
  if (!isRecord(input))
    throw new RatioUncertaintyError(
      INVALID_SCENARIO,
      'expected a scenario, with the fields sweeps and channels',
    );
  const given = validate(scenarioSchema, input, INVALID_SCENARIO);
  const sweepSeconds = given.sweepSeconds ?? sumOf(given.channels.map(({ dwellSeconds }) => dwellSeconds));
  const scenario = { ...given, sweepSeconds };
  checkScenario(scenario);
  if (scenario.session) checkSession(scenario, scenario.session);
  return scenario;
}

const isFit = (source: unknown): source is ScenarioFit => {
  const { spot, provenance, warnings } = Object(source) as Partial<ScenarioFit>;
  return [spot?.ratios, provenance?.inputs, warnings].every(Array.isArray);
};

function isLoaded(source: unknown): source is LoadedScenario {
  const { scenario, inputs } = Object(source) as Partial<LoadedScenario>;
  return scenario !== undefined && Array.isArray(inputs);
}

export async function loadScenario(source: ScenarioSource): Promise<LoadedScenario> {
  if (typeof source === 'string') {
    if (isPreset(source)) return { scenario: resolveScenario(PRESETS[source]), inputs: [] };
    const message = `There is no preset "${String(source)}". The presets are ${Object.keys(PRESETS).join(', ')}.`;
    throw new RatioUncertaintyError(INVALID_SCENARIO, message);
  }
  if (isFit(source))
    return { scenario: resolveScenario(source.scenario), inputs: source.provenance.inputs, fit: source };
  if (isLoaded(source)) return { scenario: resolveScenario(source.scenario), inputs: source.inputs };
  if (!isInputFile(source)) return { scenario: resolveScenario(source), inputs: [] };
  const document = await readDocument(source, scenarioSchema);
  try {
    return { scenario: resolveScenario(document), inputs: [digest(source)] };
  } catch (thrown) {
    throw located(source.name, thrown);
  }
}
