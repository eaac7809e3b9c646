import { warnOfRepeats } from '@ratio-uncertainty/batch/flags';
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { kebabCase, VERSION } from 'ratio-uncertainty/internal/common';
import { type Access, isLoopback } from './http/access.ts';
import { LIMITS, type Limits } from './limits.ts';

export interface Settings extends Access, Limits {
  host: string;
  /** Undefined for a worker that was given none, and so does not listen. */
  port?: number;
  data: string;
  database?: string;
  role: 'all' | 'api' | 'worker';
  threads: number;
  logLevel: string;
}

const DEFAULT_PORT = 8080;
const USAGE_EXIT_CODE = 2;

const wholeNumber =
  (least: number, most = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least}` : `${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number from ${range}.`);
  };

function addOrigins(text: string, earlier: string[]): string[] {
  const origins = text.split(',').map((given) => {
    if (given === '*') return given;
    if (/^\s*https?:\/\/[^/*]+\/?$/.test(given) && URL.canParse(given)) return new URL(given).origin;
    throw new InvalidArgumentError('Expected an origin, such as https://lab.example.org, or *.');
  });
  return [...earlier, ...origins];
}

function describeFlags(): Command {
  const command = new Command('ratio-uncertainty-service')
    .description('Isotope ratios with their uncertainty over HTTP: direct calls, and jobs of many files.')
    .version(VERSION)
    .option(
      '--port <number>',
      `port to listen on; 0 picks a free one (default: ${DEFAULT_PORT})`,
      wholeNumber(0, 65_535),
    )
    .option('--host <address>', 'address to listen on; any but loopback needs a token', '127.0.0.1')
    .option('--data <folder>', 'folder of the embedded database', 'ratio-uncertainty-data')
    .addOption(
      new Option('--database <url>', 'PostgreSQL server to share, in place of --data').env(
        'RATIO_UNCERTAINTY_DATABASE',
      ),
    )
    .addOption(
      new Option('--role <role>', 'with --database: only answer requests, or only run jobs')
        .choices(['all', 'api', 'worker'])
        .default('all'),
    )
    .option('--threads <count>', 'computing threads', wholeNumber(1, 1024), availableParallelism())
    .addOption(
      new Option('--token <text>', 'bearer token that requests must carry').env('RATIO_UNCERTAINTY_TOKEN'),
    )
    .option('--cors <origin>', 'let pages of this origin call the service; may be repeated', addOrigins, [])
    .addOption(
      new Option('--log-level <level>', 'least level of the JSON log on stderr')
        .choices(['debug', 'info', 'warn', 'error'])
        .default('info'),
    )
    .optionsGroup('Limits:');
  for (const [name, limit] of Object.entries(LIMITS)) {
    const parse = wholeNumber(1, 'highest' in limit ? limit.highest : undefined);
    command.option(`--${kebabCase(name)} <${limit.unit}>`, limit.help, parse, limit.standard);
  }
  return command.exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : USAGE_EXIT_CODE));
}

function conflictIn({ host, token, database, role }: Settings): string | undefined {
  if (token !== undefined && !/^[!-~]+$/.test(token)) {
    return 'the token must be one or more ASCII characters, without spaces';
  }
  if (token === undefined && !isLoopback(host)) {
    return `--host ${host} can be reached from other machines, so it needs a bearer token: set RATIO_UNCERTAINTY_TOKEN or --token`;
  }
  if (database === undefined) return role === 'all' ? undefined : `--role ${role} needs --database`;
  if (!/^postgres(ql)?:\/\//.test(database))
    return '--database needs a URL such as postgres://user@host/name';
}

/** Reads the command line. Wrong usage ends the process. */
export function readSettings(argv: string[]): Settings {
  const command = describeFlags();
  warnOfRepeats(command, (message) => console.error(`warning: ${message}`));
  command.parse(argv);
  const settings = command.opts<Settings>();
  const conflict = conflictIn(settings);
  if (conflict) command.error(`error: ${conflict}`);
  return { ...settings, port: settings.port ?? (settings.role === 'worker' ? undefined : DEFAULT_PORT) };
}
