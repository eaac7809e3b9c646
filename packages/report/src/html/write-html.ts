import type { Cell } from 'ratio-uncertainty/internal/common';
import * as doc from '../document/blocks.ts';
import { svgFile } from '../svg/chart.ts';
import { type Content, element, type Markup } from '../svg/markup.ts';

/** The blocks as one element, for a page or the widget. */
export const toHtml = (blocks: doc.Blocks): Markup => element('div', {}, elementsOf(blocks));

export const elementsOf = (blocks: doc.Blocks, depth = 0): Markup[] =>
  doc.listOfBlocks(blocks).map((block) => blockElement(block, depth));

function blockElement(block: doc.Block, depth: number): Markup {
  switch (block.kind) {
    case 'section':
      // A subsection is kept on one sheet in print, where it fits.
      return element(
        'section',
        { id: block.id, class: depth > 0 ? 'subsection' : null },
        element(`h${depth + 2}`, {}, block.heading),
        elementsOf(block.content, depth + 1),
      );
    case 'details':
      return element('details', {}, element('summary', {}, block.summary), elementsOf(block.content, depth));
    case 'columns':
      return element('div', { class: 'columns' }, elementsOf(block.content, depth));
    case 'paragraph':
      return element('p', {}, block.parts.map(inline));
    case 'table':
      return tableElement(block);
    case 'facts':
      return element(
        'dl',
        { class: 'facts' },
        block.entries.map(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]),
      );
    case 'messages':
      return element(
        'ul',
        { class: 'messages' },
        block.failures.map(({ file, message }) => messageItem('danger', file, message)),
        doc
          .alarmsFirst(block.warnings)
          .map(({ note, message }) =>
            note ? messageItem('muted', 'Note', message) : messageItem('warning', 'Warning', message),
          ),
      );
    case 'figure': {
      const { caption, fileName: download } = block;
      const drawing = typeof block.drawing === 'function' ? block.drawing() : block.drawing;
      const link =
        download &&
        element(
          'a',
          { download, href: `data:image/svg+xml,${encodeURIComponent(svgFile(drawing))}` },
          'Save as SVG',
        );
      return element('figure', {}, drawing, element('figcaption', {}, caption, link && [' ', link]));
    }
  }
}

function inline(cell: Cell | doc.Styled): Content {
  const text = doc.textOfCell(cell);
  if (typeof cell !== 'object' || cell === null) return text;
  return cell.element
    ? element(cell.element.tag, cell.element.attributes, text)
    : element('span', { class: `badge ${cell.tone ?? 'muted'}` }, text);
}

/** Scrolls sideways when it is too wide. */
function tableElement({ caption, align, headings, rows }: doc.TableBlock): Markup {
  const style = (column: number) => ({ class: doc.isNumeric(align, column) ? 'number' : null });
  const head = headings.map((heading, column) => element('th', { scope: 'col', ...style(column) }, heading));
  const body = rows.map((row) =>
    element(
      'tr',
      {},
      row.map((cell, column) => element('td', style(column), inline(cell))),
    ),
  );
  return element(
    'div',
    { class: 'table', role: 'group', 'aria-label': caption, tabindex: 0 },
    element(
      'table',
      {},
      element('caption', {}, caption),
      element('thead', {}, element('tr', {}, head)),
      element('tbody', {}, body),
    ),
  );
}

/** Messages put the name of an option in backticks. */
function messageItem(tone: doc.Tone, lead: string, message: string): Markup {
  const parts = message.split(/`(\w+)`/).map((part, i) => (i % 2 === 1 ? element('code', {}, part) : part));
  return element('li', { class: tone }, element('strong', {}, `${lead}: `), parts);
}
