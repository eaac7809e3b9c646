import { remember } from './remember.ts';

/** What a channel's label says, whichever way it is spelled. Each part is `null` where the label lacks it. */
export interface Label {
  /** `Pb`. For a molecule or a mass shift, that of the first isotope named. */
  readonly element: string | null;
  /** Of that isotope. */
  readonly massNumber: number | null;
  /** The other atoms of a molecule: `16O2` for `238U 16O2`, and `2 16O` for `90Zr2 16O`. */
  readonly molecule: string | null;
  /** The mass detected after a reaction cell: 103 for `Sr87 -> 103`, and 96 for `80Se | 80Se.16O`. */
  readonly productMass: number | null;
  /** A mass given without an element: `83.5`, `196.967`. */
  readonly mass: number | null;
  /** The step of a multi-step method: 2 for `2:238U`. */
  readonly step: number | null;
  /** Any other words, in lower case: a resolution such as `lr`, or a gas mode such as `ked`. */
  readonly mode: string | null;
}

const SYMBOLS =
  'H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo ' +
  'Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl ' +
  'Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf';
const LONGEST_LABEL = 200;
const HEAVIEST_MASS = 400;
const UNIT_WORDS =
  /(?<![a-z])(?:intensity|signal|raw|counts per second|cps|c\/s|counts?|cts|volts?)(?![a-z])|[[(]m?v[\])]/g;
/** The `i` of `i206` or `i142Nd` is no iodine. */
const INTENSITY_PREFIX = /^i(?=\d{2,3})(?!1[23]\d(?![a-z]{2}(?![a-z\d])))/;
const MASS_FIRST = /^(\d{1,3})[ _-]?([a-z]{1,2})(?![a-z])/;
const ELEMENT_FIRST = /^([a-z]{1,2})(?:[ _/-]?(\d{1,3})(?!\d)| ?[[(](\d{1,3})[\])])/;
const BARE_MASS = /^(?:m\/z|mass|m)? ?(\d{1,3}(?:[.,]\d+)?)(?![\da-z:/.,])/;
const ATOMS = /^(?:\d(?= ))?(?:[ .]?\d{1,3}[a-z]{1,2}(?:\d(?![\da-z]))?)+|^(?:[a-z]{1,2}\d{1,3})+/;

const NOTHING: Label = {
  element: null,
  massNumber: null,
  molecule: null,
  productMass: null,
  mass: null,
  step: null,
  mode: null,
};

/** Reads `Sr88`, `88sr`, `Sr-88`, `Sr(88)`, `Sr88(LR)`, `Sr88 -> 104`, `2:238U`, `[197Au]+ (cts)`, `238U 16O2`, `83.5`. */
export const parseLabel: (label: string) => Label = /* @__PURE__ */ remember((label) => {
  if (label.length > LONGEST_LABEL) return NOTHING;
  const plain = label
    .normalize('NFKC')
    .toLowerCase()
    .replace(UNIT_WORDS, ' ')
    .replace(/[[(]\s*[\])]/g, ' ')
    .replace(/^[\s_:'[]+/, '')
    .replace(INTENSITY_PREFIX, '')
    .replace(/^(\d+) *(?:->|→) *(\d+) +([a-z]{1,2})\b/, '$1$3 -> $2');
  const step = /^(\d{1,2}): ?/.exec(plain);
  const text = plain.slice(step?.[0].length ?? 0);
  const species = readIsotope(text) ?? readMass(text);
  return species ? { ...NOTHING, ...species, step: step ? Number(step[1]) : null } : NOTHING;
});

function readIsotope(text: string): Partial<Label> | null {
  const match = MASS_FIRST.exec(text) ?? ELEMENT_FIRST.exec(text);
  if (!match) return null;
  const element = symbolOf(match[0].replace(/[^a-z]/g, ''));
  const massNumber = Number(match[0].replace(/\D/g, ''));
  if (!element || massNumber < element.atomicNumber || massNumber > HEAVIEST_MASS) return null;
  let rest = text.slice(match[0].length);
  const atoms = ATOMS.exec(rest)?.[0] ?? '';
  rest = rest.slice(atoms.length);
  const shift = /^[\s\]+]*(?:->|→|>|\|)\s*([\da-z]+(?:[. ]\d[\da-z]*)*)/.exec(rest);
  return {
    element: element.symbol,
    massNumber,
    molecule: atoms ? spellAtoms(atoms) : null,
    productMass: shift && massOf(shift[1]),
    mode: modeOf(rest.slice(shift?.[0].length ?? 0)),
  };
}

function readMass(text: string): Partial<Label> | null {
  const match = BARE_MASS.exec(text);
  const mass = Number(match?.[1].replace(',', '.'));
  return match && mass >= 1 && mass <= HEAVIEST_MASS
    ? { mass, mode: modeOf(text.slice(match[0].length)) }
    : null;
}

function symbolOf(letters: string): { symbol: string; atomicNumber: number } | null {
  const symbol = letters[0].toUpperCase() + letters.slice(1);
  const atomicNumber = SYMBOLS.split(' ').indexOf(symbol) + 1;
  return atomicNumber > 0 ? { symbol, atomicNumber } : null;
}

function spellAtoms(atoms: string): string {
  const massFirst = /^[a-z]/.test(atoms) ? atoms.replace(/([a-z]+)(\d+)/g, '$2$1 ') : atoms;
  return massFirst
    .replaceAll('.', ' ')
    .replace(/[a-z]+/g, (letters) => symbolOf(letters)?.symbol ?? letters)
    .trim();
}

/** The nominal mass of `103`, `80se.16o` or `176hf.14n5.1h12`. */
function massOf(product: string): number {
  let mass = 0;
  for (const [, massNumber, count] of product.matchAll(/(\d+)(?:[a-z]+(\d{1,2}(?![\da-z]))?)?/g)) {
    mass += Number(massNumber) * Number(count || 1);
  }
  return mass;
}

/** A single charge goes without saying; a double one tells channels apart. */
function modeOf(rest: string): string | null {
  return rest.match(/[\p{L}\d]+|\+\+|\//gu)?.join(' ') ?? null;
}
