import { Option, type Command } from 'commander';
import { DEFAULT_TRIALS, MOST_TRIALS } from 'ratio-uncertainty/internal/uncertainty';
import { confidenceOption, wholeNumberFrom } from './index.ts';

export interface PropagationFlags {
  confidence?: number;
  monteCarlo?: number;
  seed?: number;
}

/** Adds `--confidence`, `--monte-carlo` and `--seed`, whose values are the library's options of those names. */
export function addPropagationFlags(command: Command): Command {
  const monteCarlo = new Option(
    '--monte-carlo [trials]',
    `check the result by Monte Carlo, with up to ${MOST_TRIALS} trials`,
  )
    .preset(String(DEFAULT_TRIALS))
    .argParser(wholeNumberFrom(1));
  return command
    .addOption(confidenceOption())
    .addOption(monteCarlo)
    .option('--seed <number>', 'seed of the Monte Carlo trials (default: 1)', wholeNumberFrom(0));
}
