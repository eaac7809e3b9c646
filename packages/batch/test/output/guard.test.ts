import { linkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { guardOutputs } from '../../src/output/index.ts';
import { treeOf } from '../tree.ts';

test.each([
  ['in a walked folder', (at) => at('run/deep/notes.txt')],
  ['in it by way of a linked folder', (at) => (symlinkSync(at('run/deep'), at('way')), at('way/notes.txt'))],
  ['a link into it', (at) => (symlinkSync(at('run/deep/notes.txt'), at('out/soft')), at('out/soft'))],
  [
    'a second name of one of its files',
    (at) => (linkSync(at('run/deep/notes.txt'), at('out/hard')), at('out/hard')),
  ],
  [
    'what one of its links leads to',
    (at) => (symlinkSync(at('out/other.txt'), at('run/soft')), at('out/other.txt')),
  ],
])('an output is refused that is %s', async (_, outputIn) => {
  const root = treeOf(['run/1.txt', 'run/deep/notes.txt', 'out/other.txt']);
  const at = (name) => join(root, name);
  expect(await guardOutputs([at('out/other.txt')], [at('run')])).toHaveLength(2);
  await expect(guardOutputs([outputIn(at)], [at('run')])).rejects.toThrow('both an input and an output');
});
