import { RatioUncertaintyError } from '../common/errors.ts';
import { parseLabel, type Label } from './label.ts';
import { sidesOfRatio } from './sweeps/roles.ts';

const MOST_LISTED = 80;
/** No nuclide's mass is further than this from its mass number. */
const MASS_DEFECT = 0.12;
const DETAILS = ['productMass', 'step', 'mode'] as const;

/**
 * The index of the channel that `name` means, in any spelling. The label itself wins, then the same species with the
 * same details, then with more details, then the same mass. Throws AMBIGUOUS_CHANNEL or UNKNOWN_CHANNEL.
 */
export function findChannel(labels: readonly string[], name: string): number {
  const exact = labels.indexOf(name);
  if (exact >= 0 && labels.lastIndexOf(name) === exact) return exact;
  const wanted = parseLabel(name);
  const tests: ((label: Label, text: string) => boolean)[] = [
    (label) => isSameSpecies(label, wanted) && DETAILS.every((key) => label[key] === wanted[key]),
    (_, text) => fold(text) === fold(name),
    (label) => isSameSpecies(label, wanted) && hasDetails(label, wanted),
    (label) => isSameMass(label, wanted) && hasDetails(label, wanted),
  ];
  for (const test of tests) {
    const found = labels.filter((label) => test(parseLabel(label), label));
    if (found.length === 1) return labels.indexOf(found[0]);
    if (found.length > 1) throw ambiguous(name, found);
  }
  throw new RatioUncertaintyError(
    'UNKNOWN_CHANNEL',
    `There is no channel "${name}". The file's channels are: ${list(labels) || 'none'}.`,
  );
}

/** The computed column of that label, or else the one of those isotopes in any spelling. Throws AMBIGUOUS_CHANNEL. */
export function findComputed<Column extends { label: string; values: ArrayLike<number> }>(
  columns: readonly Column[],
  name: string,
  byLabelOnly = false,
): Column | undefined {
  const wanted = name.split('/').map((side) => parseLabel(side.trim()));
  const isSame = (side: string, s: number) => {
    const label = parseLabel(side);
    return (isSameSpecies(label, wanted[s]) || isSameMass(label, wanted[s])) && hasDetails(label, wanted[s]);
  };
  let found = columns.filter(({ label }) => fold(label) === fold(name));
  if (found.length === 0 && wanted.length === 2 && !byLabelOnly)
    found = columns.filter(({ label }) => sidesOfRatio(label)?.every(isSame));
  // A method may list one function twice.
  if (
    found
      .slice(1)
      .every(({ values }) => Array.from(values).every((value, i) => Object.is(value, found[0].values[i])))
  )
    return found.at(0);
  throw ambiguous(
    name,
    found.map(({ label }) => label),
  );
}

function fold(text: string): string {
  return text.toLowerCase().replace(/\s/g, '');
}

function isSameSpecies(label: Label, wanted: Label): boolean {
  if (wanted.element === null) return wanted.mass !== null && label.mass === wanted.mass;
  return (
    label.element === wanted.element &&
    label.massNumber === wanted.massNumber &&
    label.molecule === wanted.molecule
  );
}

function hasDetails(label: Label, wanted: Label): boolean {
  return DETAILS.every((key) => wanted[key] === null || label[key] === wanted[key]);
}

/** Where one side names no element: `Au197` or `197` for `196.967`, and `206` for `Pb206`. */
function isSameMass(label: Label, wanted: Label): boolean {
  if ((label.element && wanted.element) || label.molecule || wanted.molecule) return false;
  const labelMass = label.mass ?? label.massNumber ?? NaN;
  const wantedMass = wanted.mass ?? wanted.massNumber ?? NaN;
  const nominal = Number.isInteger(wantedMass) || Number.isInteger(labelMass);
  return Math.abs(labelMass - wantedMass) <= (nominal ? MASS_DEFECT : 0.01);
}

function ambiguous(name: string, found: string[]): RatioUncertaintyError {
  const advice =
    new Set(found).size > 1 ? 'Give the whole label.' : 'Rename one of these columns in the file.';
  return new RatioUncertaintyError(
    'AMBIGUOUS_CHANNEL',
    `"${name}" is ambiguous: it could be ${list(found.map((label) => `"${label}"`))}. ${advice}`,
  );
}

function list(labels: readonly string[]): string {
  const more = labels.length > MOST_LISTED ? ` and ${labels.length - MOST_LISTED} more` : '';
  return labels.slice(0, MOST_LISTED).join(', ') + more;
}
