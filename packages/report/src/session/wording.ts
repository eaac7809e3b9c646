import { deltaTitle, scaledBy } from './deltas.ts';
import type { Check } from 'ratio-uncertainty/internal/calibration';
import {
  formatMeasurement,
  formatNumber,
  formatPercent,
  roundingFor,
  signedPercent,
} from 'ratio-uncertainty/internal/common';
import type {
  Calibrated,
  Material,
  MaterialValue,
  SessionSummary,
  SpotConcentration,
} from 'ratio-uncertainty/internal/session';
import type { Styled } from '../document/blocks.ts';
import { NONE } from '../document/wording.ts';

/** `value ± 2s`, from the whole uncertainty or from its random part. */
export function twoSigma(
  own: Calibrated | undefined,
  part: 'standardUncertainty' | 'randomUncertainty' = 'standardUncertainty',
): string {
  return own === undefined || own.value === null ? NONE : formatMeasurement(own.value, 2 * (own[part] ?? 0));
}

export const THREE_PARTS = '± 2s: random | with calibration | total with bias';

/** The levels that Horstwood et al. 2016 recommend. The second holds all that is systematic but the long-term bias. */
export function threeParts({
  value,
  randomUncertainty,
  standardUncertainty,
  biasUncertainty,
}: Calibrated): string {
  if (value === null || randomUncertainty === null || standardUncertainty === null) return NONE;
  const round = roundingFor(value, 2 * (randomUncertainty || standardUncertainty));
  const calibrated = Math.sqrt(standardUncertainty ** 2 - (biasUncertainty ?? 0) ** 2);
  return `${round(value)} ± ${[randomUncertainty, calibrated, standardUncertainty].map((own) => round(2 * own)).join(' | ')}`;
}

export function concentrationText(own: SpotConcentration): string {
  if (!own.belowDetection) return twoSigma(own, 'randomUncertainty');
  return own.detectionLimit === null ? 'not detected' : `< ${formatNumber(own.detectionLimit, 2)}`;
}

export const percentText = (share: number | null | undefined): string =>
  share === null || share === undefined ? NONE : formatPercent(share, 2);
export const figureText = (figure: number | null | undefined): string =>
  figure === null || figure === undefined ? NONE : figure.toFixed(figure < 10 ? 2 : 0);
export const mswdText = ({ mswd, overdispersed }: Pick<MaterialValue, 'mswd' | 'overdispersed'>): string =>
  figureText(mswd) + (overdispersed ? '*' : '');
export const verdictText = ({ agrees }: Check): Styled =>
  agrees ? { text: 'agrees', tone: 'good' } : { text: 'off', tone: 'warning' };

export function offsetText({ offset, offsetUncertainty }: Check): string {
  const [factor, unit] = offsetUncertainty < 5e-4 && Math.abs(offset) < 0.01 ? [1000, '‰'] : [100, '%'];
  return `${offset > 0 ? '+' : ''}${formatMeasurement(factor * offset, 2 * factor * offsetUncertainty)} ${unit}`;
}

/** `Sr`, or `Mg from 25Mg` where an element has several channels. */
export function elementName(
  own: { element: string; channel: string },
  all: readonly { element: string }[],
): string {
  return all.filter(({ element }) => element === own.element).length > 1
    ? `${own.element} from ${own.channel}`
    : own.element;
}

/** One line of a table of means. */
export interface MeanRow {
  material: Material;
  kind: 'ratio' | 'delta' | 'date' | 'concentration';
  name: string;
  value: Calibrated & Pick<MaterialValue, 'budget'>;
  /** For a date, that of its ratio. */
  statistics: Pick<MaterialValue, 'count' | 'mswd' | 'overdispersed'>;
  check: Check | null;
}

/** Its check has the accepted delta, and the relative offset of the ratio, as every other check has. */
function deltaRow(statistics: Material['ratios'][number]) {
  const { name, delta } = statistics;
  if (!delta) return [];
  const { label, unit, scale } = deltaTitle(name, delta);
  const whole = 1000 + (delta.check?.accepted.value ?? 0);
  const check = delta.check && {
    accepted: {
      value: scale * delta.check.accepted.value,
      standardUncertainty: scale * delta.check.accepted.standardUncertainty,
    },
    offset: delta.check.offset / whole,
    offsetUncertainty: delta.check.offsetUncertainty / whole,
    agrees: delta.check.agrees,
  };
  return {
    kind: 'delta' as const,
    name: `${label} (${unit})`,
    value: { ...scaledBy(delta, scale), check },
    statistics,
  };
}

