import {
  analyzeOptionsSchema,
  type AnalyzeResult,
  type ResolvedAnalyzeOptions,
  type TimeWindow,
} from 'ratio-uncertainty/internal/signal';
import { commandLine, pathArgument, type Shell } from '../shell.ts';
import type { Adjustment } from './request.ts';

type Options = Required<ResolvedAnalyzeOptions>;

const windowText = (window: TimeWindow | string) =>
  typeof window === 'string' ? window : `${window.from}:${window.to}`;
const plain = (flag: string) => (value: string | number) => [flag, String(value)];

function dwellText(dwell: Options['dwellSeconds']): string {
  if (typeof dwell === 'number') return `${dwell}s`;
  const items = Object.entries(dwell).map(
    ([channel, seconds]) => `${channel === '*' ? '' : `${channel}=`}${seconds}s`,
  );
  return items.join(',');
}

/** The compiler sees to it that every option has its flag. */
const FLAGS: { [Name in keyof Options]: (value: Options[Name]) => string[] } = {
  ratios: (names) => names.flatMap(plain('--ratio')),
  blank: (window) => ['--blank', windowText(window)],
  signal: (window) => ['--signal', windowText(window)],
  method: plain('--method'),
  confidence: plain('--confidence'),
  significance: plain('--significance'),
  blockSweeps: plain('--block-sweeps'),
  segmentSweeps: plain('--segment-sweeps'),
  unit: plain('--unit'),
  dwellSeconds: (dwell) => ['--dwell', dwellText(dwell)],
  deadTimeSeconds: (seconds) => ['--dead-time', `${seconds}s`],
  detectOn: plain('--detect-on'),
  laserOffsetSeconds: plain('--laser-offset'),
  removeSpikes: () => ['--remove-spikes'],
  exclude: (windows) => windows.map(windowText).flatMap(plain('--exclude')),
  excludeSweeps: (sweeps) => ['--exclude-sweeps', sweeps.join(',')],
};

function flagsOf(options: ResolvedAnalyzeOptions): string[] {
  const defaults = analyzeOptionsSchema.parse({});
  return (Object.keys(FLAGS) as (keyof Options)[])
    .filter((name) => JSON.stringify(options[name]) !== JSON.stringify(defaults[name]))
    .flatMap((name) => (FLAGS[name] as (value: unknown) => string[])(options[name]));
}

/** The command that gives this result, and one more for each spot that has windows of its own. */
export function analyzeCommands(
  { provenance }: AnalyzeResult,
  adjustments: readonly Adjustment[],
  shell: Shell,
): string {
  const line = (files: string[], options: ResolvedAnalyzeOptions) =>
    commandLine(['analyze', ...files.map(pathArgument), ...flagsOf(options)], shell);
  return [
    line(
      provenance.inputs.map(({ file }) => file),
      provenance.options,
    ),
    ...(adjustments.length > 0 ? ['# Spots with windows of their own:'] : []),
    ...adjustments.map(({ file, blank, signal }) => line([file], { ...provenance.options, blank, signal })),
  ].join('\n');
}
