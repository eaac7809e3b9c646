import { formatNumber } from 'ratio-uncertainty/internal/common';
import {
  estimatorTable,
  methodTable,
  readingGuide,
  studyHeading,
  type SimulateResult,
} from 'ratio-uncertainty/internal/simulation';
import { plain, textTable, warningLines, wrap } from '../../frame/index.ts';

export const figureTable = (rows: readonly string[][]): string =>
  textTable(rows, { align: 'lrrrrrr', indent: 2 });

/** Channels are shown only when there are no ratios; JSON and CSV always have them. */
export function studyText(result: SimulateResult): string {
  const { ratios, channels, fit, warnings, provenance } = result;
  const ofRatios = ratios.flatMap((ratio, r) => [
    `${plain(ratio.name)}, true value ${formatNumber(ratio.trueValue, 7)}\n${figureTable(estimatorTable(ratio))}`,
    figureTable(methodTable(ratio.methods, fit?.ratios[r].uncertainties)),
  ]);
  const ofChannels = channels.map(
    ({ label, trueValue, methods }) =>
      `${plain(label)}, true net mean ${formatNumber(trueValue, 7)} cps\n${figureTable(methodTable(methods))}`,
  );
  return [
    studyHeading(result)
      .map((sentence) => wrap(sentence))
      .join(''),
    ...(ratios.length > 0 ? ofRatios : ofChannels),
    wrap(readingGuide(provenance.options.confidence)) + warningLines(warnings),
  ].join('\n');
}
