import fc from 'fast-check';
import { expect, test } from 'vitest';
import { element, serialize } from '../../src/svg/index.ts';

const unescape = (text) =>
  text.replace(/&(amp|lt|gt|quot);/g, (_, name) => ({ amp: '&', lt: '<', gt: '>', quot: '"' })[name]);

test('any text comes back unchanged from an attribute and from content, and adds no markup', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'<>&"\'/;=', '&lt;', '</p>'),
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(text, (given) => {
      const written = serialize(element('p', { title: given }, given));
      const [, attribute, content] = /^<p title="([^"<>]*)">([^<>]*)<\/p>$/.exec(written);
      expect([unescape(attribute), unescape(content)]).toEqual([given, given]);
    }),
    { seed: 1 },
  );
});

test('characters that XML cannot hold are replaced, and whole surrogate pairs are kept', () => {
  expect(serialize('a\u0000b\u001b\ud800c\n𝛿')).toBe('a\uFFFDb\uFFFD\uFFFDc\n𝛿');
});

test('lists are flattened, and what is absent is left out', () => {
  const node = element('g', { x: 1 / 3, y: null, z: undefined }, [[element('path')], null], false, 'a');
  expect(serialize(node)).toBe('<g x="0.33"><path/>a</g>');
});
