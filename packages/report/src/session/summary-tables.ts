import { deltaTitle, scaledBy } from './deltas.ts';
import { formatMeasurement, signedPercent } from 'ratio-uncertainty/internal/common';
import type { Material, SessionSummary, Spot } from 'ratio-uncertainty/internal/session';
import { type Block, type Column, facts, section, table, type TableBlock } from '../document/blocks.ts';
import { formatShare, NONE } from '../document/wording.ts';
import * as say from './wording.ts';

const OVERDISPERSED = '* marks more scatter than the uncertainties allow.';

export function checkTable(summary: SessionSummary, rows = say.checkRows(summary)): TableBlock {
  return table(
    `Secondary standards, ± total 2s; an offset is judged without any bias that it adds. ${OVERDISPERSED}`,
    'lllr',
    rows,
    [
      ['Material', ({ material }) => material.name],
      ['Value', ({ name }) => name],
      ['Verdict', ({ check }) => say.verdictText(check)],
      ['Measured', ({ value }) => say.twoSigma(value)],
      [
        'Accepted',
        ({ check }) => formatMeasurement(check.accepted.value, 2 * check.accepted.standardUncertainty),
      ],
      ['Offset', ({ check }) => say.offsetText(check)],
      ['MSWD', ({ statistics }) => say.mswdText(statistics)],
    ],
  );
}

export function calibrationTable(summary: SessionSummary): TableBlock {
  return table(
    "Calibration. The MSWD is that of the spots' own uncertainties, before the excess scatter. That and the long-term bias are 1s.",
    'lllr',
    say.distinctCalibrations(summary),
    [
      ['Value', say.calibrationName],
      ['Standard', (own) => (own.asMeasured ? 'none' : say.standardsOf({ calibrations: [own] }).join(', '))],
      ['Drift', ({ drift }) => drift],
      ['Spots', ({ count }) => String(count)],
      ['Change of β', ({ drift, change }) => (drift === 'constant' ? NONE : signedPercent(change))],
      ['MSWD', ({ mswdWithoutExcess }) => say.figureText(mswdWithoutExcess)],
      ['Excess scatter', ({ excessScatter }) => say.percentText(excessScatter)],
      ['Bias', ({ bias }) => (bias > 0 ? say.percentText(bias) : 'none')],
    ],
  );
}

/** Of the materials that have several spots. */
export function meanTable(materials: readonly Material[]): TableBlock {
  return table(
    `Weighted means, ${say.THREE_PARTS}. ${OVERDISPERSED} A mean without MSWD is unweighted.`,
    'llr',
    materials.filter(({ count }) => count > 1).flatMap(say.meanRows),
    [
      ['Material', ({ material }) => material.name],
      ['Value', ({ name }) => name],
      ['Spots', ({ statistics }) => String(statistics.count)],
      ['Mean', ({ value }) => say.threeParts(value)],
      ['MSWD', ({ statistics }) => say.mswdText(statistics)],
    ],
  );
}

/** Of the materials that have several spots. A date's is that of its ratio, with the decay constants. */
export function meanBudgetTable(materials: readonly Material[]): TableBlock {
  const rows = materials.filter(({ count }) => count > 1).flatMap(say.meanRows);
  const sources = new Set(rows.flatMap(({ value }) => value.budget.map(({ name }) => name)));
  const shares = [...sources].map((source): Column<say.MeanRow> => [
    source,
    ({ value }) =>
      value.budget.flatMap(({ name, share }) => (name === source ? formatShare(share) : [])).at(0) ?? NONE,
  ]);
  return table("Budgets of the means: each source's share of the variance.", 'llr', rows, [
    ['Material', ({ material }) => material.name],
    ['Value', ({ name }) => name],
    ...shares,
  ]);
}

export function replicateTable(materials: readonly Material[]): TableBlock {
  const rows = materials.flatMap((material) =>
    material.ratios.flatMap((ratio) => (ratio.replicate ? { material, ratio } : [])),
  );
  return table(
    "Replicate check: the spots' own uncertainty over the scatter between successive spots (both 1s). Near 1, it explains the scatter. Moderation is the factor on the variance by differencing.",
    'llr',
    rows,
    [
      ['Material', ({ material }) => material.name],
      ['Ratio', ({ ratio }) => ratio.name],
      ['Spots', ({ material }) => String(material.count)],
      ['Own uncertainty', ({ ratio }) => say.percentText(ratio.replicate?.ownUncertainty)],
      ['Scatter', ({ ratio }) => say.percentText(ratio.replicate?.successiveScatter)],
      ['Own / scatter', ({ ratio }) => say.figureText(ratio.replicate?.ratio)],
      ['Moderation', ({ ratio }) => say.figureText(ratio.moderationFactor)],
    ],
  );
}

