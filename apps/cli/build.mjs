// Bundles the launcher, each src/commands/NAME/index.ts and each src/workers/NAME.ts into dist/.
// `node build.mjs NAME` rebuilds only the command and the worker of that name. Set KEEP_NAMES for profiling.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import { build } from 'esbuild';
import { writeLicenses } from '../../scripts/licenses.mjs';
import { separatePackages, withoutUnusedModules } from './build-plugins.mjs';

/** The order of the help. A command that is not named here comes last. */
const ORDER = ['analyze', 'inspect', 'session', 'open', 'history', 'simulate', 'plan', 'idms', 'irms'];
const rank = (name) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

process.chdir(import.meta.dirname);
const list = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
const commands = list('src/commands')
  .filter((name) => existsSync(`src/commands/${name}/index.ts`))
  .sort((a, b) => rank(a) - rank(b));
const workers = list('src/workers').map((file) => parse(file).name);
const named = process.argv.slice(2);
const wanted = (name) => named.length === 0 || named.includes(name);

const packages = new Map();
const bundle = (outfile, options) =>
  build({
    absWorkingDir: import.meta.dirname,
    outfile: `dist/${outfile}`,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    conditions: ['source'],
    external: ['@napi-rs/nice'],
    plugins: [withoutUnusedModules, separatePackages(packages)],
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    minifySyntax: true,
    minifyIdentifiers: !process.env.KEEP_NAMES,
    legalComments: 'none',
    metafile: true,
    logLevel: 'error',
    ...options,
  });
const source = (contents) => ({ stdin: { contents, resolveDir: resolve('src') } });

/** A bundle in the form that the launcher runs: one function, and then a comment with its hash. */
async function bundleProgram(name, included) {
  const result = await bundle(`${name}.cjs`, {
    ...source(`
      import { main } from './main.ts';
      ${included.map((command, i) => `import { register as r${i} } from './commands/${command}/index.ts';`).join('')}
      export const run = (args, savesCache) => main([${included.map((_, i) => `r${i}`).join()}], args, savesCache);`),
    banner: { js: '(function (require, module, __dirname) {"use strict";' },
    footer: { js: '})' },
    write: false,
  });
  const [{ path, text: whole }] = result.outputFiles;
  // Patterns keep their characters. One beyond ASCII would double the memory of the text, and the time to read it.
  const text = whole.replace(/[^\0-\x7f]/g, (own) => `\\u${own.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(path, `${text}// ${createHash('sha256').update(text).digest('hex').slice(0, 16)}\n`);
  return result;
}

const bundleWorker = (name) =>
  bundle(`${name}.worker.cjs`, source(`import work from './workers/${name}.ts'; module.exports = work;`));

// The pool starts its threads from a worker.js beside the bundle that holds it.
const piscina = createRequire(resolve('../../packages/batch/package.json')).resolve('piscina');

if (named.length === 0) rmSync('dist', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
const results = await Promise.all([
  bundle('ratio-uncertainty.cjs', {
    entryPoints: ['src/launcher.ts'],
    banner: { js: '#!/usr/bin/env node' },
    define: { COMMANDS: JSON.stringify(commands) },
  }),
  bundle('worker.js', { entryPoints: [join(dirname(piscina), 'worker.js')] }),
  ...(wanted('all') ? [bundleProgram('all', commands)] : []),
  ...commands.filter(wanted).map((name) => bundleProgram(name, [name])),
  ...workers.filter(wanted).map(bundleWorker),
]);
for (const [name, entry] of packages) {
  results.push(await bundle(name, { entryPoints: [entry], plugins: [] }));
  if (!name.startsWith('chemical-elements')) continue;
  // Every session loads this table, which is read ten times as fast from JSON as it is compiled.
  const table = JSON.stringify({ ...createRequire(import.meta.url)(resolve('dist', name)) });
  writeFileSync(join('dist', name), `module.exports = JSON.parse(${JSON.stringify(table)});\n`);
}
const metafiles = results.map(({ metafile }) => metafile);
writeLicenses(metafiles, 'dist');
copyFileSync('../widget/dist/workbench.html', 'dist/workbench.html');

// One run fills the launcher's cache of compiled code, for installations that cannot be written to.
const FIRST_RUNS = [
  ['analyze', '../../test-data/examples/zircon.csv', '--ratio', 'Pb206/U238', '--ratio', 'Pb207/Pb206'],
  ['session', '../../test-data/sessions/zircon'],
];
for (const job of FIRST_RUNS.filter(([name]) => wanted(name)))
  execFileSync(process.execPath, ['dist/ratio-uncertainty.cjs', ...job], { stdio: 'pipe' });
