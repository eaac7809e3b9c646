import { goodnessOfFit } from '../calibration/scatter.ts';
import { INVALID_OPTION, invalidOption, RatioUncertaintyError } from '../common/errors.ts';
import { resultHeader } from '../common/provenance.ts';
import { validate } from '../common/validate.ts';
import { correlationMatrix, toEstimate } from '../uncertainty/first-order.ts';
import { linearized } from '../uncertainty/real.ts';
import { calibrationWarnings } from './diagnostics/calibration-warnings.ts';
import type { NamedFiles } from './input/files.ts';
import { missing } from './input/messages.ts';
import type { IdmsSource } from './input/read-input.ts';
import { parseContentUnit } from '../formats/units.ts';
import { isAgainstSpike, sampleCurve } from './model/sample-curve.ts';
import { setUp, type Setup, unknownFailure } from './model/setup.ts';
import { curveResult, evaluateUnknown, type UnknownEvaluation } from './model/unknown.ts';
import { type IdmsOptions, idmsOptionsSchema, type ResolvedIdmsOptions } from './options.ts';
import type { FitResult, IdmsResult, ReverseBlendResult } from './result.ts';

/** Trials times blends evaluated, which keeps a Monte Carlo run to a minute or so. */
const MOST_BLEND_TRIALS = 50_000_000;

export interface IdmsFiles {
  /** The signal files and the table that the input names. Without them, an input that names a file is refused. */
  files?: NamedFiles;
}

/**
 * Isotope dilution with any number of reverse blends, from an input object or from a JSON, YAML, CSV or .xlsx file.
 * An unknown that cannot be evaluated is one of `failures`; when none can be, the first cause is thrown.
 */
export async function idms(
  input: IdmsSource,
  options: IdmsOptions = {},
  { files }: IdmsFiles = {},
): Promise<IdmsResult> {
  const resolved = validate(idmsOptionsSchema, options);
  const { confidence } = resolved;
  const setup = await setUp(input, resolved.scheme, files);
  const { scheme, calibration } = setup;
  const evaluations = evaluateAll(setup, resolved);
  const first = evaluations[0].result;
  const fit = fitResult(setup);
  return {
    ...resultHeader(
      { ...resolved, scheme },
      setup.inputs,
      resolved.monteCarlo === undefined ? null : resolved.seed,
    ),
    ...first,
    scheme,
    assay: isAgainstSpike(setup) ? 'spike' : 'reference',
    spikeRatio: { ...first.curve.estimates.a, inferred: scheme >= 2 },
    referenceCurve: calibration && curveResult(calibration.curve(linearized), confidence),
    reverse: calibration ? reverseResults(setup, confidence) : [],
    fit,
    unknowns: evaluations.map(({ result }) => result),
    correlation: correlationMatrix(evaluations.map(({ answer }) => answer)),
    warnings: [
      ...setup.warnings,
      ...calibrationWarnings(setup, fit),
      ...evaluations.flatMap(({ warnings }) => warnings),
    ],
    failures: setup.failures,
  };
}

function evaluateAll(setup: Setup, options: ResolvedIdmsOptions): UnknownEvaluation[] {
  const { unknowns, failures } = setup;
  const unit =
    options.unit === undefined ? undefined : parseContentUnit(options.unit, 'unit', INVALID_OPTION);
  requireBoundedWork(setup, options.monteCarlo ?? 0);
  const evaluations = unknowns.flatMap((blend) => {
    try {
      return [evaluateUnknown(setup, blend, sampleCurve(setup, blend.sample), options, unit)];
    } catch (thrown) {
      failures.push(unknownFailure(setup.file, blend.label, thrown));
      return [];
    }
  });
  if (evaluations.length > 0) return evaluations;
  if (failures.length > 0) throw new RatioUncertaintyError(failures[0].code, failures[0].message);
  throw missing('The input has no blend of sample and spike. Add unknown, with its ratio.');
}

function requireBoundedWork({ unknowns, reverse }: Setup, trials: number): void {
  const most = Math.floor(MOST_BLEND_TRIALS / (unknowns.length * (reverse.length + 1)));
  if (trials <= most) return;
  throw invalidOption(`monteCarlo: this many blends allow at most ${most} trials`);
}

function fitResult({ calibration, reverse, scheme }: Setup): FitResult | null {
  if (!calibration?.fit) return null;
  const degreesOfFreedom = reverse.length - scheme;
  const chiSquare = calibration.fit.goodness?.chiSquare ?? null;
  return {
    chiSquare,
    degreesOfFreedom,
    pValue: chiSquare === null ? null : goodnessOfFit(chiSquare, degreesOfFreedom).pValue,
  };
}

function reverseResults({ reverse, calibration }: Setup, confidence: number): ReverseBlendResult[] {
  return reverse.map(({ name, x, y }, i) => ({
    name,
    massRatio: toEstimate(x(linearized), confidence),
    ratio: toEstimate(y(linearized), confidence),
    normalizedResidual: calibration?.fit?.goodness?.normalizedResiduals[i] ?? null,
  }));
}
