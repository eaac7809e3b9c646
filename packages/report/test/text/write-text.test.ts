import { expect, test } from 'vitest';
import { figure, messages, paragraph, section, tableOfRows } from '../../src/document/blocks.ts';
import { details } from '../../src/document/index.ts';
import { plain, textTable } from '../../src/text/index.ts';
import { writeText } from '../../src/text/write-text.ts';

test('columns line up, also with wide and combining characters', () => {
  expect(
    textTable(
      [
        ['試料', '1'],
        ['e\u0301', '100'],
      ],
      'lr',
      ' ',
    ),
  ).toBe(' 試料    1\n e\u0301     100\n');
});

test('control characters are shown, and not obeyed', () => {
  expect(plain('a\u001b[2J\nb')).toBe('a\\u001b[2J b');
});

test('warnings come before notes, and are wrapped', () => {
  const text = writeText(
    messages([{ message: 'quiet', note: true }, { message: 'word '.repeat(30).trim() }]),
  );
  expect(text).toMatch(/^WARNING: [a-z ]{80,91}\n {9}[a-z ]+\nnote: quiet\n$/);
});

test('a terminal draws no figure, drops what is empty, and unfolds details only when asked', () => {
  const undrawn = figure(() => expect.unreachable());
  const rows = [
    ['Name', 'n'],
    [{ text: 'off', tone: 'warning' }, 12],
  ];
  const blocks = [
    section('Figures', undrawn),
    section(
      'Means',
      tableOfRows('Few', 'lr', rows),
      tableOfRows('None', 'l', [['a']]),
      details('More', paragraph('Folded')),
    ),
  ];
  expect(writeText(blocks)).toBe('Means\nFew\n  Name   n\n  off   12\n');
  expect(writeText(blocks, { details: true })).toBe(`${writeText(blocks)}\nFolded\n`);
});
