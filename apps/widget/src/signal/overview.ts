import { spotAt, spotNames, spotsCaption, spotsFigure, spotsTable } from '@ratio-uncertainty/report/signal';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { AnalyzeResult } from 'ratio-uncertainty/internal/signal';
import { select } from '../ui/controls.ts';
import { blocks } from '../ui/markup.ts';
import { figurePanel, warningsPanel } from '../ui/panels.ts';

/** The table holds the block of this many spots that the chosen one is in. */
const MOST_ROWS = 200;

export interface Overview {
  result: AnalyzeResult;
  ratio: string;
  selected: number;
  width: number;
  choose: (index: number) => void;
}

/** Scrolls the table alone, where `scrollIntoView` would move the page too. */
function revealChosen(box?: Element): void {
  requestAnimationFrame(() => {
    const [table, row] = [box?.querySelector('.table'), box?.querySelector('[aria-current]')?.closest('tr')];
    if (!table || !row) return;
    const offset = row.getBoundingClientRect().top - table.getBoundingClientRect().top;
    const isInView = offset >= row.offsetHeight && offset + row.offsetHeight <= table.clientHeight;
    if (!isInView) table.scrollTop += offset - table.clientHeight / 2;
  });
}

function tablePanel({ result, selected, choose }: Overview, names: string[]): TemplateResult {
  const first = selected - (selected % MOST_ROWS);
  const indices = [...names.keys()].slice(first, first + MOST_ROWS);
  const nameCell = (index: number) => ({
    text: names[index],
    element: {
      tag: 'button',
      attributes: {
        type: 'button',
        class: 'link',
        value: index,
        'aria-current': index === selected ? 'true' : null,
      },
    },
  });
  const pressed = ({ target }: Event) => {
    const name = (target as Element).closest('tr')?.querySelector('button');
    if (name) choose(Number(name.value));
  };
  const pages = [...names.keys()]
    .filter((index) => index % MOST_ROWS === 0)
    .map((index) => [index, `${index + 1} to ${Math.min(index + MOST_ROWS, names.length)}`] as const);
  return html`${pages.length > 1 ? html`<div class="controls">${select('Spots in the table', pages, first, choose)}</div>` : null}
    <div class="spots" part="table" @click=${pressed} ${ref((box) => revealChosen(box))}>
      ${blocks(spotsTable(result, indices, nameCell))}
    </div>`;
}

function navigation({ selected, choose }: Overview, names: string[]): TemplateResult {
  const stepper = (label: string, symbol: string, index: number) => {
    const exists = index >= 0 && index < names.length;
    return html`<button
      type="button"
      part="button"
      aria-label=${label}
      aria-disabled=${!exists}
      @click=${() => exists && choose(index)}
    >
      ${symbol}
    </button>`;
  };
  const choices = names.map((name, index) => [index, `${index + 1}. ${name}`] as const);
  return html`<div class="navigation">
    ${select('Spot', choices, selected, choose)} ${stepper('Previous spot', '‹', selected - 1)}
    ${stepper('Next spot', '›', selected + 1)}
  </div>`;
}

/** The plot and the table across the spots, from which one is chosen. */
export function overview(view: Overview): TemplateResult {
  const { result, ratio, selected, width, choose } = view;
  const names = spotNames(result.analyses);
  const pressed = ({ target, clientX }: MouseEvent) => {
    const box = (target as Element).closest('.figure')?.getBoundingClientRect();
    if (box) choose(spotAt(result, ratio, { width }, ((clientX - box.left) * width) / box.width));
  };
  const plot = figurePanel(spotsFigure(result, ratio, { width, selected }), spotsCaption(result, ratio));
  return html`<div class="across" @click=${pressed}>${plot}</div>
    ${tablePanel(view, names)} ${navigation(view, names)}`;
}

export function failuresPanel({ failures }: AnalyzeResult): TemplateResult | null {
  if (failures.length === 0) return null;
  return html`<details part="failures" ?open=${failures.length <= 3}>
    <summary>Not analysed: ${failures.length}</summary>
    ${warningsPanel([], failures)}
  </details>`;
}
