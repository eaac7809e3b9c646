import { RatioUncertaintyError, warnIf } from '../../common/errors.ts';
import type { Format } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { cellsOf, type GivenColumn, readBlock } from '../sweeps/block.ts';
import { meaningOf, statedUnit } from '../sweeps/roles.ts';
import { truncated } from '../sweeps/truncation.ts';
import { firstFilledLines } from '../text/lines.ts';

const CAPTION = /^caption *\(\d+\)$/i;

const FEWEST_LINES = 8;

const isIntensity = (label: string) =>
  !label.includes('/') && (meaningOf(label).role === 'intensity' || statedUnit(label) !== null);

/** Nu TIMS "Individual Answers": lines of a key and a value, the last of them `Caption (n)`, then rows without times. */
export const nuTims: Format = {
  name: 'nu-tims-answers',
  read({ bytes, opening }) {
    const start = opening.find(({ text }) => /^[\s"]*number of answers/i.test(text));
    const isBegun = opening.some(({ text }) =>
      /^[\s"]*(?:analysis file name|number of measurements per block)/i.test(text),
    );
    if (!start && isBegun && opening.length < FEWEST_LINES) throw truncated('it stops before the captions');
    if (!start) return null;
    const lines = firstFilledLines(bytes, LIMITS.channels + 2, start);
    const count = lines.slice(1).findIndex((line) => !CAPTION.test(cellsOf(line)[0]));
    if (count < 0)
      throw truncated(`no answers follow the captions, which end on line ${lines[lines.length - 1].number}`);
    const captions = lines
      .slice(1, count + 1)
      .map((line) => cellsOf(line).slice(1).filter(Boolean).join(','));
    if (count === 0 || Number(cellsOf(start)[1]) !== count)
      throw new RatioUncertaintyError(
        'MALFORMED_TABLE',
        `Line ${start.number} does not give the number of captions, ${count}.`,
      );
    const columns = captions.map((label): GivenColumn => [
      label,
      isIntensity(label) ? 'channel' : 'computed',
    ]);
    const sweeps = readBlock(bytes, { title: lines[count], first: lines[count + 1] }, columns);

    const series = [...sweeps.channels, ...sweeps.computed].map(({ values }) => values);
    const empty = [...(series.at(0) ?? []).keys()].filter((row) =>
      series.every((values) => values[row] === 0),
    );
    for (const row of empty) for (const values of series) values[row] = NaN;
    const message = `${empty.length} rows hold only zeros, and are taken as not measured.`;
    sweeps.warnings.push(...warnIf(empty.length > 0, 'MISSING_VALUES', message));
    const name = opening.map(cellsOf).find(([key]) => /^sample name$/i.test(key));
    return [{ ...sweeps, sample: name?.slice(1).filter(Boolean).join(','), isSteady: true }];
  },
};
