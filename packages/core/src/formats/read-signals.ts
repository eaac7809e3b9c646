import { RatioUncertaintyError } from '../common/errors.ts';
import type { InputFile } from '../common/provenance.ts';
import { textBytes } from './decode.ts';
import { toSignal } from './format.ts';
import { FORMATS } from './readers/index.ts';
import type { Signal } from './signal.ts';
import { findHeading } from './table/heading.ts';

/** Reads the samples in an instrument's export. The format is told from the content, never from the name. */
export async function readSignals(file: InputFile): Promise<Signal[]> {
  const bytes = await Promise.resolve(textBytes(file.bytes));
  const source = { bytes, heading: findHeading(bytes) };
  for (const format of FORMATS) {
    const readings = format.read(source);
    if (readings) return readings.map((reading) => toSignal(file.name, format.name, reading));
  }
  throw new RatioUncertaintyError('UNKNOWN_FORMAT', 'No table of sweeps was found.');
}
