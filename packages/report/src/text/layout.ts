import { isNumeric } from '../document/blocks.ts';

const LINE_WIDTH = 100;
export const INDENT = '  ';
const COLUMN_GAP = '  ';
// eslint-disable-next-line no-control-regex -- These are the characters that would steer a terminal.
const CONTROL = /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g;
const COMBINING = /[\u0300-\u036f]/g;

/** Users' text as one line that cannot steer a terminal: control characters are shown as escapes. */
export function plain(text: string): string {
  return text.replace(CONTROL, (character) =>
    /\s/.test(character) ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Columns that a terminal gives to the text. */
export const widthOf = (text: string): number => text.replace(WIDE, '  ').replace(COMBINING, '').length;

/** Lines with aligned columns, each with its line end. A header is just the first row. */
export function textTable(rows: readonly (readonly string[])[], align = 'l', indent = INDENT): string {
  const cells = rows.map((row) => row.map(plain));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, i) => (widths[i] = Math.max(widths.at(i) ?? 0, widthOf(cell))));
  const padded = (cell: string, i: number) => {
    const padding = ' '.repeat(widths[i] - widthOf(cell));
    return isNumeric(align, i) ? padding + cell : cell + padding;
  };
  return cells.map((row) => `${(indent + row.map(padded).join(COLUMN_GAP)).trimEnd()}\n`).join('');
}

/** A paragraph that starts with `prefix`, with its further lines indented as far. */
export function wrap(text: string, prefix = ''): string {
  const lines: string[] = [];
  for (const word of plain(text).split(/ (?!%)/)) {
    const last = lines.length - 1;
    if (last >= 0 && prefix.length + lines[last].length + word.length < LINE_WIDTH) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return `${prefix}${lines.join(`\n${' '.repeat(prefix.length)}`)}\n`;
}
