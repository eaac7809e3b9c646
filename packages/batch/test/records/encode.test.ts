import { expect, test } from 'vitest';
import { emptyPart, encodeInto } from '../../src/records/index.ts';

test('a file whose results are too long to hold is one failure, and the others stand', () => {
  const part = emptyPart();
  const settings = { format: 'json', options: {}, sharedInputs: [], detailed: false };
  const add = (file, items) =>
    encodeInto(part, { items, failures: [], inputs: [{ file, sha256: '' }] }, {}, settings);
  add('huge.csv', Array(300).fill('x'.repeat(1 << 20)));
  add('small.csv', [{ value: 1 }]);
  expect(part.failures).toEqual([
    { file: 'huge.csv', code: 'TOO_LARGE', message: expect.stringContaining('CSV') },
  ]);
  expect(JSON.parse(part.text.slice(1))).toEqual({ value: 1 });
});
