// Builds the published library: dist/index.js, which holds the kernel, and its types in one file.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { writeLicenses } from '../../scripts/licenses.mjs';

process.chdir(import.meta.dirname);
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2023',
  conditions: ['source'],
  external: Object.keys(dependencies),
  metafile: true,
  logLevel: 'error',
});
writeLicenses([metafile], 'dist');

// Checking the types is the work of `typecheck`.
const types = await rollup({
  input: 'src/index.ts',
  external: (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [dts({ respectExternal: true, tsconfig: 'tsconfig.json', compilerOptions: { noCheck: true } })],
});
await types.write({ file: 'dist/types/index.d.ts' });
