import { parseDeadTime, parseDwell, parseSweeps, RENAMED } from '@ratio-uncertainty/batch/flags';
import { Option, type Command } from 'commander';
import { METHODS, type AnalyzeOptions, type CompanionFiles } from 'ratio-uncertainty/internal/signal';
import { collect, confidenceOption, parseNumber, readInput, wholeNumberFrom } from '../../frame/index.ts';

const SAME_NAMED = [
  'blank',
  'signal',
  'method',
  'confidence',
  'significance',
  'blockSweeps',
  'segmentSweeps',
  'unit',
  'detectOn',
  'removeSpikes',
  'exclude',
  'excludeSweeps',
] as const;

export type AnalyzeFlags = Pick<AnalyzeOptions, (typeof SAME_NAMED)[number]> & {
  [Name in keyof typeof RENAMED as (typeof RENAMED)[Name]]?: AnalyzeOptions[Name];
} & { blankFile?: string; laserLog?: string };

/** The flags that supply what a file leaves unsaid. */
export function addReadingFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--unit <unit>', 'unit of the intensities, in place of what the file says').choices([
        'cps',
        'counts',
        'volts',
      ]),
    )
    .option('--dwell <time>', 'dwell time: 50ms or 0.05, or by channel: Pb206=50ms,U238=20ms', parseDwell);
}

/** Adds a flag for each option of the library's `analyze`. None has a default here: the library supplies them. */
export function addAnalyzeFlags(command: Command): Command {
  command
    .optionsGroup('Ratios:')
    .option('-r, --ratio <X/Y>', 'a ratio to report, such as Pb206/U238; repeat for more', collect)
    .addOption(
      new Option('--method <name>', 'how the uncertainty is estimated; by default differencing').choices(
        METHODS,
      ),
    )
    .addOption(confidenceOption())
    .option('--significance <level>', 'level of the diagnostic tests (default: 0.01)', parseNumber)
    .option(
      '--block-sweeps <count>',
      'sweeps summed into a block for the mean of ratios and the intercept (default: 1)',
      wholeNumberFrom(1),
    )
    .option(
      '--segment-sweeps <count>',
      'sweeps in a segment of the segments method (default: 10)',
      wholeNumberFrom(2),
    )
    .optionsGroup('Windows, in seconds with both ends included:')
    .option('--blank <FROM:TO>', 'the gas blank, or none (default: found automatically)')
    .option('--signal <FROM:TO>', 'the signal, or all (default: found automatically)')
    .option('--blank-file <file>', 'take the blank from another file')
    .option('--detect-on <channel>', 'the channel on which ablations are found')
    .option('--laser-log <file>', 'split a long run, and name its ablations, by the laser log')
    .option(
      '--laser-offset <seconds>',
      "time in the run of the log's first entry (default: found by matching)",
      parseNumber,
    )
    .option('--exclude <FROM:TO>', 'leave out the sweeps of a window; repeat for more', collect)
    .option(
      '--exclude-sweeps <list>',
      'leave out sweeps by their number from 1, such as 12,40-42',
      parseSweeps,
    )
    .option('--remove-spikes', 'leave out the sweeps that are flagged as spikes')
    .optionsGroup('Instrument:');
  return addReadingFlags(command)
    .option(
      '--dead-time <time>',
      "correct for dead time, such as 35ns; 0 turns off a file's own",
      parseDeadTime,
    )
    .optionsGroup('Options:');
}

/** The library's options for just the flags that were given, so that they can be laid over a recipe. */
export function analyzeOptionsFrom(flags: AnalyzeFlags): AnalyzeOptions {
  const names = [...Object.entries(RENAMED), ...SAME_NAMED.map((name) => [name, name] as const)];
  return Object.fromEntries(
    names.filter(([, flag]) => flags[flag] !== undefined).map(([option, flag]) => [option, flags[flag]]),
  );
}

/** Reads the files of `--blank-file` and `--laser-log`. */
export function companionFilesFrom({ blankFile, laserLog }: AnalyzeFlags): CompanionFiles {
  return {
    ...(blankFile !== undefined && { blankFile: readInput(blankFile) }),
    ...(laserLog !== undefined && { laserLog: readInput(laserLog) }),
  };
}
