import { formatNumber } from '../../common/rounding.ts';
import { findRatio, type RatioChannels } from '../../signal/ratio-names.ts';
import { flickerMatrix, correlationOf, mixingFactor } from './correlation.ts';
import { inField, refuse } from './refuse.ts';
import { SCENARIO_LIMITS, type Scenario } from './schema.ts';
import { expectedSignal, trueCps, windowSeconds } from './shape.ts';

const CORRELATION_TOLERANCE = 1e-6;
/** Past this share of the time dead, a correction magnifies noise more than tenfold. */
const MOST_CORRECTED_SHARE = 0.9;

export const labelsOf = ({ channels }: Scenario): string[] => channels.map(({ label }) => label);

export function ratiosOf(scenario: Scenario): RatioChannels[] {
  return scenario.ratios.map((name, r) => inField(`ratios[${r}]`, () => findRatio(labelsOf(scenario), name)));
}

/** All the sweeps of a spot. */
export const spotSweeps = ({ blankSweeps, gapSweeps, sweeps, tailSweeps }: Scenario): number =>
  blankSweeps + gapSweeps + sweeps + tailSweeps;

/** Refuses what is impossible though each field is in its range. */
export function checkScenario(scenario: Scenario): void {
  if (spotSweeps(scenario) * scenario.channels.length > SCENARIO_LIMITS.countsPerSpot) {
    refuse('sweeps', `all sweeps times channels may be at most ${SCENARIO_LIMITS.countsPerSpot}`);
  }
  checkLaser(scenario);
  checkCorrelation(scenario);
  const labels = labelsOf(scenario).map((label) => label.trim().toLowerCase());
  scenario.channels.forEach((channel, c) => {
    if (labels.indexOf(labels[c]) < c) refuse(`channels[${c}].label`, `${channel.label} is there twice`);
    if (1 + channel.slopePerSecond * windowSeconds(scenario) < -Number.EPSILON) {
      refuse(`channels[${c}].slopePerSecond`, 'the signal would fall below zero within its window');
    }
    checkRates(scenario, c, expectedSignal(scenario, channel));
  });
  ratiosOf(scenario).forEach(({ name, numerator, denominator }, r) => {
    if (numerator === denominator) refuse(`ratios[${r}]`, `${name} divides a channel by itself`);
    if (trueCps(scenario, scenario.channels[denominator]) > 0) return;
    refuse(`channels[${denominator}].cps`, `the denominator of ${name} has no signal in the window`);
  });
}

/** `netCps` are the expected rates of channel `c`. */
export function checkRates(scenario: Scenario, c: number, netCps: Float64Array): void {
  const { cps, blankCps, dwellSeconds, decayPerSecond } = scenario.channels[c];
  const peak = netCps.reduce((most, rate) => Math.max(most, rate), 0) + blankCps;
  // A mean at the limit may pass it by the rounding of its product.
  const most = (SCENARIO_LIMITS.meanCount * (1 + 1e-12)) / dwellSeconds;
  if (!(peak <= most)) {
    const field =
      blankCps > most ? 'blankCps' : cps <= most && decayPerSecond !== 0 ? 'decayPerSecond' : 'cps';
    refuse(`channels[${c}].${field}`, 'a sweep would expect more than 1e9 counts, which is the limit');
  }
  const counted = peak / (1 + peak * scenario.deadTimeSeconds);
  if (counted * scenario.correctedDeadTimeSeconds > MOST_CORRECTED_SHARE) {
    refuse(
      'correctedDeadTimeSeconds',
      `at the ${formatNumber(peak)} cps of channels[${c}] the detector is saturated`,
    );
  }
}

function checkLaser({ laser, gapSweeps, sweepSeconds }: Scenario): void {
  const earliest = -gapSweeps * sweepSeconds;
  const { onSeconds = earliest, offSeconds = Infinity } = laser;
  if (onSeconds < earliest - 1e-9) {
    refuse(
      'laser.onSeconds',
      `the laser cannot start before the blank ends, at ${formatNumber(earliest)} s; raise gapSweeps`,
    );
  }
  if (offSeconds <= onSeconds) refuse('laser.offSeconds', 'the laser must stop after it starts');
}

function checkCorrelation(scenario: Scenario): void {
  const { correlation } = scenario.flicker;
  const count = scenario.channels.length;
  if (
    typeof correlation !== 'number' &&
    [correlation, ...correlation].some(({ length }) => length !== count)
  ) {
    refuse('flicker.correlation', `expected ${count} rows of ${count} numbers, one for each channel`);
  }
  const wanted = flickerMatrix(scenario, [...scenario.channels.keys()]);
  const possible = correlationOf(mixingFactor(wanted));
  if (
    wanted.every((row, a) =>
      row.every((value, b) => Math.abs(value - possible[a][b]) < CORRELATION_TOLERANCE),
    )
  )
    return;
  refuse(
    'flicker.correlation',
    typeof correlation === 'number'
      ? `${count} channels cannot all be correlated below ${formatNumber(-1 / (count - 1))}`
      : 'not a correlation matrix, which is symmetric and positive semidefinite with 1 on its diagonal',
  );
}
