import { type Cell, formatNumber } from 'ratio-uncertainty/internal/common';
import type { SignalSummary } from 'ratio-uncertainty/internal/signal';
import { type Block, type Column, facts, messages, section, table } from '../document/blocks.ts';
import { NONE } from '../document/wording.ts';

// prettier-ignore
export const INSPECTION_COLUMNS = [
  'file', 'sample', 'format', 'acquired', 'sweeps', 'firstSeconds', 'lastSeconds',
  'channel', 'unit', 'dwellSeconds', 'dwellSource', 'sum', 'missingCells', 'failure',
];

/** CSV has a row for each channel, and then one with the unit `computed` for each such column. */
// prettier-ignore
export const inspectionRows = ({ file, sample, format, acquired, sweeps, firstSeconds, lastSeconds, channels, computed }: SignalSummary): Cell[][] =>
  [...channels, ...computed.map((column) => ({ ...column, unit: 'computed', dwellSeconds: null, dwellSource: null }))].map(({ label, unit, dwellSeconds, dwellSource, sum, missingCells }) => [
    file, sample, format, acquired?.text, sweeps, firstSeconds, lastSeconds,
    label, unit, dwellSeconds, dwellSource, sum, missingCells, null,
  ]);

const DWELL_SOURCES = { file: '', user: ' (given)', inferred: ' (inferred)' };

function unitText({ unit, unitStated, channels }: SignalSummary): string {
  if (unit !== 'unknown') return unitStated ? unit : `${unit} (inferred)`;
  return channels.some((channel) => channel.unit !== 'unknown')
    ? 'differs by channel'
    : 'not stated; give it with --unit';
}

type Total = SignalSummary['computed'][number];

const totalColumns = (columns: readonly Total[]): (Column<Total> | false)[] => [
  ['Sum', ({ sum }) => formatNumber(sum, Math.max(7, Math.min(15, sum.toFixed(0).length)))],
  columns.some(({ missingCells }) => missingCells) && [
    'Cells without a value',
    ({ missingCells }) => missingCells || '',
  ],
];

export function inspection(signal: SignalSummary): Block {
  const { file, channels, computed, warnings, sample, format, acquired, sweeps, firstSeconds, lastSeconds } =
    signal;
  const span =
    firstSeconds === null || lastSeconds === null
      ? 'without times'
      : `from ${formatNumber(firstSeconds, 13)} to ${formatNumber(lastSeconds, 13)} s`;
  return section(
    file,
    facts([
      sample !== null && ['Sample', sample],
      ['Format', format],
      acquired && ['Acquired', acquired.text],
      ['Sweeps', `${sweeps}, ${span}`],
      ['Unit', unitText(signal)],
    ]),
    table('', 'lllr', channels, [
      ['Channel', ({ label }) => label],
      ['Unit', ({ unit }) => unit],
      [
        'Dwell',
        ({ dwellSeconds, dwellSource }) =>
          dwellSeconds && dwellSource
            ? `${formatNumber(1000 * dwellSeconds)} ms${DWELL_SOURCES[dwellSource]}`
            : NONE,
      ],
      ...totalColumns(channels),
    ]),
    table('', 'lr', computed, [['Computed column', ({ label }) => label], ...totalColumns(computed)]),
    messages(warnings),
  );
}
