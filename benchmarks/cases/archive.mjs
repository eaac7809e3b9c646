// Real sessions from the corpus, whole process. BASELINE names a commit to build and measure beside them.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpusOf } from '../harness/corpus.mjs';

const FILES = 10_000;
const JOBS = {
  analyze: ['-r', 'Pb206/U238'],
  session: ['-s', 'NIST612', '--internal-standard', 'Ca43', '--internal-content', '40wt%'],
};

/** Whole copies of a session, each in a folder of its own, until there are `count` files. */
function repeat(source, folder, count, copy) {
  const names = readdirSync(source).filter((name) => name.endsWith('.csv'));
  for (let day = 0; day * names.length < count; day++) {
    mkdirSync(join(folder, String(day)), { recursive: true });
    for (const name of names) copy(day, name, join(folder, String(day), name));
  }
}

function built(root, commit, folder) {
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
  mkdirSync(folder);
  run('git', 'clone', '--quiet', root, '.');
  run('git', 'checkout', '--quiet', commit);
  run('npx', '-y', 'pnpm@10', 'install', '--frozen-lockfile');
  run('npx', '-y', 'pnpm@10', 'build');
  return [process.execPath, join(folder, 'apps/cli/dist/ratio-uncertainty.cjs')];
}

export default function ({ scratch, root, cliCommand, timeProcesses, measureProcess, compare, scale, note }) {
  const sessions = join(corpusOf(root), 'sessions');
  if (!existsSync(sessions))
    return note('**Archives** were not measured, for want of the corpus of real files.');
  const at = (...names) => join(scratch, ...names);
  const source = join(sessions, 'carbonate-upb-trace-agilent');
  const days = FILES / readdirSync(source).filter((name) => name.endsWith('.csv')).length;
  repeat(source, at('10,000'), FILES, (_, name, path) => copyFileSync(join(source, name), path));
  repeat(source, at('100,000'), 10 * FILES, (day, name, path) =>
    linkSync(at('10,000', String(day % days), name), path),
  );
  const commit = process.env.BASELINE;
  const baselines = commit ? [built(root, commit, at('baseline'))] : [];

  for (const [name, flags] of Object.entries(JOBS)) {
    const job = (count, threads) => [
      name,
      at(count),
      ...flags,
      '--threads',
      threads,
      '-f',
      'csv',
      '-o',
      at(`${threads}.csv`),
    ];
    const [two, hashing, ...singles] = timeProcesses([
      cliCommand(...job('10,000', 2)),
      [process.execPath, join(root, 'benchmarks/cases/batch.hash.mjs'), at('10,000')],
      ...[...baselines, cliCommand()].map((program) => [...program, ...job('10,000', 1)]),
    ]).map(({ seconds }) => seconds);
    if (!readFileSync(at('1.csv')).equals(readFileSync(at('2.csv'))))
      throw new Error(`${name} differs on two threads.`);
    const row = { work: `\`${name}\`, 10,000 real files to CSV`, ours: singles.at(-1) };
    if (commit) compare({ ...row, baseline: `commit ${commit}`, theirs: singles[0] });
    compare({ ...row, baseline: 'only reading and hashing the files', theirs: hashing, isFloor: true });
    compare({ work: 'The same on two threads', baseline: 'one thread', ours: two, theirs: row.ours });
    for (const [count, threads] of [
      ['10,000', 1],
      ['100,000', 1],
      ['100,000', 2],
    ]) {
      const work = `\`${name}\`, ${count} real files to CSV, ${threads === 1 ? 'one thread' : 'two threads'}`;
      scale({ work, ...measureProcess(cliCommand(...job(count, threads))) });
    }
  }

  const zircons = ['session', join(sessions, 'zircon-upb-agilent'), '-s', '91500'];
  const [bare, ours, theirs] = timeProcesses(
    [
      [process.execPath, '-e', '0'],
      ...[cliCommand(), ...baselines].map((program) => [...program, ...zircons]),
    ],
    21,
  ).map(({ seconds }) => seconds);
  const row = { work: '`session` on 68 real zircons, as a table', ours };
  if (commit) compare({ ...row, baseline: `commit ${commit}`, theirs });
  compare({ ...row, baseline: '`node -e 0`', theirs: bare, isFloor: true });

  note(
    "**Archives.** The corpus's carbonate session (170 sweeps × 18 channels) is copied to 10,000 files, and hard-linked to " +
      `100,000. The jobs are \`analyze ${JOBS.analyze.join(' ')}\` and \`session ${JOBS.session.join(' ')}\`, with automatic ` +
      'windows and a checkpoint. `BASELINE=COMMIT` builds that commit and runs it in turn with ours, each with its own ' +
      'defaults. Two threads give the very bytes that one does. `session` reads each file twice, but searches it once: ' +
      'keeping the sweeps would take 26 kB a file, and as long as reading them again.',
  );
  note(
    'Profiles of one thread (`node --cpu-prof`, after `KEEP_NAMES=1 node apps/cli/build.mjs`) are flat. `analyze`: recognising ' +
      'and parsing 30 %, reducing 23 %, finding the windows 15 %, listing and reading 11 %, garbage collection 7 %, CSV 3 %. ' +
      '`session`: measuring 27 %, parsing 20 %, combining and CSV 19 %, garbage collection 8 %, listing and reading 6 %, and ' +
      '5 % each for finding the windows and for packing with the checkpoint. V8 compiles on a second core for about the first second, ' +
      'each further thread compiles all over again, and `session` combines on one, so a second thread pays only in long runs. ' +
      'The 68 zircons are over before most of the code is optimised: measuring 20 %, loading the program 15 %, parsing 15 %, ' +
      'combining 12 %, garbage collection 8 %, finding the windows 6 %.',
  );
}
