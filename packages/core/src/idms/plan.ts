import { RatioUncertaintyError, type Warning } from '../common/errors.ts';
import { resultHeader } from '../common/provenance.ts';
import { formatPercent } from '../common/rounding.ts';
import { validate } from '../common/validate.ts';
import { budget } from '../uncertainty/budget.ts';
import { partDueTo, standardUncertainty } from '../uncertainty/first-order.ts';
import { linearized, type Real, valueOf } from '../uncertainty/real.ts';
import { areDistinct, requireDistinctMaterials } from './checks.ts';
import { type Curve, magnificationAt, ratioAt, type Scheme } from './curve.ts';
import { bestMassRatio, type Design, noiseOf, plannedMassRatio, relativeUncertaintyAt } from './design.ts';
import type { IdmsFiles } from './idms.ts';
import { listed, located, missing, note } from './messages.ts';
import { type IdmsPlanOptions, idmsPlanOptionsSchema, type ResolvedIdmsPlanOptions } from './options.ts';
import type { IdmsSource } from './read-input.ts';
import type { IdmsPlanResult, PlannedBlend, SchemePlan } from './result.ts';
import { sampleCurve } from './sample-curve.ts';
import { setUp, type Setup, type UnknownBlend } from './setup.ts';
import type { Term } from './terms.ts';
import { checkedMassRatio } from './unknown.ts';

const SCHEMES = [0, 1, 2, 3] as const;
/** A profile reaches this many powers of ten to either side of the best blend. */
const PROFILE_DECADES = 2;
const PROFILE_STEPS = 40;

/**
 * Finds the best blend, and compares the schemes with 0 to 3 reverse steps, for the materials and the precision of an
 * input. The input needs no unknown: a, b and Q, or reverse blends, are enough.
 */
export async function planIdms(
  input: IdmsSource,
  options: IdmsPlanOptions = {},
  { files }: IdmsFiles = {},
): Promise<IdmsPlanResult> {
  const resolved = validate(idmsPlanOptionsSchema, options);
  const setup = await setUp(input, resolved.scheme, files);
  if (setup.failures.length > 0)
    throw new RatioUncertaintyError(setup.failures[0].code, setup.failures[0].message);
  const first = setup.unknowns.at(0);
  const curve = sampleCurve(setup, first?.sample ?? setup.materials.sample).curve(linearized);
  const present = first && presentBlend(setup, curve, first);
  const design = designOf(setup, curve, resolved);
  const best = bestMassRatio(
    design,
    (x) =>
      magnificationAt(design.curve, blendAt(design, x).ratio) * noiseOf(design, blendAt(design, x).ratio),
  );
  const optimum = blendAt(design, best.massRatio);
  const { ratioUncertainty, weighingUncertainty } = design;
  return {
    ...resultHeader(
      { ...resolved, scheme: setup.scheme, ratioUncertainty, weighingUncertainty },
      setup.inputs,
    ),
    curve: design.curve,
    optimum: { ...optimum, magnification: magnificationAt(design.curve, optimum.ratio) },
    present: present
      ? { name: first.name, ...present, magnification: magnificationAt(design.curve, present.ratio) }
      : null,
    schemes: SCHEMES.map((scheme) => planScheme(design, scheme, optimum.massRatio, present, first)),
    warnings: [...setup.warnings, ...assumptions(setup, design, best.isAtEdge)],
  };
}

const blendAt = ({ curve }: Design, massRatio: number): PlannedBlend => ({
  massRatio,
  ratio: valueOf(ratioAt(curve, massRatio)),
});

function presentBlend(setup: Setup, curve: Curve, { y, label }: UnknownBlend): PlannedBlend {
  try {
    return {
      massRatio: valueOf(checkedMassRatio(setup, curve, y(linearized))),
      ratio: valueOf(y(linearized)),
    };
  } catch (thrown) {
    throw located(`Blend ${label}`, thrown);
  }
}

function designOf(setup: Setup, curve: Curve, options: ResolvedIdmsPlanOptions): Design {
  const { materials, reverse, unknowns, scheme } = setup;
  if (scheme < 2) requireDistinctMaterials(curve.a, curve.b, 'sample');
  if (scheme > 0 && !areDistinct(curve.Q, 0)) {
    throw missing(
      'The reverse blends leave the curve too uncertain to plan on. Give spikeRatio and sampleRatio, and set `scheme` to 1.',
    );
  }
  const blendRatios = [...unknowns, ...reverse].map(({ y, name }) =>
    partDueTo(y(linearized), ({ group }) => group === name),
  );
  const ratioUncertainty =
    options.ratioUncertainty ?? (options.counts === undefined ? typical(blendRatios) : 0);
  if (ratioUncertainty === 0 && options.counts === undefined) {
    throw missing(
      "Planning needs the precision of a blend's ratio. Set `ratioUncertainty` or `counts`, or give a blend with its uncertainty.",
    );
  }
  const given = (term?: Term) => term && standardUncertainty(term(linearized));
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
    weighingUncertainty: options.weighingUncertainty ?? typical(reverse.map(({ x }) => x(linearized))),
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

function planScheme(
  design: Design,
  scheme: Scheme,
  centre: number,
  present?: PlannedBlend,
  blend?: UnknownBlend,
): SchemePlan {
  const uncertaintyAt = (x: number) => relativeUncertaintyAt(design, scheme, x);
  const { massRatio } = bestMassRatio(design, uncertaintyAt);
  const planned = plannedMassRatio(design, scheme, massRatio);
  const profile = Array.from(
    { length: 2 * PROFILE_STEPS + 1 },
    (_, i) => centre * 10 ** (PROFILE_DECADES * (i / PROFILE_STEPS - 1)),
  );
  const spikeMass = blend?.spikeMass?.(linearized);
  return {
    scheme,
    ...blendAt(design, massRatio),
    relativeUncertainty: uncertaintyAt(massRatio),
    presentRelativeUncertainty: present ? uncertaintyAt(present.massRatio) : null,
    spikeMass:
      present && spikeMass !== undefined ? (valueOf(spikeMass) * present.massRatio) / massRatio : null,
    reverse: planned.reverse.map((x) => blendAt(design, x)),
    budget: budget(planned.result),
    profile: profile
      .map((x) => ({ ...blendAt(design, x), relativeUncertainty: uncertaintyAt(x) }))
      .filter(({ relativeUncertainty }) => Number.isFinite(relativeUncertainty)),
  };
}

function* assumptions({ Q, scheme }: Setup, design: Design, isAtEdge: boolean): Generator<Warning> {
  const { a, b } = design.uncertainties;
  const absent = [a === undefined ? ['spike'] : [], b === undefined ? ['sample'] : []].flat();
  if (absent.length > 0) {
    yield note(
      'PLAN_ASSUMPTION',
      `No ratio is given for the ${listed(absent)}: schemes that need one take it as measured as precisely as a blend's.`,
    );
  }
  if (!Q && scheme > 0) {
    const precision = formatPercent(design.uncertainties.Q / design.curve.Q, 2);
    yield note(
      'PLAN_ASSUMPTION',
      `Q is not given: direct IDMS takes it as known to ${precision} (1s), as the present reverse blends give it.`,
    );
  }
  if (design.weighingUncertainty === 0)
    yield note('PLAN_ASSUMPTION', 'Weighings are taken as exact. Set `weighingUncertainty` to count them.');
  if (isAtEdge) {
    yield {
      code: 'NO_OPTIMUM',
      message:
        'With a ratio of zero for the spike or the sample, a constant relative precision has no best blend. Set `counts`.',
    };
  }
}
