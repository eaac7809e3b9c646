import { readFileSync, statSync } from 'node:fs';
import { findInputs, type Input, realPathOf, STDIN } from '@ratio-uncertainty/batch/files';
import { invalidOption } from 'ratio-uncertainty/internal/common';
import { readSignals } from 'ratio-uncertainty/internal/formats';

type Paths = readonly (string | undefined)[];

const filesAmong = (paths: Paths) => paths.filter((path) => path !== undefined && path !== STDIN) as string[];

const LARGEST_OUTPUT_CHECKED = 64 << 20;
/** Our own CSV and JSON, which are known by their first bytes. */
const OWN_OPENING = /^(\{|file,)/;

/** An earlier result may be replaced, but not a readable export. Results can look like a plain table without times. */
async function refuseIfExport(path: string): Promise<void> {
  let isExport = false;
  try {
    const status = statSync(path);
    if (!status.isFile() || status.size > LARGEST_OUTPUT_CHECKED) return;
    const bytes = readFileSync(path);
    if (OWN_OPENING.test(bytes.toString('latin1', 0, 16))) return;
    const [{ format, timeStated }] = await readSignals({ name: path, bytes });
    isExport = timeStated || format !== 'plain-table';
  } catch {
    // It does not exist, or is no export.
  }
  if (isExport)
    throw invalidOption(`${path} holds measured signals, and would be overwritten. Choose another output.`);
}

/**
 * The files that the arguments stand for. A walk passes over the run's `outputs`, and over `companions`, which it
 * reads for another purpose. Refuses an output that would overwrite an input, any other export, or another output.
 */
export async function inputsFrom(paths: string[], outputs: Paths, companions: Paths = []): Promise<Input[]> {
  const written = filesAmong(outputs).map(realPathOf);
  if (new Set(written).size < written.length) throw invalidOption('Two outputs have the same path.');
  if (written.length > 0) {
    const clash = filesAmong([...paths, ...companions]).find((path) => written.includes(realPathOf(path)));
    if (clash !== undefined)
      throw invalidOption(`${clash} is both an input and an output. Choose another output.`);
  }
  if ([...paths, ...companions].filter((path) => path === STDIN).length > 1) {
    throw invalidOption('Standard input (-) can be read only once.');
  }
  for (const path of filesAmong(outputs)) await refuseIfExport(path);
  return findInputs(paths, { skip: [...outputs, ...companions] });
}
