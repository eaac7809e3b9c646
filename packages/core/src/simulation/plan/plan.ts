import * as z from 'zod/mini';
import { invalidOption } from '../../common/errors.ts';
import { resultHeader } from '../../common/provenance.ts';
import { formatNumber } from '../../common/rounding.ts';
import { validate } from '../../common/validate.ts';
import { fitRecord } from '../fit/result.ts';
import { ratiosOf } from '../scenario/check.ts';
import { loadScenario, resolveScenario, type ScenarioSource } from '../scenario/load.ts';
import { refuse } from '../scenario/refuse.ts';
import type { Scenario } from '../scenario/schema.ts';
import { trueCps } from '../scenario/shape.ts';
import { simulateShape, studyOf } from '../study/options.ts';
import { type Execution, runStudy } from '../study/simulate.ts';
import { precisionOf, varianceModels } from './precision.ts';
import type { DwellPlan, PlanSetting } from './result.ts';
import {
  FEWEST_PLANNED_SWEEPS,
  type Setting,
  settingAt,
  shortestSetting,
  type Splitter,
  withSweeps,
} from './search.ts';
import { bestSplit, countsAtOnce, dwellsOf } from './split.ts';
import { planWarnings } from './warnings.ts';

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
  if (fault) throw invalidOption(`mostSeconds: ${fault}`);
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

/**
 * Finds the split of the dwell time and the shortest duration that give every ratio the wanted precision, and checks
 * them by simulation. The sweep time and the blank stay as they are.
 */
export async function plan(
  source: ScenarioSource,
  options: PlanOptions = {},
  execution: Execution = {},
): Promise<DwellPlan> {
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
  return {
    ...result,
    warnings: [...planWarnings(result), ...(fit?.warnings ?? []), ...warnings.filter(({ note }) => !note)],
  };
}
