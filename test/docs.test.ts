import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli, scratchFolder } from './support/cli.ts';
import { repositoryRoot, testDataPath } from './support/corpus.ts';

const pages = [
  'README.md',
  ...readdirSync(join(repositoryRoot, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const textOf = (page) => readFileSync(join(repositoryRoot, page), 'utf8');
const blocksOf = (page) =>
  [...textOf(page).matchAll(/^```(\w*)([^\n]*)\n(.*?)^```/gms)].map(([, language, info, code]) => ({
    language,
    info: info.trim(),
    code,
  }));
const isExample = ({ language, code }) =>
  language === 'js' || (language === 'sh' && /^ratio-uncertainty /m.test(code));

/** A folder like a user's: the example data, and the built library installed. */
function userFolder() {
  const folder = scratchFolder();
  cpSync(testDataPath(), join(folder, 'test-data'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(
    join(repositoryRoot, 'packages/core'),
    join(folder, 'node_modules/ratio-uncertainty'),
    'junction',
  );
  return folder;
}

function runCommand(line, cwd) {
  const [command, output] = line.replace(/\s+#[^'"]*$/, '').split(/\s+>\s+/);
  const args = [...command.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(
    ([, double, single, bare]) => double ?? single ?? bare,
  );
  const { status, stdout, stderr } = runCli(args.slice(1), { cwd });
  expect(status, `${line}\n${stderr}`).toBe(0);
  if (output) writeFileSync(join(cwd, output), stdout);
  return stdout;
}

function runScript(code, cwd) {
  writeFileSync(join(cwd, 'example.mjs'), code);
  const { status, stdout, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' });
  expect(status, `${code}\n${stderr}`).toBe(0);
  return stdout;
}

describe.each(pages)('%s', (page) => {
  // A block marked `text output` holds lines that the example before it prints; one marked `LANGUAGE file=NAME` is saved first.
  if (blocksOf(page).some(isExample)) {
    test('has examples that run', () => {
      const folder = userFolder();
      let printed = '';
      for (const { language, info, code } of blocksOf(page)) {
        if (info.startsWith('file=')) writeFileSync(join(folder, info.slice(5)), code);
        else if (language === 'js') printed = runScript(code, folder);
        else if (language === 'sh') {
          const commands = code.replace(/\\\n/g, ' ').match(/^ratio-uncertainty .*/gm) ?? [];
          if (commands.length > 0) printed = commands.map((line) => runCommand(line, folder)).join('');
        } else if (info === 'output')
          for (const line of code.split('\n')) expect(printed).toContain(line.trim());
      }
    }, 300_000);
  }

  test('links only to files that exist', () => {
    const targets = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(repositoryRoot, dirname(page), target)))).toEqual([]);
  });
});
