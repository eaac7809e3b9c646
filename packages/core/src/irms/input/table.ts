import {
  type Failure,
  note,
  noteIf,
  RatioUncertaintyError,
  toFailure,
  type Warning,
  warning,
} from '../../common/errors.ts';
import type { InputFile } from '../../common/provenance.ts';
import { listNames } from '../../common/wording.ts';
import type { FoundColumn } from '../../formats/tables/columns.ts';
import { readTable } from '../../formats/tables/read-table.ts';
import { Table } from '../../formats/tables/table.ts';
import { findCo2Standard } from '../../materials/co2-standards.ts';
import { givenDeltas, type IonDelta, mapDeltas } from '../deltas.ts';
import type { IrmsInput, Measured } from './schema.ts';
import { acceptedReader } from './table-accepted.ts';
import { deltasIn, RUN_TABLE, type RunField } from './table-columns.ts';
import { readRunRows, type RunRow } from './table-rows.ts';

/** The rows of one material. */
interface Group {
  name: string;
  entries: RunRow[];
}

const RUNNING_NUMBER = /(?:[\s_#.-]+(?:rep[\s_-]*)?\d{1,3}|\s*\(\d{1,3}\))$/i;
const STANDARD_ROLE = /^(standard|std|reference|ref|rm|calibration|calibrant|anchor)$/i;
const SAMPLE_ROLE = /^(sample|unknown|unk|check|qc|control)$/i;

/** A laboratory's table as a document: rows of one name are replicates. */
export const readLabTable = (file: InputFile, warnings: Warning[], failures: Failure[]): Promise<IrmsInput> =>
  readTable(file, RUN_TABLE, warnings, (table) => documentOf(table, file.name, warnings, failures));

function documentOf(
  table: Table<RunField>,
  file: string,
  warnings: Warning[],
  failures: Failure[],
): IrmsInput {
  const groups = groupByName(readRunRows(table, file, warnings, failures), warnings);
  if (groups.length === 0) {
    const cause = failures.at(0)?.message ?? `Nothing follows the headings on ${table.place}.`;
    throw new RatioUncertaintyError('NO_MEASUREMENTS', `No row holds a usable measurement. ${cause}`);
  }
  const acceptedOf = acceptedReader(
    table,
    groups.map(({ entries }) => entries),
    warnings,
  );
  const document: Required<Pick<IrmsInput, 'standards' | 'samples'>> = { standards: [], samples: [] };
  for (const { name, entries } of groups) {
    const [role, isBuiltIn] = [statedRole(entries), findCo2Standard(name) !== undefined];
    const accepted = acceptedOf(entries, role ?? isBuiltIn);
    const material = { name, measured: measuredOf(entries, warnings) };
    if (role ?? (isBuiltIn || accepted !== undefined)) document.standards.push({ ...material, accepted });
    else document.samples.push(material);
  }
  warnings.push(...unusedSpreads(table, groups));
  return document;
}

/** Only a built-in standard sheds a running number: `Core-1` and `Core-2` may well be two samples. */
function groupByName(entries: RunRow[], warnings: Warning[]): Group[] {
  const groups = new Map<string, Group>();
  for (const entry of entries) {
    const known = findCo2Standard(entry.name) ?? findCo2Standard(entry.name.replace(RUNNING_NUMBER, ''));
    const name = known?.name ?? entry.name;
    const key = name.normalize().toLowerCase();
    const group = groups.get(key) ?? { name, entries: [] };
    group.entries.push(entry);
    groups.set(key, group);
  }
  for (const { name, entries: members } of groups.values()) {
    const spellings = [...new Set(members.map((entry) => entry.name))];
    if (spellings.length === 1) continue;
    warnings.push(note('NAMES_MERGED', `${listNames(spellings)} are taken as replicates of "${name}".`));
  }
  return [...groups.values()];
}

/** Whether a role column calls the material a standard; `undefined` if it does not say. */
function statedRole(entries: RunRow[]): boolean | undefined {
  const says = (pattern: RegExp) => entries.some(({ row }) => pattern.test(row.cell('role')));
  if (says(STANDARD_ROLE)) return true;
  return says(SAMPLE_ROLE) ? false : undefined;
}

/** A material measured once may bring its own standard uncertainties. */
function measuredOf(entries: RunRow[], warnings: Warning[]): Measured {
  const [{ row, deltas }] = entries;
  const replicates = entries.map((entry) => entry.deltas);
  if (entries.length > 1) return replicates;
  try {
    const stated = mapDeltas(deltas, (value, key) => ({
      value,
      standardUncertainty: row.number(key, 'uncertainty', '‰') ?? 0,
    }));
    return givenDeltas(stated).every(([, { standardUncertainty }]) => standardUncertainty > 0)
      ? stated
      : replicates;
  } catch (thrown) {
    // The standard error of one measurement is often #DIV/0!, and its deltas are still good.
    warnings.push(
      warning(
        'UNCERTAINTY_UNREAD',
        `${toFailure('', thrown).message} The row counts as one measurement without an uncertainty of its own.`,
      ),
    );
    return replicates;
  }
}

function unusedSpreads(table: Table<RunField>, groups: Group[]): Warning[] {
  const headings = (columns: FoundColumn<RunField>[]) =>
    columns.filter(({ key }) => deltasIn(table).includes(key as IonDelta)).map(({ heading }) => heading);
  const [others, stated] = [table.unclear, table.columns.filter(({ part }) => part === 'uncertainty')].map(
    headings,
  );
  return [
    ...noteIf(
      others.length > 0,
      'COLUMNS_UNUSED',
      `Not used: ${listNames(others)}, which may be the scatter of single cycles. Head a column of standard uncertainties (1s) "u d45" or "u d46".`,
    ),
    ...noteIf(
      stated.length > 0 && groups.some(({ entries }) => entries.length > 1),
      'COLUMNS_UNUSED',
      `Where there are replicates, their scatter is used in place of ${listNames(stated)}.`,
    ),
  ];
}
