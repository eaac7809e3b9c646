import { invalidOption } from '../common/errors.ts';
import { contentUnitSize } from '../formats/units.ts';
import type { Accepted } from '../uncertainty/quantity.ts';
import type { Elements } from './elements.ts';

const WHOLE = 1e6;

/** The element of `Ca`, `CaO` or `Al2O3`, with its share of the formula's mass; `null` for anything else. */
export function parseFormula(formula: string, elements: Elements) {
  const [, letters = '', atoms, oxide, oxygens] =
    /^([A-Za-z][a-z]?)(\d?)(O(\d?))?$/.exec(formula.trim()) ?? [];
  const element = letters.charAt(0).toUpperCase() + letters.slice(1);
  const weight = elements.get(element)?.atomicWeight;
  if (!weight || (atoms && !oxide)) return null;
  const own = weight * Number(atoms || 1);
  const oxygen = oxide ? (elements.get('O')?.atomicWeight ?? 0) * Number(oxygens || 1) : 0;
  return { element, share: own / (own + oxygen) };
}

/** A content of an element or of its oxide, in any unit, as µg/g of the element. */
export function elementContent(formula: string, content: Accepted, unit: string, elements: Elements) {
  const parsed = parseFormula(formula, elements);
  if (!parsed) throw invalidOption(`"${formula}" is no element or oxide, such as Sr or CaO.`);
  const { element, share } = parsed;
  const factor = contentUnitSize(unit);
  if (!factor)
    throw invalidOption(
      `"${unit}" is no unit of content that is known here: use µg/g, ppm, ng/g, mg/g or wt%.`,
    );
  if (content.value * factor > WHOLE)
    throw invalidOption(`${content.value} ${unit} of ${formula} is more than 100 %.`);
  const scale = factor * share;
  return { element, value: content.value * scale, standardUncertainty: content.standardUncertainty * scale };
}

const NUMBER = String.raw`(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)`;
const UNIT = String.raw`((?:wt\.?\s?|mass\s?)?%(?:m/m)?|[a-zµμ]+(?:/k?g)?)`;

/** `40wt%`, `400000 ppm` or `56.0 +- 0.3 wt% CaO`. */
export const CONTENT_TEXT = new RegExp(
  String.raw`^\s*${NUMBER}\s*(?:(?:±|\+/?-)\s*${NUMBER}\s*)?${UNIT}\s*([A-Z][A-Za-z\d]*)?\s*$`,
);

/** Reads the content of `element` from text that matches `CONTENT_TEXT`. */
export function parseContent(text: string, element: string, elements: Elements): Accepted {
  const [, value, uncertainty = '0', unit, formula = element] = CONTENT_TEXT.exec(text) ?? [];
  const given = { value: Number(value), standardUncertainty: Number(uncertainty) };
  if (!(given.value > 0)) throw invalidOption(`The content "${text}" must be above zero.`);
  const { element: named, ...content } = elementContent(formula, given, unit, elements);
  if (named !== element)
    throw invalidOption(`"${text}" is a content of ${named}, but the internal standard is ${element}.`);
  return content;
}
