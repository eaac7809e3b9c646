import { checkChannels } from '../limits.ts';
import { filledWidth, separatorOf, splitCells } from '../text/cells.ts';
import type { Line } from '../text/lines.ts';
import type { Column } from './columns.ts';
import { givenHeading } from './heading.ts';
import { statedUnit } from './roles.ts';
import { readSweeps, type Sweeps } from './sweeps.ts';

/** What the format says of one column. A `cycle` or an `other` one is not read. */
export type GivenColumn = [label: string, kind: 'time' | 'cycle' | 'channel' | 'computed' | 'other'];

export interface Block {
  /** The line that announces the rows. */
  title: Line;
  first: Line | undefined;
  /** The line after the rows, unless they end the file. */
  next?: Line;
}

export const cellsOf = ({ text }: Line): string[] => splitCells(text, separatorOf(text));
export const widthOf = (line: Line): number => filledWidth(cellsOf(line));

/** Reads rows that are only a part of their file, or whose columns the format and not a line of labels defines. */
export function readBlock(bytes: Uint8Array, { title, first, next }: Block, given: GivenColumn[]): Sweeps {
  checkChannels(given.length);
  const labels = given.map(([label]) => label || 'unnamed');
  const heading = givenHeading(
    labels,
    separatorOf((first ?? title).text),
    title,
    next && first && first.start >= next.start ? undefined : first,
  );
  const ofKind = (wanted: GivenColumn[1]) =>
    given.flatMap(([label, kind], index): Column[] =>
      kind === wanted ? [{ index, label, description: label, role: 'intensity', species: null }] : [],
    );
  const time = ofKind('time').at(0);
  return readSweeps(bytes.subarray(0, next?.start), heading, {
    columns: {
      time: time ? { ...time, perSecond: 1 } : null,
      counter: ofKind('cycle').at(0) ?? null,
      channels: ofKind('channel').map((column) => ({ ...column, unit: statedUnit(column.label) })),
      computed: ofKind('computed'),
    },
  });
}
