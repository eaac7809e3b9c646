// The section of docs/validation.md that rests on three real sessions.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isNumeric, textOfCell } from '@ratio-uncertainty/report/document';
import { checkTable, replicateTable } from '@ratio-uncertainty/report/session';
import { session } from 'ratio-uncertainty/internal/session';

const SESSIONS = {
  'zircon-upb-agilent': { standard: '91500' },
  'carbonate-upb-trace-agilent': { standard: 'NIST612' },
  'foram-trace-icap': { standard: 'NIST610', internalStandard: 'Ca43' },
};

function markdown({ headings, align, rows }) {
  const rule = headings.map((_, column) => (isNumeric(align, column) ? '--:' : '---'));
  return [headings, rule, ...rows]
    .map((cells) => `| ${cells.map(textOfCell).join(' | ').replaceAll('*', '\\*')} |`)
    .join('\n');
}

async function reduce(corpus, [name, options]) {
  const folder = join(corpus, 'sessions', name);
  const files = readdirSync(folder).map((file) => ({ name: file, bytes: readFileSync(join(folder, file)) }));
  return { name, options, result: await session(files, options) };
}

/** Counts the rows of the tables of secondary standards. */
function coverageOf(sessions) {
  const verdicts = sessions.flatMap(({ result }) =>
    checkTable(result).rows.map((cells) => textOfCell(cells[2])),
  );
  const agreeing = verdicts.filter((verdict) => verdict === 'agrees').length;
  return `**The 95 % intervals of the secondary standards hold the accepted value in ${agreeing} of ${verdicts.length} cases.** Values of one material
share their spots, so the cases are not independent.`;
}

function sessionSection({ name, options, result }) {
  const checks = checkTable(result);
  return [
    `### ${name}: ${result.spots.length} spots against ${options.standard}`,
    markdown(replicateTable(result.materials)),
    ...(checks.rows.length > 0 ? [checks.caption.replace('*', '\\*'), markdown(checks)] : []),
  ];
}

export default async function replicates(corpus) {
  const sessions = await Promise.all(Object.entries(SESSIONS).map((entry) => reduce(corpus, entry)));
  const blocks = [
    `Three public sessions, from the test data of [KJ.jl](https://github.com/pvermees/KJ.jl) (zircon, carbonate) and
[LAtools](https://github.com/oscarbranson/latools) (foraminifera), reduced by [\`session\`](sessions.md) with automatic windows.

${coverageOf(sessions)}

The replicate check divides the spots' own uncertainty (root mean square, 1s) by the scatter between successive spots of one
material, both before calibration. At 1 the own uncertainty explains the scatter; with 20 spots, chance alone moves the figure by
about 20 %. Far below 1, something varies between spots that no single signal can show: the fractionation of one element from
another, or the material itself. Of the materials below, the natural carbonates (WC1, Duff, MEX and NCC) are no true replicates.`,
    ...sessions.flatMap(sessionSection),
  ];
  return `${blocks.join('\n\n')}\n`;
}
