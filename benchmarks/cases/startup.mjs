import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JOB, spotText } from './batch.files.mjs';

const SAMPLES = 41;

export default function ({ scratch, cliCommand, timeProcesses, compare, note }) {
  const spot = join(scratch, 'spot.csv');
  writeFileSync(spot, spotText(1));
  const [ours, bare] = timeProcesses(
    [cliCommand('analyze', spot, ...JOB), [process.execPath, '-e', '0']],
    SAMPLES,
  );
  if (!ours.stdout.includes('Pb206/U238')) throw new Error('The command gave no ratio.');
  compare({
    work: 'The command on one spot, whole process',
    baseline: '`node -e 0`',
    ours: ours.seconds,
    theirs: bare.seconds,
    isFloor: true,
  });
  note(
    '**Start-up.** One spot of 170 sweeps × 18 channels and two ratios, as a table, with the cache of compiled code that the ' +
      'build leaves. `NODE_EXTRA_CA_CERTS` is unset for both, since it slows bare Node and would flatter the ratio.',
  );
}
