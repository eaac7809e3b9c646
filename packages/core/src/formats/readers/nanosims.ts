import { note, RatioUncertaintyError } from '../../common/errors.ts';
import type { Format } from '../format.ts';
import { checkChannels, checkSize, LIMITS } from '../limits.ts';
import { cellsOf, type GivenColumn, readBlock } from '../sweeps/block.ts';
import { truncated, unknownFormat } from '../sweeps/truncation.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { filledLines } from '../text/lines.ts';

/** `B = 1435.746 : R = 310.697 : M=12.000 (12C ) : Tc = 190.608 ms` gives the mass and the species. */
const TITLE = /^[\s"]*B\s*=[^:]{0,30}:\s*R\s*=[^:]{0,30}:\s*M\s*=\s*([\d.,]+)\s*(?:\(([^:]{0,60})\))?/i;
const RAW =
  'The file states no dead time, and none is corrected for unless you give `deadTimeSeconds` and `dwellSeconds`.';

/** Cameca NanoSIMS `.is_txt`: for each species a title, `X` and `Y`, and rows of seconds and counts. */
export const nanoSims: Format = {
  name: 'nanosims-is-txt',
  read({ bytes, opening }) {
    if (!opening.some(({ text }) => TITLE.test(text))) return null;
    checkSize(bytes, LIMITS.textTableBytes);
    const lines = [...filledLines(bytes)];
    const titles = lines.flatMap(({ text }, i) => (TITLE.test(text) ? i : []));
    checkChannels(titles.length);
    const blocks = titles.map((at, t) => {
      const [, mass, species = ''] = TITLE.exec(lines[at].text) ?? [];
      const [title, first, next] = [
        lines.at(at + 1),
        lines.at(at + 2),
        lines.at(titles.at(t + 1) ?? Infinity),
      ];
      if (!title || !first) throw truncated(`no counts follow line ${lines[at].number}`);
      const margin = Math.max(cellsOf(first).findIndex(Boolean), 0);
      const columns = new Array<GivenColumn>(margin).fill(['', 'other']);
      return readBlock(bytes, { title, first, next }, [
        ...columns,
        ['X', 'time'],
        [species.trim() || mass, 'channel'],
      ]);
    });
    const untitled = lines.slice(0, titles[0]).find((line) => cellsOf(line).join('') === 'XY');
    if (untitled) throw unknownFormat(`The counts below line ${untitled.number} follow no species' title.`);
    if (blocks.some(({ runs }) => runs))
      throw new RatioUncertaintyError(
        'MALFORMED_TABLE',
        'The time starts again without the title of another species above it.',
      );
    const channels = blocks.map((block) => block.channels[0]);
    const uneven = channels.findIndex(({ values }) => values.length !== channels[0].values.length);
    if (uneven >= 0) {
      const cause = `${channels[uneven].label} has ${channels[uneven].values.length} cycles, up to line ${blocks[uneven].lastLine}, but ${channels[0].label} has ${channels[0].values.length}`;
      throw uneven === blocks.length - 1
        ? truncated(cause)
        : new RatioUncertaintyError('MALFORMED_TABLE', `${cause}.`);
    }
    const heading = opening.find(({ text }) => /^[\s"]*sample *:/i.test(text));
    const [name = '', ...rest] = heading ? cellsOf(heading).filter(Boolean) : [];
    const sample = name.replace(/^sample *: */i, '');
    return [
      {
        seconds: blocks[0].seconds,
        channels,
        warnings: [...blocks.flatMap(({ warnings }) => warnings), note('DEAD_TIME_UNCORRECTED', RAW)],
        sample: /^not_used$/i.test(sample) ? null : sample,
        acquired: rest.length > 0 ? parseAcquisitionTime(rest[rest.length - 1]) : null,
        unit: 'counts',
        unitInferred: true,
        isSteady: true,
      },
    ];
  },
};
