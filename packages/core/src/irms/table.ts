import { type Failure, RatioUncertaintyError, type Warning } from '../common/errors.ts';
import type { InputFile } from '../common/provenance.ts';
import { readTable } from '../formats/read-table.ts';
import { givenDeltas, mapDeltas } from './deltas.ts';
import { findReferenceMaterial } from './reference-materials.ts';
import type { IrmsInput, Measured } from './schema.ts';
import { acceptedReader } from './table-accepted.ts';
import { type Entry, findSheet, readEntries, type Sheet } from './table-rows.ts';
import { listNames } from './wording.ts';

/** The rows of one material. */
interface Group {
  name: string;
  entries: Entry[];
}

const RUNNING_NUMBER = /(?:[\s_#.-]+(?:rep[\s_-]*)?\d{1,3}|\s*\(\d{1,3}\))$/i;
const STANDARD_ROLE = /^(standard|std|reference|ref|rm|calibration|calibrant|anchor)$/i;
const SAMPLE_ROLE = /^(sample|unknown|unk|check|qc|control)$/i;

/** A laboratory's table as a document: rows of one name are replicates. */
export async function readLabTable(
  file: InputFile,
  warnings: Warning[],
  failures: Failure[],
): Promise<IrmsInput> {
  const table = await readTable(file);
  const sheet = findSheet(table, warnings);
  const groups = groupByName(readEntries(sheet, file.name, warnings, failures), warnings);
  if (groups.length === 0) {
    const cause =
      failures.at(0)?.message ?? `Line ${sheet.header.line} has the headings, and nothing follows.`;
    throw new RatioUncertaintyError('NO_MEASUREMENTS', `No row holds a usable measurement. ${cause}`);
  }
  const acceptedOf = acceptedReader(
    sheet,
    groups.map(({ entries }) => entries),
    warnings,
  );
  const document: Required<Pick<IrmsInput, 'standards' | 'samples'>> = { standards: [], samples: [] };
  for (const { name, entries } of groups) {
    const accepted = acceptedOf(entries);
    const material = { name, measured: measuredOf(sheet, entries) };
    const isKnown = accepted !== undefined || findReferenceMaterial(name) !== undefined;
    if (statedRole(sheet, entries) ?? isKnown) document.standards.push({ ...material, accepted });
    else document.samples.push(material);
  }
  warnings.push(...unusedSpreads(sheet, groups), ...table.warnings);
  return document;
}

/** Only a built-in standard sheds a running number: `Core-1` and `Core-2` may well be two samples. */
function groupByName(entries: Entry[], warnings: Warning[]): Group[] {
  const groups = new Map<string, Group>();
  for (const entry of entries) {
    const known =
      findReferenceMaterial(entry.name) ?? findReferenceMaterial(entry.name.replace(RUNNING_NUMBER, ''));
    const name = known?.name ?? entry.name;
    const key = name.normalize().toLowerCase();
    const group = groups.get(key) ?? { name, entries: [] };
    group.entries.push(entry);
    groups.set(key, group);
  }
  for (const { name, entries: members } of groups.values()) {
    const spellings = [...new Set(members.map((entry) => entry.name))];
    if (spellings.length === 1) continue;
    warnings.push({
      code: 'NAMES_MERGED',
      message: `${listNames(spellings)} are taken as replicates of "${name}".`,
      note: true,
    });
  }
  return [...groups.values()];
}

/** Whether a role column calls the material a standard; `undefined` if it does not say. */
function statedRole({ columns: { role } }: Sheet, entries: Entry[]): boolean | undefined {
  if (role === undefined) return undefined;
  const says = (pattern: RegExp) => entries.some(({ cells }) => pattern.test(cells[role].trim()));
  if (says(STANDARD_ROLE)) return true;
  return says(SAMPLE_ROLE) ? false : undefined;
}

/** A material measured once may bring its own standard uncertainties. */
function measuredOf({ columns, number }: Sheet, entries: Entry[]): Measured {
  const [{ cells, line, deltas }] = entries;
  const stated = mapDeltas(deltas, (value, key) => {
    const index = columns.uncertainties[key];
    return { value, standardUncertainty: index === undefined ? NaN : number(cells[index], line) };
  });
  const isStated = givenDeltas(stated).every(([, { standardUncertainty }]) => standardUncertainty > 0);
  return entries.length === 1 && isStated ? stated : entries.map((entry) => entry.deltas);
}

function unusedSpreads({ header, columns }: Sheet, groups: Group[]): Warning[] {
  const headings = (indices: number[]) => listNames(indices.map((index) => header.cells[index]));
  const stated = givenDeltas(columns.uncertainties).map(([, index]) => index);
  const messages = [
    columns.otherSpreads.length > 0 &&
      `Not used: ${headings(columns.otherSpreads)}, which may be the scatter of single cycles. Head a column of standard uncertainties (1s) "u d45" or "u d46".`,
    stated.length > 0 &&
      groups.some(({ entries }) => entries.length > 1) &&
      `Where there are replicates, their scatter is used in place of ${headings(stated)}.`,
  ];
  return messages.flatMap((message) => (message ? [{ code: 'COLUMNS_UNUSED', message, note: true }] : []));
}
