import type { Failure, Warning } from 'ratio-uncertainty/internal/common';
import { svgFile } from '../svg/chart.ts';
import { element, type Content, type Markup } from '../svg/markup.ts';

export const paragraph = (...content: Content[]): Markup => element('p', {}, content);

export const section = (heading: string, ...content: Content[]): Markup =>
  element('section', {}, element('h2', {}, heading), content);

/** Kept on one sheet in print, where it fits. */
export const subsection = (heading: string, ...content: Content[]): Markup =>
  element('section', { class: 'subsection' }, element('h3', {}, heading), content);

/** Side by side where there is room. Draw figures for it at `HALF_WIDTH`. */
export const columns = (...content: Content[]): Markup => element('div', { class: 'columns' }, content);
export const HALF_WIDTH = 372;

/** A short verdict. Its text must carry the meaning without the colour. */
export const badge = (tone: 'good' | 'warning' | 'danger' | 'muted', text: string): Markup =>
  element('span', { class: `badge ${tone}` }, text);

export const codeBlock = (text: string): Markup => element('pre', {}, text);

/** With `fileName`, the caption links to a copy of the figure as an .svg file. */
export function figure(drawing: Markup, caption: Content, fileName?: string): Markup {
  const link = (download: string) =>
    element(
      'a',
      { download, href: `data:image/svg+xml,${encodeURIComponent(svgFile(drawing))}` },
      'Save as SVG',
    );
  return element(
    'figure',
    {},
    drawing,
    element('figcaption', {}, caption, fileName && [' ', link(fileName)]),
  );
}

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => Content;
  /** Aligned to the right and never wrapped. */
  numeric?: boolean;
}

/** Scrolls sideways when it is too wide. */
export function table<Row>(caption: string, layout: readonly Column<Row>[], rows: readonly Row[]): Markup {
  const style = ({ numeric }: Column<Row>) => ({ class: numeric ? 'number' : null });
  const headings = layout.map((column) => element('th', { scope: 'col', ...style(column) }, column.heading));
  const cells = (row: Row) => layout.map((column) => element('td', style(column), column.cell(row)));
  const body = rows.map((row) => element('tr', {}, cells(row)));
  return element(
    'div',
    { class: 'table', role: 'group', 'aria-label': caption, tabindex: 0 },
    element(
      'table',
      {},
      element('caption', {}, caption),
      element('thead', {}, element('tr', {}, headings)),
      element('tbody', {}, body),
    ),
  );
}

/** Names with their values. */
export function facts(entries: readonly (readonly [name: string, value: Content])[]): Markup {
  const items = entries.map(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]);
  return element('dl', { class: 'facts' }, items);
}

function messageList(items: Markup[]): Markup | null {
  return items.length > 0 ? element('ul', { class: 'messages' }, items) : null;
}

/** Messages put the name of an option in backticks. */
const withOptionNames = (text: string) =>
  text.split(/`(\w+)`/).map((part, i) => (i % 2 === 1 ? element('code', {}, part) : part));

const message = (tone: string, lead: string, text: string) =>
  element('li', { class: tone }, element('strong', {}, `${lead}: `), withOptionNames(text));

/** Warnings first, then notes; nothing when there are none. */
export function warningList(warnings: readonly Warning[]): Markup | null {
  return messageList([
    ...warnings.filter(({ note }) => !note).map((warning) => message('warning', 'Warning', warning.message)),
    ...warnings.filter(({ note }) => note).map((warning) => message('muted', 'Note', warning.message)),
  ]);
}

export function failureList(failures: readonly Failure[]): Markup | null {
  return messageList(failures.map((failure) => message('danger', failure.file, failure.message)));
}
