/** As much of Commander's command as is needed here. */
interface FlagCommand {
  options: readonly {
    long?: string;
    envVar?: string;
    name(): string;
    attributeName(): string;
    parseArg?: (text: string, earlier: never) => unknown;
  }[];
  getOptionValue(name: string): unknown;
  on(event: string, listener: (text?: string | null) => void): unknown;
}

/** The last value of a flag wins. `warn` is told of each that is dropped, unless the flag gathers its values. */
export function warnOfRepeats(command: FlagCommand, warn: (message: string) => void): void {
  for (const option of command.options) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (text) => {
      if (typeof text !== 'string') return;
      const alone = () => option.parseArg?.(text, undefined as never) ?? text;
      const isDropped =
        earlier !== undefined &&
        earlier !== text &&
        JSON.stringify(command.getOptionValue(option.attributeName())) === JSON.stringify(alone());
      // A flag that the environment may set can hold a secret.
      const values = option.envVar
        ? 'only its last value is used'
        : `"${earlier ?? ''}" is dropped, and "${text}" is used`;
      if (isDropped) warn(`${option.long ?? ''} takes one value, so ${values}.`);
      earlier = text;
    });
  }
}
