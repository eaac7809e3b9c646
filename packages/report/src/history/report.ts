import { type Cell, counted, formatMeasurement, signedPercent } from 'ratio-uncertainty/internal/common';
import type { HistoryResult, HistorySeries } from 'ratio-uncertainty/internal/history';
import * as doc from '../document/blocks.ts';
import { safeName } from '../document/wording.ts';
import { percentText } from '../session/wording.ts';
import { CHART_CAPTION, controlChart } from './control-chart.ts';

const perMil = (size: number) => `${size.toFixed(3)} ‰`;
const sizeOf = ({ unit }: HistorySeries, size: number | null) =>
  unit === '‰' && size !== null ? perMil(size) : percentText(size);

export function historyReport(result: HistoryResult): doc.Report {
  const { series, sessions, warnings, failures, provenance } = result;
  const charts = series.map((own, place) =>
    doc.figure(
      () => controlChart(result, own, { width: doc.HALF_WIDTH }),
      place === 0 ? CHART_CAPTION : '',
      `${safeName(`${own.material} ${own.name}`)}.svg`,
    ),
  );
  const content = [
    doc.table(
      'Check standards over time. All uncertainties are 1s. The bias is what a session adds for them.',
      'llr',
      series,
      [
        ['Material', ({ material }) => material],
        [
          'Value',
          ({ name, unit, scale }) => (unit ? `${name} (${[unit, scale ?? []].flat().join(', ')})` : name),
        ],
        ['Sessions', (own) => String(own.sessions)],
        ['Mean', ({ mean, meanUncertainty }) => formatMeasurement(mean, meanUncertainty)],
        ['Offset', ({ offset, unit }) => (unit === '‰' ? perMil(offset) : signedPercent(offset))],
        ['Between sessions', (own) => sizeOf(own, own.betweenSessions)],
        ['Bias', (own) => sizeOf(own, own.bias)],
      ],
    ),
    doc.messages(warnings, failures),
    doc.section('Control charts', doc.columns(charts)),
  ];
  return {
    title: 'History of the check standards',
    subtitle: counted(sessions.length, 'session'),
    provenance,
    content,
  };
}

const sizeColumns = (
  kind: string,
  isOfKind: (own: HistorySeries) => boolean,
): doc.Column<HistorySeries, Cell>[] => [
  [`${kind}Offset`, (own) => (isOfKind(own) ? own.offset : null)],
  [`${kind}BetweenSessions1s`, (own) => (isOfKind(own) ? own.betweenSessions : null)],
  [`${kind}Bias1s`, (own) => (isOfKind(own) ? own.bias : null)],
];

export const historyRows = ({ series }: HistoryResult): Cell[][] =>
  doc.tabulate<HistorySeries, Cell>(series, [
    ...doc.fieldColumns<HistorySeries>('material', 'name', 'unit', 'sessions', 'mean'),
    ['mean1s', ({ meanUncertainty }) => meanUncertainty],
    ['accepted', ({ accepted }) => accepted.value],
    ...sizeColumns('relative', (own) => own.unit !== '‰'),
    ...(series.some(({ unit }) => unit === '‰') ? sizeColumns('perMil', (own) => own.unit === '‰') : []),
  ]);
