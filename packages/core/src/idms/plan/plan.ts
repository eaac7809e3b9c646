import { located, RatioUncertaintyError } from '../../common/errors.ts';
import { resultHeader } from '../../common/provenance.ts';
import { validate } from '../../common/validate.ts';
import { budget } from '../../uncertainty/budget.ts';
import { requireFinite } from '../../uncertainty/first-order.ts';
import { linearized, valueOf } from '../../uncertainty/real.ts';
import type { IdmsFiles } from '../idms.ts';
import type { IdmsSource } from '../input/read-input.ts';
import { type Curve, magnificationAt, ratioAt, type Scheme } from '../model/curve.ts';
import { sampleCurve } from '../model/sample-curve.ts';
import { setUp, type Setup, type UnknownBlend } from '../model/setup.ts';
import { checkedMassRatio } from '../model/unknown.ts';
import { type IdmsPlanOptions, idmsPlanOptionsSchema } from '../options.ts';
import type { IdmsPlanResult, PlannedBlend, SchemePlan } from '../result.ts';
import { assumptions, designOf } from './design-from-input.ts';
import {
  bestMassRatio,
  type BlendDesign,
  noiseOf,
  plannedMassRatio,
  relativeUncertaintyAt,
} from './design.ts';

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
  return requireFinite({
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
  });
}

const blendAt = ({ curve }: BlendDesign, massRatio: number): PlannedBlend => ({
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

function planScheme(
  design: BlendDesign,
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
