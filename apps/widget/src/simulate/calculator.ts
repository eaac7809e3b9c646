import {
  BARS_CAPTION,
  biasFigure,
  coverageFigure,
  estimatorTable,
  formatSimulated,
  methodTable,
  readingGuide,
  simulationRows,
  studyHeading,
} from '@ratio-uncertainty/report/simulation';
import { html } from 'lit';
import { csvTable, formatPercent } from 'ratio-uncertainty/internal/common';
import type { ScenarioInput, SimulateResult } from 'ratio-uncertainty/internal/simulation';
import type { Calculator } from '../calculator/view.ts';
import { blocks } from '../ui/markup.ts';
import { type Headline, warningsPanel } from '../ui/panels.ts';
import { sliders } from './sliders.ts';

/** Few enough counts for the bias of the mean of ratios to show, and few enough spots to follow a slider. */
const example = (): ScenarioInput => ({
  sweeps: 120,
  sweepSeconds: 0.25,
  channels: [
    { label: 'Pb206', cps: 1000, dwellSeconds: 0.05, decayPerSecond: 0.03 },
    { label: 'U238', cps: 5000, dwellSeconds: 0.02, decayPerSecond: 0.03 },
  ],
  flicker: { relative: 0.03 },
  ratios: ['Pb206/U238'],
  replicates: 4000,
});

/** A scenario without ratios is a study of its channels. */
const subjectOf = ({ ratios, channels }: SimulateResult, chosen: number) =>
  ratios.at(chosen) ?? channels[chosen];

const percent = (name: string, value: string, remark: string): Headline =>
  value === 'undefined'
    ? { name, value, level: '', remarks: [] }
    : { name, value, unit: '%', level: '(1s)', remarks: [remark] };

export const simulateCalculator: Calculator<SimulateResult> = {
  mode: 'simulate',
  title: 'Bias and coverage by simulation',
  example,
  form: sliders,
  choices: ({ ratios, channels }) =>
    ratios.length > 0
      ? { label: 'Ratio', names: ratios.map(({ name }) => name) }
      : { label: 'Channel', names: channels.map(({ label }) => label) },
  headlines(result, chosen) {
    const subject = subjectOf(result, chosen);
    const { differencing, standardError } = subject.methods;
    const level = formatPercent(result.provenance.options.confidence);
    const coverage = percent(
      `Coverage of ${level} intervals by differencing`,
      formatSimulated(differencing, 'coverage', 100),
      `By the standard error: ${formatSimulated(standardError, 'coverage', 100)} %`,
    );
    if (!('estimators' in subject)) return [coverage];
    const { ratioOfMeans, meanOfRatios } = subject.estimators;
    const bias = percent(
      'Bias of the ratio of means',
      formatSimulated(ratioOfMeans, 'relativeBias', 100),
      `Of the mean of ratios: ${formatSimulated(meanOfRatios, 'relativeBias', 100)} %`,
    );
    return [bias, coverage];
  },
  figures(result, chosen, width) {
    const subject = subjectOf(result, chosen);
    const { confidence } = result.provenance.options;
    const coverage = {
      drawing: coverageFigure(subject, confidence, { width }),
      caption: `How often an interval holds the true value. ${BARS_CAPTION}`,
    };
    if (!('estimators' in subject)) return [coverage];
    return [
      {
        drawing: biasFigure(subject, { width }),
        caption: `How far each estimator is from the true ratio, on average. ${BARS_CAPTION}`,
      },
      coverage,
    ];
  },
  details(result, chosen) {
    const subject = subjectOf(result, chosen);
    return html`<p class="hint">
        ${studyHeading(result).join(' ')} ${readingGuide(result.provenance.options.confidence)}
      </p>
      ${warningsPanel(result.warnings)}
      <details part="table">
        <summary>Every estimator and method in numbers</summary>
        ${blocks(['estimators' in subject && estimatorTable(subject), methodTable(subject.methods)])}
      </details>`;
  },
  csv: (result) => csvTable(simulationRows(result)),
};
