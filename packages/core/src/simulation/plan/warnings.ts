import { note, type Warning, warning } from '../../common/errors.ts';
import { formatNumber, formatPercent } from '../../common/rounding.ts';
import type { Scenario } from '../scenario/schema.ts';
import { flickerOf, windowSeconds } from '../scenario/shape.ts';
import type { DwellPlan } from './result.ts';
import { countsAtOnce } from './split.ts';

/** The simulation contradicts the plan when its scatter is larger by this factor, and by three Monte Carlo errors more. */
const PREDICTION_ALLOWANCE = 1.02;

function* dwellNotes(given: Scenario, scenario: Scenario): Generator<Warning> {
  if (countsAtOnce(given)) {
    const message =
      'The dwell times add up to more than a sweep, so the channels are taken to be counted at once, and keep theirs.';
    yield note('DWELL_KEPT', message);
  }
  const shortened = scenario.channels.filter(
    (channel, c) =>
      flickerOf(scenario, channel) > 0 && channel.dwellSeconds < given.channels[c].dwellSeconds / 2,
  );
  if (shortened.length > 0) {
    const message =
      `The plan more than halves the dwell time of ${shortened.map(({ label }) => label).join(', ')}, and takes flicker ` +
      'to stay as it is. On a real instrument it may grow: check with a spot, or set `leastDwellSeconds`.';
    yield note('DWELL_SHORTENED', message);
  }
}

export function* planWarnings({
  provenance,
  reached,
  planned,
  scenario,
  check,
}: Omit<DwellPlan, 'warnings'>): Generator<Warning> {
  const { precision = 0, keepDwell, scenario: given } = provenance.options;
  if (reached === false) {
    const worst = planned.ratios.reduce((a, b) => (b.precision > a.precision ? b : a));
    const message =
      `${formatPercent(precision)} is out of reach: ${worst.name} comes to ${formatPercent(worst.precision, 2)} in ` +
      `${formatNumber(planned.seconds, 3)} s, and no longer time that is allowed does much better. It takes more signal, ` +
      'a longer blank, or several spots.';
    yield warning('PRECISION_NOT_REACHED', message);
  }
  if (!keepDwell) yield* dwellNotes(given, scenario);
  if (scenario.profileSeconds !== undefined && windowSeconds(scenario) > scenario.profileSeconds) {
    const message =
      `The signal is known for ${formatNumber(scenario.profileSeconds, 3)} s, and is taken to hold its last level after ` +
      'that. If it goes on falling, the precision will be worse.';
    yield warning('SIGNAL_EXTRAPOLATED', message);
  }
  for (const [r, { name, precision: predicted }] of planned.ratios.entries()) {
    const { relativeScatter, monteCarloError } = check.ratios[r].estimators.ratioOfMeans;
    const least = (relativeScatter ?? 0) - 3 * (monteCarloError.relativeScatter ?? 0);
    if (least <= PREDICTION_ALLOWANCE * predicted) continue;
    const message = `${name}: the simulation scatters by ${formatPercent(relativeScatter ?? 0, 2)}, not the predicted ${formatPercent(predicted, 2)}. Go by the simulation.`;
    yield warning('PLAN_NOT_CONFIRMED', message);
  }
}
