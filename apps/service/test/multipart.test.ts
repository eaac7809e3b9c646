import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readParts } from '../src/upload/multipart.ts';
import { formOf } from './support/service.mjs';

async function parse(bytes, type, chunkSize = Infinity) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const parts = [];
  for await (const { filename, content } of readParts(chunks(), { 'content-type': type })) {
    parts.push({ name: filename, text: (await buffer(content)).toString() });
  }
  return parts;
}

test('the parts are the same wherever the body is cut', async () => {
  const text = fc
    .tuple(fc.constantFrom('', '\r\n--', 'a,b\r\n', 'š'), fc.constantFrom(1, 50, 20_000))
    .map(([unit, count]) => unit.repeat(count));
  const files = fc.array(fc.record({ name: fc.constantFrom('a.csv', 'run/š 1.csv'), text }), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.asyncProperty(
    files,
    fc.constantFrom(37, 1000, 65_536, Infinity),
    async (parts, chunkSize) => {
      const body = new Response(
        formOf(
          parts.map(({ name, text }) => ({ name, bytes: text })),
          { options: '{}' },
        ),
      );
      const parsed = await parse(
        Buffer.from(await body.arrayBuffer()),
        body.headers.get('content-type'),
        chunkSize,
      );
      expect(parsed).toEqual([...parts, { text: '{}' }]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

const part = (disposition) => `--b\r\nContent-Disposition: ${disposition}\r\n\r\n1,2\r\n`;
const good = part('form-data; name="file"; filename="a.csv"');

test.each([
  ['a body that is cut short', good + good.slice(0, -3), 'Unexpected end'],
  [
    'a part that the parser would pass over',
    `${part('form-data; filename="a"b.csv"')}${good}--b--`,
    'Content-Disposition',
  ],
  ['a broken header', `--b\r\nno colon\r\n\r\n1\r\n${good}--b--`, 'Malformed'],
])('%s is refused rather than read in part', async (_, body, cause) => {
  await expect(parse(Buffer.from(body), 'multipart/form-data; boundary=b')).rejects.toThrow(cause);
});

test('a type without a boundary is refused', async () => {
  await expect(parse(Buffer.from(good), 'multipart/form-data')).rejects.toMatchObject({ status: 400 });
});
