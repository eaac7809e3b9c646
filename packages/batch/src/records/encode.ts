import {
  csvTable,
  resultHeader,
  type Cell,
  type Failure,
  type InputDigest,
} from 'ratio-uncertainty/internal/common';

/** What all records of a run have in common. Plain data. */
export interface RecordSettings {
  /** A table's text is the caller's to make. */
  format: 'table' | 'csv' | 'json' | 'jsonl';
  /** The resolved options, for the provenance. */
  options: object;
  /** Inputs that serve every file. */
  sharedInputs: InputDigest[];
  /** The result is small or meant to be read, so JSON is indented. Otherwise each item has one line. */
  detailed: boolean;
}

/** How one kind of item, such as an analysis, is written. */
export interface RecordLayout<Item> {
  /** The field of the JSON result that lists the items. */
  listName: string;
  columns: readonly string[];
  rows: (item: Item) => Cell[][];
  failureRow: (failure: Failure) => Cell[];
}

/** What one input gave. */
export interface FileOutcome<Item> {
  items: Item[];
  failures: Failure[];
  inputs: InputDigest[];
}

/** Some files' share of the output. */
export interface EncodedPart {
  text: string;
  failures: Failure[];
  /** Their entries in the JSON provenance. */
  inputs: string;
}

export const emptyPart = (): EncodedPart => ({ text: '', failures: [], inputs: '' });

/** The elements of a JSON list at a depth of two, each after a comma. */
export function listElements(values: readonly unknown[], indented = false): string {
  const element = (value: unknown) =>
    indented ? JSON.stringify(value, null, 2).replaceAll('\n', '\n    ') : JSON.stringify(value);
  return values.map((value) => `,\n    ${element(value)}`).join('');
}

/** Adds one file's records to a part. This is the costly half of writing, so workers do it. */
export function encodeInto<Item>(
  part: EncodedPart,
  { items, failures, inputs }: FileOutcome<Item>,
  layout: RecordLayout<Item>,
  { format, options, sharedInputs, detailed }: RecordSettings,
): void {
  part.failures.push(...failures);
  if (format === 'csv') {
    for (const item of items) part.text += csvTable(layout.rows(item));
    for (const failure of failures) part.text += csvTable([layout.failureRow(failure)]);
  } else if (format === 'jsonl') {
    const header = resultHeader(options, [...inputs, ...sharedInputs]);
    for (const record of [...items, ...failures])
      part.text += `${JSON.stringify({ ...record, ...header })}\n`;
  } else if (format === 'json') {
    part.text += listElements(items, detailed);
    part.inputs += listElements(inputs);
  }
}
