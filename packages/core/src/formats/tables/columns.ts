import { memoized } from '../../common/memoized.ts';

/** What a table declares of one of its columns. */
export interface ColumnSpec {
  /** Patterns of its heading as `compact` spells it. An earlier one wins over a later. */
  names: readonly string[];
  /** A quantity is a number that may have its uncertainty and degrees of freedom in further columns. */
  kind: 'text' | 'number' | 'quantity';
  /** A further pattern that serves only in the heading of its uncertainty, as `45` does in `u45`. */
  shortName?: string;
  /** The pattern of words that may stand around the name. */
  filler?: string;
  /** The size of a unit that a heading states; `undefined` for what is no unit of this column. */
  unitSize?: (unit: string) => number | undefined;
  /** Set where `1s` or `2SE` may be the scatter of single cycles, so that only `u`, `SE` and the like count. */
  onlyStandardUncertainty?: true;
  /** Takes the first of several columns with one meaning, which for numbers is otherwise refused. */
  mayRepeat?: true;
}

/** The headings of a sample's name, the likeliest first. */
// prettier-ignore
export const NAME_HEADINGS = ['identifier1', 'samplename', 'name', 'identifier', 'sample', 'sampleid', 'label', 'id', 'material'];

export const PARTS = ['value', 'uncertainty', 'degrees'] as const;
export type Part = (typeof PARTS)[number];

/** A heading that was recognised. */
export interface FoundColumn<Key extends string> {
  key: Key;
  /** `unclear` is a spread of the quantity that is relative, or of no known level. It is never read. */
  part: Part | 'unclear';
  index: number;
  heading: string;
  /** The place of the name or level that matched; the least wins. */
  rank: number;
  unit?: string;
  level?: Level;
}

interface Level {
  words: string;
  part: FoundColumn<string>['part'];
  /** How many standard uncertainties the column holds. */
  multiple?: number;
  isStandard?: true;
  isAssumed?: true;
}

const ERROR = '(?:u|unc(?:ertainty)?|err(?:or)?|±)';
const SIGMA = '(?:s[de]?|σ|sigma)';
const LEVELS: readonly Level[] = [
  {
    words: '(?:u|1?sem?|st(?:andar)?d(?:err(?:or)?|unc(?:ertainty)?))(?:1s)?|unc(?:ertainty)?1s',
    part: 'uncertainty',
    isStandard: true,
  },
  { words: `${ERROR}?1${SIGMA}(?:abs)?`, part: 'uncertainty' },
  { words: `${ERROR}?(?:2${SIGMA}|95%(?:c[li])?)(?:abs)?`, part: 'uncertainty', multiple: 2 },
  { words: 'unc(?:ertainty)?', part: 'uncertainty', isStandard: true, isAssumed: true },
  { words: 'err(?:or)?|±', part: 'uncertainty', isAssumed: true },
  { words: 'dof|df|degreesoffreedom|ν', part: 'degrees' },
  {
    words: `(?:%|rel)?(?:${ERROR}|${ERROR}?\\d?r?(?:${SIGMA}|std(?:d?ev|ev)?))(?:%|pct|rel)?`,
    part: 'unclear',
  },
];
const LONGEST_HEADING = 80;
const MAYBE_UNIT = /[([]([^()[\]]+)[)\]]|(?:\bin\s+|(?<=[\s,_]))([^\s,_()[\]]+)|\/([^\s/]+)$/g;

/** `δ⁴⁵CO₂ (‰)` becomes `δ45co2`. A δ that a code page has lost is a question mark. A per cent sign stays. */
export const compact = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/∂|\?(?= *\d)/g, 'δ')
    .replace(/[^\p{L}\p{N}%±]/gu, '');

const whole = memoized((pattern: string) => new RegExp(`^(?:${pattern})$`, 'u'), 5000);

/** A heading as it stands, and then without each part that may be its unit. */
function readingsOf(heading: string): { name: string; unit?: string }[] {
  const withUnits = [...heading.matchAll(MAYBE_UNIT)].map((found) => ({
    name: compact(heading.slice(0, found.index) + heading.slice(found.index + found[0].length)),
    unit: found.slice(1).join('').trim(),
  }));
  return [{ name: compact(heading) }, ...withUnits];
}

/** What each heading of a row means: `spike mass (g)`, `u(ratio)`, `Sr 2s`, or `u` alone for the column before it. */
export function recognizeColumns<Key extends string>(
  headings: readonly string[],
  specs: Record<Key, ColumnSpec>,
): FoundColumn<Key>[] {
  const keys = Object.keys(specs) as Key[];
  const quantities = keys.filter((key) => specs[key].kind === 'quantity');
  const found: FoundColumn<Key>[] = [];
  for (const [index, heading] of headings.entries()) {
    if (heading.length > LONGEST_HEADING || !/[\p{L}±?∂%]/u.test(heading)) continue;
    const readings = readingsOf(heading);
    const match = (among: Key[], patternsOf: (spec: ColumnSpec, filler: string) => readonly string[]) => {
      for (const key of among) {
        const { filler, unitSize } = specs[key];
        const around = filler === undefined ? '' : `(?:${filler})*`;
        for (const { name, unit } of readings.filter(({ unit }) => unit === undefined || unitSize?.(unit))) {
          const rank = patternsOf(specs[key], around).findIndex((pattern) =>
            whole(`${around}(?:${pattern})${around}`).test(name),
          );
          if (rank >= 0) return { key, index, heading, rank, unit };
        }
      }
      return undefined;
    };
    const value = match(keys, ({ names }) => names);
    const neighbour = quantities.filter(
      (key) => quantities.length === 1 || (found.at(-1)?.key === key && found.at(-1)?.index === index - 1),
    );
    const spread = value
      ? undefined
      : (match(quantities, ({ names, shortName = names[0] }, around) => {
          const name = `(?:${names.join('|')}|${shortName})`;
          return LEVELS.map(
            ({ words }) => `(?:${words})(?:of)?${around}${name}|${name}${around}(?:${words})`,
          );
        }) ?? match(neighbour, () => LEVELS.map(({ words }) => words)));
    if (value) found.push({ ...value, part: 'value' });
    if (!spread) continue;
    const level = LEVELS[spread.rank];
    const isDoubtful =
      spread.unit === '%' || (specs[spread.key].onlyStandardUncertainty && !level.isStandard);
    found.push({ ...spread, level, part: isDoubtful ? 'unclear' : level.part });
  }
  return found;
}
