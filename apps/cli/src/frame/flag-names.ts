import type { Command } from 'commander';

let running: Command | undefined;

/** Names the command whose flags messages are to speak of. */
export function setRunningCommand(command: Command): void {
  running = command;
}

/** An option of the library may also be the plural of its flag, or carry the unit that the flag takes with its value. */
function flagOf(name: string): string | undefined {
  const endings = ['', 's', 'Seconds'];
  return running?.options.find((flag) => endings.some((end) => name === flag.attributeName() + end))?.long;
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
