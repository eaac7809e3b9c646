import { html, type TemplateResult } from 'lit';
import { numberInput } from '../ui/controls.ts';
import type { Binding } from './binding.ts';

/** A group of fields. With `removable`, a button takes it out of its list. */
export function group(title: string, fields: unknown, removable?: Binding): TemplateResult {
  const remove = () => removable?.set(undefined);
  return html`<div class="group" role="group" aria-label=${title}>
    <div class="group-bar">
      <span class="heading">${title}</span>
      ${removable && html`<button type="button" part="button" class="link" aria-label="Remove ${title}" @click=${remove}>Remove</button>`}
    </div>
    ${fields}
  </div>`;
}

export const row = (label: string, controls: unknown): TemplateResult =>
  html`<div class="row"><span>${label}</span>${controls}</div>`;

export function textRow(label: string, text: Binding): TemplateResult {
  const changed = ({ target }: Event) => text.set((target as HTMLInputElement).value.trim() || undefined);
  return row(
    label,
    html`<input
      class="wide"
      type="text"
      part="input"
      aria-label=${label}
      .value=${text.text}
      @change=${changed}
    />`,
  );
}

/**
 * A value and its standard uncertainty. Without an uncertainty it is a bare number, which is exact; its other
 * fields, such as degrees of freedom, are kept.
 */
export function quantityRow(label: string, quantity: Binding, placeholder = ''): TemplateResult {
  const origin = ['file', 'delta'].find((key) => quantity.has(key));
  if (origin) return row(label, html`<span class="wide hint">from a ${origin}</span>`);
  const value = quantity.number ?? quantity.at('value').number;
  const uncertainty = quantity.at('standardUncertainty').number;
  const whole = typeof quantity.value === 'object' ? quantity.value : null;
  const setValue = (entered?: number) => {
    // An emptied quantity is taken out, unless a correction that the form cannot put back would go with it.
    const isKept = whole !== null && (entered !== undefined || quantity.has('correction'));
    quantity.set(isKept ? { ...whole, value: entered } : entered);
  };
  const setUncertainty = (standardUncertainty = 0) => quantity.set({ ...whole, value, standardUncertainty });
  return row(label, [
    numberInput(label, value, setValue, placeholder),
    html`<span aria-hidden="true">±</span>`,
    numberInput(
      `${label}, standard uncertainty`,
      uncertainty,
      setUncertainty,
      value === undefined ? '' : 'exact',
    ),
  ]);
}

export const QUANTITY_HINT = 'Each value is followed by its standard uncertainty (1s).';

const GROUP_TITLES: Record<string, string> = {
  reverse: 'Reverse blend',
  unknowns: 'Sample blend',
  standards: 'Standard',
  samples: 'Sample',
};
const LIST_ITEM = new RegExp(String.raw`\b(${Object.keys(GROUP_TITLES).join('|')})\[(\d+)\](\.?)`, 'g');

/** The library names `reverse[1].ratio`, where the form has `Reverse blend 2`. */
export const inTermsOfForm = (message: string): string =>
  message
    .replaceAll('give one of value, delta and file', 'missing')
    .replace(
      LIST_ITEM,
      (_, list: string, index: string, dot: string) =>
        `${GROUP_TITLES[list]} ${Number(index) + 1}${dot && ', '}`,
    );
