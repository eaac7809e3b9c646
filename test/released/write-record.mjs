// Prints the record of a built checkout: node test/released/write-record.mjs CHECKOUT > test-data/released/surface.json
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { flagsOf, publicNames, routesOf, RUNS, runSurface, tableColumns } from './surface.mjs';

const root = resolve(process.argv[2] ?? '.');
const scratch = mkdtempSync(join(tmpdir(), 'ratio-uncertainty-'));
const cli = (line, ...more) =>
  execFileSync(
    process.execPath,
    [join(root, 'apps/cli/dist/ratio-uncertainty.cjs'), ...line.split(' '), ...more],
    {
      cwd: resolve(import.meta.dirname, '../..'),
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 1 << 28,
    },
  );

const { startService } = await import(pathToFileURL(join(root, 'apps/service/test/support/service.mjs')));
const service = await startService(['--data', join(scratch, 'data')]);
const routes = routesOf(await service.json('/openapi.json'));
await service.stop();

const commands = new Set(RUNS.map((run) => run.split(' ')[0]));
const record = {
  ...publicNames(root),
  routes,
  flags: Object.fromEntries([...commands].map((command) => [command, flagsOf(cli, command)])),
  tables: tableColumns(cli, join(scratch, 'tables')),
  runs: Object.fromEntries(RUNS.map((run) => [run, runSurface(cli, run)])),
};
rmSync(scratch, { recursive: true });
console.log(JSON.stringify(record, null, 1));
