import { note, warning, type Warning } from '../../common/errors.ts';
import { formatNumber, formatPercent } from '../../common/rounding.ts';
import { LOW_FREQUENCY_FEWEST_SWEEPS } from '../../signal/methods/low-frequency.ts';
import { WEAK_DENOMINATOR } from '../../signal/estimators/two-means.ts';
import type { FittedSpot } from '../fit/result.ts';
import { expectedCps } from '../scenario/shape.ts';
import { studyLayout } from './layout.ts';
import type { Study } from './options.ts';
import type { ChannelStudy, EstimatorSummary, RatioStudy, SimulateResult } from './result.ts';

/** Coverage is called low when it is short by this much, and by three Monte Carlo errors more. */
const COVERAGE_ALLOWANCE = 0.01;

/** A fit is called poor when the spot's uncertainty is off that of its replicates by this factor. */
const FIT_ALLOWANCE = 1.5;
/** A ratio that changes by less than this share is steady. */
const STEADY_RATIO = 1e-6;

function* ofStudy({ scenario, replicates, blockSweeps }: Study): Generator<Warning> {
  const { sweeps, blankSweeps, channels, sweepSeconds, deadTimeSeconds, correctedDeadTimeSeconds } = scenario;
  if (replicates < 2)
    yield warning('TOO_FEW_REPLICATES', 'One replicate has no scatter and no Monte Carlo error.');
  if (sweeps < LOW_FREQUENCY_FEWEST_SWEEPS)
    yield note(
      'METHOD_NOT_APPLICABLE',
      `The low-frequency method needs ${LOW_FREQUENCY_FEWEST_SWEEPS} sweeps, so it is undefined.`,
    );
  if (sweeps < 3 * blockSweeps)
    yield note(
      'TOO_FEW_BLOCKS',
      'The mean of ratios needs 2 blocks of sweeps and the intercept 3; with fewer they are undefined.',
    );
  if (blankSweeps === 0 && channels.some(({ blankCps }) => blankCps > 0))
    yield warning(
      'BLANK_NOT_SUBTRACTED',
      'A channel has blankCps, but blankSweeps is 0, so the blank stays in and shows as bias.',
    );
  if (deadTimeSeconds !== correctedDeadTimeSeconds) {
    const [real, corrected] = [deadTimeSeconds, correctedDeadTimeSeconds].map((time) =>
      formatNumber(time * 1e9),
    );
    yield note(
      'DEAD_TIME_NOT_CORRECTED',
      `The dead time is ${real} ns, but correctedDeadTimeSeconds is ${corrected} ns. The difference shows as bias.`,
    );
  }
  const slow = channels.find(({ dwellSeconds }) => dwellSeconds > sweepSeconds * (1 + 1e-9));
  if (slow)
    yield warning(
      'DWELL_TOO_LONG',
      `The dwellSeconds of ${slow.label} is longer than a whole sweep. Was it meant in milliseconds?`,
    );
  if (scenario.session)
    yield note(
      'FIRST_MATERIAL_ONLY',
      'The study is of one spot of the first material, without drift or excess scatter.',
    );
}

function* ofQuantity(
  study: Study,
  name: string,
  trueValue: number,
  result: EstimatorSummary,
): Generator<Warning> {
  if (trueValue === 0)
    yield note('ZERO_TRUE_VALUE', `${name}: the true value is 0, so the relative figures are undefined.`);
  if (result.scatter === 0)
    yield note('NO_SCATTER', `${name}: all replicates are the same, so coverage is undefined.`);
  if (result.undefinedReplicates === 0) return;
  yield warning(
    'UNDEFINED_REPLICATES',
    `${name}: undefined in ${result.undefinedReplicates} of ${study.replicates} replicates, where the denominator is zero ` +
      'or the detector saturates. The figures leave those out.',
  );
}

function* ofRatio(study: Study, ratio: RatioStudy, denominator: ChannelStudy): Generator<Warning> {
  const { name, trueValue, estimators } = ratio;
  const { coverage, monteCarloError, undefinedReplicates } = estimators.ratioOfMeans;
  yield* ofQuantity(study, name, trueValue, estimators.ratioOfMeans);
  const lost = estimators.meanOfRatios.undefinedReplicates;
  if (lost > undefinedReplicates && study.scenario.sweeps >= 2 * study.blockSweeps)
    yield note(
      'UNDEFINED_REPLICATES',
      `${name}: the mean of ratios and the intercept are undefined in ${lost} of ${study.replicates} replicates, where a ` +
        "sweep's net denominator is zero or negative. Their figures leave those out.",
    );
  if ((denominator.net.relativeScatter ?? 0) > WEAK_DENOMINATOR)
    yield warning(
      'WEAK_DENOMINATOR',
      `${name}: the net mean of ${denominator.label} scatters by more than ${formatPercent(WEAK_DENOMINATOR)}, so a few ` +
        "extreme replicates sway bias and scatter. Go by the coverage, which is that of Fieller's interval.",
    );
  const error = monteCarloError.coverage ?? 1;
  if (coverage !== null && coverage + 3 * error < study.confidence - COVERAGE_ALLOWANCE)
    yield warning(
      'LOW_COVERAGE',
      `${name}: ${formatPercent(study.confidence)} intervals by the ${study.method} method hold the true value in only ` +
        `${formatPercent(coverage, 3)} of spots. Do not trust them for such a signal.`,
    );
}

/** The intercept aims at another value than the other estimators do, unless the ratio is steady. */
function* ofIntercept(
  { scenario }: Study,
  { name, trueValue }: RatioStudy,
  channels: number[],
): Generator<Warning> {
  const [x, y] = channels.map((c) => expectedCps(scenario, scenario.channels[c], 0));
  if (!(y > 0 && Math.abs(x / y - trueValue) > STEADY_RATIO * trueValue)) return;
  yield note(
    'RATIO_VARIES',
    `${name} changes during the signal. The intercept aims at its first value, ${formatNumber(x / y, 5)}, but is ` +
      'judged like the others against the true value of the whole window.',
  );
}

export function studyWarnings(
  study: Study,
  { ratios, channels }: Pick<SimulateResult, 'ratios' | 'channels'>,
): Warning[] {
  const layout = studyLayout(study.scenario);
  return [
    ...ofStudy(study),
    ...layout.ratios.flatMap(({ numerator, denominator }, r) => [
      ...ofRatio(study, ratios[r], channels[denominator]),
      ...ofIntercept(study, ratios[r], [layout.channels[numerator], layout.channels[denominator]]),
    ]),
    ...channels.flatMap(({ label, trueValue, net }) => [...ofQuantity(study, label, trueValue, net)]),
  ];
}

export function* poorFitWarnings(spot: FittedSpot, ratios: readonly RatioStudy[]): Generator<Warning> {
  for (const [r, { name, methods }] of ratios.entries()) {
    const measured = spot.ratios.at(r)?.uncertainties.differencing;
    const simulated = methods.differencing.uncertainty;
    if (!measured || !simulated || Math.max(measured / simulated, simulated / measured) < FIT_ALLOWANCE)
      continue;
    yield warning(
      'POOR_FIT',
      `${name}: the spot's differencing uncertainty (1s) is ${formatNumber(measured, 2)}, but that of the simulated ` +
        `spots is ${formatNumber(simulated, 2)}, so the scenario describes it poorly. Check the windows and dwell times, and fit this ratio alone.`,
    );
  }
}
