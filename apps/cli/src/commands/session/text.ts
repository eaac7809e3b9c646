import * as tables from '@ratio-uncertainty/report/session';
import type { SessionSummary, Spot } from 'ratio-uncertainty/internal/session';
import { textTable, warningLines, wrap } from '../../frame/index.ts';

/** Nobody reads more in a terminal. */
export const MOST_SPOTS_LISTED = 300;
const VALUES_ACROSS = 5;

function block({ caption, headings, wordColumns, rows }: tables.TextTable): string {
  const align = headings.map((_, column) => (column < wordColumns ? 'l' : 'r')).join('');
  return rows.length > 0 ? wrap(caption) + textTable([headings, ...rows], { align, indent: 2 }) : '';
}

/** How many spots have each of the warnings that only the CSV, the JSON and the report spell out. */
function spotWarningLine(counts: ReadonlyMap<string, number>): string {
  const listed = [...counts].map(([code, count]) => `${code} (${count})`).join(', ');
  return counts.size > 0
    ? wrap(
        `Spots have warnings of their own, which --report and --format json spell out: ${listed}.`,
        'note: ',
      )
    : '';
}

/** `spots` are the first of `spotCount`. What matters most comes last, where a terminal leaves it in view. */
export function sessionText(
  summary: SessionSummary,
  spots: readonly Spot[],
  spotCount: number,
  warningCounts: ReadonlyMap<string, number>,
  confidence: number,
): string {
  const { materials, references, warnings } = summary;
  const blocks = [
    ...tables.spotTables(spots, VALUES_ACROSS).map(block),
    spots.length < spotCount
      ? wrap(`These are the first ${spots.length} of ${spotCount} spots. --format csv gives them all.`)
      : '',
    `Accepted values.\n${references.map((own) => wrap(`${own.name}: ${tables.acceptedValuesText(own)} ${own.source}`, '  ')).join('')}`,
    ...[
      tables.replicateTable(materials),
      tables.meanTable(materials),
      tables.calibrationTable(summary),
      tables.checkTable(summary),
    ].map(block),
    wrap(tables.verdictOf(summary, confidence).text),
    warningLines(warnings) + spotWarningLine(warningCounts),
  ];
  return blocks.filter(Boolean).join('\n');
}
