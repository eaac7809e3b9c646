import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';

const SETTING = 'RATIO_UNCERTAINTY_BROWSER';
/** The headless shell opens a page for a third of the work. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chromium-browser',
];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const INSTALL_MILLISECONDS = 280_000;

/** The path of an installed Chromium, Chrome or Edge. */
export function findBrowser(environment = process.env) {
  const chosen = environment[SETTING];
  if (chosen && !existsSync(chosen)) throw new Error(`${SETTING} names ${chosen}, which does not exist.`);
  const folders = (environment.PATH ?? '').split(delimiter).filter(Boolean);
  const programFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => environment[name] ?? [],
  );
  return [
    chosen,
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...ON_WINDOWS.flatMap((program) => programFolders.map((folder) => join(folder, program))),
    ...ON_MACOS,
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function install() {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const run = (command, ...args) =>
    spawnSync(command, args, { env, stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
  // Ubuntu's package of this name is only a pointer to a snap.
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  const isRoot = process.getuid?.() === 0;
  console.warn('No Chromium, Chrome or Edge was found, so Chromium is being installed for the tests.');
  if (
    isDebian &&
    isRoot &&
    run('apt-get', 'update', '-qq') &&
    ['chromium-headless-shell', 'chromium'].some((name) => run('apt-get', 'install', '-y', '-qq', name))
  )
    return;
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  run(
    process.execPath,
    join(playwright, 'cli.js'),
    'install',
    '--no-shell',
    ...(isRoot ? ['--with-deps'] : []),
    'chromium',
  );
}

/** Test files run side by side, and only one of them may install. */
async function alone(work) {
  const lock = join(tmpdir(), 'ratio-uncertainty-browser.lock');
  const isHeld = () =>
    Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? 0) < INSTALL_MILLISECONDS;
  while (mkdirSync(lock, { recursive: true }) === undefined && isHeld()) await sleep(200);
  try {
    return work();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

async function findOrInstallBrowser() {
  const path = await alone(() => findBrowser() ?? (install(), findBrowser()));
  if (path) return path;
  throw new Error(
    `The widget's tests need Chromium, Chrome or Edge. Install one, or set ${SETTING} to its path.`,
  );
}

/** A whole browser would draw its own toolbar for each page, which takes longer than most tests. */
const OWN_INTERFACE =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess';

export const launchBrowser = async () =>
  chromium.launch({
    executablePath: await findOrInstallBrowser(),
    args: [`--disable-features=${OWN_INTERFACE}`],
  });
