import type { Warning } from '../../common/errors.ts';
import type { Result } from '../../common/provenance.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Study } from '../study/options.ts';
import type { SimulateResult } from '../study/result.ts';

/** A way to measure. Every precision is a relative standard uncertainty (1s). */
export interface PlanSetting {
  sweeps: number;
  /** Of the signal window: sweeps times the sweep time. */
  seconds: number;
  channels: { label: string; dwellSeconds: number }[];
  /** From first-order propagation. */
  ratios: { name: string; precision: number }[];
}

export interface DwellPlan extends Result<
  Study & { precision?: number; leastDwellSeconds: number; mostSeconds?: number; keepDwell: boolean }
> {
  /** Whether the planned setting gives every ratio the wanted precision; `null` when none was asked for. */
  reached: boolean | null;
  given: PlanSetting;
  planned: PlanSetting;
  /** The duration that the given dwell times would need; `null` when they cannot reach the precision, or none was asked for. */
  secondsWithGivenDwell: number | null;
  /** The planned setting as a scenario, and its study. */
  scenario: Scenario;
  check: Pick<SimulateResult, 'replicates' | 'ratios'>;
  fit?: SimulateResult['fit'];
  warnings: Warning[];
}
