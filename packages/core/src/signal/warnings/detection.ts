import { note, type Warning, warning } from '../../common/errors.ts';
import { formatNumber } from '../../common/rounding.ts';
import { counted, formatSeconds, listed } from '../../common/wording.ts';
import type { Ablation } from '../detection/ablations.ts';
import type { LogMatch } from '../detection/laser-log.ts';
import type { SweepRange } from '../sweeps.ts';

/** Below this contrast, what looks like a blank may be a weaker part of the sample. */
const DOUBTFUL_CONTRAST = 5;

export function takenWholeWarning(pulses: number, lacksBlank: boolean): Warning {
  const seen = pulses > 0 ? `only ${counted(pulses, 'short pulse')}` : 'no rise from a background';
  const message = `No ablation was found (${seen}), so the run is taken whole, as a steady signal. If that is wrong, give \`signal\`.`;
  return lacksBlank ? warning('STEADY_SIGNAL', message) : note('STEADY_SIGNAL', message);
}

export function noBlankWarning(): Warning {
  return warning(
    'NO_BLANK',
    'No blank was found, so none is subtracted. Give `blank` or `blankFile` if there is one.',
  );
}

export function automaticBlankWarnings({ ownBlank, contrast }: Ablation): Warning[] {
  const warnings: Warning[] = [];
  if (!ownBlank) {
    const message =
      'There is no clean background just before this ablation, so the blank comes from the nearest one in the file.';
    warnings.push(warning('BLANK_BORROWED', message));
  }
  if (contrast < DOUBTFUL_CONTRAST) {
    const message = `The signal is at most ${formatNumber(contrast, 2)} times what was taken as its blank. Check that the laser was off then, or give \`blank\`.`;
    warnings.push(warning('HIGH_BLANK', message));
  }
  return warnings;
}

export function pulseNotes(seconds: Float64Array, pulses: readonly SweepRange[]): Warning[] {
  if (pulses.length === 0) return [];
  const times = listed(pulses.map(({ start }) => formatSeconds(seconds[start])));
  const message = `Left out as cleaning shots or stray particles: ${counted(pulses.length, 'short pulse')}, at ${times} s.`;
  return [note('PULSE_SKIPPED', message)];
}

/** What holds for every ablation of a file that was matched to a laser log. */
export function laserLogWarnings(
  seconds: Float64Array,
  { offsetSeconds, outside, unlogged }: LogMatch,
): Warning[] {
  const message = `The laser log's first entry lies at ${formatSeconds(offsetSeconds)} s in this file.`;
  const warnings: Warning[] = [note('LASER_LOG_MATCHED', message)];
  if (outside > 0)
    warnings.push(
      warning('LASER_LOG_OUTSIDE', `The laser log has ${counted(outside, 'ablation')} outside this file.`),
    );
  if (unlogged.length > 0) {
    const times = listed(unlogged.map(({ body }) => formatSeconds(seconds[body.start])));
    warnings.push(
      warning(
        'ABLATION_NOT_LOGGED',
        `Left out, because the laser log does not have it: the signal at ${times} s.`,
      ),
    );
  }
  return warnings;
}

export function windowFromLogWarning(): Warning {
  const message =
    "The signal shows no single ablation for this entry of the laser log, so the window comes from the log's times.";
  return warning('WINDOW_FROM_LOG', message);
}
