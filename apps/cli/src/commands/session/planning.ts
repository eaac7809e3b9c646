import type { Workers } from '@ratio-uncertainty/batch/pool';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import type { Input } from '@ratio-uncertainty/batch/files';
import { isReplaceable, workFilesOf } from '@ratio-uncertainty/batch/output';
import { type BatchWriter, stampOf } from '@ratio-uncertainty/batch/run';
import { invalidOption, VERSION } from 'ratio-uncertainty/internal/common';
import { planSession, type Recipe, type SessionPlan, SurveyTally } from 'ratio-uncertainty/internal/session';
import type { CompanionFiles } from 'ratio-uncertainty/internal/signal';
import { type BatchFlags, runBatchCommand, workerFile } from '../../frame/index.ts';
import work from '../../workers/session.ts';
import { noteStart, type Part } from './job.ts';

/** Where the plan is kept until the run ends, so that a resumed run need not survey again. */
const planPathOf = (output?: string): string | undefined =>
  output !== undefined && isReplaceable(output) ? workFilesOf(output).plan : undefined;

/** Removes what a run keeps beside its output for resuming. */
export function clearAway(output = '-'): void {
  const plan = planPathOf(output);
  if (plan !== undefined)
    for (const path of [plan, workFilesOf(output).checkpoint]) rmSync(path, { force: true });
}

/** `notes` has an entry for each input, which starts with its size and time. */
function fingerprintOf(inputs: readonly Input[], notes: readonly string[], options: Recipe): string {
  const hash = process
    .getBuiltinModule('node:crypto')
    .createHash('sha256')
    .update(VERSION + JSON.stringify(options));
  inputs.forEach((input, i) => hash.update(JSON.stringify(input) + notes[i].slice(0, notes[i].indexOf(';'))));
  return hash.digest('hex');
}

function keptPlan(path: string, fingerprint: string): SessionPlan {
  const text = readFileSync(path, 'utf8');
  if (text.startsWith(fingerprint)) return JSON.parse(text.slice(fingerprint.length)) as SessionPlan;
  throw invalidOption(
    `Cannot resume the run in ${path}: its files, options or version were different. Leave out \`resume\` to start again.`,
  );
}

/** Surveys the files and plans the session. `resume` is whether the measuring can go on from an interrupted run. */
export async function planFor(
  inputs: readonly Input[],
  options: Recipe,
  companionFiles: CompanionFiles,
  flags: BatchFlags,
  workers: Workers,
) {
  const path = planPathOf(flags.output);
  if (path !== undefined && flags.resume && existsSync(path)) {
    const stamps = inputs.map((input) => noteStart(stampOf(input)));
    return { plan: keptPlan(path, fingerprintOf(inputs, stamps, options)), resume: true, notes: [] };
  }
  clearAway(flags.output);
  const tally = new SurveyTally(options);
  const notes: string[] = [];
  let planned: Promise<SessionPlan> | undefined;
  const writer: BatchWriter<Part> = {
    add(part) {
      for (const survey of part.surveys) tally.add(survey);
      notes.push(...part.notes);
    },
    async end(write) {
      planned = planSession(tally);
      // A refusal is thrown below, once the survey's checkpoint is cleared away.
      const plan = await planned.catch(() => null);
      if (plan && path !== undefined) write(fingerprintOf(inputs, notes, options) + JSON.stringify(plan));
    },
  };
  const job = {
    inputs,
    settings: { options, companionFiles },
    identity: options,
    work,
    workerFile: workerFile('session'),
    workers,
    writer,
  };
  await runBatchCommand(job, { ...flags, output: path });
  try {
    return { plan: await (planned as Promise<SessionPlan>), resume: false, notes };
  } catch (thrown) {
    clearAway(flags.output);
    throw thrown;
  }
}
