import type { SessionSummary, Spot } from '../result.ts';
import type { MeasuredSpot, SessionPlan } from '../steps.ts';
import { calibrateSpot } from '../calibrate/calibrate-spot.ts';
import { describeCalibrations } from './describe-calibration.ts';
import { fitSession } from '../calibrate/fit-session.ts';
import { MaterialTally } from './material-tally.ts';
import { placeSpots } from '../calibrate/place-spots.ts';
import { materialWarnings } from './material-warnings.ts';
import { fitWarnings, SpotWatch } from './session-warnings.ts';

export interface CombineOptions<Measured> {
  /** Gets each calibrated spot, in order of time. */
  onSpot: (spot: Spot, measured: Measured) => void;
  /** False leaves the unknowns out of `materials`, so that memory does not grow with their number. */
  averageUnknowns?: boolean;
}

/**
 * The last step. It passes twice over the measured spots, which must be in order of `time`, and keeps only the
 * reference materials' numbers, so they may come from a disk or a database.
 */
export function combineSpots<Measured extends MeasuredSpot>(
  spots: Iterable<Measured>,
  plan: SessionPlan,
  { onSpot, averageUnknowns = true }: CombineOptions<Measured>,
): SessionSummary {
  const session = fitSession(spots, plan);
  const tallies = new Map<string, MaterialTally>();
  const watch = new SpotWatch();
  for (const placed of placeSpots(spots, plan)) {
    const { key, known, name } = placed.identity;
    if (!tallies.has(key) && (averageUnknowns || known !== null)) tallies.set(key, new MaterialTally(placed));
    const tally = tallies.get(key);
    const { spot, values } = calibrateSpot(placed, tally?.name ?? name, session, plan);
    if (!spot.excluded) tally?.add(spot, values);
    watch.add(spot, placed, plan);
    onSpot(spot, placed.spot);
  }
  const materials = [...tallies.values()].map((tally) => tally.result(session, plan));
  return {
    timeBasis: plan.timeBasis,
    calibrations: describeCalibrations(session, plan),
    references: plan.references,
    materials,
    warnings: [
      ...materialWarnings(materials, plan),
      ...watch.warnings(plan),
      ...fitWarnings(session, plan),
      ...session.warnings,
      ...plan.warnings,
    ],
  };
}
