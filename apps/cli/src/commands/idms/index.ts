import { dirname, resolve } from 'node:path';
import { idmsPlanReport, idmsPlanRows, idmsReport, idmsRows } from '@ratio-uncertainty/report/idms';
import { type Command, Option } from 'commander';
import {
  INVALID_OPTION,
  invalidOption,
  located,
  RatioUncertaintyError,
} from 'ratio-uncertainty/internal/common';
import { idms, type IdmsOptions, type IdmsPlanOptions, planIdms } from 'ratio-uncertainty/internal/idms';
import {
  addExamples,
  addOutputFlags,
  type OutputFlags,
  parseNumber,
  readInput,
  reportFailures,
  reportOption,
  wholeNumberFrom,
  writeOutput,
  writeResult,
} from '../../frame/index.ts';
import { addPropagationFlags } from '../../frame/propagation-flags.ts';
import { printWarnings } from '../../frame/results.ts';
import { EXAMPLE_NAMES, type ExampleName, exampleText } from './example.ts';

interface Flags extends OutputFlags, IdmsOptions, IdmsPlanOptions {
  example?: ExampleName;
  plan?: true;
  report?: string;
}

const parseFraction = (text: string) =>
  text.endsWith('%') ? parseNumber(text.slice(0, -1)) / 100 : parseNumber(text);

const PLAN_FLAGS = [
  [
    '--ratio-uncertainty <fraction>',
    "relative 1s of a blend's ratio, as 0.001 or 0.1% (default: as in the input)",
    parseFraction,
  ],
  ['--counts <ions>', 'ions counted in a blend, to plan with counting statistics', parseNumber],
  [
    '--weighing-uncertainty <fraction>',
    "relative 1s of a blend's mass ratio (default: as in the input)",
    parseFraction,
  ],
  ['--spread <factor>', 'factor from the middle to the outer reverse blends (default: 2)', parseNumber],
  [
    '--mismatch <fraction>',
    'by how much the unknown misses the middle reverse blend (default: 10%)',
    parseFraction,
  ],
] as const;

export function register(program: Command): void {
  const command = program
    .command('idms')
    .summary('isotope dilution, direct or with reverse steps')
    .description(
      'Get a content or a mass ratio, with its uncertainty budget, by isotope dilution with any number of reverse blends.',
    )
    .argument('[file]', 'JSON, YAML, or a table of blends (CSV, .xlsx, .xls); - for standard input')
    .addOption(
      new Option('--example [name]', 'print an input to start from')
        .choices(EXAMPLE_NAMES)
        .preset('weighings'),
    )
    .option('--unit <unit>', "unit of the result, such as umol/g or mg/kg (default: the reference's)")
    .option(
      '--scheme <0-3>',
      'curve parameters to take from the reverse blends (default: as many as they allow)',
      wholeNumberFrom(0),
    );
  addOutputFlags(addPropagationFlags(command)).addOption(reportOption()).optionsGroup('Planning:');
  command.addOption(
    new Option('--plan', 'find the best blend, and compare 0 to 3 reverse steps').conflicts([
      'unit',
      'confidence',
      'monteCarlo',
      'seed',
    ]),
  );
  for (const [flag, description, parse] of PLAN_FLAGS) {
    command.addOption(new Option(flag, description).argParser(parse));
  }
  addExamples(command, [
    ['Write a table to fill in', 'idms --example table > blends.csv'],
    ['Get the contents, with a report', 'idms blends.csv --report idms.html'],
    ['Find the best blend and scheme', 'idms blends.csv --plan'],
  ]).action(run);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  if (flags.example) {
    if (path !== undefined) throw invalidOption('--example takes no input file. To save it, use --output.');
    writeOutput(
      flags.output,
      exampleText(flags.example, flags.format === 'csv' || /\.csv$/i.test(flags.output ?? '')),
    );
    return;
  }
  if (path === undefined) throw invalidOption('Name an input file, or get one to start from with --example.');
  const {
    ratioUncertainty,
    counts,
    weighingUncertainty,
    spread,
    mismatch,
    scheme,
    unit,
    confidence,
    monteCarlo,
    seed,
  } = flags;
  const planning = { ratioUncertainty, counts, weighingUncertainty, spread, mismatch };
  const stray = Object.entries(planning).find(([, value]) => value !== undefined);
  if (stray && !flags.plan) throw invalidOption(`\`${stray[0]}\` is for planning: add --plan.`);
  const input = readInput(path);
  const files = (name: string) => readInput(resolve(dirname(path), name.replaceAll('\\', '/')));
  if (flags.plan) {
    const plan = await planIdms(input, { ...planning, scheme }, { files }).catch(naming(input.name));
    writeResult(plan, flags, idmsPlanReport, idmsPlanRows);
    return;
  }
  const result = await idms(input, { scheme, unit, confidence, monteCarlo, seed }, { files }).catch(
    naming(input.name),
  );
  reportFailures(result.failures);
  writeResult(result, flags, idmsReport, idmsRows);
  if (flags.format === 'csv') printWarnings(result.warnings);
}

/** Throws a refusal of the input again, with the file's name before it. */
function naming(file: string): (thrown: unknown) => never {
  return (thrown) => {
    const isOfInput = thrown instanceof RatioUncertaintyError && thrown.code !== INVALID_OPTION;
    throw isOfInput && !thrown.message.startsWith(file) ? located(file, thrown) : thrown;
  };
}
