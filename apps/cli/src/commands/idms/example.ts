import { invalidOption } from 'ratio-uncertainty/internal/common';
import { IDMS_EXAMPLES, IDMS_TABLE_EXAMPLE } from 'ratio-uncertainty/internal/idms';

export const EXAMPLE_NAMES = [...Object.keys(IDMS_EXAMPLES), 'table'];
export type ExampleName = keyof typeof IDMS_EXAMPLES | 'table';

/** JSON, which is YAML too, with each quantity on one line; or CSV for the table. */
export function exampleText(name: ExampleName, asCsv: boolean): string {
  if (name === 'table' || (asCsv && name === 'weighings')) return IDMS_TABLE_EXAMPLE;
  if (asCsv) throw invalidOption(`The example "${name}" has no CSV form. Use --example table.`);
  const json = JSON.stringify(IDMS_EXAMPLES[name](), null, 2);
  return `${json.replace(/\{[^{}]*\}/g, (quantity) => quantity.replace(/\s+/g, ' '))}\n`;
}
