import { formatNumber } from 'ratio-uncertainty/internal/common';
import {
  estimatorTable,
  methodTable,
  readingGuide,
  studyHeading,
  type SimulateResult,
} from 'ratio-uncertainty/internal/simulation';
import { figure, paragraph, reportPage, section, table, warningList } from '../html/index.ts';
import type { Markup } from '../svg/index.ts';
import { biasFigure, coverageFigure } from './figures.ts';

const BARS = 'Bars are two Monte Carlo errors each way.';

/** A table of `estimatorTable` or `methodTable`. */
export function studyTable(caption: string, [headings, ...rows]: readonly string[][]): Markup {
  const layout = headings.map((heading, i) => ({ heading, cell: (row: string[]) => row[i], numeric: i > 0 }));
  return table(caption, layout, rows);
}

/** The text of a page with the tables and figures of a study. */
export function simulateReport(result: SimulateResult): string {
  const { provenance, ratios, channels, fit, warnings } = result;
  const { confidence } = provenance.options;
  const ofRatios = ratios.map((ratio, r) =>
    section(
      `${ratio.name}, true value ${formatNumber(ratio.trueValue, 7)}`,
      figure(coverageFigure(ratio, confidence), `Coverage of each method. ${BARS}`, `coverage-${r + 1}.svg`),
      studyTable('Methods', methodTable(ratio.methods, fit?.ratios[r].uncertainties)),
      ratio.trueValue !== 0 &&
        figure(biasFigure(ratio), `Bias of each estimator. ${BARS}`, `bias-${r + 1}.svg`),
      studyTable('Estimators', estimatorTable(ratio)),
    ),
  );
  const ofChannels = channels.map(({ label, trueValue, methods }) =>
    studyTable(`${label}, true net mean ${formatNumber(trueValue, 7)} cps`, methodTable(methods)),
  );
  return reportPage(
    { title: 'Simulation study', subtitle: studyHeading(result).join(' '), provenance },
    warningList(warnings),
    paragraph(readingGuide(confidence)),
    ofRatios,
    section('Channels', ofChannels),
  );
}
