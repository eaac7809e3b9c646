import { listed } from '../../common/wording.ts';
import { divide, sum, type Term } from '../../uncertainty/real.ts';
import { conflict, missing } from '../input/messages.ts';
import type { Ingredient, Materials, SampleIngredient } from './materials.ts';

/**
 * ΣR(sample) / ΣR(other), each summed over all isotopes: 1 for the denominator, the ratio that the blends are measured
 * by, the other ratios, and for CO2 masses 47 to 49, taken as equal in both (Annex I of the NPL report).
 */
export function ratioOfSums(
  sample: SampleIngredient,
  other: 'reference' | 'spike',
  materials: Materials,
): Term {
  const [sampleLabels, otherLabels] = [sample, materials[other]].map(
    ({ otherRatios }) => otherRatios && [...otherRatios.keys()].sort(),
  );
  if (!sampleLabels || !otherLabels) {
    throw missing(
      `The sums of isotope ratios need both sampleOtherRatios and ${other}OtherRatios. ` +
        'List the remaining isotopes in each, or give {} for an element of two isotopes.',
    );
  }
  if (JSON.stringify(sampleLabels) !== JSON.stringify(otherLabels)) {
    throw conflict(
      `sampleOtherRatios has ${listed(sampleLabels)}, but ${other}OtherRatios has ` +
        `${listed(otherLabels)}. List the same isotopes in both, with 0 for one that is absent.`,
    );
  }
  if (materials.higherMassRatios && sampleLabels.length !== 1) {
    throw conflict('For CO2, list one other ratio: R46 if the blends are measured by R45, or R45 if by R46.');
  }
  if (materials.isRelative) {
    throw missing(
      'The sums of isotope ratios cannot be formed from deltas alone. Give referenceRatio as a ratio, or give G.',
    );
  }
  const [top, bottom] = [sample, materials[other]].map((material) =>
    sumOfRatios(material, materials.higherMassRatios),
  );
  return (read) => divide(top(read), bottom(read));
}

function sumOfRatios({ ratio, otherRatios }: Ingredient, higherMassRatios: Term | undefined): Term {
  const parts = [ratio, ...(otherRatios?.values() ?? []), higherMassRatios].filter(
    (term) => term !== undefined,
  );
  return (read) => sum([1, ...parts.map((term) => term(read))]);
}
