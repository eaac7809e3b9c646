import { existsSync } from 'node:fs';
import { parseAlias, parseInternalContent, parseShare } from '@ratio-uncertainty/batch/flags';
import { type Command, Option } from 'commander';
import { invalidOption } from 'ratio-uncertainty/internal/common';
import { readReferenceTable } from 'ratio-uncertainty/internal/materials';
import {
  DATE_ORDERS,
  DRIFT_MODELS,
  overRecipe,
  readRecipe,
  readSequence,
  type SessionOptions,
} from 'ratio-uncertainty/internal/session';
import { collect, readInput } from '../../frame/index.ts';
import { addAnalyzeFlags, type AnalyzeFlags, analyzeOptionsFrom } from '../analyze/flags.ts';

const SAME_NAMED = [
  'standard',
  'concentrationStandard',
  'internalStandard',
  'internalContent',
  'drift',
  'afterOnset',
  'excessScatter',
  'dateOrder',
  'computeUranium235',
] as const;

export type SessionFlags = AnalyzeFlags &
  Partial<Pick<SessionOptions, (typeof SAME_NAMED)[number]>> & {
    alias?: Record<string, string>;
    referenceTable?: string[];
    excludeSpot?: string[];
    sequence?: string;
    recipe?: string;
  };

export function addSessionFlags(command: Command): Command {
  command
    .optionsGroup('Calibration:')
    .option('-s, --standard <name>', 'the primary reference material, such as 91500 or NIST610')
    .option(
      '--alias <LOCAL=NAME>',
      'a local name for a material, such as STD=GJ-1; repeat for more',
      parseAlias,
    )
    .option('--reference-table <file>', 'your own accepted values: CSV, .xlsx, .xls, JSON or YAML', collect)
    .addOption(
      new Option('--drift <model>', 'by default linear from five spots of the standard').choices(
        DRIFT_MODELS,
      ),
    )
    .option(
      '--after-onset <FROM:TO>',
      'the signal window in seconds after the laser starts (default: found automatically)',
    )
    .option(
      '--excess-scatter <share>',
      "each spot's excess scatter (1s), such as 1% or Pb206/U238=1% (default: from the standard)",
      parseShare,
    )
    .option('--compute-uranium-235', 'take 235U from 238U, even where it is measured')
    .option(
      '--exclude-spot <name>',
      'leave a spot out of calibration and means, by sample or file name; repeat for more',
      collect,
    )
    .addOption(
      new Option('--date-order <order>', 'how a date such as 03/04/2024 is read').choices(DATE_ORDERS),
    )
    .option('--sequence <file>', 'names of the ablations of a long file: one a line, or a table')
    .option('--recipe <file>', 'options from a recipe or an earlier JSON result; flags override them')
    .optionsGroup('Concentrations:')
    .option('--internal-standard <channel>', 'the channel of the internal standard, such as Ca43')
    .option(
      '--internal-content <content>',
      'its content in the unknowns: 40wt%, 56wt%CaO or MATERIAL=400000ppm; repeat for more',
      parseInternalContent,
    )
    .option(
      '--concentration-standard <name>',
      'the reference material for concentrations (default: the standard)',
    );
  return addAnalyzeFlags(command);
}

const isWindow = (given: unknown) => /^[\d\s.eE+-]+:[\d\s.eE+-]+$/.test(String(given));

/** A value that is given for all, and so needs no name. */
function unwrapped(value: unknown): unknown {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return entries.length === 1 && entries[0][0] === '*' ? entries[0][1] : value;
}

async function optionsOfFlags(flags: SessionFlags): Promise<Partial<SessionOptions>> {
  // `--exclude` takes a window, as in analyze, or else a spot's name.
  const windows = flags.exclude?.filter(isWindow) ?? [];
  const names = (flags.exclude ?? [])
    .filter((given) => typeof given === 'string')
    .filter((given) => !isWindow(given));
  const tables = await Promise.all(
    (flags.referenceTable ?? []).map((path) => readReferenceTable(readInput(path))),
  );
  return {
    ...analyzeOptionsFrom({ ...flags, exclude: windows.length > 0 ? windows : undefined }),
    ...Object.fromEntries(
      SAME_NAMED.filter((name) => flags[name] !== undefined).map((name) => [name, unwrapped(flags[name])]),
    ),
    ...(flags.sequence !== undefined && { sequence: await readSequence(readInput(flags.sequence)) }),
    aliases: flags.alias,
    excludeSpots: [...(flags.excludeSpot ?? []), ...names],
    referenceMaterials: tables.flat(),
  };
}

/** The flags laid over the recipe, with the companion files of either. */
export async function sessionOptionsFrom(flags: SessionFlags) {
  const recipe = flags.recipe === undefined ? {} : await readRecipe(readInput(flags.recipe));
  const options = overRecipe(recipe, await optionsOfFlags(flags));
  if (options.standard === undefined)
    throw invalidOption(
      'Name the primary standard with --standard, such as --standard 91500, or give a --recipe that does.',
    );
  const [blankFile, laserLog] = (['blankFile', 'laserLog'] as const).map((name) => {
    const recorded = recipe.companions?.[name]?.file;
    return flags[name] ?? (recorded !== undefined && existsSync(recorded) ? recorded : undefined);
  });
  return { options, companionPaths: { blankFile, laserLog } };
}
