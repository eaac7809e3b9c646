import { expect, test } from 'vitest';
import { facts, figure, messages, section, table } from '../../src/document/blocks.ts';
import { writePage } from '../../src/html/page.ts';
import { toHtml } from '../../src/html/write-html.ts';
import { chart, svgFile } from '../../src/svg/index.ts';
import { find, textOf } from '../markup.ts';

const NAME = '</title><script>alert("x")</script>';
const drawing = chart(
  { title: NAME, description: NAME, x: { domain: [0, 1] }, y: { categories: [NAME] } },
  () => null,
);

test('names stay text in every part of a page', () => {
  const provenance = { version: '1', options: { NAME }, seed: 7, inputs: [{ file: NAME, sha256: 'ab12' }] };
  const page = writePage({
    title: NAME,
    subtitle: NAME,
    provenance,
    content: [
      section(NAME, figure(drawing, NAME, NAME), facts([[NAME, NAME]])),
      table(NAME, 'l', [NAME], [[NAME, (row) => ({ text: row, tone: 'good' })]]),
      messages([], [{ file: NAME, code: 'X', message: NAME }]),
    ],
  });
  expect(page).not.toContain('<script');
  expect(page).toContain('<h1>&lt;/title&gt;&lt;script&gt;');
  expect(page).toContain('with seed 7');
  expect(page).toContain('ab12');
});

test('the style sheet is not harmed by escaping, and the page refers to nothing outside it', () => {
  const page = writePage({ title: 'Report', content: figure(drawing, 'Caption') });
  expect(/<style>(.*)<\/style>/s.exec(page)[1]).not.toContain('&');
  expect(page).not.toMatch(/https?:|src=|url\(/);
});

test('a figure with a file name links to its own SVG', () => {
  const [{ attributes }] = find(toHtml(figure(drawing, 'Caption', 'drift.svg')), 'a');
  expect(attributes.download).toBe('drift.svg');
  expect(decodeURIComponent(attributes.href)).toBe(`data:image/svg+xml,${svgFile(drawing)}`);
});

test('warnings come before notes, and no list stands empty', () => {
  const list = toHtml(
    messages([
      { code: 'A', message: 'first', note: true },
      { code: 'B', message: 'second' },
    ]),
  );
  expect(textOf(list)).toMatch(/^Warning: +second Note: +first$/);
  expect(toHtml(messages([])).children).toEqual([]);
});
