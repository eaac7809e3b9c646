// Runs the command from a checkout, after building what it needs if that has changed.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');

function run(script, args, options) {
  const { status } = spawnSync(process.execPath, [resolve(root, script), ...args], options);
  if (status !== 0) process.exit(status ?? 1);
}

const build = ['run', 'build', '--filter=@ratio-uncertainty/cli', '--output-logs=errors-only'];
run('scripts/turbo.mjs', build, { cwd: root, stdio: ['ignore', 'inherit', 'inherit'] });

// pnpm starts a script in the root, but the user's paths start from where the user is.
const { INIT_CWD, npm_lifecycle_event: script } = process.env;
const cwd = script === 'cli' ? INIT_CWD : undefined;
run('apps/cli/dist/ratio-uncertainty.cjs', process.argv.slice(2), { cwd, stdio: 'inherit' });
