import type { Channel, Signal } from '../formats/signal.ts';
import type { DwellSource } from './result.ts';

export interface PreparedChannel extends Channel {
  dwellSource: DwellSource | null;
  /** Stands in for a computed column, or for the 1 that it is divided by. It has no blank. */
  isComputed?: boolean;
}

/** A signal with the user's unit and dwell times filled in, and the detector corrected for. */
export interface PreparedSignal extends Signal {
  channels: PreparedChannel[];
}
