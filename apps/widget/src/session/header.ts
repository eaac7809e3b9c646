import type { Material } from 'ratio-uncertainty/internal/session';
import * as reports from '@ratio-uncertainty/report/session';
import { html, type TemplateResult } from 'lit';
import { counted, signedPercent } from 'ratio-uncertainty/internal/common';
import { button, numberInput, select } from '../ui/controls.ts';
import { typed } from '../signal/window-edits.ts';
import { withCommonWindow } from './edits.ts';
import { download } from './export-pane.ts';
import type { Recipe } from './intake.ts';
import { type Scene, twoSigmaText } from './scene.ts';
import { change } from './change.ts';
import type { SessionState } from './state.ts';

const MOST_CHECKS = 3;

function commonWindow(state: SessionState): TemplateResult | null {
  const window = state.result?.recipe.afterOnset;
  if (typeof window !== 'object') return null;
  const input = (edge: 'from' | 'to') =>
    numberInput(`Window ${edge}, seconds after the laser starts`, window[edge], (time) =>
      state.edit(withCommonWindow(state.recipe, time === undefined ? 'auto' : typed(window, edge, time))),
    );
  return html`<div class="inline" title="Seconds after the laser starts, for all spots">
    <span>Window</span>${input('from')}–${input('to')} s
  </div>`;
}

/** The reference materials. For deltas any repeated sample will do, such as `s` for s01 and s02. */
function candidates(inventory: SessionState['inventory'], { delta }: Recipe): string[] {
  const counts = new Map<string, number>();
  for (const { name, count, reference } of inventory?.materials ?? []) {
    const stem = reference ?? (count > 1 ? name : name.replace(/(?<=\p{L})\d+$/u, ''));
    if (reference ?? delta) counts.set(stem, (counts.get(stem) ?? 0) + (reference ? 2 : count));
  }
  return [...counts].flatMap(([name, count]) => (count > 1 ? name : []));
}

/** The choices that reach every spot, and the ways to undo, save and export. */
export function toolbar(state: SessionState, showExport: () => void): TemplateResult {
  const { result, inventory, recipe } = state;
  const [{ standard, drift } = { standard: undefined, drift: 'auto' }] = result?.calibrations ?? [];
  const isProposed = recipe.standard === undefined || recipe.standard === 'auto';
  const standards = candidates(inventory, recipe).map(
    (name) => [name, name + (isProposed && name === standard ? ' (proposed)' : '')] as const,
  );
  const drifts = (['auto', 'constant', 'linear', 'bracketing'] as const).map(
    (name) =>
      [
        name,
        name === 'auto' && result && (recipe.drift ?? name) === name ? `${drift} (auto)` : name,
      ] as const,
  );
  const step = (label: string, steps: -1 | 1, key: string) =>
    html`<button
      type="button"
      part="button"
      title="Ctrl+${key}"
      aria-disabled=${!state.canStep(steps)}
      @click=${() => state.step(steps)}
    >
      ${label}
    </button>`;
  return html`<div class="choices" part="controls">
      ${select<string | undefined>('Standard', result ? standards : [[undefined, 'None'], ...standards], standard, (name) => change(state, { standard: name, furtherStandards: undefined }))}
      ${select<Recipe['drift']>('Drift', drifts, recipe.drift ?? 'auto', (name) => change(state, { drift: name }))}
      ${commonWindow(state)}
    </div>
    <div class="buttons">
      ${step('Undo', -1, 'Z')} ${step('Redo', 1, 'Y')}
      ${result ? [button('Save', () => download(state, { kind: 'recipe' }), state.isUnsaved ? 'primary' : ''), button('Export', showExport)] : null}
    </div>`;
}

interface Links {
  show: (value: reports.ShownValue) => void;
  checks: () => void;
  setUp: () => void;
  nextFlagged: () => void;
}

/** The secondary standards in the value on show, and what wants a look. */
export function verdictStrip({ result, value, values, flagged, state }: Scene, links: Links): TemplateResult {
  const isByLine =
    result.materials.some(({ isochron }) => isochron?.check) &&
    !result.materials.some((own) => value.ofMaterial(own)?.check);
  const checkedIn = (own: Material) =>
    isByLine ? own.isochron && { ...own.isochron.date, check: own.isochron.check } : value.ofMaterial(own);
  const checks = result.materials.flatMap((material) => {
    const mean = checkedIn(material);
    const earlier = state.previous?.materials.find(({ name }) => name === material.name);
    return mean?.check
      ? { material, mean, ...mean.check, before: earlier && checkedIn(earlier)?.check?.offset }
      : [];
  });
  const alarms = result.warnings.filter(({ note }) => !note).length;
  const draw = ({ material, mean, offset, agrees, before }: (typeof checks)[number]) => {
    const [now, then] = [offset, before ?? offset].map(signedPercent);
    return html`<span class="verdict ${agrees ? 'good' : 'warning'}">
      <strong>${material.name}</strong> ${twoSigmaText(mean, value, 'standardUncertainty')}
      ${isByLine ? 'Ma' : value.unit}
      <span class="badge">${now}, ${agrees ? 'agrees' : 'off'}</span>
      ${now === then ? null : html`<span class="hint">was ${then}</span>`}
    </span>`;
  };
  return html`<div class="strip" part="result">
    ${select(
      'Show',
      values.map((own) => [own, reports.headingOf(own)]),
      value,
      links.show,
    )}
    <div class="verdicts grow" role="status">
      ${checks.length > 0 ? [checks.slice(0, MOST_CHECKS).map(draw), html`<span class="hint">total 2s</span>`] : html`<span class="hint">No secondary standard checks this value.</span>`}
    </div>
    ${result.failures.length > 0 ? button(`${counted(result.failures.length, 'file')} not used`, links.setUp, 'alarm') : null}
    ${alarms > 0 ? button(counted(alarms, 'warning'), links.checks, 'alarm') : null}
    ${flagged.length > 0 ? button(`${flagged.length} to look at`, links.nextFlagged, 'alarm') : null}
  </div>`;
}
