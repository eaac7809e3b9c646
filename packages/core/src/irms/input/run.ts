import { RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import { type Constants, resolveConstants } from '../../materials/co2-constants.ts';
import { standardKey } from '../../materials/co2-standards.ts';
import { CALCITE_ACID_FRACTIONATION, type OxygenBasis } from '../../materials/oxygen-scales.ts';
import type { Quantity } from '../../uncertainty/quantity.ts';
import { givenDeltas, type PerMass } from '../deltas.ts';
import { acceptedValues, labelOxygen, reportingBasis } from './accepted.ts';
import { type MeasuredDeltas, reduceReplicates, type Repeatability } from './replicates.ts';
import type { AcceptedDeltas, CheckedOptions, IrmsInput, IrmsMethod, Settings } from './schema.ts';

export interface RunSample {
  name: string;
  measurement: MeasuredDeltas;
}

export interface Standard extends RunSample {
  accepted: AcceptedDeltas;
}

/** An input with its replicates reduced, its standards looked up and every default filled in. */
export interface Run {
  method: IrmsMethod;
  constants: Constants;
  workingGas: AcceptedDeltas | null;
  /** Set to try another working gas: its deltas against the one that `workingGas` describes. */
  workingGasShift?: PerMass<number>;
  basis: OxygenBasis;
  acidFractionation: Quantity;
  /** `null` when the samples' is the standards', so that it cancels. */
  sampleAcidFractionation: Quantity | null;
  factors: NonNullable<Settings['factors']>;
  repeatability: Repeatability | null;
  standards: Standard[];
  samples: RunSample[];
  confidence: number;
}

const MOST_STANDARDS = 30;
/** Every sample's budgets list every standard. This many pairs come to about 140 MB of JSON. */
const MOST_PAIRS = 10_000;

/** The method that a number of standards allows. It is never `span`. */
export const methodFor = (standards: number): IrmsMethod =>
  standards === 0 ? 'working-gas' : standards === 1 ? 'one-point' : 'two-point';

export function prepareRun(
  input: IrmsInput,
  { confidence, lambda }: CheckedOptions,
  warnings: Warning[],
): Run {
  const constants = resolveConstants(input.constants);
  const settings = { ...input, constants: { ...constants, lambda: lambda ?? constants.lambda } };
  const given = input.standards ?? [];
  requireRoom(given.length, input.samples.length);
  requireDistinctNames(given);
  const reduced = reduceReplicates([...given, ...input.samples], input.repeatability);
  const known = given.map(({ name, accepted }) => ({ name, accepted: acceptedValues(name, accepted) }));
  const standards = known.map((standard, i) => ({
    name: standard.name,
    measurement: reduced.measurements[i],
    accepted: labelOxygen(standard, known, settings, warnings),
  }));
  const workingGas = input.workingGas ? labelWorkingGas(input.workingGas, settings, warnings) : null;
  const anchors = standards.map(({ accepted }) => accepted);
  const basis = reportingBasis(anchors, settings, warnings);
  warnings.push(...reduced.warnings);
  return {
    method: input.method ?? methodFor(standards.length),
    constants: settings.constants,
    workingGas,
    basis,
    acidFractionation: input.acidFractionation ?? CALCITE_ACID_FRACTIONATION,
    sampleAcidFractionation: input.sampleAcidFractionation ?? null,
    factors: input.factors ?? {},
    repeatability: reduced.repeatability,
    confidence,
    standards,
    samples: input.samples.map(({ name }, i) => ({
      name,
      measurement: reduced.measurements[given.length + i],
    })),
  };
}

function labelWorkingGas(
  gas: AcceptedDeltas,
  settings: Settings & { constants: Constants },
  warnings: Warning[],
) {
  if (givenDeltas(gas).length > 0) return gas;
  const known = { name: 'working gas', accepted: { ...gas, material: gas.material ?? 'gas' } };
  const labelled = labelOxygen(known, [], settings, warnings);
  if (labelled.oxygenScale === 'VPDB' && !gas.material)
    warnings.push(
      warning(
        'OXYGEN_SCALE_ASSUMED',
        'The δ18O of the working gas is taken against the calcite VPDB. Gas certificates that say VPDB often ' +
          'mean VPDB-CO2, whose zero is 10.25 ‰ higher: check, and state the scale or the material.',
      ),
    );
  return labelled;
}

function requireRoom(standards: number, samples: number): void {
  const mostSamples = Math.floor(MOST_PAIRS / (standards + 1));
  if (standards <= MOST_STANDARDS && samples <= mostSamples) return;
  throw new RatioUncertaintyError(
    'RUN_TOO_LARGE',
    standards > MOST_STANDARDS
      ? `The run has ${standards} standards, and may have ${MOST_STANDARDS}. Give replicates of a standard the same name.`
      : `The run has ${samples} samples, and with ${standards} standards may have ${mostSamples}. Split it into several runs.`,
  );
}

function requireDistinctNames(standards: readonly { name: string }[]): void {
  const keys = standards.map(({ name }) => standardKey(name));
  const repeated = standards.find((_, i) => keys.indexOf(keys[i]) < i);
  if (!repeated) return;
  throw new RatioUncertaintyError(
    'STANDARDS_COINCIDE',
    `Two standards coincide: both are "${repeated.name}". Give it once, with a list of replicates as its ` +
      'measured deltas, or give different standards different names.',
  );
}