/** A material's ratios, deltas, dates and concentrations that have a value. */
export function meanRows(material: Material): MeanRow[] {
  const { ratios, dates, concentrations, isochron, correctedDate } = material;
  const rows = [
    ...ratios.map((value) => ({ kind: 'ratio' as const, name: value.name, value, statistics: value })),
    ...ratios.flatMap(deltaRow),
    ...(isochron
      ? [
          {
            kind: 'date' as const,
            name: 'Isochron (Ma)',
            value: { ...isochron.date, check: isochron.check },
            statistics: isochron,
          },
        ]
      : []),
    ...(correctedDate
      ? [
          {
            kind: 'date' as const,
            name: 'Corrected date (Ma)',
            value: { ...correctedDate, check: null },
            statistics: correctedDate,
          },
        ]
      : []),
    ...dates.flatMap((value) =>
      ratios
        .filter(({ name }) => name === value.name)
        .map((statistics) => ({ kind: 'date' as const, name: `${value.name} (Ma)`, value, statistics })),
    ),
    ...concentrations.map((value) => ({
      kind: 'concentration' as const,
      name: `${elementName(value, concentrations)} (µg/g)`,
      value,
      statistics: value,
    })),
  ];
  return rows
    .filter(({ value }) => value.value !== null)
    .map((row) => ({ ...row, material, check: row.value.check }));
}

/** What the secondary standards are judged by: a date in place of its ratio, and concentrations in place of theirs. */
export function checkRows({ materials, calibrations }: SessionSummary): (MeanRow & { check: Check })[] {
  const concentrationChannels = calibrations
    .filter(({ kind }) => kind === 'concentration')
    .map(({ channels }) => channels);
  const isRestated = (material: Material, name: string) =>
    material.dates.some((date) => date.name === name && date.check) ||
    material.ratios.some((ratio) => ratio.name === name && ratio.delta?.check) ||
    (material.concentrations.some(({ check }) => check) &&
      calibrations.some(
        (own) => own.kind === 'ratio' && own.name === name && concentrationChannels.includes(own.channels),
      ));
  return materials
    .flatMap(meanRows)
    .flatMap(({ check, ...row }) => (check && !isRestated(row.material, row.name) ? { ...row, check } : []));
}

/** Whether the secondary standards bear out the calibration, in one sentence. */
export function verdictOf(
  summary: SessionSummary,
  confidence: number,
): { tone: 'good' | 'warning' | 'muted'; text: string } {
  const rows = checkRows(summary);
  if (rows.length === 0)
    return { tone: 'muted', text: 'No secondary standard checks the accuracy of this session.' };
  const off = rows.filter(({ check }) => !check.agrees);
  const widths = rows.flatMap(({ check }) => (check.agrees ? 2 * check.offsetUncertainty : []));
  const span = [
    ...new Set([Math.min(...widths), Math.max(...widths)].map((width) => `±${formatPercent(width, 2)}`)),
  ];
  const within = `with the accepted ones at ${formatPercent(confidence)} confidence${widths.length > 0 ? `, within ${span.join(' to ')} (2s)` : ''}`;
  if (off.length === 0)
    return { tone: 'good', text: `All checked values of the secondary standards agree ${within}.` };
  const worst = off.reduce((most, row) =>
    Math.abs(row.check.offset) > Math.abs(most.check.offset) ? row : most,
  );
  const largest = `The largest offset of the others is ${signedPercent(worst.check.offset)}: ${worst.material.name}, ${worst.name}.`;
  return {
    tone: 'warning',
    text: `${rows.length - off.length} of ${rows.length} values of the secondary standards agree ${within}. ${largest}`,
  };
}

export const calibrationName = ({ kind, name }: SessionSummary['calibrations'][number]): string =>
  kind === 'ratio' ? name : `${name} content`;

/** A concentration is left out where a ratio of the same channels says the same. */
export function distinctCalibrations({ calibrations }: SessionSummary): SessionSummary['calibrations'] {
  return calibrations.filter(
    (own) =>
      own.kind === 'ratio' ||
      !calibrations.some(
        (other) =>
          other.kind === 'ratio' && other.channels === own.channels && other.standard === own.standard,
      ),
  );
}

export const standardsOf = ({ calibrations }: Pick<SessionSummary, 'calibrations'>): string[] => [
  ...new Set(calibrations.flatMap(({ standard, furtherStandards = [] }) => [standard, ...furtherStandards])),
];
