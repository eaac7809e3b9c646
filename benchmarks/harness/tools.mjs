import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const PYTHON = process.env.PYTHON ?? 'python3';
const LEAST_SAMPLE_SECONDS = 0.05;

/** One BLAS thread, free to pick its kernel; and no extra certificates, whose loading would slow Node's own start. */
function fairEnvironment() {
  const environment = {
    ...process.env,
    OPENBLAS_NUM_THREADS: '1',
    OMP_NUM_THREADS: '1',
    MKL_NUM_THREADS: '1',
  };
  for (const name of ['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE', 'NODE_EXTRA_CA_CERTS'])
    delete environment[name];
  return environment;
}

function run(command, args) {
  const { status, stdout, stderr, error } = spawnSync(command, args.map(String), {
    env: fairEnvironment(),
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.slice(0, 6).join(' ')} failed: ${error?.message ?? stderr}`);
  return stdout;
}

async function secondsOf(work, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const result = work();
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / 1000 / calls;
}

/** What a case is given. `findings` collects what it reports. */
export function toolsFor({ root, scratch, findings }) {
  const casePath = (script) => join(root, 'benchmarks/cases', script);
  return {
    /** An empty folder, removed afterwards. */
    scratch,
    /** Command lines, for `timeProcesses` and `measureProcess`. */
    cliCommand: (...args) => [process.execPath, join(root, 'apps/cli/dist/ratio-uncertainty.cjs'), ...args],
    pythonCommand: (script, ...args) => [PYTHON, casePath(script), ...args],
    /** Runs a baseline, and gives the JSON that it prints. */
    python: (script, ...args) => JSON.parse(run(PYTHON, [casePath(script), ...args])),
    root,

    /** Samples of the seconds that one call takes, after a warm-up. `timing.py` does the same for a baseline. */
    async time(work, samples = 9) {
      let calls = 1;
      while ((await secondsOf(work, calls)) * calls < LEAST_SAMPLE_SECONDS) calls *= 2;
      await secondsOf(work, 2 * calls);
      const seconds = [];
      while (seconds.length < samples) seconds.push(await secondsOf(work, calls));
      return seconds;
    },

    /** Runs the commands in turn, `samples` times after a warm-up. Gives `{ seconds, stdout }` for each. */
    timeProcesses(commands, samples = 5) {
      const results = commands.map(([command, ...args]) => ({ seconds: [], stdout: run(command, args) }));
      for (let sample = 0; sample < samples; sample++) {
        commands.forEach(([command, ...args], c) => {
          const start = performance.now();
          run(command, args);
          results[c].seconds.push((performance.now() - start) / 1000);
        });
      }
      return results;
    },

    /** Runs a command once. Gives `{ seconds, peakBytes }`. */
    measureProcess: (command) =>
      JSON.parse(run(PYTHON, [join(root, 'benchmarks/harness/peak.py'), ...command])),

    /** Stops the benchmark unless two numbers, or lists of numbers, agree to a relative tolerance. */
    agree(what, ours, theirs, tolerance) {
      const [mine, others] = [ours, theirs].map((numbers) =>
        typeof numbers === 'number' ? [numbers] : Array.from(numbers).flat(),
      );
      const fault = others.findIndex(
        (other, i) => !(Math.abs(mine[i] - other) <= tolerance * Math.abs(other)),
      );
      if (fault >= 0 || mine.length !== others.length)
        throw new Error(`${what}: ours is ${mine[fault]}, the baseline's is ${others[fault]}`);
    },

    /**
     * A row of the main table: `{ work, baseline, ours, theirs }`, with samples of seconds. Beside a floor that cannot be
     * beaten, `isFloor: true` gives our time as a multiple of it.
     */
    compare: (row) => findings.comparisons.push(row),
    /** A row of the table of sizes: `{ work, seconds, peakBytes }`. */
    scale: (row) => findings.scales.push(row),
    /** A paragraph on the case's method, or on where the time goes. */
    note: (text) => findings.notes.push(text),
  };
}
