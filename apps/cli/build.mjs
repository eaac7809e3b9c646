// Bundles the launcher, each src/commands/NAME/index.ts and each src/workers/NAME.ts into dist/.
// `node build.mjs NAME` rebuilds only the command and the worker of that name.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import { build } from 'esbuild';

/** The order of the help. A command that is not named here comes last. */
const ORDER = ['analyze', 'inspect', 'session', 'simulate', 'plan', 'idms', 'irms'];
const rank = (name) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

process.chdir(import.meta.dirname);
const list = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
const commands = list('src/commands')
  .filter((name) => existsSync(`src/commands/${name}/index.ts`))
  .sort((a, b) => rank(a) - rank(b));
const workers = list('src/workers').map((file) => parse(file).name);
const named = process.argv.slice(2);
const wanted = (name) => named.length === 0 || named.includes(name);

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
    logLevel: 'error',
    ...options,
  });
const bundleSource = (outfile, contents) =>
  bundle(outfile, { stdin: { contents, resolveDir: resolve('src') } });

const programOf = (names) => `
  import { main } from './main.ts';
  ${names.map((name, i) => `import { register as register${i} } from './commands/${name}/index.ts';`).join('\n')}
  export const run = (args) => main([${names.map((_, i) => `register${i}`).join()}], args);`;

// The pool starts its threads from a worker.js beside the bundle that holds it.
const piscina = createRequire(resolve('../../packages/batch/package.json')).resolve('piscina');

if (named.length === 0) rmSync('dist', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
await Promise.all([
  bundle('ratio-uncertainty.cjs', {
    entryPoints: ['src/launcher.ts'],
    banner: { js: '#!/usr/bin/env node' },
    define: { COMMANDS: JSON.stringify(commands) },
  }),
  bundle('worker.js', { entryPoints: [join(dirname(piscina), 'worker.js')] }),
  wanted('all') && bundleSource('all.cjs', programOf(commands)),
  ...commands.filter(wanted).map((name) => bundleSource(`${name}.cjs`, programOf([name]))),
  ...workers
    .filter(wanted)
    .map((name) =>
      bundleSource(`${name}.worker.cjs`, `import work from './workers/${name}.ts'; module.exports = work;`),
    ),
]);
