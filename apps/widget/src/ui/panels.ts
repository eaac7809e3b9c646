import { messages } from '@ratio-uncertainty/report/document';
import type { Markup } from '@ratio-uncertainty/report/svg';
import { html, type TemplateResult } from 'lit';
import {
  type Failure,
  formatInterval,
  formatMeasurement,
  formatPercent,
  type Warning,
} from 'ratio-uncertainty/internal/common';
import type { PartialEstimate } from 'ratio-uncertainty/internal/statistics';
import { blocks, markup } from './markup.ts';
import { reworded } from './wording.ts';

const COLUMN_GAP = 24;
const LEAST_COLUMN_WIDTH = 320;

/** The width of each figure in `columns`. The style sheet breaks them at the same width. */
export const columnWidth = (width: number): number =>
  width >= 2 * LEAST_COLUMN_WIDTH + COLUMN_GAP ? Math.floor((width - COLUMN_GAP) / 2) : width;

export const columns = (...panels: unknown[]): TemplateResult => html`<div class="columns">${panels}</div>`;

export function figurePanel(drawing: Markup, caption: string): TemplateResult {
  return html`<figure part="figure">
    <div class="heading">${drawing.attributes['aria-label']}</div>
    ${markup(drawing)}
    <figcaption>${caption}</figcaption>
  </figure>`;
}

export function warningsPanel(
  warnings: readonly Warning[],
  failures: readonly Failure[] = [],
): TemplateResult | null {
  if (warnings.length + failures.length === 0) return null;
  return html`<div part="warnings">${blocks(messages(reworded(warnings), reworded(failures)))}</div>`;
}

export interface Headline {
  name: string;
  value: string;
  unit?: string;
  /** Says what the number after ± is. */
  level: string;
  remarks: readonly string[];
}

/** An estimate rounded by its standard uncertainty, with its interval. */
export function headlineOf(
  name: string,
  estimate: PartialEstimate,
  confidence: number,
  ...remarks: string[]
): Headline {
  const isKnown = estimate.value !== null && estimate.standardUncertainty !== null;
  return {
    name,
    value:
      estimate.value === null
        ? 'Not defined'
        : formatMeasurement(estimate.value, estimate.standardUncertainty),
    level: isKnown ? '(1s)' : '',
    remarks: isKnown ? [`${formatPercent(confidence)} interval ${formatInterval(estimate)}`, ...remarks] : [],
  };
}

export function resultPanel(...headlines: Headline[]): TemplateResult {
  const draw = ({ name, value, unit, level, remarks }: Headline) =>
    html`<div>
      <div class="name">${name}</div>
      <div>
        <span class="value" part="value">${value}</span> <span class="unit">${unit}</span>
        <span class="level">${level}</span>
      </div>
      <div class="remarks">${remarks.map((remark) => html`<span>${remark}</span> `)}</div>
    </div>`;
  return html`<div class="result" part="result" role="status">${headlines.map(draw)}</div>`;
}
