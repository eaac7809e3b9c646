import { Workers } from '@ratio-uncertainty/batch/pool';
import { loadModel } from 'ratio-uncertainty/internal/signal';
import { STDIN } from '@ratio-uncertainty/batch/files';
import type { Command } from 'commander';
import { invalidOption, RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { resolveSessionOptions } from 'ratio-uncertainty/internal/session';
import * as frame from '../../frame/index.ts';
import { printMessage } from '../../frame/results.ts';
import work from '../../workers/session.ts';
import { companionFilesFrom } from '../analyze/flags.ts';
import { checkExtras, extraOutputs, isWorkbookName } from './extras.ts';
import { addSessionFlags, type SessionFlags, sessionOptionsFrom } from './flags.ts';
import { laserLogAmong } from './laser-log.ts';
import { MORE_FORMATS } from './forms.ts';
import { clearAway, planFor } from './planning.ts';
import { sessionWriter, type WriterFlags } from './writer.ts';

type Flags = SessionFlags & frame.BatchFlags & WriterFlags;

/** Resuming would only meet these again. */
const FINAL_REFUSALS = ['STANDARD_ABSENT', 'STANDARD_MEASURED_ONCE', 'TOO_FEW_STANDARDS'];

export function register(program: Command): void {
  const command = program
    .command('session')
    .summary('calibrated ratios, dates and concentrations of a whole session')
    .description(
      'Calibrates the spots of one sitting against a reference material among them, and checks the other standards.',
    )
    .argument('<path...>', 'folders, files or patterns such as "run/*.csv"');
  frame
    .addOutputFlags(addSessionFlags(command), ...MORE_FORMATS)
    .option('--details', 'show every spot, budget and note in the table, in place of one screen')
    .option('--material <name>', "the one material to write in IsoplotR's formats")
    .addOption(frame.reportOption())
    .option('--tables <path>', 'also write every table: to an .xlsx workbook, or as CSV files into a folder')
    .option('--figures <folder>', 'also write every figure as an SVG file')
    .option('--save-recipe <file>', 'also write the recipe that reproduces the result, as .yaml or .json');
  frame.addBatchFlags(command).action(run);
  frame.addExamples(command, [
    ['With the standard and the ratios that it proposes', 'session run'],
    ['U-Pb dates against zircon 91500, with a report', 'session run --standard 91500 --report run.html'],
    [
      'Trace elements in calcite, for a spreadsheet',
      'session run --standard NIST610 --internal-standard Ca43 --internal-content 40wt% --tables run.xlsx',
    ],
    [
      'Without a bad spot of the standard',
      'session run --standard 91500 --exclude-spot "91500 #07" --drift bracketing',
    ],
    [
      'One sample, for IsoplotR',
      'session run --standard 91500 --format isoplotr-2 --material Unknown --output unknown.csv',
    ],
    [
      'Bracketed deltas of solutions',
      'session run --standard Std --blanks "Blank*" --ratio Cu65/Cu63 --delta',
    ],
    [
      'Carbonates, with a glass for the mass bias',
      'session run --standard WC-1 --mass-bias-standard NIST612 --isochron Vein',
    ],
    ['An earlier result, once more', 'session run --recipe result.json'],
  ]);
}

function checkUsage(paths: string[], { format, material, output }: Flags): void {
  if (paths.includes(STDIN))
    throw invalidOption('A session reads its files twice, so it cannot take standard input.');
  if (material !== undefined && !format.startsWith('isoplotr'))
    throw invalidOption('--material goes with --format isoplotr-1 or isoplotr-2.');
  if (format === 'xlsx' && output === undefined)
    throw invalidOption('--format xlsx needs a file as --output.');
}

async function run(paths: string[], given: Flags): Promise<void> {
  const flags: Flags =
    given.format === 'table' && isWorkbookName(given.output) ? { ...given, format: 'xlsx' } : given;
  checkUsage(paths, flags);
  const { options: unchecked, companionPaths } = await sessionOptionsFrom(flags);
  const companionFiles = companionFilesFrom(companionPaths);
  const { output, report, figures } = flags;
  let inputs = await frame.guardOutputs([output, ...extraOutputs(flags)], paths, frame.tuneWhileListing);
  frame.tuneIfShort(inputs);
  const log =
    (companionFiles.laserLog ?? unchecked.sequence?.at(0)) === undefined && (await laserLogAmong(inputs));
  if (log) {
    [companionFiles.laserLog, inputs] = [frame.readInput(log), inputs.filter((input) => input !== log)];
    printMessage(`note: ${companionFiles.laserLog.name} is taken as the laser log.`);
  }
  const options = resolveSessionOptions(unchecked, companionFiles);
  await loadModel(options);
  checkExtras(flags);
  const workers = new Workers();
  try {
    const { plan, resume, notes } = await planFor(inputs, options, companionFiles, flags, workers);
    const draws = (report ?? figures) !== undefined;
    const { keepsInputs, keepsMessages, writer } = sessionWriter(plan, flags);
    const job = {
      inputs,
      notes,
      workers,
      writer,
      settings: { plan, draws, keepsInputs, keepsMessages, companionFiles },
      identity: { plan, draws, keepsInputs, keepsMessages },
      work,
      workerFile: frame.workerFile('session'),
    };
    await frame.runBatchCommand(job, { ...flags, resume });
  } catch (thrown) {
    if (thrown instanceof RatioUncertaintyError && FINAL_REFUSALS.includes(thrown.code)) clearAway(output);
    throw thrown;
  } finally {
    await workers.close();
  }
  clearAway(output);
}
