import { note, type Warning, warning } from '../../common/errors.ts';
import { formatPercent } from '../../common/rounding.ts';
import { listed } from '../../common/wording.ts';
import { partDueTo, standardUncertainty } from '../../uncertainty/first-order.ts';
import type { Input } from '../../uncertainty/inputs.ts';
import { derivativesOf, divide, linearized, type Real, type Term, valueOf } from '../../uncertainty/real.ts';
import { areDistinct, requireDistinctMaterials } from '../diagnostics/checks.ts';
import { missing } from '../input/messages.ts';
import type { Curve } from '../model/curve.ts';
import type { Setup } from '../model/setup.ts';
import type { ResolvedIdmsPlanOptions } from '../options.ts';
import type { BlendDesign } from './design.ts';

/** What the input says of its materials and its precision, where the options do not say otherwise. */
export function designOf(setup: Setup, curve: Curve, options: ResolvedIdmsPlanOptions): BlendDesign {
  const { materials, reverse, unknowns, scheme } = setup;
  if (scheme < 2) requireDistinctMaterials(curve.a, curve.b, 'sample');
  if (scheme > 0 && !areDistinct(curve.Q, 0)) {
    throw missing(
      'The reverse blends leave the curve too uncertain to plan on. Give spikeRatio and sampleRatio, and set `scheme` to 1.',
    );
  }
  const blends = [...unknowns, ...reverse];
  const blendRatios = blends.map(({ y, name }) => partDueTo(y(linearized), ({ group }) => group === name));
  const ratioUncertainty =
    options.ratioUncertainty ?? (options.counts === undefined ? typical(blendRatios) : 0);
  if (ratioUncertainty === 0 && options.counts === undefined) {
    throw missing(
      "Planning needs the precision of a blend's ratio. Set `ratioUncertainty` or `counts`, or give a blend with its uncertainty.",
    );
  }
  // A factor on all ratios alike, such as a shared correction, cancels in every scheme.
  const isCommon = (input: Input) =>
    blends.length > 0 && blends.every(({ y }) => derivativesOf(y(linearized)).has(input));
  const given = (term?: Term) =>
    term && standardUncertainty(partDueTo(term(linearized), (input) => !isCommon(input)));
  const weighings = [
    ...reverse.map(({ x }) => x(linearized)),
    ...unknowns.map(({ sampleMass, spikeMass }) =>
      divide(sampleMass?.(linearized) ?? 1, spikeMass?.(linearized) ?? 1),
    ),
  ];
  return {
    ...options,
    // An inferred ratio may fall just below zero.
    curve: { a: Math.max(0, valueOf(curve.a)), b: Math.max(0, valueOf(curve.b)), Q: valueOf(curve.Q) },
    uncertainties: {
      a: given(materials.spike.ratio),
      b: given((unknowns.at(0)?.sample ?? materials.sample).ratio),
      Q: setup.Q ? relative(setup.Q(linearized)) * valueOf(curve.Q) : standardUncertainty(curve.Q),
    },
    ratioUncertainty,
    weighingUncertainty: options.weighingUncertainty ?? typical(weighings),
  };
}

const relative = (quantity: Real) => standardUncertainty(quantity) / valueOf(quantity);

/** The median relative uncertainty, the larger where there are two; 0 when there is none. */
function typical(quantities: readonly Real[]): number {
  const sorted = quantities
    .map(relative)
    .filter((value) => value > 0)
    .sort((first, second) => first - second);
  return sorted.at(sorted.length >> 1) ?? 0;
}

export function* assumptions(
  { Q, scheme }: Setup,
  design: BlendDesign,
  isAtEdge: boolean,
): Generator<Warning> {
  const { a, b } = design.uncertainties;
  const absent = [a === undefined ? ['spike'] : [], b === undefined ? ['sample'] : []].flat();
  if (absent.length > 0)
    yield note(
      'PLAN_ASSUMPTION',
      `No ratio is given for the ${listed(absent)}: schemes that need one take it as measured as precisely as a blend's.`,
    );
  if (!Q && scheme > 0) {
    const precision = formatPercent(design.uncertainties.Q / design.curve.Q, 2);
    yield note(
      'PLAN_ASSUMPTION',
      `Q is not given: direct IDMS takes it as known to ${precision} (1s), as the present reverse blends give it.`,
    );
  }
  if (design.weighingUncertainty === 0)
    yield note('PLAN_ASSUMPTION', 'Weighings are taken as exact. Set `weighingUncertainty` to count them.');
  if (isAtEdge)
    yield warning(
      'NO_OPTIMUM',
      'With a ratio of zero for the spike or the sample, a constant relative precision has no best blend. Set `counts`.',
    );
}
