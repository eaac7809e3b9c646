import type { Command } from 'commander';

/**
 * Rewrites the library's names of options as the command's flags: `blockSweeps: ...` becomes `--block-sweeps: ...`.
 * An option may also be the plural of its flag, or carry the unit that the flag takes with its value.
 */
export function inTermsOfFlags(message: string, command: Command): string {
  const flagOf = (name: string) =>
    command.options.find((option) =>
      ['', 's', 'Seconds'].some((end) => name === option.attributeName() + end),
    )?.long;
  return message
    .replace(/(^|; )(\w+)(?:\[\d+\])?(?=: )/g, (whole, start: string, name: string) => {
      const flag = flagOf(name);
      return flag ? start + flag : whole;
    })
    .replace(/`(\w+)`/g, (whole, name: string) => flagOf(name) ?? whole);
}
