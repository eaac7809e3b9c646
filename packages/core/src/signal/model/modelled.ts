// A model's results for one spot, as ratios like any other.
import { RatioUncertaintyError, type Warning, warning, warnIf } from '../../common/errors.ts';
import { listed } from '../../common/wording.ts';
import { isotopeOf } from '../../materials/isotope.ts';
import { meanOfRatios } from '../estimators/sweep-ratios.ts';
import { type NetMeans, withSeries } from '../net-means.ts';
import type { ResolvedAnalyzeOptions } from '../options.ts';
import type { RatioChannels } from '../ratio-names.ts';
import { partsBy, residualOf, sumsFor } from '../residuals.ts';
import type { ModelReport, ModelResult, RatioResult } from '../result.ts';
import { blocksOf, type Linear, numeratorSeries, overBlocks } from './blocks.ts';
import { type BoundSteps, isLinear } from './bound-steps.ts';
import { figuresOf } from './figures.ts';
import { invariantWarnings } from './invariants.ts';
import type { CompiledModel } from './compiled.ts';

export interface Modelled {
  /** With one more series for each result, which is its numerator. */
  net: NetMeans;
  ratios: RatioChannels[];
  /** Adds what only a model knows to the results of `ratios`. */
  complete(results: RatioResult[]): void;
  report: ModelReport;
  warnings: Warning[];
}

/** Bias from drifting mass bias falls with the number of blocks, and that from a weak monitor with their length. */
const usualLength = (sweeps: number) => Math.max(10, Math.floor(sweeps / 10));

function rawWarnings(
  { formulas, name }: CompiledModel,
  wanted: readonly RatioChannels[],
  labels: string[],
): Warning[] {
  const analyte = isotopeOf(formulas.weight)?.element;
  const raw = wanted.filter(
    ({ step, numerator, denominator }) =>
      step === undefined && [numerator, denominator].every((c) => isotopeOf(labels[c])?.element === analyte),
  );
  const message = `${listed(raw.map((own) => own.name))}: the model ${name} has no such step, so this is the ratio as it was measured.`;
  return warnIf(raw.length > 0 && formulas.correctsMassBias, 'NOT_CORRECTED', message);
}

function budgetOf(noise: number[], { uncertain }: BoundSteps, { byConstant }: Linear): ModelResult['budget'] {
  const entries = [
    ...noise.map((contribution, place) => ({
      name: place ? 'blank' : 'signal',
      group: 'random' as const,
      contribution,
    })),
    ...uncertain.map(({ name, standardUncertainty }, k) => ({
      name,
      group: 'systematic' as const,
      contribution: byConstant[k] * standardUncertainty + 0,
    })),
  ];
  const total = Math.hypot(...entries.map(({ contribution }) => contribution));
  return entries.map((own) => ({ ...own, share: total > 0 ? (own.contribution / total) ** 2 : 0 }));
}

/** The signal's part of a result's uncertainty, and the blank's if there is one. */
function noiseOf(
  net: NetMeans,
  ratio: RatioChannels,
  value: number,
  options: ResolvedAnalyzeOptions,
): number[] {
  const residual = residualOf(
    net,
    [ratio.numerator],
    ratio.denominator,
    value,
    sumsFor(net, true, options.segmentSweeps),
  );
  const parts = partsBy(options.method, net, { ...ratio, value }, residual, options.segmentSweeps);
  const [signal, ...blanks] = (parts?.variances ?? []).map(
    (variance) => Math.sqrt(variance) / net.values[ratio.denominator],
  );
  return blanks.length > 0 ? [signal, Math.hypot(...blanks)] : [signal];
}

