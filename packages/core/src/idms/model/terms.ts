import { located, type Warning, warning } from '../../common/errors.ts';
import { listed } from '../../common/wording.ts';
import { InputSet } from '../../uncertainty/inputs.ts';
import type { Quantity } from '../../uncertainty/quantity.ts';
import { add, divide, multiply, type Term } from '../../uncertainty/real.ts';
import type { FileSource } from '../input/files.ts';
import { missing } from '../input/messages.ts';
import type { Experiment, Ratio, RatioFields } from '../input/schema.ts';
import { SignalRatios } from '../input/signal-ratios.ts';

export const isDelta = (ratio: Ratio | undefined): boolean =>
  typeof ratio === 'object' && ratio.delta !== undefined;

/** A blend's input has the blend's name before its own. A blend named like a material must not take that one's names. */
function inputName(name: string, blend: string | undefined): string {
  if (blend === undefined) return name;
  return /^(sample|spike|reference)$/.test(blend) ? `${blend} blend ${name}` : `${blend} ${name}`;
}

/** Turns the fields of an experiment into named inputs, and into terms over them. */
export class Terms {
  readonly #inputs = new InputSet();
  readonly #experiment: Experiment;
  readonly #signals: SignalRatios;
  readonly #sharedCorrections: Map<string, Term>;
  readonly #unusedCorrections: Set<string>;
  /** The ratios that have a correction of their own, by that correction's numbers. */
  readonly #ownCorrections = new Map<string, string[]>();

  constructor(experiment: Experiment, files: FileSource) {
    this.#experiment = experiment;
    this.#signals = new SignalRatios(files);
    const corrections = Object.entries(experiment.corrections ?? {});
    this.#unusedCorrections = new Set(corrections.map(([name]) => name));
    this.#sharedCorrections = new Map(
      corrections.map(([name, factor]) => [name, this.quantity(name, factor)]),
    );
  }

  /** An input that belongs to one blend has that blend's name as its group. */
  quantity(name: string, quantity: Quantity, blend?: string): Term {
    const input = this.#inputs.add(inputName(name, blend), quantity, blend);
    return (read) => read(input);
  }

  optional(name: string, quantity: Quantity | undefined, blend?: string): Term | undefined {
    return quantity === undefined ? undefined : this.quantity(name, quantity, blend);
  }

  /** (K + bias) R, where R is a value, a ratio from a file, or (1 + δ/1000) times `standard`. */
  async ratio(name: string, ratio: Ratio, standard: Term | undefined, blend?: string): Promise<Term> {
    if (typeof ratio === 'number') return this.quantity(name, ratio, blend);
    const { correction, correctionBias, ...fields } = ratio;
    const measured = await this.#measured(name, fields, standard, blend);
    if (correction === undefined && correctionBias === undefined) return measured;
    const factor = correction === undefined ? () => 1 : this.#correction(name, correction, blend);
    const bias = this.optional(`${name} correction bias`, correctionBias, blend) ?? (() => 0);
    return (read) => multiply(add(factor(read), bias(read)), measured(read));
  }

  /** To be called once all inputs are declared. */
  correlate(): void {
    this.#inputs.correlate([...this.#signals.correlations(), ...(this.#experiment.correlations ?? [])]);
  }

  warnings(): Warning[] {
    const repeated = [...this.#ownCorrections.values()].filter((names) => names.length > 1);
    const repetition = (names: string[]): Warning =>
      warning(
        'REPEATED_CORRECTION',
        `The corrections of ${listed(names)} have the same numbers, and are taken as independent. ` +
          'If they are one factor, list it under corrections and give its name, so that it cancels as it should.',
      );
    const unused = [...this.#unusedCorrections].map((name) =>
      warning(
        'UNUSED_CORRECTION',
        `The correction "${name}" is applied to nothing. Give its name as the correction of each ratio that it is for.`,
      ),
    );
    return [...this.#signals.warnings(), ...repeated.map(repetition), ...unused];
  }

  async #measured(
    name: string,
    fields: RatioFields,
    standard: Term | undefined,
    blend?: string,
  ): Promise<Term> {
    const {
      value,
      standardUncertainty = 0,
      degreesOfFreedom,
      distribution,
      delta,
      file,
      ...settings
    } = fields;
    if (file !== undefined) {
      const measuring = this.#signals.measure(inputName(name, blend), file, {
        ...this.#experiment.signals,
        ...settings,
      });
      const quantity = await measuring.catch((thrown: unknown) => {
        throw blend === undefined ? located(name, thrown) : thrown;
      });
      return this.quantity(name, quantity, blend);
    }
    if (delta === undefined) {
      return this.quantity(
        name,
        { value: value ?? 0, standardUncertainty, degreesOfFreedom, distribution },
        blend,
      );
    }
    if (!standard)
      throw missing(`The ${name} is a delta, but there is no ratio that it is against. Give it as a ratio.`);
    const perMil = this.quantity(name.replace('ratio', 'delta'), delta, blend);
    return (read) => multiply(standard(read), add(1, divide(perMil(read), 1000)));
  }

  #correction(name: string, correction: string | Quantity, blend?: string): Term {
    if (typeof correction === 'string') {
      const shared = this.#sharedCorrections.get(correction);
      this.#unusedCorrections.delete(correction);
      if (shared) return shared;
      throw missing(
        `The ${name} names the correction "${correction}". List it under corrections, or give its numbers.`,
      );
    }
    if (typeof correction === 'object' && correction.standardUncertainty > 0) {
      const key = `${correction.value} ${correction.standardUncertainty}`;
      const names = this.#ownCorrections.get(key) ?? [];
      this.#ownCorrections.set(key, [...names, inputName(name, blend)]);
    }
    return this.quantity(`${name} correction`, correction, blend);
  }
}
