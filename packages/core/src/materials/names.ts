import { memoized } from '../common/memoized.ts';
import { remember } from '../formats/remember.ts';
import { ASSUMED_ALIASES } from './built-in.ts';
import type { ReferenceMaterial } from './reference-material.ts';

/** A pattern for the letters of all scripts takes milliseconds to compile, and few names need one. */
const isAscii = (name: string) => /^[ -~]*$/.test(name);
const runsIn = (name: string) => (isAscii(name) ? /[a-z]+|\d+/gi : /\p{L}[\p{L}\p{M}]*|\d+/gu);

/** Runs of letters and runs of digits, without case or accents: `Plešovice-3` gives plesovice, 3. */
function tokensOf(name: string): string[] {
  const bare = name.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  const plain = (isAscii(bare) ? bare : bare.replace(/\p{M}/gu, '')).toLowerCase();
  return plain.match(runsIn(plain)) ?? [];
}

/** The same for all spellings of one name. */
export const nameKey = (name: string): string => tokensOf(name).join('');

/** The same for all spellings of one spot's name: `91500 #01`, `91500-1`. */
export const spotKey = (name: string): string =>
  tokensOf(name)
    .map((token) => token.replace(/^0+(?=\d)/, ''))
    .join(' ');

const isNumber = (token: string) => /^\d/.test(token);
/** Words beside a reference material's name that do not make it another material. */
const DESCRIPTION = /^(std|standard|rm|ref|zircon|zrn|zr|z|glass|g|spot)$/;
const mayLead = (token: string) => isNumber(token) || DESCRIPTION.test(token);

const RUNNING_NUMBER = /(?<=[^\s#_@.-])(?:[\s#_@.-]+\d+|\s*\(\d+\))$/;

/** What evaluation programs add to a name. */
const ENDING = /\.(?:static|dynamic|dat)$/i;
/** A date and a run's number, or a number that its leading zero marks as one. */
const DATED_RUN = /^(?:\d{6}|\d{8}|\d{4}-\d\d-\d\d)[\s_-]+\d{2,4}[\s_-]+(?=.*\p{L})/u;
const PADDED_RUN = /^0\d{2,3}[\s_-]+(?=.*\p{L})/u;

/** `240924 002_Std` gives `Std`, and `002-Unk.static` gives `Unk`. */
function withoutRunMarks(sample: string): string {
  const name = sample.trim().replace(ENDING, '');
  const isEvaluated = name !== sample.trim();
  return name.replace(DATED_RUN.test(name) ? DATED_RUN : isEvaluated ? /^\d{3}[_-](?=.)/ : PADDED_RUN, '');
}

/** `GJ1 #07` gives `GJ1`. Digits that no separator sets off belong to the name. */
const withoutRunningNumber = (sample: string): string => sample.trim().replace(RUNNING_NUMBER, '');

/** Which material each known name stands for, by `nameKey`. */
export interface KnownNames {
  certain: Record<string, string | undefined>;
  assumed: Record<string, string | undefined>;
}

export interface Identity {
  /** The same for all spots of one material. */
  key: string;
  /** The sample name less its running number, or the name that an alias gives to an unknown. */
  name: string;
  /** The name in the table, or the target of an alias; `null` for any other sample. */
  known: string | null;
  assumed: boolean;
}

export const keyOfKnown = (name: string): string => `known:${name}`;
export const keyOfUnknown = (name: string): string => `sample:${name.trim().toLowerCase()}`;

/** Keys are prefixed, so that no sample name can meet a property of Object. */
const slot = (key: string) => `:${key}`;

/** Later materials override earlier ones, and the user's aliases override them all. */
export function knownNames(
  materials: readonly ReferenceMaterial[],
  aliases: Record<string, string>,
): KnownNames {
  const names: KnownNames = { certain: {}, assumed: {} };
  for (const material of materials) {
    for (const name of [material.name, ...(material.aliases ?? [])])
      names.certain[slot(nameKey(name))] = material.name;
  }
  for (const [alias, target] of Object.entries(ASSUMED_ALIASES)) {
    names.assumed[slot(nameKey(alias))] = names.certain[slot(nameKey(target))];
  }
  const targets = Object.values(aliases).map((target) => identityOf(target, names).known ?? target);
  Object.keys(aliases).forEach((alias, i) => {
    names.certain[slot(nameKey(targets[i]))] ??= targets[i];
    names.certain[slot(nameKey(alias))] = targets[i];
  });
  return names;
}

/** Initials or a letter may follow a name that is hard to mistake: `NIST612p` is NIST 612, but `STD-B` is not STD. */
function mayFollow(key: string, token: string): boolean {
  return mayLead(token) || (token.length <= 2 && /\d$|.{6}/.test(key));
}

/** The longest known name among the tokens, with nothing but numbers and descriptions around it. */
function findKnown(tokens: string[], { certain, assumed }: KnownNames) {
  let [longest, length]: [{ known: string; start: number; end: number; assumed: boolean } | null, number] = [
    null,
    0,
  ];
  for (let start = 0; start < tokens.length && (start === 0 || mayLead(tokens[start - 1])); start++) {
    for (let end = start + 1; end <= tokens.length; end++) {
      const key = tokens.slice(start, end).join('');
      const known = certain[slot(key)];
      if (
        known === undefined ||
        key.length <= length ||
        !tokens.slice(end).every((token) => mayFollow(key, token))
      )
        continue;
      [longest, length] = [{ known, start, end, assumed: false }, key.length];
    }
  }
  if (longest) return longest;
  const known = tokens.length <= 2 && tokens.slice(1).every(isNumber) ? assumed[slot(tokens[0])] : undefined;
  return known === undefined ? null : { known, start: 0, end: 1, assumed: true };
}

/** The part of `sample` that holds its tokens from `start` up to `end`, as it was typed. */
function spelling(sample: string, start: number, end: number): string {
  const runs = [...sample.matchAll(runsIn(sample))];
  const last = runs.at(end - 1);
  return last ? sample.slice(runs[start].index, last.index + last[0].length) : sample;
}

const MOST_TOKENS = 12;

const identifierFor = /* @__PURE__ */ memoized(
  (names: KnownNames) => remember((sample) => identityOf(sample, names)),
  4,
);

/** `names` must not change afterwards. */
export const identify = (sample: string, names: KnownNames): Readonly<Identity> =>
  identifierFor(names)(sample);

function identityOf(sample: string, names: KnownNames): Identity {
  const tokens = tokensOf(sample);
  const found = tokens.length <= MOST_TOKENS ? findKnown(tokens, names) : null;
  const bare = found ? sample : withoutRunMarks(sample);
  if (bare !== sample) return identityOf(bare, names);
  if (!found) {
    const name = withoutRunningNumber(sample);
    return { key: keyOfUnknown(name), name, known: null, assumed: false };
  }
  const { known, start, end, assumed } = found;
  const leadsWithNumber = tokens.slice(0, start).some(isNumber);
  return { key: keyOfKnown(known), name: spelling(sample, leadsWithNumber ? start : 0, end), known, assumed };
}

/** The known name with which a longer one starts or ends: Högsbo for `hogsbo_pul`. */
export function knownWithin(name: string, { certain }: KnownNames): string | undefined {
  const tokens = tokensOf(name).slice(0, MOST_TOKENS);
  const parts = tokens.flatMap((_, cut) => [tokens.slice(0, tokens.length - cut), tokens.slice(cut)]);
  return parts.map((part) => certain[slot(part.join(''))]).find((known) => known !== undefined);
}
