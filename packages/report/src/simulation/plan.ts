import { type Cell, formatNumber, formatPercent } from 'ratio-uncertainty/internal/common';
import type { DwellPlan, PlanSetting } from 'ratio-uncertainty/internal/simulation';
import { messages, paragraph, type Report, tableOfRows } from '../document/blocks.ts';
import { formatSimulated } from './tables.ts';

function verdict({ provenance, reached, planned, secondsWithGivenDwell }: DwellPlan): string {
  const { precision } = provenance.options;
  const duration = `${formatNumber(planned.seconds)} s (${planned.sweeps} sweeps)`;
  if (precision === undefined) return `The best split of the dwell time for a signal of ${duration}.`;
  const wanted = `${formatPercent(precision)} (1s)`;
  if (!reached)
    return `${wanted} cannot be reached. A signal of ${duration} is about the best that can be done.`;
  const answer = `For ${wanted}, measure the signal for ${duration} with the planned dwell times.`;
  if (secondsWithGivenDwell === planned.seconds) return answer;
  return `${answer} The given ones ${secondsWithGivenDwell === null ? 'cannot reach it' : `need ${formatNumber(secondsWithGivenDwell)} s`}.`;
}

export function dwellPlanReport(result: DwellPlan): Report {
  const { given, planned, check, warnings, provenance } = result;
  const both = (cell: (setting: PlanSetting) => number, digits: number) =>
    [given, planned].map((setting) => formatNumber(cell(setting), digits));
  const settings = [
    ['Setting', 'Given', 'Planned'],
    ['Signal, s', ...both(({ seconds }) => seconds, 4)],
    ...given.channels.map(({ label }, c) => [
      `Dwell of ${label}, ms`,
      ...both(({ channels }) => 1000 * channels[c].dwellSeconds, 4),
    ]),
  ];
  const precisions = check.ratios.map(({ name, estimators: { ratioOfMeans } }, r) => [
    name,
    ...both(({ ratios }) => 100 * ratios[r].precision, 3),
    formatSimulated(ratioOfMeans, 'relativeScatter', 100),
    formatSimulated(ratioOfMeans, 'coverage', 100),
  ]);
  const { confidence, method, seed } = provenance.options;
  const guide =
    `Simulated is the scatter of ${check.replicates} spots measured as planned (seed ${seed}), and coverage that of ` +
    `their ${formatPercent(confidence)} intervals by the ${method} method. ± is the Monte Carlo error (1s).`;
  const content = [
    paragraph(verdict(result)),
    tableOfRows('', 'lr', settings),
    tableOfRows('', 'lr', [
      ['Precision (1s), %', 'Given', 'Planned', 'Simulated', 'Coverage, %'],
      ...precisions,
    ]),
    paragraph(guide),
    messages(warnings),
  ];
  return { title: 'Plan of a measurement', provenance, content };
}

export function dwellPlanRows({ given, planned, check }: DwellPlan): Cell[][] {
  return [
    ['quantity', 'of', 'given', 'planned', 'simulated', 'monteCarloError'],
    ['sweeps', null, given.sweeps, planned.sweeps, null, null],
    ['seconds', null, given.seconds, planned.seconds, null, null],
    ...given.channels.map(({ label, dwellSeconds }, c) => [
      'dwellSeconds',
      label,
      dwellSeconds,
      planned.channels[c].dwellSeconds,
      null,
      null,
    ]),
    ...check.ratios.map(({ name, estimators: { ratioOfMeans } }, r) => [
      ...['relativeStandardUncertainty', name, given.ratios[r].precision, planned.ratios[r].precision],
      ...[ratioOfMeans.relativeScatter, ratioOfMeans.monteCarloError.relativeScatter],
    ]),
  ];
}
