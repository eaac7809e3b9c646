import { NOTATIONS, parseNumber } from '@ratio-uncertainty/batch/flags';
import { type Command, Option } from 'commander';
import { aboutOption, flagName, formsOf, type Schema } from 'ratio-uncertainty/internal/common';
import { DEFAULT_TRIALS, MOST_TRIALS, propagationShape } from 'ratio-uncertainty/internal/uncertainty';
import { collect } from './flags.ts';

/** Adds a flag for each option in `usages`, which show their values: `<name>`, or `-r <X/Y>` with a short flag. */
export function addOptionFlags<Name extends string>(
  command: Command,
  shape: Record<Name, Schema>,
  usages: Partial<Record<NoInfer<Name>, string>>,
): Command {
  for (const [name, usage = ''] of Object.entries<string | undefined>(usages)) {
    const [forms, notation] = [formsOf(shape[name as Name]), NOTATIONS[name]];
    const isList = forms[0].type === 'array';
    const remarks = [
      aboutOption(shape[name as Name]),
      notation && `Such as ${notation.examples}`,
      (notation?.repeats ?? isList) && 'Repeat for more',
    ];
    // No flag has a default of its own: the library supplies them, so that flags can be laid over a recipe.
    const flag = new Option(
      usage.replace(/^(-\w )?/, (short) => `${short.replace(' ', ', ')}--${flagName(name)} `).trim(),
      remarks
        .filter(Boolean)
        .join('. ')
        .replace(/^./, (first) => first.toLowerCase()),
    );
    if (notation ?? isList) flag.argParser((notation?.parse ?? collect) as (text: string) => unknown);
    else if (forms.length === 1 && forms[0].entries) flag.choices(Object.values(forms[0].entries));
    else if (['number', 'literal'].includes(forms[0].type)) flag.argParser(parseNumber);
    command.addOption(flag);
  }
  return command;
}

/** The library's options for just the flags that were given. */
export function optionsFrom<Shape extends Record<string, Schema>>(flags: object, shape: Shape) {
  const given = Object.keys(shape).map((name) => [
    name,
    (flags as Record<string, unknown>)[new Option(`--${flagName(name)}`).attributeName()],
  ]);
  return Object.fromEntries(given.filter(([, value]) => value !== undefined)) as {
    [Name in keyof Shape]?: Shape[Name]['_zod']['input'];
  };
}

/** Adds `--confidence`, `--monte-carlo` and `--seed`. */
export function addPropagationFlags(command: Command): Command {
  const trials = new Option(
    '--monte-carlo [trials]',
    `check the result by Monte Carlo, with up to ${MOST_TRIALS} trials`,
  );
  command.addOption(trials.preset(String(DEFAULT_TRIALS)).argParser(parseNumber));
  return addOptionFlags(command, propagationShape, { seed: '<number>', confidence: '<level>' });
}
