import fc from 'fast-check';
import { resultHeader } from 'ratio-uncertainty/internal/common';
import { expect, test } from 'vitest';
import { emptyPart, encodeInto, recordWriter } from '../../src/records/index.ts';

const layout = {
  listName: 'items',
  columns: ['failure'],
  rows: ({ a }) => [[a]],
};
const text = fc.string({ unit: fc.constantFrom(...'a,"\n\\]é') });
const few = (element) => fc.array(element, { maxLength: 2 });
const digests = few(fc.record({ file: text, sha256: text }));
const outcome = fc.record({
  items: few(fc.record({ a: text })),
  failures: few(fc.record({ file: text, code: text, message: text })),
  inputs: digests,
});

function written(chunks, settings) {
  let output = '';
  const write = (content) => (output += content);
  const writer = recordWriter(layout, settings);
  for (const outcomes of chunks) {
    const part = emptyPart();
    for (const one of outcomes) encodeInto(part, one, layout, settings);
    writer.add(part, write);
  }
  writer.end(write);
  return output;
}

test('streamed JSON is the whole result, however the files fall into chunks', () => {
  const property = fc.property(
    fc.array(few(outcome)),
    digests,
    fc.boolean(),
    (chunks, sharedInputs, detailed) => {
      const all = (field) => chunks.flat().flatMap((one) => one[field]);
      const output = written(chunks, { format: 'json', options: { x: 1 }, sharedInputs, detailed });
      const header = resultHeader({ x: 1 }, [...all('inputs'), ...sharedInputs]);
      expect(JSON.parse(output)).toEqual({ ...header, items: all('items'), failures: all('failures') });
    },
  );
  fc.assert(property, { seed: 3 });
});

const failure = { file: 'f', code: 'BAD', message: 'm' };
const chunks = [
  [{ items: [{ a: 1 }, { a: 2 }], failures: [], inputs: [{ file: 'g', sha256: '00' }] }],
  [{ items: [], failures: [failure], inputs: [] }],
];

test('CSV has one header, even without rows', () => {
  expect(written(chunks, { format: 'csv' })).toBe('failure\n1\n2\nBAD: m\n');
  expect(written([], { format: 'csv' })).toBe('failure\n');
});

test('each JSON line stands alone', () => {
  const lines = written(chunks, { format: 'jsonl', options: {}, sharedInputs: [] }).trimEnd().split('\n');
  const header = resultHeader({}, chunks[0][0].inputs);
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { a: 1, ...header },
    { a: 2, ...header },
    { ...failure, ...resultHeader({}, []) },
  ]);
});
