import { METHOD_NAMES } from '@ratio-uncertainty/plots/signal';
import { html, type TemplateResult } from 'lit';
import type { ResolvedAnalyzeOptions } from 'ratio-uncertainty/internal/signal';
import { checkbox, field, numberInput, select, type Choice } from '../ui/controls.ts';
import type { Request } from './request.ts';
import type { Shown } from './state.ts';
import { tidy } from './window-edits.ts';

type Change = (changes: Partial<Request>) => void;

const UNITS: Choice<ResolvedAnalyzeOptions['unit']>[] = [
  [undefined, 'As in the file'],
  ['cps', 'cps'],
  ['counts', 'counts'],
  ['volts', 'volts'],
];

/** `asked` is ahead of `shown` while the worker is busy, so that a picker does not jump back meanwhile. */
export function ratioPickers({ result, spot }: Shown, asked: Request, change: Change): TemplateResult {
  const { channels, ratios } = result.analyses[spot.index];
  const labels = channels.map(({ label }) => [label, label] as const);
  const names = (asked.options.ratios ?? result.provenance.options.ratios) as string[];
  const pairs = labels
    .filter(([label]) => names[spot.ratio]?.startsWith(`${label}/`))
    .map(([label]) => ({ numerator: label, denominator: names[spot.ratio].slice(label.length + 1) }));
  const { numerator, denominator } =
    pairs.find((pair) => channels.some(({ label }) => label === pair.denominator)) ?? ratios[spot.ratio];
  const pick = (name: string) => change({ options: { ratios: names.with(spot.ratio, name) } });
  const ratioChoices = ratios.map(({ name }, index) => [index, name] as const);
  return html`<div class="controls" part="controls">
    ${ratios.length > 1 ? select('Ratio', ratioChoices, asked.ratio, (ratio) => change({ ratio })) : null}
    ${select('Numerator', labels, numerator, (label) => pick(`${label}/${label === denominator ? numerator : denominator}`))}
    ${select('Denominator', labels, denominator, (label) => pick(`${label === numerator ? denominator : numerator}/${label}`))}
    ${select<unknown>('Method', Object.entries(METHOD_NAMES), asked.options.method, (method) => change({ options: { method } }))}
  </div>`;
}

/** What a file may leave unsaid, and what the warnings may ask for. */
export function instrumentSettings(asked: Request, change: Change): TemplateResult {
  const { unit, dwellSeconds, removeSpikes } = asked.options;
  const dwellLabel = 'Dwell time (ms)';
  const milliseconds = typeof dwellSeconds === 'number' ? tidy(1000 * dwellSeconds) : undefined;
  const setDwell = (value?: number) => change({ options: { dwellSeconds: value && tidy(value / 1000) } });
  const placeholder = typeof dwellSeconds === 'object' ? 'By channel' : 'As in the file';
  return html`<details>
    <summary>Unit, dwell time and spikes</summary>
    <div class="controls">
      ${select<unknown>('Unit', UNITS, unit, (chosen) => change({ options: { unit: chosen } }))}
      ${field(dwellLabel, numberInput(dwellLabel, milliseconds, setDwell, placeholder))}
      ${checkbox('Leave out spikes', removeSpikes === true, (on) => change({ options: { removeSpikes: on } }))}
    </div>
  </details>`;
}
