import * as z from 'zod/mini';
import { INVALID_OPTION, RatioUncertaintyError, type Warning } from '../../common/errors.ts';
import { resultHeader } from '../../common/provenance.ts';
import { formatNumber, formatPercent } from '../../common/rounding.ts';
import { validate } from '../../common/validate.ts';
import { fitRecord } from '../fit/result.ts';
import { ratiosOf } from '../scenario/check.ts';
import { loadScenario, resolveScenario, type ScenarioSource } from '../scenario/load.ts';
import { refuse } from '../scenario/refuse.ts';
import type { Scenario } from '../scenario/schema.ts';
import { sumOf, trueCps, windowSeconds } from '../scenario/shape.ts';
import { simulateShape, studyOf } from '../study/options.ts';
import { runStudy, type Execution } from '../study/simulate.ts';
import { precisionOf, varianceModels } from './precision.ts';
import type { PlanResult, PlanSetting } from './result.ts';
import {
  FEWEST_PLANNED_SWEEPS,
  settingAt,
  shortestSetting,
  withSweeps,
  type Setting,
  type Splitter,
} from './search.ts';
import { bestSplit } from './split.ts';

const positive = z.number().check(z.positive());
const optionsSchema = z.strictObject({
  /** The relative standard uncertainty (1s) wanted of every ratio. Without it the duration stays. */
  precision: z.optional(
    positive.check(z.refine((share) => share < 1, 'expected a share below 1: 0.5 % is 0.005')),
  ),
  mostSeconds: z.optional(positive),
  leastDwellSeconds: z._default(positive, 0.001),
  keepDwell: z._default(z.boolean(), false),
  ...simulateShape,
});
export type PlanOptions = z.input<typeof optionsSchema>;

/** The simulation contradicts the plan when its scatter is larger by this factor, and by three Monte Carlo errors more. */
const PREDICTION_ALLOWANCE = 1.02;

const dwellsOf = ({ channels }: Scenario): number[] => channels.map(({ dwellSeconds }) => dwellSeconds);

/** Dwell times that do not fit into a sweep one after the other must be those of a multi-collector. */
const countsAtOnce = (scenario: Scenario): boolean =>
  sumOf(dwellsOf(scenario)) > 1.01 * scenario.sweepSeconds;

function checkPlannable(scenario: Scenario, precision: number | undefined, mostSeconds: number): void {
  if (scenario.ratios.length === 0) refuse('ratios', 'a plan needs at least one');
  for (const { name, numerator } of ratiosOf(scenario)) {
    if (trueCps(scenario, scenario.channels[numerator]) > 0) continue;
    refuse(`channels[${numerator}].cps`, `${name} is 0, so it has no relative precision`);
  }
  if (mostSeconds === Infinity) return;
  const shortest = FEWEST_PLANNED_SWEEPS * scenario.sweepSeconds;
  const fault =
    precision === undefined
      ? 'applies only with `precision`'
      : mostSeconds < shortest &&
        `a plan has at least ${FEWEST_PLANNED_SWEEPS} sweeps, which take ${formatNumber(shortest)} s`;
  if (fault) throw new RatioUncertaintyError(INVALID_OPTION, `mostSeconds: ${fault}`);
}

function describe(scenario: Scenario): PlanSetting {
  const { sweeps, sweepSeconds, channels, ratios } = scenario;
  return {
    sweeps,
    seconds: sweeps * sweepSeconds,
    channels: channels.map(({ label, dwellSeconds }) => ({ label, dwellSeconds })),
    ratios: varianceModels(scenario).map((model, r) => ({
      name: ratios[r],
      precision: precisionOf(model, dwellsOf(scenario)),
    })),
  };
}

function withSetting(scenario: Scenario, { sweeps, dwells }: Setting): Scenario {
  const channels = scenario.channels.map((channel, c) => ({ ...channel, dwellSeconds: dwells[c] }));
  return resolveScenario({ ...withSweeps(scenario, sweeps), channels });
}

