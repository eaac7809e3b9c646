import { parseLabel } from '../label.ts';
import { remember } from '../remember.ts';
import type { Unit } from '../signal.ts';
import { looksNumeric } from '../text/numbers.ts';

/**
 * What a column holds, judged by its label. `counter` and `analog` are the two readings of a dual detector, from which
 * the instrument makes the intensity. `auxiliary` is whatever is known not to be an intensity.
 */
export type LineRole =
  'time' | 'index' | 'intensity' | 'counter' | 'analog' | 'auxiliary' | 'unknown' | 'empty';

export interface Meaning {
  role: LineRole;
  /** The isotope or mass that the column is about, in one spelling; `null` if none. */
  species: string | null;
}

const LONGEST_LABEL = 200;
const TIME =
  /^(?:(?:elapsed|relative|rel\.?|acq\.?|acquisition|run|scan|sweep|cycle|retention|date)[ _/]?)?(?:time(?: ?stamps?)?|times|zeit|temps|tiempo|tempo|tijd|时间|時間)(?![a-z])|^(?:t|rt|secs?|seconds?|ms|min|minutes|elapsed)(?:$| ?[[(/]|_[a-z]+$)|^t_elapsed|^time(?:in)?(?:s|secs?|seconds|ms)$|^trace for mass/;
const NOT_THE_TIME = /^time[ _]?(?:per|of|zone|res)|\d:\d\d/;
const INDEX =
  /^(?:(?:index|cycle|block|sweep|scan|reading|replicate|row|point|run|push)s?[ _]?(?:number|no\.?|nr\.?|#)?|number|no\.?|nr\.?|n|#|unnamed: 0)$/;
const COUNTER = /(?<![a-z])(?:counter|pulse|counting)(?![a-z])/;
const ANALOG = /(?<![a-z])analog(?:ue)?(?![a-z])/;
const AUXILIARY =
  /(?<![a-z])(?:mode|flags?|status|dwell|settl\w+|ratio|r?sd|std\.? ?(?:dev|err)\w*|stdev|(?<!\d)[12] ?s[de]|err(?:or)?|uncertainty|ppm|ppb|conc\w*|position|comments?|sample(?:label|name|id)?|name|date|acf|factor)(?![a-z])|^(?:mass|m\/z)(?:$| ?[[(])|^[xyz] ?[[(][uµμm]m?[\])]|[ _](?:x|mass|time)(?:$| ?[[(])|^\d+\/\d+|^(?:x|mass) (?=\d+[a-z]|[a-z]+\d)/;
const QUALIFIERS = /(?<![a-z])(?:time|counter|pulse|counting|analog(?:ue)?)(?![a-z])(?: ?[[(][^\])]*[\])])?/g;

export const meaningOf: (label: string) => Meaning = /* @__PURE__ */ remember((label) => {
  const text = label.slice(0, LONGEST_LABEL).toLowerCase();
  const { element, massNumber, mass, molecule, productMass, step, mode } = parseLabel(
    text.replace(QUALIFIERS, ' '),
  );
  const species = (element ?? mass) ? [element, massNumber, mass, molecule, productMass, step].join() : null;
  return { role: roleOf(text, species !== null, mode), species };
});

function roleOf(text: string, isSpecies: boolean, mode: string | null): LineRole {
  if (text === '') return 'empty';
  if (TIME.test(text) && !NOT_THE_TIME.test(text)) return 'time';
  if (isSpecies && /[ _]time(?:$| ?[[(])/.test(text)) return 'time';
  if (INDEX.test(text)) return 'index';
  // A slash before another isotope makes a ratio; `Mg/25` has none.
  if (AUXILIARY.test(text) || /^\/ |\/ (?:\d|[a-z]{1,2}\d)/.test(mode ?? '')) return 'auxiliary';
  if (COUNTER.test(text)) return 'counter';
  if (ANALOG.test(text)) return 'analog';
  return isSpecies ? 'intensity' : 'unknown';
}

/** The two sides of a label such as `87Sr/86Sr (1)`, without the number that the instrument gives each ratio. */
export function sidesOfRatio(label: string): [string, string] | null {
  const sides = label.replace(/ *\(\d+\)$/, '').split('/');
  return sides.length === 2 ? [sides[0].trim(), sides[1].trim()] : null;
}

/** Whether a row that starts with this cell describes the channels, instead of being one of their sweeps. */
export function isCaption(cell: string): boolean {
  return /^(?:mean|average|avg|median|sum|total|min|max|r?sd|st(?:an)?d|\*\*\*|dwell|resolution|mass)/i.test(
    cell,
  );
}

/** Whether a label names an isotope or a mass, and could not be a value instead. */
export function namesSpecies(label: string): boolean {
  return !looksNumeric(label) && meaningOf(label).species !== null;
}

/** The unit of intensity that a label or a line of a header states. */
export function statedUnit(text: string): Unit | null {
  if (/(?<![a-z])(?:cps|(?:counts?|cts|c) ?(?:per |\/ ?)s(?:ec(?:ond)?)?)(?![a-z])/i.test(text)) return 'cps';
  if (/(?<![a-z])(?:counts?|cts)(?![a-z])/i.test(text)) return 'counts';
  return /[[(]v[\])]|(?<![a-z])volts?(?![a-z])/i.test(text) ? 'volts' : null;
}

const TIME_UNITS: [pattern: RegExp, perSecond: number][] = [
  [/(?<![a-z])(?:ms|msecs?|milliseconds?)(?![a-z])|^timems/i, 1e3],
  [/(?<![a-z])(?:[uµμ]s|[uµμ]secs?|microseconds?)(?![a-z])/i, 1e6],
  [/(?<![a-z])(?:ns|nanoseconds?)(?![a-z])/i, 1e9],
  [/(?<![a-z])(?:mins?|minutes?)(?![a-z])|^rt$/i, 1 / 60],
  [/(?<![a-z\d])(?:h|hrs?|hours?)(?![a-z\d:])/i, 1 / 3600],
  [/(?<![a-z\d])(?:s|se[ck]s?|seconds?)(?![a-z\d])/i, 1],
];

/** How many of the unit of time that a label states make one second. */
export function statedTimeUnit(text: string): number | null {
  return TIME_UNITS.find(([pattern]) => pattern.test(text))?.[1] ?? null;
}
