import { goodnessOfFit } from '../../calibration/scatter.ts';
import { describeBasis } from '../../materials/oxygen-scales.ts';
import { divide, linearized, type Real, valueOf } from '../../uncertainty/real.ts';
import { type PerMass, perMass, quotientOf } from '../deltas.ts';
import type { RunSample } from '../input/run.ts';
import type { IrmsNormalization, IrmsScales, IrmsStandard, MeasuredMaterial } from '../result.ts';
import { correlationOf, estimateOf } from './estimates.ts';
import type { Model, Normalization } from './model.ts';
import { applyLine } from './normalization.ts';

export function describeMeasurement(
  model: Model,
  { name, measurement }: RunSample,
  deltas: PerMass<Real>,
): MeasuredMaterial {
  return {
    name,
    replicates: measurement.replicates,
    uncertaintySource: measurement.source,
    measured: {
      ...perMass((mass) => estimateOf(model, deltas[mass])),
      correlation: correlationOf(model, deltas.d45, deltas.d46),
    },
  };
}

export function describeStandards(model: Model): IrmsStandard[] {
  return model.run.standards.map((standard) => ({
    ...describeMeasurement(model, standard, model.inputs.measured(standard, 'standards')(linearized)),
    accepted: standard.accepted,
  }));
}

export function describeNormalization(model: Model, normalization: Normalization): IrmsNormalization {
  const { method, line, variances } = normalization;
  const points = normalization.points.map(({ standard, measured, accepted }, i) => ({
    name: standard.name,
    measured: estimateOf(model, measured),
    accepted: estimateOf(model, accepted),
    residual: valueOf(applyLine(line, measured)) - valueOf(accepted),
    residualUncertainty: variances && Math.sqrt(variances[i]),
  }));
  const chiSquare = points.reduce(
    (total, { residual }, i) => total + residual ** 2 / (variances?.[i] ?? NaN),
    0,
  );
  const fit =
    variances && points.length > 2
      ? goodnessOfFit(chiSquare, points.length - 2, model.run.repeatability?.degreesOfFreedom ?? Infinity)
      : null;
  return {
    method,
    slope: estimateOf(model, line.slope),
    intercept: estimateOf(model, line.intercept),
    stretch: estimateOf(model, method === 'two-point' ? divide(line.slope, quotientOf(line.intercept)) : 1),
    points,
    fit,
  };
}

/** Whether nothing ties a mass to the scale, so that the working gas stands in for D. */
export const isUnanchored = ({ run }: Model, { method }: Normalization): boolean =>
  method === 'working-gas' && !run.workingGas;

export function describeScales(model: Model): IrmsScales {
  const { constants, basis, workingGas } = model.run;
  const { masses } = model.calibration;
  const anchors =
    masses.d45.method === 'working-gas'
      ? [workingGas]
      : masses.d45.points.map(({ standard }) => standard.accepted);
  const fallback = constants.name ? 'VPDB' : 'the given constants';
  const carbon = new Set(
    anchors.map((accepted) => accepted?.carbonScale ?? null).filter((scale) => scale !== null),
  );
  const caveat = perMass((mass) =>
    isUnanchored(model, masses[mass]) ? ' (if the working gas is the reference gas)' : '',
  );
  return {
    ions: constants.name
      ? `CO2 of VPDB carbon and ${String(constants.oxygenReference)} oxygen, by the ${constants.name} constants`
      : 'CO2 of the given constants',
    d13C: `against ${carbon.size > 0 ? [...carbon].join(' mixed with ') : fallback}${caveat.d45}`,
    d18O: describeBasis(basis) + caveat.d46,
    oxygen: basis,
  };
}
