import { exec } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { repositoryRoot, testDataPath } from '../support/corpus.ts';

export const PNPM = 'npx -y pnpm@10';
const MADE_BY_TOOLS = ['.git', '.turbo', 'node_modules', 'dist', 'generated'];

/** A user's environment: without the settings and the tools that pnpm hands to this script. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache))|pnpm_|init_cwd|node_env|node_path|vite)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.replace(/[^:;]*node_modules[^:;]*[:;]/g, ''),
};

export async function run(command, cwd) {
  try {
    return (await promisify(exec)(command, { cwd, env, maxBuffer: 1 << 26 })).stdout;
  } catch (cause) {
    throw new Error(`${command} failed:\n${cause.stdout}\n${cause.stderr}`, { cause });
  }
}

/** Makes `folder` a repository that holds the working tree as it is, with nothing installed or built. */
export async function freshClone(folder) {
  cpSync(repositoryRoot, folder, {
    recursive: true,
    filter: (path) => !MADE_BY_TOOLS.includes(basename(path)),
  });
  await run('git init -q && git add -A', folder);
  await run(
    'git -c user.name=check -c user.email=check@example.invalid -c commit.gpgsign=false commit -qm Check',
    folder,
  );
}

/** An empty project with the example spot, into which `packages` are installed. */
export async function projectWith(...packages) {
  const folder = join(scratchFolder(), 'my lab');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  copyFileSync(testDataPath('examples', 'zircon.csv'), join(folder, 'zircon.csv'));
  await run(`npm install --no-audit --no-fund ${packages.map((name) => `"${name}"`).join(' ')}`, folder);
  return folder;
}

/** An install script is where a compiler or a shell would be needed. */
export function expectNoInstallScripts(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual([]);
}

export function expectLicences(folder, name) {
  const read = (file) => readFileSync(join(folder, 'node_modules', name, file), 'utf8');
  expect(read('LICENSE')).toContain('MIT License');
  expect(read('THIRD-PARTY-NOTICES.txt')).toContain('each under its own licence');
}
