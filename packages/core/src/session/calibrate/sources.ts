import type { DriftFit } from '../../calibration/drift.ts';
import type { Prediction } from '../../calibration/series.ts';
import type { Component, Source } from '../../uncertainty/components.ts';
import type { Conversion, MeasuredRatio } from '../steps.ts';

/** All that is known of one value of one spot. */
export interface SpotContext {
  value: number;
  /** What the measured ratio was multiplied by. */
  scale: number;
  measured: MeasuredRatio;
  beta: Prediction;
  fit: DriftFit;
  conversion: Conversion;
  shared?: SharedTerms;
}

/** What the session as a whole settles about one target. */
export interface SharedTerms {
  /** The relative long-term bias. */
  bias: number;
  /** The standard's mean `dominantBlank` over its ratio; `null` in a recipe of version 1, which has no such term. */
  standardBlank: number | null;
  /** The mean of the standard's `constants`. */
  standardConstants: number[];
  /**
   * Of D/P on a standard with common daughter: the relative change from 1s of its initial ratio, that for a relative change
   * of d/D, and the relative 1s of that.
   */
  common?: { initial: number; perSister: number; sisterUncertainty: number };
}

/** The share by which an ablation may lower the plasma's background. */
export const BLANK_SUPPRESSION = 0.03;

/** The change in a ratio from the whole of each blank that exceeds its net signal. */
export function dominantBlank({ value, blanks }: MeasuredRatio): number {
  const above = blanks?.[0] ?? 0;
  const below = blanks?.[1] ?? 0;
  return (above > Math.abs(value) ? above : 0) - (below > 1 ? value * below : 0);
}

/** Takes one contribution of a source. */
type Add = (contribution: number, parameter?: number, degreesOfFreedom?: number) => void;

interface SpotSource extends Source {
  /** Adds nothing where it does not apply. */
  of(spot: SpotContext, add: Add): void;
}

function addRelative(add: Add, value: number, variance?: number): void {
  if (variance !== undefined) add(value * Math.sqrt(variance));
}

/** The sources of a calibrated value's uncertainty. Spots, means, dates and budgets all follow from an entry here. */
export const SOURCES = {
  signal: {
    name: 'signal',
    group: 'random',
    of: ({ measured, scale }, add) =>
      add(measured.standardUncertainty * scale, undefined, measured.degreesOfFreedom ?? Infinity),
  },
  excess: {
    name: 'excess scatter',
    group: 'random',
    of: ({ value, fit }, add) => addRelative(add, value, fit.excessVariance),
  },
  calibration: {
    name: 'calibration',
    group: 'systematic',
    of({ value, beta }, add) {
      for (const { parameter, uncertainty } of beta.components)
        add((-value * uncertainty) / beta.value, parameter);
    },
  },
  accepted: {
    name: 'accepted value',
    group: 'systematic',
    of: ({ value, conversion: { sharedVariance, contentVariance = 0, uraniumVariance = 0 } }, add) =>
      addRelative(add, value, Math.max(sharedVariance - contentVariance - uraniumVariance, 0)),
  },
  content: {
    name: 'internal standard',
    group: 'systematic',
    of: ({ value, conversion }, add) => addRelative(add, value, conversion.contentVariance),
  },
  uranium: {
    name: '238U/235U',
    group: 'systematic',
    of: ({ value, conversion }, add) => addRelative(add, value, conversion.uraniumVariance),
  },
  blank: {
    name: 'blank suppression',
    group: 'systematic',
    // The standard's blank is suppressed alike, which takes back part of the change.
    of({ value, scale, measured, shared }, add) {
      if (typeof shared?.standardBlank !== 'number') return;
      const change = dominantBlank(measured) * scale - value * shared.standardBlank;
      if (change !== 0) add(BLANK_SUPPRESSION * change);
    },
  },
  constants: {
    name: "model's constants",
    group: 'systematic',
    // What a constant does to the standard cancels.
    of: ({ value, measured, shared }, add) =>
      measured.constants?.forEach((change, k) =>
        add(value * (change - (shared?.standardConstants.at(k) ?? change)), k),
      ),
  },
  downHole: {
    name: 'down-hole correction',
    group: 'systematic',
    of: ({ value, measured }, add) =>
      measured.downHole?.changes.forEach((change, k) => add(value * change, k)),
  },
  initial: {
    name: "standard's initial ratio",
    group: 'systematic',
    of({ value, shared }, add) {
      if (shared?.common) add(value * shared.common.initial);
    },
  },
  massBias: {
    name: 'mass bias',
    group: 'systematic',
    of({ value, shared }, add) {
      if (shared?.common) add(value * shared.common.perSister * shared.common.sisterUncertainty);
    },
  },
  bias: {
    name: 'long-term bias',
    group: 'systematic',
    of({ value, shared }, add) {
      if (shared?.bias) add(value * shared.bias);
    },
  },
} satisfies Record<string, SpotSource>;

/** What a mean gains where its spots scatter more than their uncertainties allow. */
export const OVERDISPERSION: Source = { name: 'overdispersion', group: 'random' };
/** What a date gains. For 207Pb/206Pb it holds 238U/235U too. */
export const DECAY_CONSTANTS: Source = { name: 'decay constants', group: 'systematic' };

/** What a line or a mean of points has from their random parts, and what an anchored one gains. */
export const REGRESSION: Source = { name: 'regression', group: 'random' };
export const ANCHOR: Source = { name: 'initial ratio', group: 'systematic' };

export const SPOT_SOURCES: SpotSource[] = Object.values(SOURCES);

export function componentsOf(spot: SpotContext): Component[] {
  const components: Component[] = [];
  let source: SpotSource;
  const add: Add = (contribution, parameter, degreesOfFreedom) => {
    components.push({ source, parameter, contribution, degreesOfFreedom });
  };
  for (source of SPOT_SOURCES) source.of(spot, add);
  return components;
}
