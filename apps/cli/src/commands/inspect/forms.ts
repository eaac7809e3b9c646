import type { RecordLayout } from '@ratio-uncertainty/batch/records';
import { formatNumber } from 'ratio-uncertainty/internal/common';
import type { SignalSummary } from 'ratio-uncertainty/internal/signal';
import { plain, textTable, warningLines } from '../../frame/index.ts';

// prettier-ignore
const COLUMNS = [
  'file', 'sample', 'format', 'acquired', 'sweeps', 'firstSeconds', 'lastSeconds',
  'channel', 'unit', 'dwellSeconds', 'dwellSource', 'sum', 'missingCells', 'failure',
];

/** CSV has a row for each channel. */
export const SIGNAL_LAYOUT: RecordLayout<SignalSummary> = {
  listName: 'signals',
  columns: COLUMNS,
  // prettier-ignore
  rows: ({ file, sample, format, acquired, sweeps, firstSeconds, lastSeconds, channels }) =>
    channels.map(({ label, unit, dwellSeconds, dwellSource, sum, missingCells }) => [
      file, sample, format, acquired?.text, sweeps, firstSeconds, lastSeconds,
      label, unit, dwellSeconds, dwellSource, sum, missingCells, null,
    ]),
  failureRow: ({ file, code, message }) => [file, ...COLUMNS.slice(2).map(() => null), `${code}: ${message}`],
};

const DWELL_SOURCES = { file: '', user: ' (given)', inferred: ' (inferred)' };

function unitText({ unit, unitStated, channels }: SignalSummary): string {
  if (unit !== 'unknown') return unitStated ? unit : `${unit} (inferred)`;
  return channels.some((channel) => channel.unit !== 'unknown')
    ? 'differs by channel'
    : 'not stated; give it with --unit';
}

function factTable(signal: SignalSummary): string {
  const { sample, format, acquired, sweeps, firstSeconds, lastSeconds } = signal;
  const span =
    firstSeconds === null || lastSeconds === null
      ? 'without times'
      : `from ${formatNumber(firstSeconds, 13)} to ${formatNumber(lastSeconds, 13)} s`;
  const facts = [
    ['Sample', sample ?? ''],
    ['Format', format],
    ['Acquired', acquired?.text ?? ''],
    ['Sweeps', `${sweeps}, ${span}`],
    ['Unit', unitText(signal)],
  ];
  return textTable(
    facts.filter(([, fact]) => fact !== ''),
    { indent: 2 },
  );
}

function channelTable({ channels }: SignalSummary): string {
  const rows = channels.map(({ label, unit, dwellSeconds, dwellSource, sum, missingCells }) => [
    label,
    unit,
    dwellSeconds && dwellSource
      ? `${formatNumber(1000 * dwellSeconds)} ms${DWELL_SOURCES[dwellSource]}`
      : '-',
    formatNumber(sum, Math.max(7, Math.min(15, sum.toFixed(0).length))),
    missingCells || '',
  ]);
  const header = [
    'Channel',
    'Unit',
    'Dwell',
    'Sum',
    rows.some((row) => row[4]) ? 'Cells without a value' : '',
  ];
  return textTable([header, ...rows], { indent: 2, align: 'lllrr' });
}

export function signalText(signal: SignalSummary): string {
  const blocks = [
    `${plain(signal.file)}\n${factTable(signal)}`,
    channelTable(signal),
    warningLines(signal.warnings, 2),
  ];
  return `${blocks.filter(Boolean).join('\n')}\n`;
}
