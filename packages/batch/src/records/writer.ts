import { csvLine, resultHeader } from 'ratio-uncertainty/internal/common';
import type { BatchWriter, Write } from '../run/index.ts';
import { listElements, type EncodedPart, type RecordLayout, type RecordSettings } from './encode.ts';

/** Joins encoded parts into one CSV, JSON or JSON Lines document. */
export function recordWriter<Item>(
  layout: RecordLayout<Item>,
  settings: RecordSettings,
): BatchWriter<EncodedPart> {
  if (settings.format === 'json') return jsonWriter(layout.listName, settings);
  let header = settings.format === 'csv' ? csvLine(layout.columns) : '';
  const add = (text: string, write: Write) => {
    write(header + text);
    header = '';
  };
  return { add: ({ text }, write) => add(text, write), end: (write) => add('', write) };
}

/** Writes a list whose elements come in runs, as from `listElements`. */
function listWriter(opening: string) {
  let count = 0;
  return {
    add(elements: string, write: Write) {
      if (elements !== '') write(count++ === 0 ? `${opening}[${elements.slice(1)}` : elements);
    },
    end: (write: Write) => write(count === 0 ? `${opening}[]` : '\n  ]'),
  };
}

/** The provenance lists every input, so it comes last. */
function jsonWriter(listName: string, { options, sharedInputs }: RecordSettings): BatchWriter<EncodedPart> {
  const { schemaVersion, provenance } = resultHeader(options, []);
  const items = listWriter(`{\n  "schemaVersion": ${schemaVersion},\n  "${listName}": `);
  // Held as bytes, outside the heap, whose spare room grows with what it holds.
  const failures: Buffer[] = [];
  const inputs: Buffer[] = [];
  const writeList = (opening: string, runs: Buffer[], write: Write) => {
    const list = listWriter(opening);
    for (const run of runs) list.add(run.toString(), write);
    list.end(write);
  };
  return {
    add(part, write) {
      items.add(part.text, write);
      failures.push(Buffer.from(listElements(part.failures)));
      inputs.push(Buffer.from(part.inputs));
    },
    end(write) {
      items.end(write);
      writeList(',\n  "failures": ', failures, write);
      const fields = JSON.stringify({ ...provenance, inputs: undefined }).slice(0, -1);
      writeList(
        `,\n  "provenance": ${fields},"inputs":`,
        [...inputs, Buffer.from(listElements(sharedInputs))],
        write,
      );
      write('}\n}\n');
    },
  };
}
