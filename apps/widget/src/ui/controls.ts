import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export type Choice<Value> = readonly [value: Value, text: string];

export const button = (text: string, press: () => unknown, kind = ''): TemplateResult =>
  html`<button type="button" part="button" class=${kind} @click=${press}>${text}</button>`;

export const field = (label: string, control: TemplateResult): TemplateResult =>
  html`<label class="field"><span>${label}</span>${control}</label>`;

export function select<Value>(
  label: string,
  choices: readonly Choice<Value>[],
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const changed = ({ target }: Event) => choose(choices[(target as HTMLSelectElement).selectedIndex][0]);
  const options = choices.map(
    ([value, text]) => html`<option .selected=${live(value === chosen)}>${text}</option>`,
  );
  return field(
    label,
    html`<select part="input" aria-label=${label} @change=${changed}>
      ${options}
    </select>`,
  );
}

/** An emptied field gives `undefined`. Text that is no number is put back to `value`. */
export function numberInput(
  label: string,
  value: number | undefined,
  enter: (value: number | undefined) => void,
  placeholder = '',
): TemplateResult {
  const text = String(value ?? '');
  const changed = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    const entered = input.valueAsNumber;
    if (input.validity.badInput) input.value = text;
    else enter(Number.isNaN(entered) ? undefined : entered);
  };
  return html`<input
    type="number"
    step="any"
    part="input"
    aria-label=${label}
    placeholder=${placeholder}
    .value=${text}
    @change=${changed}
  />`;
}

export function textInput(value: string, enter: (text: string) => void, placeholder: string): TemplateResult {
  const changed = ({ target }: Event) => enter((target as HTMLInputElement).value.trim());
  return html`<input
    type="text"
    part="input"
    .value=${value}
    placeholder=${placeholder}
    @change=${changed}
  />`;
}

export function checkbox(
  label: string,
  checked: boolean,
  toggle: (checked: boolean) => void,
): TemplateResult {
  const changed = () => toggle(!checked);
  return html`<label class="check"
    ><input type="checkbox" .checked=${live(checked)} @change=${changed} />${label}</label
  >`;
}

/** Buttons of which one is pressed. */
export function switcher<Value>(
  label: string,
  choices: readonly Choice<Value>[],
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const buttons = choices.map(
    ([value, text]) =>
      html`<button type="button" part="button" aria-pressed=${value === chosen} @click=${() => choose(value)}>
        ${text}
      </button>`,
  );
  return html`<div class="switcher" role="group" aria-label=${label}>${buttons}</div>`;
}
