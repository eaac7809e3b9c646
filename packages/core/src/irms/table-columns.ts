import { RatioUncertaintyError } from '../common/errors.ts';
import { givenDeltas, ION_DELTAS, type IonDelta, type IonDeltas, symbolOf } from './deltas.ts';
import type { Material, OxygenScale } from './oxygen-scales.ts';

/** A column of δ13C or δ18O, which may hold the standards' accepted values or an instrument's own results. */
export interface CompositionColumn {
  index: number;
  /** Whether its heading says that the values are accepted ones. */
  isAccepted: boolean;
  uncertainty: number | undefined;
  oxygenScale: OxygenScale | undefined;
  material: Material | undefined;
  isLsvec: boolean;
}

/** Positions in a row. */
export interface Columns {
  name: number | undefined;
  role: number | undefined;
  /** Isodat's mark on the peaks of the working gas. */
  isWorkingGas: number | undefined;
  /** Exactly two. */
  deltas: IonDeltas<number>;
  uncertainties: IonDeltas<number>;
  /** Spreads of a delta that are not standard uncertainties of it, or not surely so. */
  otherSpreads: number[];
  d13C: CompositionColumn | undefined;
  d18O: CompositionColumn | undefined;
}

/** The likeliest first. */
const NAME_HEADINGS = [
  'identifier1',
  'samplename',
  'name',
  'identifier',
  'sample',
  'sampleid',
  'label',
  'id',
  'material',
];
const ROLE_HEADINGS = ['role', 'sampletype', 'type'];
const ION_PATTERNS = { d45: 'd45(?:44)?', d46: 'd46(?:44)?', d46_45: 'd4645' };
const FILLER = 'permill?e?|measured|meas|raw|mean|average|avg|vs|wg|workinggas|ref(?:erence)?(?:gas)?';
const STANDARD_UNCERTAINTY = '(?:u|1?sem?|stderr|(?:standard)?unc(?:ertainty)?)(?:1s)?';
const OTHER_SPREAD = '[12]?(?:s|sd|se|sigma|σ|std|stdev|stddev|err|error)';
const ACCEPTED = 'accepted|known|true|certified|nominal|assigned|expected';
const SCALE_WORDS = 'permill?e?|vs|v?pdb|v?smow|lsvec|gas|carbonate';

/** `δ ⁴⁵CO₂/⁴⁴CO₂ (‰)` becomes `d4544`. A δ that a code page has lost is a question mark. */
const compact = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/delta|[δ∂]|\?(?= *\d)/g, 'd')
    .replace(/co2|o\/oo|[^a-z\dσ]/g, '');

const MOST_HEADING_CHARACTERS = 80;

function indicesOf(headings: string[], pattern: string): number[] {
  const whole = new RegExp(`^(?:${pattern})$`);
  return headings.flatMap((heading, i) =>
    heading.length < MOST_HEADING_CHARACTERS && whole.test(heading) ? [i] : [],
  );
}

const among = (words: string, core: string) => `(?:${words})*${core}(?:${words})*`;
const beside = (word: string, core: string, filler: string) =>
  among(filler, `(?:${word}${core}|${core}(?:${filler})*${word})`);

/** Isodat's `rd 45CO2/44CO2` serves where there is no `d 45CO2/44CO2`. */
function deltaColumns(headings: string[], key: IonDelta): number[] {
  const plain = indicesOf(headings, among(FILLER, ION_PATTERNS[key]));
  return plain.length > 0 ? plain : indicesOf(headings, among(FILLER, `r${ION_PATTERNS[key]}`));
}

function compositionColumn(
  labels: string[],
  headings: string[],
  core: string,
): CompositionColumn | undefined {
  const accepted = indicesOf(headings, beside(`(?:${ACCEPTED})`, core, SCALE_WORDS)).at(0);
  const index = accepted ?? indicesOf(headings, among(SCALE_WORDS, core)).at(0);
  if (index === undefined) return undefined;
  const heading = headings[index];
  const isGasScale = /pdb\W*co2/i.test(labels[index].normalize('NFKC'));
  return {
    index,
    isAccepted: accepted !== undefined,
    uncertainty: indicesOf(headings, beside(STANDARD_UNCERTAINTY, core, `${SCALE_WORDS}|${ACCEPTED}`)).at(0),
    oxygenScale: isGasScale
      ? 'VPDB-CO2'
      : heading.includes('pdb')
        ? 'VPDB'
        : heading.includes('smow')
          ? 'VSMOW'
          : undefined,
    material: (['gas', 'carbonate'] as const).find((material) => heading.includes(material)),
    isLsvec: heading.includes('lsvec'),
  };
}

/** `null` unless the row has headings for two of the three deltas. Of all three, δ45 and δ46 are used. */
export function findColumns(labels: string[], line: number): Columns | null {
  const headings = labels.map(compact);
  const found = ION_DELTAS.map((key) => ({ key, indices: deltaColumns(headings, key) }))
    .filter(({ indices }) => indices.length > 0)
    .slice(0, 2);
  if (found.length < 2) return null;
  const doubled = found.find(({ indices }) => indices.length > 1);
  if (doubled) {
    throw new RatioUncertaintyError(
      'AMBIGUOUS_COLUMN',
      `Line ${line}: ${doubled.indices.map((i) => `"${labels[i]}"`).join(' and ')} could each be ` +
        `${symbolOf(doubled.key)}. Rename or remove all but one.`,
    );
  }
  const deltas: IonDeltas<number> = Object.fromEntries(found.map(({ key, indices }) => [key, indices[0]]));
  const spreads = (word: string, key: IonDelta) =>
    indicesOf(headings, beside(word, `d?${ION_PATTERNS[key].slice(1)}`, FILLER));
  const firstOf = (wanted: string[]) =>
    wanted.map((word) => headings.indexOf(word)).find((index) => index >= 0);
  const uncertainties = Object.fromEntries(
    found.map(({ key }) => [key, spreads(STANDARD_UNCERTAINTY, key).at(0)]),
  );
  const used = givenDeltas(uncertainties).map(([, index]) => index);
  return {
    name: firstOf(NAME_HEADINGS),
    role: firstOf(ROLE_HEADINGS),
    isWorkingGas: firstOf(['isref']),
    deltas,
    uncertainties,
    otherSpreads: found
      .flatMap(({ key }) => spreads(OTHER_SPREAD, key))
      .filter((index) => !used.includes(index)),
    d13C: compositionColumn(labels, headings, 'd13c(?:12c)?'),
    d18O: compositionColumn(labels, headings, 'd18o(?:16o)?'),
  };
}
