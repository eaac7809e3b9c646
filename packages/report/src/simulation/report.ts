import { formatNumber } from 'ratio-uncertainty/internal/common';
import type { SimulateResult } from 'ratio-uncertainty/internal/simulation';
import { details, figure, messages, paragraph, type Report, section } from '../document/blocks.ts';
import { biasFigure, coverageFigure } from './figures.ts';
import { estimatorTable, methodTable, readingGuide, studyHeading } from './tables.ts';

export const BARS_CAPTION = 'Bars are two Monte Carlo errors each way.';

export function simulateReport(result: SimulateResult): Report {
  const { provenance, ratios, channels, fit, warnings } = result;
  const { confidence } = provenance.options;
  const ofRatios = ratios.map((ratio, r) =>
    section(
      `${ratio.name}, true value ${formatNumber(ratio.trueValue, 7)}`,
      ratio.trueValue !== 0 &&
        figure(() => biasFigure(ratio), `Bias of each estimator. ${BARS_CAPTION}`, `bias-${r + 1}.svg`),
      estimatorTable(ratio),
      figure(
        () => coverageFigure(ratio, confidence),
        `Coverage of each method. ${BARS_CAPTION}`,
        `coverage-${r + 1}.svg`,
      ),
      methodTable(ratio.methods, 'Methods', fit?.ratios[r].uncertainties),
    ),
  );
  const ofChannels = channels.map(({ label, trueValue, methods }) =>
    methodTable(methods, `${label}, true net mean ${formatNumber(trueValue, 7)} cps`),
  );
  const content = [
    paragraph(studyHeading(result).join(' ')),
    messages(warnings),
    ofRatios,
    ratios.length > 0 ? details('Channels', ofChannels) : ofChannels,
    paragraph(readingGuide(confidence)),
  ];
  return { title: 'Simulation study', provenance, content };
}
