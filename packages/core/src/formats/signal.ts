import type { Warning } from '../common/errors.ts';

export type Unit = 'cps' | 'counts' | 'volts' | 'unknown';

export interface Channel {
  /** As the file spells it. */
  label: string;
  /** One value a sweep. NaN marks an empty, overflowed or rejected cell. */
  values: Float64Array;
  unit: Unit;
  /** `null` unless the file states it. */
  dwellSeconds: number | null;
  /** Set only where the values are known not to be corrected for it. */
  deadTimeSeconds?: number;
  /** Set only where the values are known not to be corrected for it: the true rate is (value - background) / yield. */
  detector?: { yield: number; background: number };
}

export interface AcquisitionTime {
  /** As the file writes it. */
  text: string;
  /** The instrument's local time, `2020-11-18T14:24:29`, with the date read each way; `null` where it cannot be. */
  dayFirst: string | null;
  /** The same as `dayFirst` when the date leaves no doubt. */
  monthFirst: string | null;
}

/** One sample's sweeps, as read from a file. */
export interface Signal {
  file: string;
  sample: string | null;
  format: string;
  /** The unit that all channels share, or `unknown`. */
  unit: Unit;
  /** False when the unit is inferred from the format. */
  unitStated: boolean;
  acquired: AcquisitionTime | null;
  /** Time of each sweep as written, in seconds; finite and never decreasing. */
  seconds: Float64Array;
  /** False when the file has no times: `seconds` then holds the sweep numbers, from 1. */
  timeStated: boolean;
  channels: Channel[];
  warnings: Warning[];
}

/** One period of firing in a laser log, in seconds on the laser's clock from the log's first entry. */
export interface LaserEvent {
  name: string | null;
  onSeconds: number;
  offSeconds: number;
}
