import { readInput } from '@ratio-uncertainty/batch/files';
import type { Command } from 'commander';
import type { Schema } from 'ratio-uncertainty/internal/common';
import {
  type AnalyzeOptions,
  analyzeShape,
  type CompanionFiles,
  readModel,
} from 'ratio-uncertainty/internal/signal';
import { addOptionFlags, optionsFrom } from '../../frame/option-flags.ts';

/** Those that are read by name. The others reach the library through `optionsFrom`. */
export interface AnalyzeFlags {
  blankFile?: string;
  laserLog?: string;
  model?: string;
}

/** The flags that supply what a file leaves unsaid. */
export const READING_FLAGS = { channels: '<names>', unit: '<unit>', dwellSeconds: '<time>' };

/** Adds a flag for each option of the library's `analyze`. A session has a `method` of its own, and a study no model. */
export function addAnalyzeFlags(
  command: Command,
  { method = analyzeShape.method, takesModel = true }: { method?: Schema; takesModel?: boolean } = {},
): Command {
  addOptionFlags(
    command.optionsGroup('Ratios:'),
    { ...analyzeShape, method },
    {
      ratios: '-r <X/Y>',
      ...(takesModel && { model: '<name|file>', modelBlockSweeps: '<count>' }),
      method: '<name>',
      confidence: '<level>',
      significance: '<level>',
      blockSweeps: '<count>',
      segmentSweeps: '<count>',
    },
  );
  addOptionFlags(command.optionsGroup('Windows, in seconds with both ends included:'), analyzeShape, {
    blank: '<FROM:TO>',
    blankAfter: '<FROM:TO>',
    signal: '<FROM:TO>',
    detectOn: '<channel>',
    exclude: '<FROM:TO>',
    excludeSweeps: '<list>',
    removeSpikes: '',
    laserOffsetSeconds: '<seconds>',
  })
    .option('--laser-log <file>', 'split a long run, and name its ablations, by the laser log')
    .option('--blank-file <file>', 'take the blank from another file');
  addOptionFlags(command.optionsGroup('Instrument:'), analyzeShape, {
    ...READING_FLAGS,
    deadTimeSeconds: '<time>',
    detectorStep: '<step>',
  });
  return command.optionsGroup('Options:');
}

/** A preset's name is one word; anything else is a file. */
export async function modelFrom({ model }: AnalyzeFlags): Promise<Pick<AnalyzeOptions, 'model'>> {
  return model === undefined || /^[\w-]+$/.test(model) ? {} : { model: await readModel(readInput(model)) };
}

export const analyzeOptionsFrom = (flags: object): AnalyzeOptions => optionsFrom(flags, analyzeShape);

/** Reads the files of `--blank-file` and `--laser-log`. */
export function companionFilesFrom({ blankFile, laserLog }: AnalyzeFlags): CompanionFiles {
  return {
    ...(blankFile !== undefined && { blankFile: readInput(blankFile) }),
    ...(laserLog !== undefined && { laserLog: readInput(laserLog) }),
  };
}
