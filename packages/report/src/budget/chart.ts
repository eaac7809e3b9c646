import { formatNumber } from 'ratio-uncertainty/internal/common';
import type { BudgetEntry } from 'ratio-uncertainty/internal/uncertainty';
import { formatShare } from '../document/wording.ts';
import * as svg from '../svg/index.ts';

const MOST_ROWS = 30;
const HALF_THICKNESS = 0.35;

export interface BudgetChartOptions extends svg.FigureOptions {
  /** Names the figure for screen readers and in a saved file. */
  title: string;
  /** Of the output. */
  unit?: string;
}

interface Row {
  name: string;
  /** `null` for a row that has a share of the variance but no sign. */
  contribution: number | null;
  share: number;
}

/** A bar for each uncertain input's signed contribution, labelled with its share of the variance. */
export function budgetChart(
  entries: readonly BudgetEntry[],
  { title, unit, width }: BudgetChartOptions,
): svg.Markup {
  const rows = rowsOf(entries);
  const reach = 1.08 * Math.max(0, ...rows.map(({ contribution }) => Math.abs(contribution ?? 0))) || 1;
  const legend: svg.LegendEntry[] = [
    { label: 'a larger input raises the result', color: svg.seriesColor(0), mark: 'area', opacity: 0.9 },
    { label: 'lowers it', color: svg.seriesColor(1), mark: 'area', opacity: 0.9 },
  ];
  const shares = rows.map(({ name, share }) => `${name} ${formatShare(share)}`);
  return svg.chart(
    {
      width,
      title,
      description: `Shares of the variance: ${shares.join(', ')}.`,
      x: { label: `Contribution (1s)${unit ? `, ${unit}` : ''}`, domain: [-reach, reach] },
      y: { categories: rows.map(({ name }) => name) },
      legend,
    },
    (plot) => [svg.rule(plot, { x: 0 }), rows.map((row, place) => drawRow(plot, row, place))],
  );
}

function rowsOf(entries: readonly BudgetEntry[]): Row[] {
  const uncertain = entries.filter(({ standardUncertainty }) => standardUncertainty > 0);
  if (uncertain.length === 0) return [{ name: 'all inputs are exact', contribution: null, share: 0 }];
  const rest = uncertain.length > MOST_ROWS ? uncertain.slice(MOST_ROWS - 1) : [];
  const rows: Row[] = uncertain.slice(0, uncertain.length - rest.length);
  const total = (shares: number[]) => shares.reduce((sum, share) => sum + share, 0);
  if (rest.length > 0) {
    rows.push({
      name: `${rest.length} smaller inputs`,
      contribution: null,
      share: total(rest.map(({ share }) => share)),
    });
  }
  const correlations = total(uncertain.map(({ correlationShare }) => correlationShare));
  if (correlations !== 0) rows.push({ name: 'correlations', contribution: null, share: correlations });
  return rows;
}

function drawRow(plot: svg.Plot, { name, contribution, share }: Row, place: number) {
  const raises = contribution !== null && contribution > 0;
  const bar = (end: number) => ({
    x: [0, end] as const,
    y: [place - HALF_THICKNESS, place + HALF_THICKNESS] as const,
    tooltip: `${name}: ${formatNumber(end, 2)}`,
  });
  return [
    contribution ? svg.bars(plot, [bar(contribution)], { color: svg.seriesColor(raises ? 0 : 1) }) : null,
    // The label stands on the empty side of the axis, where there is always room.
    svg.label(plot, { x: 0, y: place }, formatShare(share), {
      anchor: raises ? 'end' : 'start',
      dx: raises ? -6 : 6,
      color: svg.color('muted'),
    }),
  ];
}
