import { invalidOption, note, RatioUncertaintyError, type Warning } from '../../common/errors.ts';
import { counted } from '../../common/wording.ts';
import type { Catalogue } from '../../materials/catalogue.ts';
import { identify, type KnownNames } from '../../materials/names.ts';
import type { Group, SurveyTally } from '../survey/tally.ts';

/** The table's name of a standard, however it is typed. */
export function standardName(typed: string, { materials, names }: Catalogue): string {
  const { known } = identify(typed, names);
  if (known !== null && materials.some(({ name }) => name === known)) return known;
  throw invalidOption(
    `No accepted values are known for the standard "${typed}". The table has ${materials.map(({ name }) => name).join(', ')}. ` +
      `If it is a local name for one of them, give it an alias (${typed}=NAME); otherwise give a reference table.`,
  );
}

/**
 * An assumed name is not used where its material also appears under a sure one: beside spots of NIST612, "Glass 1" is
 * more likely a sample.
 */
export function settleAssumedNames({ groups, catalogue }: SurveyTally) {
  const all = [...groups.values()];
  const isSure = (known: string | null | undefined) =>
    all.some((group) => group.known === known && !group.assumed);
  const assumed = Object.entries(catalogue.names.assumed).filter(([, known]) => !isSure(known));
  const names: KnownNames = { ...catalogue.names, assumed: Object.fromEntries(assumed) };
  const warnings = all.flatMap(({ known, assumed: isAssumed, names: [name] }): Warning[] => {
    if (!isAssumed || known === null) return [];
    const message = isSure(known)
      ? `"${name}" is taken as an unknown, since ${known} appears under its own name. If it is ${known}, give the alias ${name}=${known}.`
      : `"${name}" is taken to be ${known}. If it is something else, give the alias ${name}=NAME.`;
    return [note('NAME_ASSUMED', message)];
  });
  const settled = all.map((group) =>
    group.assumed && isSure(group.known) ? { ...group, known: null } : group,
  );
  return { names, warnings, groups: settled };
}

/** The standard's spots. Throws, with what was found instead, when there are none. */
export function groupsOfStandard(standard: string, groups: readonly Group[], tally: SurveyTally): Group[] {
  const own = groups.filter(({ known }) => known === standard);
  if (own.length > 0) return own;
  const { firstFailure, failureCount, hasLongFile } = tally;
  const samples = groups.flatMap(({ names }) => [...names]);
  const sentences = [
    `The standard ${standard} is not among the spots.`,
    samples.length > 0 &&
      `The samples include ${samples.join(', ')}. If one of them is ${standard}, give it an alias (NAME=${standard}).`,
    hasLongFile && 'The ablations of a long file are named by a laser log or a sequence.',
    firstFailure &&
      `${counted(failureCount, 'input')} could not be used, such as ${firstFailure.file}: ${firstFailure.message}`,
  ];
  throw new RatioUncertaintyError('STANDARD_ABSENT', sentences.filter(Boolean).join(' '));
}
