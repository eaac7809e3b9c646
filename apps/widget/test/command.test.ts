import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { analyze } from 'ratio-uncertainty';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.ts';
import { commandLine, pathArgument, quote } from '../src/shell.ts';
import { analyzeCommands } from '../src/signal/command.ts';
import { runLine, SHELL } from './support/shell.ts';
import { inputFile, ZIRCON } from './support/spots.ts';

test.skipIf(SHELL !== 'posix')('the shell passes on any text as it is', () => {
  const script = join(scratchFolder(), 'echo.cjs');
  writeFileSync(script, 'console.log(JSON.stringify(process.argv.slice(2)))');
  const unit = fc.constantFrom(...' \'"`$\\!%*?~#&|;<>(){}[]=\n\t\u001b\u007faZ9šµ“', '$(date)', '$HOME');
  const words = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 400 });
  const line = commandLine(words, 'posix');
  expect(line).not.toMatch(/\p{Cc}/u);
  expect(runLine(line, { script })).toEqual(words);
});

test.each([
  ['Pb206/U238', 'Pb206/U238'],
  ['GJ1 #07 (2).csv', '"GJ1 #07 (2).csv"'],
  ['a,b', '"a,b"'],
  ['$(a)`"“', '"`$(a)```"`“"'],
  ['a\nb', '"a$([char]10)b"'],
])('PowerShell gets %j as %s', (text, quoted) => expect(quote(text, 'powershell')).toBe(quoted));

test('a file name cannot pass for a flag', () => expect(pathArgument('--output')).toBe('./--output'));

test.each([
  { ratios: ['Pb206/U238'] },
  {
    ratios: ['206Pb/238U', 'Pb207 / Pb206'],
    blank: '-1:6',
    signal: [9.5, 28],
    method: 'segments',
    confidence: 0.9,
    significance: 0.05,
    blockSweeps: 2,
    segmentSweeps: 7,
    unit: 'cps',
    dwellSeconds: { Pb206: 0.05, '*': 0.02 },
    deadTimeSeconds: 35e-9,
    detectOn: 'U238',
    removeSpikes: true,
    exclude: ['12:13', '20:21'],
    excludeSweeps: [60, 61],
  },
  { ratios: ['Pb206/U238'], blank: 'none', signal: 'all', dwellSeconds: 0.02, deadTimeSeconds: 0 },
])('the command gives the very result of %j', async (options) => {
  const result = await analyze(inputFile(ZIRCON), options);
  expect(result.analyses).toHaveLength(1);
  expect(runLine(`${analyzeCommands(result, [], SHELL)} --format json`, { cwd: dirname(ZIRCON) })).toEqual(
    result,
  );
});
