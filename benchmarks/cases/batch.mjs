import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JOB, linkArchive, writeArchive } from './batch.files.mjs';

const FILES = 10_000;

function column(path, name) {
  const [header, ...rows] = readFileSync(path, 'utf8').trimEnd().split('\n');
  const index = header.split(',').indexOf(name);
  return rows.map((row) => Number(row.split(',')[index]));
}

export default function (tools) {
  const {
    scratch,
    root,
    cliCommand,
    pythonCommand,
    timeProcesses,
    measureProcess,
    agree,
    compare,
    scale,
    note,
  } = tools;
  const at = (name) => join(scratch, name);
  writeArchive(at('archive'), FILES);
  const analyze = (folder, threads, job = JOB) =>
    cliCommand(
      'analyze',
      at(folder),
      ...job,
      '--threads',
      threads,
      '--format',
      'csv',
      '--output',
      at(`${threads}.csv`),
    );

  const [automatic, one, two, numpy, hashing, pinned] = timeProcesses([
    analyze('archive', 1, JOB.slice(0, JOB.indexOf('--blank'))),
    analyze('archive', 1),
    analyze('archive', 2),
    pythonCommand('batch.py', at('archive'), at('numpy.csv')),
    [process.execPath, join(root, 'benchmarks/cases/batch.hash.mjs'), at('archive')],
    ...(process.platform === 'linux' ? [['taskset', '--cpu-list', '0', ...analyze('archive', 1)]] : []),
  ]).map(({ seconds }) => seconds);
  for (const name of ['value', 'differencing1s', 'standardError1s']) {
    agree(`The batch's ${name}`, column(at('1.csv'), name), column(at('numpy.csv'), name), 1e-10);
    agree(`The batch's ${name} on two cores`, column(at('2.csv'), name), column(at('1.csv'), name), 0);
  }

  const work = '`analyze`, 10,000 files of 170 sweeps × 18 channels to CSV, whole process';
  compare({
    work,
    baseline: '`np.loadtxt` with the same sums and covariances',
    ours: one,
    theirs: numpy,
  });
  compare({
    work: 'The same',
    baseline: 'only reading and hashing the files',
    ours: one,
    theirs: hashing,
    isFloor: true,
  });
  compare({
    work: 'The same with automatic windows',
    baseline: 'given windows',
    ours: automatic,
    theirs: one,
    isFloor: true,
  });
  const onTwoCores = { work: 'The batch on two cores', ours: two };
  if (pinned) compare({ ...onTwoCores, baseline: 'one core (`taskset`)', theirs: pinned });
  compare({ ...onTwoCores, baseline: '`--threads 1`', theirs: one });

  linkArchive(at('large'), 10 * FILES, at('archive'), FILES);
  for (const [folder, count] of [
    ['archive', '10,000'],
    ['large', '100,000'],
  ]) {
    for (const threads of [1, 2]) {
      const how = threads === 1 ? 'one thread' : 'two threads';
      scale({
        work: `\`analyze\`, ${count} files to CSV, ${how}`,
        ...measureProcess(analyze(folder, threads)),
      });
    }
  }
  note(
    '**Batch.** Two ratios in given windows, from simulated Agilent exports. numpy computes the means and the ordinary, ' +
      'differencing and blank covariances. `analyze` also recognises the format, and gives the other methods and ' +
      'estimators, intervals, diagnostics and a checkpoint. With `--threads 1` V8 still compiles and collects ' +
      'garbage on a second core, which `taskset` denies it. The 100,000 files are hard links to the 10,000. ' +
      "For CSV, `analyze` parses every channel but reduces only the ratios' channels; numpy reduces all 18.",
  );
  note(
    'A profile of one thread (`node --cpu-prof`, after `KEEP_NAMES=1 node apps/cli/build.mjs`) is flat: analysis 37 %, ' +
      "recognising and parsing 21 % (the kernel's scan 7 %), reading 16 %, garbage collection 8 %, CSV 7 %, listing and the " +
      "checkpoint 6 %. On two threads V8's optimising compiler takes 24 % of the processor time (`perf`), because each thread " +
      'warms up by itself, so a second core pays only in long runs.',
  );
}
