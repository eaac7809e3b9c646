import type { Command } from 'commander';
import { flagName, kebabCase } from 'ratio-uncertainty/internal/common';

let running: Command | undefined;

/** Names the command whose flags messages are to speak of. */
export function setRunningCommand(command: Command): void {
  running = command;
}

/** The flag of an option, or of its singular. */
function flagOf(name: string): string | undefined {
  const flags = [kebabCase(name), flagName(name), flagName(name.replace(/s$/, ''))].map(
    (flag) => `--${flag}`,
  );
  return flags.find((flag) => running?.options.some(({ long }) => long === flag));
}

/** The library's messages put the names of its options in backticks: `dwellSeconds` becomes `--dwell`. */
export const withFlagNames = (message: string): string =>
  message.replace(/`(\w+)`/g, (whole, name: string) => flagOf(name) ?? whole);

/** The library's complaints about options each open with the option: `ratios[0]: ...` becomes `--ratio: ...`. */
export function withFlagsAtFault(message: string): string {
  return message.replace(
    /(?<=^|; )(\w+)(?:\[\d+\])?(?=[:.]\s?\S)/g,
    (whole, name: string) => flagOf(name) ?? whole,
  );
}
