import {
  formatInterval,
  formatMeasurement,
  formatNumber,
  formatPercent,
} from 'ratio-uncertainty/internal/common';
import type { Analysis, AnalyzeResult, RatioResult } from 'ratio-uncertainty/internal/signal';
import { badge, table, type Column } from '../html/blocks.ts';
import type { Content, Markup } from '../svg/index.ts';

export function relativeUncertaintyText({ value, standardUncertainty }: RatioResult): string {
  return value && standardUncertainty !== null
    ? formatPercent(standardUncertainty / Math.abs(value), 2)
    : '–';
}

export function degreesOfFreedomText({ value, degreesOfFreedom }: RatioResult): string {
  if (value === null) return '–';
  return degreesOfFreedom === null ? '∞' : formatNumber(degreesOfFreedom, 3);
}

const measurementText = (ratio?: RatioResult) =>
  ratio ? formatMeasurement(ratio.value, ratio.standardUncertainty) : '–';

/** The ratios of one analysis. */
export function ratioTable({ ratios }: Analysis, confidence: number, caption: string): Markup {
  const layout: Column<RatioResult>[] = [
    { heading: 'Ratio', cell: ({ name }) => name },
    { heading: 'Value ± 1s', cell: measurementText, numeric: true },
    { heading: 'Relative 1s', cell: relativeUncertaintyText, numeric: true },
    { heading: `${formatPercent(confidence)} interval`, cell: formatInterval, numeric: true },
    { heading: 'Degrees of freedom', cell: degreesOfFreedomText, numeric: true },
  ];
  return table(caption, layout, ratios);
}

/** The net means of one analysis. */
export function channelTable({ channels }: Analysis, caption: string): Markup {
  const layout: Column<Analysis['channels'][number]>[] = [
    { heading: 'Channel', cell: ({ label }) => label },
    {
      heading: 'Net mean ± 1s',
      cell: ({ net }) => formatMeasurement(net.value, net.standardUncertainty),
      numeric: true,
    },
    {
      heading: 'Blank mean',
      cell: ({ blankMean }) => (blankMean === null ? '–' : formatNumber(blankMean)),
      numeric: true,
    },
    { heading: 'Unit', cell: ({ unit }) => unit },
  ];
  return table(caption, layout, channels);
}

function warningBadge({ warnings }: Analysis): Content {
  const count = warnings.filter(({ note }) => !note).length;
  return count === 0 ? 'none' : badge('warning', String(count));
}

/** One row for each of the analyses at `indices`. `nameCell` gives the name of one, as a link or a button. */
export function spotsTable(
  result: AnalyzeResult,
  indices: readonly number[],
  nameCell: (index: number) => Content,
): Markup {
  const { analyses, provenance } = result;
  const ratioColumns = provenance.options.ratios.map((name, ratio): Column<number> => ({
    heading: `${name} ±\u00a01s`,
    cell: (index) => measurementText(analyses[index].ratios.at(ratio)),
    numeric: true,
  }));
  const layout: Column<number>[] = [
    { heading: 'Spot', cell: (index) => String(index + 1) },
    { heading: 'Name', cell: nameCell },
    ...ratioColumns,
    { heading: 'Warnings', cell: (index) => warningBadge(analyses[index]), numeric: true },
  ];
  return table('Ratios of net means, not calibrated', layout, indices);
}
