import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { readReferenceTable } from 'ratio-uncertainty/internal/materials';
import { readHistory } from 'ratio-uncertainty/internal/history';
import {
  overRecipe,
  readRecipe,
  readSequence,
  type SessionOptions,
  sessionOptionsSchema,
} from 'ratio-uncertainty/internal/session';
import { collect, readInput } from '../../frame/index.ts';
import { addOptionFlags, optionsFrom } from '../../frame/option-flags.ts';
import { addAnalyzeFlags, type AnalyzeFlags, modelFrom } from '../analyze/flags.ts';

export interface SessionFlags extends AnalyzeFlags {
  referenceTable?: string[];
  sequence?: string;
  history?: string;
  recipe?: string;
}

const { shape } = sessionOptionsSchema;

export function addSessionFlags(command: Command): Command {
  addOptionFlags(command.optionsGroup('Calibration:'), shape, {
    standard: '-s <name>',
    aliases: '<LOCAL=NAME>',
    drift: '<model>',
    afterOnset: '<FROM:TO>',
    excessScatter: '<share>',
    heterogeneous: '<name>',
    bias: '<share>',
    measuredUranium235: '',
    computeUranium235: '',
    values91500: '<source>',
    excludeSpots: '<name>',
    dateOrder: '<order>',
  })
    .option('--reference-table <file>', 'your own accepted values: CSV, .xlsx, .xls, JSON or YAML', collect)
    .option('--history <file>', 'take the long-term bias from the JSON that history wrote')
    .option('--sequence <file>', 'names of the ablations of a long file: one a line, or a table')
    .option('--recipe <file>', 'options from a recipe or an earlier JSON result; flags override them');
  addOptionFlags(command.optionsGroup('Dating:'), shape, {
    system: '<name>',
    isochrons: '<material>',
    commonLead: '<ratio>',
    massBiasStandard: '<name>',
    downHole: '<when>',
    systemChannels: '<ROLE=LABEL>',
  });
  addOptionFlags(command.optionsGroup('Deltas:'), shape, {
    delta: '',
    deltaScale: '<name>',
    deltaUnit: '<unit>',
  });
  addOptionFlags(command.optionsGroup('Blanks that are files of their own:'), shape, {
    blanks: '<pattern>',
    blankRule: '<rule>',
    ignore: '<pattern>',
  });
  addOptionFlags(command.optionsGroup('Concentrations:'), shape, {
    internalStandard: '<channel>',
    internalContent: '<content>',
    concentrationStandard: '<name>',
  });
  return addAnalyzeFlags(command, { method: shape.method });
}

const isWindow = (given: unknown) => /^[\d\s.eE+-]+:[\d\s.eE+-]+$/.test(String(given));

/** A value that is given for all, and so needs no name. */
function unwrapped(value: unknown): unknown {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return entries.length === 1 && entries[0][0] === '*' ? entries[0][1] : value;
}

async function optionsOfFlags({
  sequence,
  history,
  referenceTable = [],
  ...flags
}: SessionFlags): Promise<Partial<SessionOptions>> {
  const { exclude = [], excludeSpots = [], ...given } = optionsFrom(flags, shape);
  // `--exclude` takes a window, as in analyze, or else a spot's name.
  const [windows, names] = [exclude.filter(isWindow), exclude.filter((one) => !isWindow(one)) as string[]];
  const tables = await Promise.all(referenceTable.map((path) => readReferenceTable(readInput(path))));
  return {
    ...Object.fromEntries(Object.entries(given).map(([name, value]) => [name, unwrapped(value)])),
    ...(await modelFrom(flags)),
    ...(windows.length > 0 && { exclude: windows }),
    ...(sequence !== undefined && { sequence: await readSequence(readInput(sequence)) }),
    ...(history !== undefined && { history: await readHistory(readInput(history)) }),
    excludeSpots: [...excludeSpots, ...names],
    referenceMaterials: tables.flat(),
  };
}

/** The flags laid over the recipe, with the companion files of either. */
export async function sessionOptionsFrom(flags: SessionFlags) {
  const recipe = flags.recipe === undefined ? {} : await readRecipe(readInput(flags.recipe));
  const options = overRecipe(recipe, await optionsOfFlags(flags));
  const [blankFile, laserLog] = (['blankFile', 'laserLog'] as const).map((name) => {
    const recorded = recipe.companions?.[name]?.file;
    return flags[name] ?? (recorded !== undefined && existsSync(recorded) ? recorded : undefined);
  });
  return { options, companionPaths: { blankFile, laserLog } };
}
