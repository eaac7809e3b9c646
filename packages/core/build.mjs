// Builds the published library: dist/index.js, which holds the kernel, and its types in one file.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';
import { build } from 'esbuild';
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

const [types] = generateDtsBundle(
  [{ filePath: 'src/index.ts', output: { noBanner: true, exportReferencedTypes: false } }],
  { preferredConfigPath: 'tsconfig.types.json' },
);
mkdirSync('dist/types');
writeFileSync('dist/types/index.d.ts', types);
