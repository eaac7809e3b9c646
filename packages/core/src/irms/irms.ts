import { type Failure, RatioUncertaintyError, toFailure, type Warning } from '../common/errors.ts';
import { digestOfInput, type InputFile, resultHeader } from '../common/provenance.ts';
import { validate } from '../common/validate.ts';
import { linearized } from '../uncertainty/real.ts';
import { perMass } from './deltas.ts';
import { compareChoices } from './diagnostics/compare.ts';
import { planRun } from './diagnostics/plan.ts';
import { diagnose } from './diagnostics/warnings.ts';
import { applyOptions, readIrmsInput } from './input/load.ts';
import { prepareRun, type Run } from './input/run.ts';
import { type CheckedOptions, type IrmsInput, type IrmsOptions, irmsOptionsSchema } from './input/schema.ts';
import {
  describeMeasurement,
  describeNormalization,
  describeScales,
  describeStandards,
} from './model/calibration-summary.ts';
import { correlationOf, describeOutput } from './model/estimates.ts';
import {
  buildModel,
  evaluateSample,
  IRMS_OUTPUTS,
  type Model,
  type OutputName,
  type SampleEvaluation,
} from './model/model.ts';
import { addMonteCarlo } from './model/trials.ts';
import type { IrmsOutput, IrmsResult, IrmsSample, ResolvedIrmsOptions } from './result.ts';

/**
 * From δ45 and δ46 of CO2 against a working gas to δ13C, δ17O and δ18O, with the uncertainty of every stage.
 * `input` is a document, or a file that holds one (JSON, YAML) or a table of measurements (CSV, .xlsx).
 * Options overrule the document. A row or a sample that cannot be used is listed in `failures`.
 */
export async function irms(input: IrmsInput | InputFile, options: IrmsOptions = {}): Promise<IrmsResult> {
  const checked = validate(irmsOptionsSchema, options);
  const [warnings, failures]: [Warning[], Failure[]] = [[], []];
  const document = await readIrmsInput(input, warnings, failures);
  const source = digestOfInput(input);
  const run = prepareRun(applyOptions(document, checked), checked, warnings);
  const model = buildModel(run);
  const evaluations = evaluateSamples(model, source.file, failures);
  const trials = checked.monteCarlo === undefined ? null : { ...checked, trials: checked.monteCarlo };
  const samples = evaluations.map((evaluation) => describeSample(model, evaluation));
  if (trials) warnings.push(...addMonteCarlo(samples, evaluations, model, trials));
  const normalization = perMass((mass) => describeNormalization(model, model.calibration.masses[mass]));
  warnings.push(...diagnose(model, normalization, samples));
  return {
    ...resultHeader(resolvedOptions(checked, document, run), [source], trials?.seed),
    method: run.method,
    scales: describeScales(model),
    repeatability: run.repeatability,
    standards: describeStandards(model),
    normalization,
    samples,
    ...(checked.compare && { comparison: compareChoices(model, evaluations, warnings) }),
    ...(checked.target !== undefined && { plan: planRun(model, evaluations, checked.target, warnings) }),
    warnings,
    failures,
  };
}

function evaluateSamples(model: Model, file: string, failures: Failure[]): SampleEvaluation[] {
  const { samples } = model.run;
  return samples.flatMap((sample) => {
    try {
      return [evaluateSample(model, sample)];
    } catch (thrown) {
      if (!(thrown instanceof RatioUncertaintyError) || samples.length + failures.length === 1) throw thrown;
      failures.push(toFailure(file, thrown));
      return [];
    }
  });
}

function describeSample(model: Model, { sample, measured, outputs }: SampleEvaluation): IrmsSample {
  const described = IRMS_OUTPUTS.map((name) => [name, describeOutput(model, name, outputs[name])]);
  return {
    ...describeMeasurement(model, sample, measured(linearized)),
    ...(Object.fromEntries(described) as Record<OutputName, IrmsOutput>),
    correlation: correlationOf(model, outputs.d13C, outputs.d18O),
  };
}

function resolvedOptions(options: CheckedOptions, document: IrmsInput, run: Run): ResolvedIrmsOptions {
  const { method, constants, workingGas, basis, acidFractionation, sampleAcidFractionation, factors } = run;
  const hasCarbonate = [basis, ...run.standards.map(({ accepted }) => accepted)].some(
    ({ material }) => material === 'carbonate',
  );
  return {
    ...options,
    method,
    constants,
    ...(workingGas && { workingGas }),
    ...(basis.scale && { oxygenScale: basis.scale }),
    material: basis.material,
    ...(hasCarbonate && { acidFractionation }),
    ...(sampleAcidFractionation !== null && { sampleAcidFractionation }),
    repeatability: options.repeatability ?? document.repeatability ?? 'own',
    factors,
  };
}
