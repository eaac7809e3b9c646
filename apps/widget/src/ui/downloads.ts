import { stacked, svgFile, type Markup } from '@ratio-uncertainty/report/svg';
import { html, type TemplateResult } from 'lit';
import { button } from './controls.ts';

const REVOKE_AFTER_MS = 60_000;
const COPIED_FOR_MS = 1500;

export function save(name: string, content: BlobPart, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

export interface Downloads {
  /** Of the files, without an ending. */
  name: string;
  result: object;
  csv: () => string;
  figures: () => Markup[];
  /** Further buttons. */
  more?: unknown;
}

export function downloadsPanel({ name, result, csv, figures, more }: Downloads): TemplateResult {
  return html`<div class="downloads" part="downloads" role="group" aria-label="Download">
    <span class="heading">Download</span>
    ${button('CSV', () => save(`${name}.csv`, csv(), 'text/csv'))}
    ${button('JSON', () => save(`${name}.json`, `${JSON.stringify(result, null, 2)}\n`, 'application/json'))}
    ${button('SVG', () => save(`${name}.svg`, svgFile(stacked(figures())), 'image/svg+xml'))} ${more}
  </div>`;
}

async function copy(pressed: HTMLElement, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    pressed.classList.add('copied');
    setTimeout(() => pressed.classList.remove('copied'), COPIED_FOR_MS);
  } catch {
    // Pages on plain HTTP have no clipboard, so the text is selected for the visitor to copy.
    getSelection()?.selectAllChildren(pressed.previousElementSibling ?? pressed);
  }
}

export function commandPanel(command: string): TemplateResult {
  const press = ({ currentTarget }: Event) => copy(currentTarget as HTMLElement, command);
  return html`<div class="command" role="group" aria-label="The same on the command line">
    <pre part="command" tabindex="0">${command}</pre>
    <button type="button" part="button" aria-label="Copy the command" @click=${press}>Copy</button>
  </div>`;
}
