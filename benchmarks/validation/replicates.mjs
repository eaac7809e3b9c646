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

async function sessionSection(corpus, name, options) {
  const folder = join(corpus, 'sessions', name);
  const files = readdirSync(folder).map((file) => ({ name: file, bytes: readFileSync(join(folder, file)) }));
  const result = await session(files, options);
  const checks = checkTable(result);
  return [
    `### ${name}: ${result.spots.length} spots against ${options.standard}`,
    markdown(replicateTable(result.materials)),
    ...(checks.rows.length > 0 ? [checks.caption.replace('*', '\\*'), markdown(checks)] : []),
  ];
}

export default async function replicates(corpus) {
  const blocks = [
    `Three public sessions, from the test data of [KJ.jl](https://github.com/pvermees/KJ.jl) (zircon, carbonate) and
[LAtools](https://github.com/oscarbranson/latools) (foraminifera), reduced by [\`session\`](sessions.md) with automatic windows.

The replicate check divides the spots' own uncertainty (root mean square, 1s) by the scatter between successive spots of one
material, both before calibration. At 1 the own uncertainty explains the scatter; with 20 spots, chance alone moves the figure by
about 20 %. Far below 1, something varies between spots that no single signal can show: the fractionation of one element from
another, or the material itself. Of the materials below, the natural carbonates (WC1, Duff, MEX and NCC) are no true replicates.`,
  ];
  for (const [name, options] of Object.entries(SESSIONS))
    blocks.push(...(await sessionSection(corpus, name, options)));
  return `${blocks.join('\n\n')}\n`;
}