function acceptedValuesText({ values }: SessionSummary['references'][number]): string {
  const texts = values.map(
    ({ name, value, standardUncertainty, unit }) =>
      `${name} ${formatMeasurement(value, standardUncertainty)}${unit ? ` ${unit}` : ''}`,
  );
  return texts.length > 0 ? `${texts.join('; ')} (1s).` : 'No value for these ratios.';
}

export const spotName = ({ sample, excluded, warnings }: Spot): string =>
  sample + (excluded ? ' (excluded)' : warnings.some(({ code }) => code === 'OUTLIER') ? ' (outlier)' : '');

/** The error correlation of the first two U-Pb ratios, if there are two. */
function correlationColumn(ratios: Spot['ratios'], dates: Spot['dates']): Column<Spot>[] {
  if (dates.length < 2) return [];
  const [a, b] = dates.map((date) => ratios.findIndex(({ name }) => name === date.name));
  return [[`ρ ${dates[0].name}, ${dates[1].name}`, (spot) => say.figureText(spot.correlation[a][b])]];
}

/** The spots' ratios, dates and concentrations, in tables of at most `width` values that fit a page. */
export function spotTables(spots: readonly Spot[], width: number): TableBlock[] {
  const { ratios = [], concentrations = [] } = spots.at(0) ?? {};
  const dates = spots.find((spot) => spot.dates.length > 0)?.dates ?? [];
  const groups: [
    title: string,
    list: 'ratios' | 'deltas' | 'dates' | 'correctedDate' | 'concentrations',
    columns: Column<Spot>[],
  ][] = [
    [
      'Ratios',
      'ratios',
      [
        ...ratios.map(({ name }, r): Column<Spot> => [
          name,
          (spot) => say.twoSigma(spot.ratios[r], 'randomUncertainty'),
        ]),
        ...correlationColumn(ratios, dates),
      ],
    ],
    [
      'Deltas',
      'deltas',
      ratios.flatMap(({ name, delta }, r): Column<Spot>[] => {
        if (!delta) return [];
        const { label, unit, scale } = deltaTitle(name, delta);
        return [
          [
            `${label} (${unit})`,
            (spot) => say.twoSigma(scaledBy(spot.ratios[r].delta ?? delta, scale), 'randomUncertainty'),
          ],
        ];
      }),
    ],
    [
      'Dates in Ma',
      'dates',
      dates.map(({ name }, d) => [name, (spot) => say.twoSigma(spot.dates.at(d), 'randomUncertainty')]),
    ],
    [
      'Dates in Ma, corrected for common daughter,',
      'correctedDate',
      spots.some((spot) => spot.correctedDate)
        ? [['Corrected date', (spot) => say.twoSigma(spot.correctedDate, 'randomUncertainty')]]
        : [],
    ],
    [
      'Concentrations in µg/g',
      'concentrations',
      concentrations.map((own, c) => [
        say.elementName(own, concentrations),
        (spot) => say.concentrationText(spot.concentrations[c]),
      ]),
    ],
  ];
  return groups.flatMap(([title, list, columns]) => {
    const rows = spots.filter(
      (spot) => list === 'deltas' || [spot[list] ?? []].flat().some(({ value }) => value !== null),
    );
    const parts = Math.ceil(columns.length / width);
    const size = Math.ceil(columns.length / parts);
    const caption = `${title} of the spots, ± random 2s, in order of measurement.`;
    return Array.from({ length: parts }, (_, part) =>
      table(caption, 'lr', rows, [['Sample', spotName], ...columns.slice(part * size, (part + 1) * size)]),
    );
  });
}

export const acceptedValues = ({ references }: SessionSummary): Block =>
  section(
    'Accepted values',
    facts(references.map((own) => [own.name, `${acceptedValuesText(own)} ${own.source}`])),
  );
