// Runs turbo with its telemetry off, without needing a shell to set the variable.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const { status } = spawnSync(process.execPath, [turbo, ...process.argv.slice(2)], {
  // Progress goes to stderr, so that a script which builds and then prints a result has a clean stdout.
  stdio: ['inherit', 2, 2],
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
});
process.exit(status ?? 1);
