import { alarmsFirst, type Block, type Blocks, listOfBlocks, textOfCell } from '../document/blocks.ts';
import { INDENT, plain, textTable, widthOf, wrap } from './layout.ts';

export interface TextOptions {
  /** Unfolds what a page would fold away. */
  details?: boolean;
  /** Puts a message into the reader's terms, such as flags for options. */
  reword?: (message: string) => string;
}

/** Text for a terminal. It has no figures, nor failures, which a command prints on stderr. */
export function writeText(blocks: Blocks, options: TextOptions = {}, isHeaded = false): string {
  return listOfBlocks(blocks)
    .map((block) => blockText(block, options, isHeaded))
    .filter(Boolean)
    .join('\n');
}

function blockText(block: Block, options: TextOptions, isHeaded: boolean): string {
  switch (block.kind) {
    case 'section': {
      const content = writeText(block.content, options, true);
      return content && `${plain(block.heading)}\n${content}`;
    }
    case 'details':
      return options.details ? writeText(block.content, options, isHeaded) : '';
    case 'columns':
      return writeText(block.content, options, isHeaded);
    case 'paragraph':
      return wrap(block.parts.map(textOfCell).join(''));
    case 'table':
      return (
        (block.caption && wrap(block.caption)) +
        textTable(
          [block.headings, ...block.rows.map((row) => row.map(textOfCell))],
          block.align,
          isHeaded || block.caption ? INDENT : '',
        )
      );
    case 'facts': {
      const width = Math.max(...block.entries.map(([name]) => widthOf(plain(name))));
      return block.entries
        .map(([name, value]) => wrap(value, `${INDENT}${plain(name).padEnd(width)}  `))
        .join('');
    }
    case 'messages':
      return alarmsFirst(block.warnings)
        .map(({ message, note }) => wrap(options.reword?.(message) ?? message, note ? 'note: ' : 'WARNING: '))
        .join('');
    case 'figure':
      return '';
  }
}
