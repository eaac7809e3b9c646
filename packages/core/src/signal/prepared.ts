import type { Channel, Signal } from '../formats/signal.ts';
import type { DwellSource } from './result.ts';

export interface PreparedChannel extends Channel {
  dwellSource: DwellSource | null;
}

/** A signal with the user's unit and dwell times filled in, and the detector corrected for. */
export interface PreparedSignal extends Signal {
  channels: PreparedChannel[];
}
