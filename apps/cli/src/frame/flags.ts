import { extname } from 'node:path';
import { parseNumber, wholeNumberFrom } from '@ratio-uncertainty/batch/flags';
import { type Command, Option } from 'commander';

export { parseNumber, wholeNumberFrom };

/** The parser of a flag that may be given several times. */
export const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export type Format = 'table' | 'csv' | 'json';

export interface OutputFlags<Formats extends string = Format> {
  format: Formats;
  output?: string;
}

/** Adds `--format` and `--output`. `more` names formats beyond table, CSV and JSON. */
export function addOutputFlags(command: Command, ...more: string[]): Command {
  const formats = ['table', 'csv', 'json', ...more];
  return command
    .addOption(
      new Option('-f, --format <format>', 'form of the result; an --output such as x.csv implies it')
        .choices(formats)
        .default('table'),
    )
    .option('-o, --output <file>', 'write the result to a file, which is replaced only once it is complete')
    .hook('preAction', () => {
      const ending = extname(command.opts<OutputFlags>().output ?? '')
        .slice(1)
        .toLowerCase();
      const implied = command.getOptionValueSource('format') === 'default' && formats.includes(ending);
      if (implied) command.setOptionValueWithSource('format', ending, 'implied');
    });
}

export const threadsOption = (): Option =>
  new Option('--threads <count>', 'threads to use (default: as many cores as the work needs)').argParser(
    wholeNumberFrom(1),
  );

/** The value of `--threads`, or the number of cores. */
export const threadCount = (flag?: number): number =>
  flag ?? process.getBuiltinModule('node:os').availableParallelism();

export const reportOption = (): Option =>
  new Option('--report <file.html>', 'also write a report with figures, as one self-contained page');

/** Ends a command's help with examples: what each does, and its arguments after `ratio-uncertainty`. */
export function addExamples(command: Command, examples: [purpose: string, args: string][]): Command {
  const lines = examples.map(([purpose, args]) => `  # ${purpose}\n  ratio-uncertainty ${args}`);
  return command.addHelpText('after', `\nExamples:\n${lines.join('\n\n')}`);
}
