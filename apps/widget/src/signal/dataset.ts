import { resultHeader, validate } from 'ratio-uncertainty/internal/common';
import type { Signal } from 'ratio-uncertainty/internal/formats';
import {
  analyzeLoaded,
  analyzeOptionsSchema,
  type AnalyzeResult,
  inspectOptionsSchema,
  type LoadedInput,
  loadInput,
  type SignalInput,
  withChannelNames,
} from 'ratio-uncertainty/internal/signal';
import type { ReportProgress } from '../engine/progress.ts';
import type { Options } from '../options.ts';
import { describeError, Problem } from '../problem.ts';
import { readSource, type Source } from '../sources/source.ts';
import { defaultRatio, hasRatios } from './ratios.ts';
import type { Request } from './request.ts';

/** The result for one set of options, with the signal of each analysis. */
export interface Reduction {
  key: string;
  result: AnalyzeResult;
  signals: Signal[];
}

/** Parsed inputs. They stay in the worker. */
export interface Dataset {
  inputs: LoadedInput[];
  latest?: Reduction;
}

/** What a lenient request falls back on, in turn. */
const FALLBACKS: Options[] = [
  { blank: 'auto', signal: 'auto' },
  { blank: 'none', signal: 'all', method: 'differencing' },
];

async function load(source: Source): Promise<LoadedInput> {
  if ('value' in source) return loadInput(source.value as SignalInput);
  try {
    return await loadInput(await readSource(source));
  } catch (thrown) {
    return { signals: [], inputs: [], failures: [{ ...describeError(thrown), file: source.name }] };
  }
}

function refuse(failures: AnalyzeResult['failures']): never {
  const [first] = failures;
  const rest = failures.length > 1 ? ` (The first of ${failures.length} failures.)` : '';
  throw new Problem({ ...first, message: first.message + rest });
}

/** Throws when not one of the sources can be read. */
export async function loadDataset(sources: readonly Source[], report: ReportProgress): Promise<Dataset> {
  const inputs: LoadedInput[] = [];
  for (const source of sources) {
    const share = sources.length > 1 ? inputs.length / sources.length : undefined;
    report({ label: `Reading ${'name' in source ? source.name : 'the data'}`, share });
    inputs.push(await load(source));
  }
  if (inputs.every(({ signals }) => signals.length === 0)) refuse(inputs.flatMap(({ failures }) => failures));
  return { inputs };
}

function ratiosFor({ inputs }: Dataset, { options, preferredRatios = [], lenient }: Request): unknown {
  const { channels } = validate(inspectOptionsSchema, { channels: options.channels });
  const signals = inputs
    .flatMap((input) => input.signals)
    .map((signal) => withChannelNames(signal, channels));
  const suit = (names: string[]) => signals.some((signal) => hasRatios(signal, names));
  const asked = (options.ratios ?? []) as string[];
  // What is no list is for the library to refuse.
  if (!Array.isArray(asked)) return asked;
  if (suit(preferredRatios)) return preferredRatios;
  return asked.length === 0 || (lenient && !suit(asked)) ? [defaultRatio(signals[0])] : asked;
}

function reduce(dataset: Dataset, given: Options, report: ReportProgress): Reduction {
  const options = validate(analyzeOptionsSchema, given);
  const key = JSON.stringify(options);
  if (dataset.latest?.key === key) return dataset.latest;
  const { inputs } = dataset;
  const parts = inputs.map((input, i) => {
    report({ label: 'Analysing', share: inputs.length > 1 ? i / inputs.length : undefined });
    return analyzeLoaded(input, options);
  });
  const result = {
    ...resultHeader(
      options,
      inputs.flatMap((input) => input.inputs),
    ),
    analyses: parts.flatMap((part) => part.analyses),
    failures: parts.flatMap((part) => part.failures),
  };
  return { key, result, signals: parts.flatMap((part) => part.signals) };
}

/** Throws when not one spot can be analysed. */
export function reduceDataset(dataset: Dataset, request: Request, report: ReportProgress): Reduction {
  const options = { ...request.options, ratios: ratiosFor(dataset, request) };
  let reduction = reduce(dataset, options, report);
  for (const fallback of request.lenient ? FALLBACKS : []) {
    if (reduction.signals.length === 0) reduction = reduce(dataset, { ...options, ...fallback }, report);
  }
  if (reduction.signals.length === 0) refuse(reduction.result.failures);
  return (dataset.latest = reduction);
}
