import { RatioUncertaintyError } from '../../common/errors.ts';
import { formatNumber } from '../../common/rounding.ts';
import * as real from '../../uncertainty/real.ts';
import { deltaOf, type Mass, type PerMass, perMass, quotientOf } from '../deltas.ts';
import { hasOxygen } from '../input/accepted.ts';
import { methodFor, type Run, type RunSample, type Standard } from '../input/run.ts';
import type { IrmsMethod } from '../input/schema.ts';
import { type Frame, ModelInputs } from './model-inputs.ts';
import {
  applyLine,
  equalWeights,
  pointVariances,
  requireRisingLine,
  type ScaleLine,
  scaleLine,
  type ScalePoint,
} from './normalization.ts';
import { correctOxygen17 } from './oxygen-17.ts';

/** The outputs of the four stages, in order. */
export const IRMS_OUTPUTS = [
  'd45',
  'd46',
  'R45',
  'R46',
  'R13',
  'R17',
  'R18',
  'd13C',
  'd17O',
  'd18O',
] as const;
/** The two deltas that a laboratory reports. */
export const REPORTED = ['d13C', 'd18O'] as const;
export type OutputName = (typeof IRMS_OUTPUTS)[number];
export type Outputs = Record<OutputName, real.Real>;

/** How one mass is brought to the scale. */
export interface Normalization {
  method: IrmsMethod;
  points: ScalePoint[];
  /** Of the points about the line; `null` when they are weighted equally. */
  variances: number[] | null;
  line: ScaleLine;
}

export interface ScaleCalibration {
  frame: Frame;
  reportingZero: real.Real;
  masses: PerMass<Normalization>;
}

export interface Model {
  run: Run;
  inputs: ModelInputs;
  /** With derivatives. */
  calibration: ScaleCalibration;
  /** For Monte Carlo trials, which keep the weights of `calibration`. */
  calibrate: real.Term<ScaleCalibration>;
}

const STANDARDS_NEEDED = { 'working-gas': 0, 'one-point': 1, 'two-point': 2, span: 2 } as const;

/** Standards for carbon alone cannot normalise δ46, which then gets the best method that the others allow. */
function chooseStandards(run: Run, mass: Mass): { method: IrmsMethod; standards: Standard[] } {
  const able = run.standards.filter(({ accepted }) => mass === 'd45' || hasOxygen(accepted));
  const method = able.length < STANDARDS_NEEDED[run.method] ? methodFor(able.length) : run.method;
  return { method, standards: method === 'two-point' ? able : able.slice(0, STANDARDS_NEEDED[method]) };
}

export function buildModel(run: Run): Model {
  const needed = STANDARDS_NEEDED[run.method];
  if (run.standards.length < needed) {
    throw new RatioUncertaintyError(
      'TOO_FEW_STANDARDS',
      `The ${run.method} method needs ${needed === 1 ? 'a standard' : 'two standards'}, and the input has ` +
        `${run.standards.length}. Add or name the standards, or use the ${methodFor(run.standards.length)} method.`,
    );
  }
  const inputs = new ModelInputs(run);
  const workingGas = run.workingGas && inputs.accepted('working gas', run.workingGas);
  const terms = run.standards.map((standard) => ({
    standard,
    measured: inputs.measured(standard, 'standards'),
    accepted: inputs.accepted(standard.name, standard.accepted),
  }));
  const chosen = perMass((mass) => {
    const { method, standards } = chooseStandards(run, mass);
    return { method, terms: terms.filter(({ standard }) => standards.includes(standard)) };
  });

  const calibrate = (read: real.Read, nominal?: ScaleCalibration): ScaleCalibration => {
    const frame = inputs.frame(read);
    const normalize = (mass: Mass, line46?: ScaleLine): Normalization => {
      const { method } = chosen[mass];
      const points = chosen[mass].terms.map(({ standard, measured, accepted }) => {
        const deltas = measured(read);
        const normalized46 = line46 && applyLine(line46, deltas.d46);
        return { standard, measured: deltas[mass], accepted: accepted(read, frame, mass, normalized46) };
      });
      if (!nominal) requireRisingLine(points, mass);
      const variances = nominal ? nominal.masses[mass].variances : pointVariances(points, mass);
      const weights = variances?.map((variance) => 1 / variance) ?? equalWeights(points);
      const gas = method === 'working-gas' && workingGas ? workingGas(read, frame, mass) : 0;
      const gasOverReference = real.multiply(quotientOf(gas), quotientOf(run.workingGasShift?.[mass] ?? 0));
      return { method, points, variances, line: scaleLine(method, points, weights, gasOverReference) };
    };
    const d46 = normalize('d46');
    return {
      frame,
      reportingZero: inputs.reportingZero(read),
      masses: { d45: normalize('d45', d46.line), d46 },
    };
  };
  const calibration = calibrate(real.linearized);
  return { run, inputs, calibration, calibrate: (read) => calibrate(read, calibration) };
}

/** The four stages: to the scale, to ion ratios, to isotope ratios, to deltas. */
export function convert(
  measured: PerMass<real.Real>,
  { frame, reportingZero, masses }: ScaleCalibration,
): Outputs {
  const { reference } = frame;
  const deltas = perMass((mass) => applyLine(masses[mass].line, measured[mass]));
  const { d45: R45, d46: R46 } = perMass((mass) =>
    real.multiply(frame.ionRatios[mass], quotientOf(deltas[mass])),
  );
  const gas = correctOxygen17(R45, R46, reference);
  const oxygen = real.divide(gas.R18, real.multiply(reference.R18, reportingZero));
  return {
    ...deltas,
    R45,
    R46,
    ...gas,
    d13C: deltaOf(real.divide(gas.R13, reference.R13)),
    // The scales' zeros and the acid fractionation are taken to follow the same law in λ as the sample.
    d17O: deltaOf(real.power(oxygen, reference.lambda)),
    d18O: deltaOf(oxygen),
  };
}

export interface SampleEvaluation {
  sample: RunSample;
  measured: real.Term<PerMass<real.Real>>;
  /** With derivatives. */
  outputs: Outputs;
}

export function evaluateSample({ inputs, calibration }: Model, sample: RunSample): SampleEvaluation {
  const measured = inputs.measured(sample, 'samples');
  const outputs = convert(measured(real.linearized), calibration);
  if (real.valueOf(outputs.R13) > 0 && real.valueOf(outputs.R18) > 0) return { sample, measured, outputs };
  const [d45, d46] = [outputs.d45, outputs.d46].map((delta) => formatNumber(real.valueOf(delta), 7));
  throw new RatioUncertaintyError(
    'IMPOSSIBLE_COMPOSITION',
    `"${sample.name}" comes to δ45 = ${d45} ‰ and δ46 = ${d46} ‰ on the scale, which no CO2 can have: its δ13C ` +
      'or δ18O would be at or below -1000 ‰. Check its deltas and those of the standards.',
  );
}
