import { warnOfRepeats } from '@ratio-uncertainty/batch/flags';
import { OUTPUT_CLOSED, writeOutput } from '@ratio-uncertainty/batch/output';
import { plain } from '@ratio-uncertainty/report/text';
import { Command, CommanderError } from 'commander';
import { INVALID_OPTION, RatioUncertaintyError, toFailure, VERSION } from 'ratio-uncertainty/internal/common';
import { engine } from './frame/engine.ts';
import { setRunningCommand, withFlagsAtFault } from './frame/flag-names.ts';
import { addExamples, EXIT_FAILED_INPUT, EXIT_WRONG_USAGE, printMessage } from './frame/index.ts';

type Register = (program: Command) => void;

const EXIT_CODES = `
Exit codes:
  0  done, perhaps with warnings
  1  some input could not be processed; the rest is reported
  2  wrong usage`;

function createProgram(commands: Register[]): Command {
  const program = new Command('ratio-uncertainty')
    .description('Isotope ratios with an uncertainty you can defend.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeOutput(undefined, text),
      outputError: (text, write) => write(text.split('\n').map(plain).join('\n')),
    });
  addExamples(program, [
    ['See what a file holds', 'inspect spot.csv'],
    ['Get a ratio with its uncertainty', 'analyze spot.csv --ratio Pb206/U238'],
    ['Learn the flags of a command', 'analyze --help'],
  ]).addHelpText('after', EXIT_CODES);
  for (const register of commands) register(program);
  for (const command of program.commands) {
    command.showHelpAfterError(`See: ratio-uncertainty ${command.name()} --help`);
    warnOfRepeats(command, (message) => printMessage(`warning: ${message}`));
  }
  return program;
}

/** Says what went wrong in one line, and returns the exit code. */
function explain(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
  if (thrown instanceof RatioUncertaintyError && thrown.code === OUTPUT_CLOSED) {
    return Number(process.exitCode ?? 0);
  }
  const { code, message } = toFailure('', thrown);
  printMessage(`error: ${code === INVALID_OPTION ? withFlagsAtFault(message) : message}`);
  return code === INVALID_OPTION ? EXIT_WRONG_USAGE : EXIT_FAILED_INPUT;
}

export async function main(commands: Register[], args: string[], savesCache = false): Promise<void> {
  engine.savesCache = savesCache;
  const program = createProgram(commands);
  program.hook('preAction', (_, command) => setRunningCommand(command));
  const abort = (thrown: unknown) => process.exit(explain(thrown));
  process.on('uncaughtException', abort);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (thrown) {
    process.exitCode = explain(thrown);
  }
}
