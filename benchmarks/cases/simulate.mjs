import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const REPLICATES = 100_000;
const SCENARIO = {
  sweeps: 600,
  sweepSeconds: 0.25,
  channels: [
    { label: 'Pb206', cps: 20_000, dwellSeconds: 0.05, decayPerSecond: 0.01 },
    { label: 'U238', cps: 200_000, dwellSeconds: 0.02, decayPerSecond: 0.015 },
  ],
  ratios: ['Pb206/U238'],
};

/** The figures that the baseline has too. */
function figuresOf(json) {
  const [{ estimators, methods }] = JSON.parse(json).ratios;
  const ofMethod = ({ coverage, uncertaintyOverScatter }) => [coverage, uncertaintyOverScatter];
  return [
    estimators.ratioOfMeans.relativeScatter,
    ...ofMethod(methods.differencing),
    ...ofMethod(methods.standardError),
  ];
}

export default function measure(tools) {
  const { scratch, cliCommand, pythonCommand, timeProcesses, measureProcess, agree, compare, scale, note } =
    tools;
  const [plain, flickering] = [0, 0.05].map((relative) => {
    const path = join(scratch, `flicker-${relative}.json`);
    writeFileSync(path, JSON.stringify({ ...SCENARIO, flicker: { relative } }));
    return path;
  });
  const simulate = (path, replicates, threads) =>
    cliCommand('simulate', path, '--replicates', replicates, '--threads', threads, '--format', 'json');

  for (const [work, path] of [
    ['`simulate`, 100,000 replicates of 2 x 600 sweeps, whole process', plain],
    ['The same with 5 % flicker', flickering],
  ]) {
    const [ours, numpy] = timeProcesses(
      [simulate(path, REPLICATES, 1), pythonCommand('simulate.py', path, REPLICATES)],
      7,
    );
    // Five Monte Carlo errors of the difference between two scatters.
    agree(work, figuresOf(ours.stdout), JSON.parse(numpy.stdout), 0.016);
    compare({ work, baseline: 'numpy, two methods', ours: ours.seconds, theirs: numpy.seconds });
  }
  for (const replicates of [REPLICATES, 10 * REPLICATES]) {
    const [two, one] = timeProcesses(
      [2, 1].map((threads) => simulate(plain, replicates, threads)),
      3,
    );
    if (two.stdout !== one.stdout) throw new Error('simulate: the result depends on the number of threads');
    const work = `\`simulate\`, ${replicates.toLocaleString('en')} replicates on two threads`;
    compare({ work, baseline: 'one thread', ours: two.seconds, theirs: one.seconds });
  }
  for (const replicates of [REPLICATES, 10 * REPLICATES, 100 * REPLICATES]) {
    const work = `\`simulate\`, ${replicates.toLocaleString('en')} replicates, one thread`;
    scale({ work, ...measureProcess(simulate(plain, replicates, 1)) });
  }
  note(
    '**Simulation.** Both channels decay, so each of the 1,200 counts has its own mean, from 220 to 4,000. Ours computes four ' +
      'estimators and six methods, for the ratio and for both channels; numpy one estimator, differencing and the standard error. ' +
      'Scatter, coverage and uncertainty agree within their Monte Carlo errors, and two threads give the very bytes that one does. ' +
      'Each thread starts up and builds its own tables, which weighs on the shorter two-thread run. ' +
      "Of one thread's time without flicker (`node --cpu-prof`), reducing the sweeps takes 51 %, drawing 19 %, and start-up most of the rest.",
  );
}