export function applyModel(
  model: CompiledModel,
  net: NetMeans,
  wanted: readonly RatioChannels[],
  options: ResolvedAnalyzeOptions,
): Modelled {
  const labels = net.signal.channels.map(({ label }) => label);
  const own = wanted.filter(({ step }) => step !== undefined);
  const bound = model.bind(
    own.map(({ step = '' }) => step),
    labels,
  );
  if (bound instanceof Error) throw bound;
  const [{ weight }, sweeps, whole] = [bound, net.signal.selection.count, bound.at(net.values)];
  if (whole.unsolved !== undefined)
    throw new RatioUncertaintyError(
      'NO_CONVERGENCE',
      `In the model ${model.name}, ${whole.unsolved} does not converge. Check the windows, the constants and the starting values.`,
    );
  const isDefined = whole.results.map((result) => isLinear(result) && net.values[weight] > 0);
  const asked = options.modelBlockSweeps ?? model.definition.blockSweeps ?? usualLength(sweeps);
  let blocks = blocksOf(net, asked === 'all' ? sweeps : asked);
  let results = blocks.map(({ means }) => (blocks.length > 1 ? bound.at(means, whole.scope) : whole).results);
  const isBroken =
    isDefined.includes(true) &&
    blocks.some(
      ({ means }, b) => !(means[weight] > 0) || results[b].some((one, r) => isDefined[r] && !isLinear(one)),
    );
  if (isBroken) [blocks, results] = [blocksOf(net, sweeps), [whole.results]];

  const ofStep = own.map((_, r) => results.map((all) => all[r]));
  const totals = ofStep.map((inBlocks) => overBlocks(net, weight, blocks, inBlocks));
  const series = totals.map((total, r) =>
    numeratorSeries(net, weight, blocks, ofStep[r], total).map((values) =>
      isDefined[r] ? values : values.fill(NaN),
    ),
  );
  const extended = withSeries(net, series, options);
  const ratios = wanted.map((ratio) => {
    const r = own.indexOf(ratio);
    const slopes = totals.at(r)?.byChannel.map((slope) => slope * net.values[weight]);
    return r < 0 ? ratio : { ...ratio, numerator: labels.length + r, slopes };
  });

  function complete(all: RatioResult[]): void {
    const single =
      bound instanceof Error ? null : bound.bySweep(net.signal.series, net.blank?.means, whole.scope);
    own.forEach((ratio, r) => {
      const place = wanted.indexOf(ratio);
      const result = Object.assign(all[place], { numerator: labels[ratio.numerator] });
      if (result.value === null || bound instanceof Error) return;
      const budget = budgetOf(noiseOf(extended, ratios[place], result.value, options), bound, totals[r]);
      result.estimators.meanOfRatios = single && meanOfRatios({ ratios: single[r] }, options.confidence);
      result.model = {
        step: ratio.step ?? '',
        oneBlockValue: whole.results[r].value,
        systematicUncertainty: Math.hypot(
          ...budget.map((one) => (one.group === 'random' ? 0 : one.contribution)),
        ),
        budget,
        gradient: (ratio.channels ?? []).map((c) => ({ channel: labels[c], slope: totals[r].byChannel[c] })),
      };
    });
  }

  const figures = figuresOf(model, net, labels);
  const cause = whole.undefinedAt
    ? `${whole.undefinedAt} has no value`
    : `${labels[weight]} is not above its blank`;
  return {
    net: extended,
    ratios,
    complete,
    report: {
      name: model.name,
      blockSweeps: blocks[0].end,
      blocks: blocks.length,
      constants: bound.constants.map(({ name, value, standardUncertainty, source }) => ({
        name,
        value,
        standardUncertainty,
        source,
      })),
      figures,
    },
    warnings: [
      ...own.flatMap(({ name }, r) =>
        isDefined[r]
          ? []
          : warning(
              'RATIO_UNDEFINED',
              `${name} is undefined: in the model, ${cause}. A channel may be below its blank.`,
            ),
      ),
      ...warnIf(
        isBroken,
        'ONE_BLOCK',
        'A block has no value, or no signal, so the window is taken as one block. Check that it leaves out where the signal dies.',
      ),
      ...invariantWarnings(figures),
      ...rawWarnings(model, wanted, labels),
    ],
  };
}
