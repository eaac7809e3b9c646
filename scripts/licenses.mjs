import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/**
 * Writes this project's licence, and those of the packages in a bundle, into the bundle's folder. `metafiles` are
 * esbuild's, with paths relative to the working directory.
 */
export function writeLicenses(metafiles, folder) {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const packages = new Set(inputs.flatMap(([path]) => PACKAGE_FOLDER.exec(path) ?? []));
  const notices = [...packages].map((path) => noticeOf(resolve(path))).sort();
  const heading = 'The files in this folder include the following packages, each under its own licence.';
  writeFileSync(
    join(folder, 'THIRD-PARTY-NOTICES.txt'),
    [heading, ...notices].join(`\n\n${'-'.repeat(80)}\n`),
  );
  copyFileSync(join(import.meta.dirname, '../LICENSE'), join(folder, 'LICENSE'));
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
