import { RatioUncertaintyError } from '../../common/errors.ts';
import type { Format, Reading } from '../format.ts';
import { truncated } from '../sweeps/truncation.ts';
import { filledWidth, rowsOf, type Row } from '../text/cells.ts';
import { numberReaderFor, type NumberReader } from '../text/numbers.ts';
import { KeyedSamples } from './keyed-samples.ts';

const KEYS = /(?:^|[\t,;])"? *mainruns *"?([\t,;])/i;
const isMainRuns = (cell: string) => /^mainruns$/i.test(cell);

/**
 * Qtegra with many samples, in columns or in rows. Four keys identify a value: `MainRuns`, the sweep's number, the
 * isotope and the quantity.
 */
export const qtegraMultisample: Format = {
  name: 'qtegra-multisample',
  read({ bytes, opening }) {
    const keyLine = opening.find(({ text }) => KEYS.test(text));
    if (!keyLine) return null;
    const separator = KEYS.exec(keyLine.text)?.[1] ?? ',';
    const rows = () => rowsOf(bytes, separator, keyLine);
    const numbers = numberReaderFor(rows(), separator);
    const [first] = rows();
    if (first.cells.filter(isMainRuns).length > 1) return samplesInRows(rows(), numbers);
    return samplesInColumns([...rowsOf(bytes.subarray(0, keyLine.start), separator)], rows(), numbers);
  },
};

/** Two lines name the samples, and each later line has the four keys and a value for every sample. */
function samplesInColumns(titles: Row[], rows: Iterable<Row>, numbers: NumberReader): Reading[] {
  const [names, identifiers] = titles
    .filter(({ cells }) => cells[0] === '' && filledWidth(cells) > 4)
    .slice(-2) as (Row | undefined)[];
  if (!names)
    throw new RatioUncertaintyError('MALFORMED_TABLE', 'No line above the values names the samples.');
  const width = filledWidth(names.cells);
  const samples = new KeyedSamples(numbers);
  for (let i = 4; i < width; i++) samples.addSample(names.cells[i], identifiers?.cells[i]);
  let usual: number | undefined;
  for (const row of rows) {
    const { cells, line } = row;
    checkWidth(row, width, (usual ??= cells.length));
    const place = isMainRuns(cells[0]) ? samples.place(cells[1], cells[2], cells[3], line) : null;
    if (place) for (let i = 4; i < width; i++) samples.set(i - 4, place, cells[i], line);
  }
  return samples.readings();
}

/** The first four lines hold the keys, and each later line is a sample. */
function samplesInRows(rows: Generator<Row, undefined>, numbers: NumberReader): Reading[] {
  const keys = [rows.next(), rows.next(), rows.next(), rows.next()].flatMap(({ value }) => value ?? []);
  if (keys.length < 4) throw truncated('it stops within the four lines of keys');
  const [runs, sweeps, isotopes, quantities] = keys.map(({ cells }) => cells);
  const width = filledWidth(runs);
  for (const row of keys) checkWidth(row, width, runs.length);
  const samples = new KeyedSamples(numbers);
  const places = runs.map((run, i) =>
    isMainRuns(run) ? samples.place(sweeps[i], isotopes[i], quantities[i], keys[1].line) : null,
  );
  for (const row of rows) {
    const { cells, line } = row;
    checkWidth(row, width, runs.length);
    const sample = samples.addSample(cells[0], runs[1] === '' ? cells[1] : undefined);
    places.forEach((place, i) => place && samples.set(sample, place, cells[i], line));
  }
  return samples.readings();
}

function checkWidth({ cells, line }: Row, width: number, usual: number): void {
  if (cells.length < Math.max(width, Math.min(usual, width + 1))) {
    throw truncated(`line ${line} stops after ${cells.length} cells, and ${width} are expected`);
  }
  if (filledWidth(cells) > width) {
    throw new RatioUncertaintyError(
      'MALFORMED_TABLE',
      `Line ${line} has more than the ${width} cells expected.`,
    );
  }
}