function* planWarnings({
  provenance,
  reached,
  planned,
  scenario,
  check,
}: Omit<PlanResult, 'warnings'>): Generator<Warning> {
  const { precision = 0, keepDwell, scenario: given } = provenance.options;
  if (reached === false) {
    const worst = planned.ratios.reduce((a, b) => (b.precision > a.precision ? b : a));
    const message =
      `${formatPercent(precision)} is out of reach: ${worst.name} comes to ${formatPercent(worst.precision, 2)} in ` +
      `${formatNumber(planned.seconds, 3)} s, and no longer time that is allowed does much better. It takes more signal, ` +
      'a longer blank, or several spots.';
    yield { code: 'PRECISION_NOT_REACHED', message };
  }
  if (!keepDwell && countsAtOnce(given)) {
    const message =
      'The dwell times add up to more than a sweep, so the channels are taken to be counted at once, and keep theirs.';
    yield { code: 'DWELL_KEPT', message, note: true };
  }
  if (scenario.profileSeconds !== undefined && windowSeconds(scenario) > scenario.profileSeconds) {
    const message =
      `The signal is known for ${formatNumber(scenario.profileSeconds, 3)} s, and is taken to hold its last level after ` +
      'that. If it goes on falling, the precision will be worse.';
    yield { code: 'SIGNAL_EXTRAPOLATED', message };
  }
  for (const [r, { name, precision: predicted }] of planned.ratios.entries()) {
    const { relativeScatter, monteCarloError } = check.ratios[r].estimators.ratioOfMeans;
    const least = (relativeScatter ?? 0) - 3 * (monteCarloError.relativeScatter ?? 0);
    if (least <= PREDICTION_ALLOWANCE * predicted) continue;
    const message = `${name}: the simulation scatters by ${formatPercent(relativeScatter ?? 0, 2)}, not the predicted ${formatPercent(predicted, 2)}. Go by the simulation.`;
    yield { code: 'PLAN_NOT_CONFIRMED', message };
  }
}

/**
 * Finds the split of the dwell time and the shortest duration that give every ratio the wanted precision, and checks
 * them by simulation. The sweep time and the blank stay as they are.
 */
export async function plan(
  source: ScenarioSource,
  options: PlanOptions = {},
  execution: Execution = {},
): Promise<PlanResult> {
  const { precision, mostSeconds, leastDwellSeconds, keepDwell, ...ofStudy } = validate(
    optionsSchema,
    options,
  );
  const { scenario: given, inputs, fit } = await loadScenario(source);
  const longest = mostSeconds ?? Infinity;
  checkPlannable(given, precision, longest);
  const keep: Splitter = () => dwellsOf(given);
  const split: Splitter =
    keepDwell || countsAtOnce(given)
      ? keep
      : (models) => bestSplit(models, dwellsOf(given), leastDwellSeconds);
  const [best, unsplit] = [split, keep].map((splitter) =>
    precision === undefined
      ? settingAt(given, given.sweeps, splitter)
      : shortestSetting(given, precision, longest, splitter),
  );
  if (best.precision === Infinity) refuse('laser', 'no window that is allowed holds any signal');
  const scenario = withSetting(given, best);
  const study = studyOf(scenario, ofStudy);
  const { replicates, ratios, warnings } = await runStudy(study, inputs, execution);
  const result = {
    ...resultHeader(
      { precision, mostSeconds, leastDwellSeconds, keepDwell, ...study, scenario: given },
      inputs,
      study.seed,
    ),
    reached: precision === undefined ? null : best.precision <= precision,
    given: describe(given),
    planned: describe(scenario),
    secondsWithGivenDwell:
      unsplit.precision <= (precision ?? -1) ? unsplit.sweeps * given.sweepSeconds : null,
    scenario,
    check: { replicates, ratios },
    ...(fit && { fit: fitRecord(fit) }),
  };
  return { ...result, warnings: [...planWarnings(result), ...(fit?.warnings ?? []), ...warnings] };
}
