import { findInputs, realPathOf, STDIN, type Input } from '@ratio-uncertainty/batch/files';
import { usageError } from './results.ts';

type Paths = readonly (string | undefined)[];

const filesAmong = (paths: Paths) => paths.filter((path) => path !== undefined && path !== STDIN) as string[];

/**
 * The files that the arguments stand for. A walk passes over the run's `outputs`, and over `companions`, which it
 * reads for another purpose. Refuses an output that would overwrite an input or another output.
 */
export function inputsFrom(paths: string[], outputs: Paths, companions: Paths = []): Input[] {
  const written = filesAmong(outputs).map(realPathOf);
  if (new Set(written).size < written.length) throw usageError('Two outputs have the same path.');
  if (written.length > 0) {
    const clash = filesAmong([...paths, ...companions]).find((path) => written.includes(realPathOf(path)));
    if (clash !== undefined)
      throw usageError(`${clash} is both an input and an output. Choose another output.`);
  }
  if ([...paths, ...companions].filter((path) => path === STDIN).length > 1) {
    throw usageError('Standard input (-) can be read only once.');
  }
  return findInputs(paths, { skip: [...outputs, ...companions] });
}
