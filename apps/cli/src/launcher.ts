import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** The build fills in the names of the commands, each of which has a bundle of its own. */
declare const COMMANDS: string[];

type Bundle = (require: NodeJS.Require, module: { exports: object }, folder: string) => void;

const args = process.argv.slice(2);
const name = COMMANDS.includes(args[0]) ? args[0] : 'all';
const filename = join(__dirname, `${name}.cjs`);
const source = readFileSync(filename, 'latin1');

// Compiling a bundle takes longer than analysing a spot, so the compiled code is kept beside it. V8 does not check that
// a cache belongs to its source, hence the name holds the bundle's hash, which ends the bundle.
const hash = source.slice(source.lastIndexOf(' ') + 1, -1);
const cacheFile = join(__dirname, `${name}.${hash}.${process.versions.v8}.cache`);

function attempt<Value>(operation: () => Value): Value | undefined {
  try {
    return operation();
  } catch {
    // The cache is only an aid, and the folder may be read-only.
    return undefined;
  }
}

function saveCache(script: Script): void {
  const temporary = `${cacheFile}.${process.pid}`;
  attempt(() => {
    writeFileSync(temporary, script.createCachedData(), { flush: true });
    renameSync(temporary, cacheFile);
  });
  attempt(() => rmSync(temporary, { force: true }));
}

const cachedData = attempt(() => readFileSync(cacheFile));
const script = new Script(source, { filename, cachedData });
const bundle = { exports: {} as { run(args: string[], savesCache: boolean): Promise<void> } };
(script.runInThisContext() as Bundle)(require, bundle, __dirname);

const lacksCache = !cachedData || script.cachedDataRejected === true;
void bundle.exports.run(args, lacksCache).then(() => {
  // Only the code that ran is cached, so wait for a run that did the command's work.
  const worked = !process.exitCode && !args.some((arg) => arg === '-h' || arg === '--help');
  if (lacksCache && worked) saveCache(script);
  // With nothing left to write, this spares the orderly freeing of the heap.
  if (process.getActiveResourcesInfo().length === 0) process.exit();
});
