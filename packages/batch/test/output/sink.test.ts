import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openSink, writeOutput } from '../../src/output/index.ts';
import { treeOf } from '../tree.ts';

const onUnix = test.skipIf(process.platform === 'win32');

test.each([
  ['commit', 'new'],
  ['discard', 'out'],
])('an earlier output stays until the end; after %s it reads "%s"', (ending, expected) => {
  const root = treeOf(['out']);
  const sink = openSink(join(root, 'out'));
  sink.write('new');
  expect(readFileSync(join(root, 'out'), 'utf8')).toBe('out');
  sink[ending]();
  expect(readFileSync(join(root, 'out'), 'utf8')).toBe(expected);
  expect(readdirSync(root)).toEqual(['out']);
});

onUnix('of two runs to one file the later wins, and the earlier is told', () => {
  const path = join(treeOf([]), 'out');
  const [earlier, later] = [openSink(path), openSink(path)];
  earlier.write('earlier');
  later.write('later');
  expect(earlier.commit).toThrow('another run is writing it');
  earlier.discard();
  later.commit();
  expect(readFileSync(path, 'utf8')).toBe('later');
});

onUnix('a link stays a link, and a private file private', () => {
  const root = treeOf(['out']);
  chmodSync(join(root, 'out'), 0o600);
  symlinkSync(join(root, 'out'), join(root, 'link'));
  writeOutput(join(root, 'link'), 'new');
  expect(lstatSync(join(root, 'link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(root, 'out'), 'utf8')).toBe('new');
  expect(statSync(join(root, 'out')).mode & 0o777).toBe(0o600);
});

onUnix('a place that cannot be written to is named with the cause', () => {
  const root = treeOf([]);
  expect(() => writeOutput(join(root, 'no/out'), '')).toThrow(/no.out: its folder does not exist/);
  expect(() => writeOutput(root, '')).toThrow('it is a folder');
});
