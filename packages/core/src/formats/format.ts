import type { Warning } from '../common/errors.ts';
import type { AcquisitionTime, Channel, Signal, Unit } from './signal.ts';
import { findHeading, type Heading } from './sweeps/heading.ts';
import { sweepNumbers } from './sweeps/times.ts';
import { firstFilledLines, type Line } from './text/lines.ts';

const OPENING_LINES = 20;

/** A text file, or one sheet of a workbook written out as text. */
export class SignalText {
  readonly bytes: Uint8Array;
  /** `null` if no line looks like the labels of a table. */
  readonly heading: Heading | null;
  private lines: Line[] | undefined;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.heading = findHeading(bytes);
  }

  /** The first lines that are not blank, for the formats that are not one table. */
  get opening(): Line[] {
    return (this.lines ??= firstFilledLines(this.bytes, OPENING_LINES));
  }
}

/** What a reader found out about one sample. */
export interface Reading {
  seconds: Float64Array | null;
  channels: Channel[];
  warnings: Warning[];
  sample?: string | null;
  acquired?: AcquisitionTime | null;
  /** For the channels that have none of their own. */
  unit?: Unit | null;
  /** Set when units come from knowing the format, not from the file. */
  unitInferred?: boolean;
}

/** One layout of file. To add one, write a file in readers/ and list it in readers/index.ts. */
export interface Format {
  name: string;
  /** Returns `null` if the content is not in this format. */
  read(source: SignalText): Reading[] | null;
}

export function toSignal(file: string, format: string, reading: Reading): Signal {
  const { channels, seconds } = reading;

  for (const channel of channels) if (channel.unit === 'unknown') channel.unit = reading.unit ?? 'unknown';
  const unit = channels.every((channel) => channel.unit === channels[0].unit) ? channels[0].unit : 'unknown';
  return {
    file,
    sample: reading.sample || null,
    format,
    unit,
    unitStated: unit !== 'unknown' && !reading.unitInferred,
    acquired: reading.acquired ?? null,
    seconds: seconds ?? sweepNumbers(channels[0].values.length),
    timeStated: seconds !== null,
    channels,
    warnings: reading.warnings,
  };
}

/** The first group of the first line that matches. */
export function findInLines(lines: readonly string[], pattern: RegExp): string | null {
  for (const line of lines) {
    const match = line.length < 2000 ? pattern.exec(line) : null;
    if (match) return match[1].trim();
  }
  return null;
}
