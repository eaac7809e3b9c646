// Builds dist/ratio-uncertainty.js, and beside it the parts that few visitors need.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeLicenses } from '../../scripts/licenses.mjs';
import { manifest } from './manifest.mjs';

process.chdir(import.meta.dirname);

const shared = {
  absWorkingDir: import.meta.dirname,
  bundle: true,
  format: 'esm',
  target: 'es2023',
  conditions: ['source'],
  minify: true,
  legalComments: 'none',
  metafile: true,
  outdir: 'dist',
  logLevel: 'error',
};

/**
 * Leaves what is imported on demand out of the script, except for the two halves of src/main.ts. Unlike with code
 * splitting, the script then has no chunk that it must load first, and works as a single file.
 */
function leaveOutParts(parts) {
  const setup = (bundler) =>
    bundler.onResolve({ filter: /./ }, async ({ kind, path, importer, resolveDir }) => {
      if (kind !== 'dynamic-import' || /widget.src.main\.ts$/.test(importer)) return undefined;
      const words = path.replace(/^ratio-uncertainty\/internal|\.[jt]s$/g, '').match(/[a-z\d]+/gi);
      const name = `ratio-uncertainty-${words.join('-')}`;
      parts[name] = (await bundler.resolve(path, { kind: 'import-statement', resolveDir })).path;
      return { path: `./${name}.js`, external: true };
    });
  return { name: 'parts', setup };
}

rmSync('dist', { recursive: true, force: true });
const parts = {};
const script = await build({
  ...shared,
  entryPoints: { 'ratio-uncertainty': 'src/main.ts' },
  loader: { '.css': 'text', '.csv': 'text' },
  plugins: [leaveOutParts(parts)],
  banner: { js: '/*! ratio-uncertainty, MIT licence. See THIRD-PARTY-NOTICES.txt for what it includes. */' },
});
const later = await build({
  ...shared,
  entryPoints: parts,
  splitting: true,
  chunkNames: 'ratio-uncertainty-[hash]',
});

writeLicenses([script.metafile, later.metafile], 'dist');
copyFileSync('src/public.ts', 'dist/ratio-uncertainty.d.ts');
writeFileSync('dist/custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
