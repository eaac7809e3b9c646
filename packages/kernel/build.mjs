// Compiles each assembly/NAME/index.ts to generated/NAME.ts, which holds the WebAssembly in hexadecimal, which
// compresses better than base64.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const FLAGS = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--use', 'abort='];

process.chdir(import.meta.dirname);
mkdirSync('generated', { recursive: true });
const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : readdirSync('assembly')) {
  const entry = `assembly/${name}/index.ts`;
  if (!existsSync(entry)) continue;
  const { error, stderr } = await asc.main([entry, '--outFile', 'module.wasm', ...FLAGS], {
    writeFile(file, bytes) {
      if (file !== 'module.wasm') return;
      writeFileSync(`generated/${name}.ts`, `export default '${Buffer.from(bytes).toString('hex')}';\n`);
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
}
