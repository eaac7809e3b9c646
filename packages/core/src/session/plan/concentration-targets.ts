import { invalidOption, note, type Warning, warning } from '../../common/errors.ts';
import type { AcceptedValues } from '../../materials/accepted-values.ts';
import type { Elements } from '../../materials/elements.ts';
import { isotopeOf } from '../../materials/isotope.ts';
import { productOfAccepted } from '../../materials/reference-material.ts';
import type { Target } from '../steps.ts';

const RADIOGENIC_LEAD = [206, 207, 208];

interface IsotopeChannel {
  label: string;
  massNumber: number;
}

/** The channels, or sums of channels, that each give a concentration of one element; the most abundant first. */
function choicesFor(element: string, channels: IsotopeChannel[], elements: Elements): string[][] {
  const abundance = ({ massNumber }: IsotopeChannel) =>
    elements.get(element)?.abundances.get(massNumber) ?? 0;
  const labelOf = (mass: number) => channels.find(({ massNumber }) => massNumber === mass)?.label;
  const lead = RADIOGENIC_LEAD.map(labelOf).filter((label) => label !== undefined);
  // The isotopes of lead and uranium differ between standard and sample, so the minor ones would mislead.
  if (element === 'Pb' && lead.length === RADIOGENIC_LEAD.length) return [lead];
  const sorted = channels.toSorted((a, b) => abundance(b) - abundance(a)).map(({ label }) => [label]);
  return element === 'Pb' || element === 'U' ? sorted.slice(0, 1) : sorted;
}

/** A target for each measured element that the standard's table has. The others are named in a warning. */
export function concentrationTargets(
  labels: readonly string[],
  internal: string,
  standard: AcceptedValues,
  elements: Elements,
) {
  const { name: standardName } = standard.material;
  const internalContent = standard.contents.get(isotopeOf(internal)?.element ?? '');
  if (!internalContent) {
    throw invalidOption(
      `internalStandard: the table of ${standardName} has no content for ${internal}. ` +
        'Choose another channel, name a glass as `concentrationStandard`, or give a reference table.',
    );
  }
  const byElement = new Map<string, IsotopeChannel[]>();
  const skipped: string[] = [];
  for (const label of labels.filter((other) => other !== internal)) {
    const { element = '', massNumber = 0 } = isotopeOf(label) ?? {};
    if (standard.contents.has(element))
      byElement.set(element, [...(byElement.get(element) ?? []), { label, massNumber }]);
    else skipped.push(label);
  }
  const targets = [...standard.contents].flatMap(([element, content]) =>
    choicesFor(element, byElement.get(element) ?? [], elements).map((numerators): Target => ({
      ...{ kind: 'concentration', name: numerators.join('+'), numerators },
      ...{ denominator: internal, isotopes: null, element },
      standard: standardName,
      accepted: productOfAccepted([content, 1], [internalContent, -1]),
    })),
  );
  const order = [...byElement.keys()];
  targets.sort((a, b) => order.indexOf(a.element ?? '') - order.indexOf(b.element ?? ''));
  const warnings: Warning[] = [];
  if (skipped.length > 0)
    warnings.push(
      warning(
        'ELEMENT_NOT_IN_TABLE',
        `No concentration from ${skipped.join(', ')}: the table of ${standardName} has no such element.`,
      ),
    );
  const lead = targets.find(({ element }) => element === 'Pb');
  if (lead) {
    const assumption =
      lead.numerators.length > 1 ? 'share of 204Pb (1.4 % of common lead)' : 'isotopic composition';
    warnings.push(
      note('LEAD_ISOTOPES_ASSUMED', `Pb comes from ${lead.name}, and assumes the standard's ${assumption}.`),
    );
  }
  return { targets, warnings };
}
