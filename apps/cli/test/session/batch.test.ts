import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stampOf } from '@ratio-uncertainty/batch/run';
import {
  measureFile,
  planSession,
  resolveSessionOptions,
  SurveyTally,
} from 'ratio-uncertainty/internal/session';
import { expect, onTestFinished, test } from 'vitest';
import { cliPath, runCli, scratchFolder } from '../../../../test/support/cli.ts';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { Packer } from '../../src/commands/session/packed.ts';
import { Spool } from '../../src/commands/session/spool.ts';
import work from '../../src/workers/session.ts';

test('killed in either pass, a run keeps the earlier output, and resumes to the same result on other threads', async () => {
  const cwd = scratchFolder();
  for (let day = 0; day < 32; day++)
    cpSync(testDataPath('sessions', 'zircon'), join(cwd, 'spots', `${day}`), { recursive: true });
  writeFileSync(join(cwd, 'out'), 'earlier');
  const args = ['session', 'spots', '-s', '91500', '-f', 'csv'];
  const resume = [...args, '-o', 'out', '--resume'];
  for (const checkpoint of ['out.plan.checkpoint', 'out.checkpoint']) {
    const child = spawn(process.execPath, [cliPath, ...resume, '--threads', '1'], { cwd, stdio: 'ignore' });
    onTestFinished(() => child.kill('SIGKILL'));
    const ended = once(child, 'close');
    // The header, and a whole entry.
    const saved = () =>
      existsSync(join(cwd, checkpoint)) && /\n.*\n/.test(readFileSync(join(cwd, checkpoint), 'utf8'));
    while (!saved() && child.exitCode === null) await sleep(1);
    child.kill('SIGKILL');
    await ended;
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('earlier');
  }
  expect(runCli([...resume, '--drift', 'constant'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot resume'),
  });
  expect(runCli([...resume, '--threads', '3'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Resuming after \d+ of 800/),
  });
  expect(readFileSync(join(cwd, 'out'), 'utf8') === runCli([...args, '--threads', '1'], { cwd }).stdout).toBe(
    true,
  );
  expect(readdirSync(cwd).sort()).toEqual(['out', 'spots']);
});

/** Both passes' work on some files, with the plan. */
async function surveyed(inputs, given) {
  const options = resolveSessionOptions(given, {});
  const task = () => ({ inputs, start: 0, stamps: inputs.map(stampOf) });
  const { surveys, notes } = await work({ ...task(), settings: { options, companionFiles: {} } });
  const tally = new SurveyTally(options);
  for (const survey of surveys) tally.add(survey);
  const plan = await planSession(tally);
  return {
    plan,
    notes,
    measure: (own) => work({ ...task(), notes: own, settings: { plan, companionFiles: {} } }),
  };
}

const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

test.each([
  ['zircon', {}, undefined],
  ['glass', { internalStandard: 'Ca43' }, 20_000],
  ['strontium', { model: 'Sr' }, 0],
])(
  'the spool gives back the %s spots whole and in order of time, from memory or disk',
  async (name, options, room) => {
    const inputs = filesIn(testDataPath('sessions', name)).reverse();
    const { plan } = await surveyed(inputs, options);
    const [spool, spots] = [new Spool(room), []];
    for (let first = 0; first < inputs.length; first += 3) {
      const packer = new Packer();
      for (const path of inputs.slice(first, first + 3)) {
        const measured = await measureFile({ name: path, bytes: readFileSync(path) }, plan);
        for (const spot of measured.spots) packer.add(spot);
        spots.push(...measured.spots);
      }
      spool.add(packer.packed());
    }
    expect(spots.length).toBeGreaterThan(5);
    expect(spots.map((_, index) => spool.at(index))).toEqual(spots.toSorted((a, b) => a.time - b.time));
    spool.close();
  },
);

test("the survey's windows spare a search, but not for a file that has changed since", async () => {
  const folder = scratchFolder();
  cpSync(testDataPath('sessions', 'zircon'), folder, { recursive: true });
  const inputs = filesIn(folder);
  const { notes, measure } = await surveyed(inputs, {});
  const searched = await measure();
  expect(await measure(notes)).toEqual(searched);
  for (const place of [0, 1, inputs.length - 1]) {
    const moved = notes.with(place, notes[place].replace(/"onsetSeconds":[\d.]+/, '"onsetSeconds":null'));
    expect(await measure(moved)).not.toEqual(searched);
    utimesSync(inputs[place], 1, 1);
    expect(await measure(moved)).toEqual(searched);
  }
});
