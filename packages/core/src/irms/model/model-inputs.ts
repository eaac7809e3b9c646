import { oxygenReferenceOf } from '../../materials/co2-constants.ts';
import { overVsmow, type OxygenBasis } from '../../materials/oxygen-scales.ts';
import { type Input, InputSet } from '../../uncertainty/inputs.ts';
import type { Quantity } from '../../uncertainty/quantity.ts';
import { divide, multiply, type Read, type Real, type Term } from '../../uncertainty/real.ts';
import {
  againstMass44,
  deltaOf,
  givenDeltas,
  mapDeltas,
  type Mass,
  type PerMass,
  quotientOf,
} from '../deltas.ts';
import { basisOf } from '../input/accepted.ts';
import type { Run, RunSample } from '../input/run.ts';
import type { AcceptedDeltas } from '../input/schema.ts';
import { type Composition, ionRatios, oxygen17, type Reference, withKnownCarbon } from './oxygen-17.ts';

/** The budget's groups. All but the first are shared by every sample of a run. */
export const GROUPS = {
  sample: 'sample',
  measured: 'standards, measured',
  accepted: 'standards, accepted',
  constants: 'constants',
} as const;

/** The zero points that every delta of a run is converted through. */
export interface Frame {
  reference: Reference;
  /** 45/44 and 46/44 of D. */
  ionRatios: PerMass<Real>;
}

/** Turns the figures of a run into named inputs of the uncertainty layer, and into the terms that use them. */
export class ModelInputs {
  /** F of each input that the uncertainty factor counts: the measured deltas and λ. */
  readonly factors = new Map<Input, number>();
  /** The inputs whose uncertainty comes from the run's replicates. */
  readonly fromReplicates = new Set<Input>();
  /** The inputs whose uncertainty nothing tells. */
  readonly unknown = new Set<Input>();
  readonly frame: Term<Frame>;
  /** 18O/16O of the gas from a sample whose reported δ18O is zero, over that of D. */
  readonly reportingZero: Term;
  readonly #run: Run;
  readonly #acidFractionation: Term;

  constructor(run: Run) {
    this.#run = run;
    const { constants, sampleAcidFractionation } = run;
    const [R13, R17, R18] = (['R13', 'R17', 'R18'] as const).map((key) =>
      fixed(`${key} of the reference`, constants[key], GROUPS.constants),
    );
    const lambda = new InputSet().add('lambda', constants.lambda, GROUPS.constants);
    this.factors.set(lambda, run.factors.lambda ?? 1);
    this.frame = (read) => {
      const reference = { R13: R13(read), R17: R17(read), R18: R18(read), lambda: read(lambda) };
      const { R45, R46 } = ionRatios(reference);
      return { reference, ionRatios: { d45: R45, d46: R46 } };
    };
    this.#acidFractionation = fixed('acid fractionation', run.acidFractionation, GROUPS.constants);
    this.reportingZero = this.#zeroOf(
      run.basis,
      sampleAcidFractionation === null
        ? this.#acidFractionation
        : fixed('acid fractionation of the samples', sampleAcidFractionation, GROUPS.constants),
    );
  }

  /** δ45 and δ46 against the working gas. */
  measured({ name, measurement }: RunSample, role: 'samples' | 'standards'): Term<PerMass<Real>> {
    const { factors } = this.#run;
    const set = new InputSet();
    const [prefix, group] =
      role === 'samples' ? [name, GROUPS.sample] : [`${name} measured`, GROUPS.measured];
    const inputs = mapDeltas(measurement.deltas, (quantity, key) =>
      set.add(`${prefix} ${key}`, quantity, group),
    );
    const pair = givenDeltas(inputs);
    set.correlate([{ between: pair.map(([, input]) => input.name), coefficient: measurement.correlation }]);
    for (const [key, input] of pair) {
      this.factors.set(input, (factors[role] ?? 1) * (factors[key] ?? 1));
      if (measurement.source === 'unknown') this.unknown.add(input);
      if (['replicates', 'pooled'].includes(measurement.source)) this.fromReplicates.add(input);
    }
    const { d45, d46, d46_45 } = inputs;
    return (read) =>
      againstMass44({ d45: d45 && read(d45), d46: d46 && read(d46), d46_45: d46_45 && read(d46_45) });
  }

  /**
   * δ45 and δ46 against D. A standard for carbon alone has no δ46 to offer, and its δ45 depends on the oxygen that
   * its gas happens to have: `normalized46` supplies that.
   */
  accepted(name: string, accepted: AcceptedDeltas) {
    const term = (key: string, quantity: Quantity) =>
      fixed(`${name} accepted ${key}`, quantity, GROUPS.accepted);
    const deltas = mapDeltas(accepted, (quantity, key) => term(key, quantity));
    const d13C = accepted.d13C === undefined ? null : term('d13C', accepted.d13C);
    const d18O = accepted.d18O === undefined ? null : term('d18O', accepted.d18O);
    const zero = d18O && this.#zeroOf(basisOf(accepted), this.#acidFractionation);

    return (read: Read, frame: Frame, mass: Mass, normalized46: Real = 0): Real => {
      if (!d13C) return againstMass44(mapDeltas(deltas, (delta) => delta(read)))[mass];
      const { reference } = frame;
      const R13 = multiply(reference.R13, quotientOf(d13C(read)));
      let gas: Composition;
      if (d18O && zero) {
        const R18 = multiply(multiply(reference.R18, zero(read)), quotientOf(d18O(read)));
        gas = { R13, R17: oxygen17(R18, reference), R18 };
      } else gas = withKnownCarbon(R13, multiply(frame.ionRatios.d46, quotientOf(normalized46)), reference);
      return deltaOf(divide(ionRatios(gas)[mass === 'd45' ? 'R45' : 'R46'], frame.ionRatios[mass]));
    };
  }

  #zeroOf({ scale, material }: OxygenBasis, acidFractionation: Term): Term {
    const zero = scale ? overVsmow(scale) / overVsmow(oxygenReferenceOf(this.#run.constants)) : 1;
    return material === 'gas' ? () => zero : (read) => multiply(zero, acidFractionation(read));
  }
}

/** A figure that was not measured in this run. It enters the budget only when it is given an uncertainty. */
function fixed(name: string, quantity: Quantity, group: string): Term {
  if (typeof quantity === 'number') return () => quantity;
  const input = new InputSet().add(name, quantity, group);
  return (read) => read(input);
}
