import { formatMeasurement } from 'ratio-uncertainty/internal/common';
import type {
  CalibrationResult,
  Material,
  MaterialRatio,
  SessionSummary,
  Spot,
} from 'ratio-uncertainty/internal/session';
import * as say from './wording.ts';

/** A table as text, which a page and a terminal both show. */
export interface TextTable {
  caption: string;
  headings: string[];
  /** So many columns from the left are words; the others are numbers. */
  wordColumns: number;
  rows: string[][];
}

type Column<Row> = readonly [heading: string, cell: (row: Row) => string];

function tabulate<Row>(
  caption: string,
  wordColumns: number,
  columns: Column<Row>[],
  rows: readonly Row[],
): TextTable {
  return {
    caption,
    wordColumns,
    headings: columns.map(([heading]) => heading),
    rows: rows.map((row) => columns.map(([, cell]) => cell(row))),
  };
}

const OVERDISPERSED = '* marks more scatter than the uncertainties allow.';

export function checkTable(summary: SessionSummary): TextTable {
  return tabulate(
    `Secondary standards, ± 2s with the systematic parts. ${OVERDISPERSED}`,
    3,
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
    say.checkRows(summary),
  );
}

export function calibrationTable(summary: SessionSummary): TextTable {
  return tabulate<CalibrationResult>(
    "Calibration. The MSWD is that of the spots' own uncertainties, before the excess scatter (1s).",
    3,
    [
      ['Value', say.calibrationName],
      ['Standard', ({ standard }) => standard],
      ['Drift', ({ drift }) => drift],
      ['Spots', ({ count }) => String(count)],
      ['Change of β', ({ drift, change }) => (drift === 'constant' ? say.NONE : say.signedPercent(change))],
      ['MSWD', ({ mswdWithoutExcess }) => say.figureText(mswdWithoutExcess)],
      ['Excess scatter', ({ excessScatter }) => say.percentText(excessScatter)],
    ],
    say.distinctCalibrations(summary),
  );
}

/** Of the materials that have several spots. */
export function meanTable(materials: readonly Material[]): TextTable {
  return tabulate(
    `Weighted means, ± random 2s | total 2s. ${OVERDISPERSED} A mean without MSWD is unweighted.`,
    2,
    [
      ['Material', ({ material }) => material.name],
      ['Value', ({ name }) => name],
      ['Spots', ({ statistics }) => String(statistics.count)],
      ['Mean', ({ value }) => say.twoParts(value)],
      ['MSWD', ({ statistics }) => say.mswdText(statistics)],
    ],
    materials.filter(({ count }) => count > 1).flatMap(say.meanRows),
  );
}

export function replicateTable(materials: readonly Material[]): TextTable {
  const rows = materials.flatMap((material) =>
    material.ratios.flatMap((ratio) => (ratio.replicate ? { material, ratio } : [])),
  );
  return tabulate<{ material: Material; ratio: MaterialRatio }>(
    "Replicate check: the spots' own uncertainty over the scatter between successive spots (both 1s). Near 1, it explains the scatter.",
    2,
    [
      ['Material', ({ material }) => material.name],
      ['Ratio', ({ ratio }) => ratio.name],
      ['Spots', ({ material }) => String(material.count)],
      ['Own uncertainty', ({ ratio }) => say.percentText(ratio.replicate?.ownUncertainty)],
      ['Scatter', ({ ratio }) => say.percentText(ratio.replicate?.successiveScatter)],
      ['Own / scatter', ({ ratio }) => say.figureText(ratio.replicate?.ratio)],
    ],
    rows,
  );
}

export function acceptedValuesText({ values }: SessionSummary['references'][number]): string {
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
export function spotTables(spots: readonly Spot[], width: number): TextTable[] {
  const { ratios = [], concentrations = [] } = spots.at(0) ?? {};
  const dates = spots.find((spot) => spot.dates.length > 0)?.dates ?? [];
  const groups: [title: string, list: 'ratios' | 'dates' | 'concentrations', columns: Column<Spot>[]][] = [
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
      'Dates in Ma',
      'dates',
      dates.map(({ name }, d) => [name, (spot) => say.twoSigma(spot.dates.at(d), 'randomUncertainty')]),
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
    const rows = spots.filter((spot) => spot[list].some(({ value }) => value !== null));
    const parts = Math.ceil(columns.length / width);
    const size = Math.ceil(columns.length / parts);
    const caption = `${title} of the spots, ± random 2s, in order of measurement.`;
    return Array.from({ length: parts }, (_, part) =>
      tabulate(caption, 1, [['Sample', spotName], ...columns.slice(part * size, (part + 1) * size)], rows),
    );
  });
}
