import { type Failure, RatioUncertaintyError, toFailure, type Warning } from '../common/errors.ts';
import type { InputFile } from '../common/provenance.ts';
import { validate } from '../common/validate.ts';
import { readTable, type Table } from '../formats/read-table.ts';
import { conflict, INVALID_INPUT, listed, located, missing } from './messages.ts';
import {
  type Experiment,
  idmsInputSchema,
  reverseBlendSchema,
  type ReverseFields,
  type UnknownFields,
  unknownSchema,
} from './schema.ts';
import { type Column, recognizeColumns, requireDistinctColumns } from './table-columns.ts';
import { defined, RowReader } from './table-row.ts';

const MATERIALS = ['spike', 'reference', 'sample'];
const ROLES = [
  'unknown',
  'reverse',
  ...MATERIALS,
  ...MATERIALS.map((name) => `${name} isotope`),
  'blank',
  'correction',
  'G',
  'Q',
];

const BLEND_ROLES = new Map<string | undefined, string>([
  ['unknown', 'unknown'],
  ['sample', 'unknown'],
  ['reverse', 'reverse'],
  ['reference', 'reverse'],
]);

export interface BlendTable {
  unknowns: (UnknownFields & { line: number })[];
  reverse: (ReverseFields & { line: number })[];
  /** What the other rows say. */
  fields: Experiment;
  warnings: Warning[];
  /** Rows of unknowns that could not be read. */
  failures: Failure[];
}

/** Reads a table with a row for each blend, and for each material or constant. The column `role` says which a row is. */
export async function readBlendTable(file: InputFile): Promise<BlendTable> {
  try {
    return blendsOf(await readTable(file), file.name);
  } catch (thrown) {
    throw located(file.name, thrown);
  }
}

function blendsOf(table: Table, file: string): BlendTable {
  const { headerIndex, columns } = findHeader(table);
  const found: BlendTable = { unknowns: [], reverse: [], fields: {}, warnings: [], failures: [] };
  const empty: string[] = [];
  for (const row of table.rows.slice(headerIndex + 1)) {
    if (row.cells[0].startsWith('# ') || columns.every(({ index }) => row.cells[index].trim() === ''))
      continue;
    const reader = new RowReader(table, columns, row);
    empty.push(...reader.emptyUncertainties().map((heading) => `"${heading}" on line ${row.line}`));
    let role: string | undefined;
    try {
      role = roleOf(reader, columns);
      addRow(found, role, reader, row.line);
    } catch (thrown) {
      if (role !== 'unknown') throw located(`line ${row.line}`, thrown);
      found.failures.push(toFailure(file, located(`${file}: line ${row.line}`, thrown)));
    }
  }
  found.warnings.push(...table.warnings, ...unreadColumns(table.rows[headerIndex].cells, columns));
  if (empty.length > 0) {
    const message = `Empty uncertainties are taken as 0: ${listed(empty)}. Fill them in, with 0 for an exact number.`;
    found.warnings.push({ code: 'EMPTY_UNCERTAINTY', message });
  }
  return found;
}

function findHeader({ rows }: Table): { headerIndex: number; columns: Column[] } {
  for (const [headerIndex, { cells }] of rows.entries()) {
    const columns = recognizeColumns(cells);
    if (columns.length < 2 || !columns.some(({ field }) => ['ratio', 'delta', 'file'].includes(field)))
      continue;
    requireDistinctColumns(columns);
    return { headerIndex, columns };
  }
  throw new RatioUncertaintyError(
    INVALID_INPUT,
    'No row names the columns of a table of blends. Start with headings such as role, name, ratio, u ratio, mass and spike mass.',
  );
}

function unreadColumns(headings: readonly string[], columns: readonly Column[]): Warning[] {
  const unread = headings.filter(
    (heading, index) =>
      !/^\s*(comments?|notes?|remarks?|date)?\s*$/i.test(heading) &&
      !columns.some((column) => column.index === index),
  );
  if (unread.length === 0) return [];
  const names = listed(unread.map((heading) => `"${heading}"`));
  const message = `Columns that were not read: ${names}. An uncertainty goes under a heading such as "u ratio", absolute and at 1s.`;
  return [{ code: 'UNKNOWN_COLUMN', message }];
}

function roleOf(reader: RowReader, columns: readonly Column[]): string {
  const has = (field: string) => columns.some((column) => column.field === field);
  if (!has('role') && (has('referenceMass') || has('massRatio') || has('sampleMass'))) {
    return reader.has('referenceMass') || reader.has('massRatio') ? 'reverse' : 'unknown';
  }
  const given = reader.text('role');
  const spelled = given?.toLowerCase().replace(/[\s_-]+/g, ' ');
  // Whatever was weighed together with spike is a blend.
  const isBlend = spelled?.endsWith(' blend') === true || reader.has('spikeMass');
  const meant = isBlend ? BLEND_ROLES.get(spelled?.replace(/ blend$/, '')) : undefined;
  const role = meant ?? ROLES.find((name) => name.toLowerCase() === spelled);
  if (role) return role;
  throw new RatioUncertaintyError(
    INVALID_INPUT,
    `${given ? `"${given}" is not a role` : 'The role is missing'}. Under "role", use one of ${ROLES.join(', ')}.`,
  );
}

function addRow(found: BlendTable, role: string, reader: RowReader, line: number): void {
  const fields = defined(fieldsOf(role, reader)) ?? {};
  reader.requireAllRead(role);
  if (role === 'unknown') found.unknowns.push({ ...validate(unknownSchema, fields, INVALID_INPUT), line });
  else if (role === 'reverse')
    found.reverse.push({ ...validate(reverseBlendSchema, fields, INVALID_INPUT), line });
  else if (Object.keys(fields).length === 0)
    throw missing(`The ${role} row has no numbers. Fill it in, or remove it.`);
  else merge(found.fields, validate(idmsInputSchema, fields, INVALID_INPUT));
}

function fieldsOf(role: string, reader: RowReader): Record<string, unknown> {
  const mass = (field: 'sampleMass' | 'referenceMass') => ({
    [field]: reader.quantity(reader.has(field) ? field : 'mass'),
  });
  const blend = () => ({
    name: reader.text('name'),
    ratio: reader.ratio(),
    spikeMass: reader.quantity('spikeMass'),
  });
  const byName = (value: unknown) => {
    const name = reader.text('name');
    if (name === undefined) throw missing(`A ${role} row needs a name.`);
    return { [name]: value };
  };
  if (role === 'unknown') {
    return {
      ...blend(),
      ...mass('sampleMass'),
      sampleRatio: reader.quantity('sampleRatio'),
      sampleMolarMass: reader.quantity('molarMass'),
    };
  }
  if (role === 'reverse')
    return { ...blend(), ...mass('referenceMass'), massRatio: reader.quantity('massRatio') };
  if (role === 'blank') return { blank: reader.content() };
  if (role === 'correction')
    return { corrections: byName(reader.quantity(reader.has('value') ? 'value' : 'correction')) };
  if (role.endsWith(' isotope')) return { [role.replace(' isotope', 'OtherRatios')]: byName(reader.ratio()) };
  if (!MATERIALS.includes(role)) return { [role]: reader.quantity('value') };
  return {
    [`${role}Ratio`]: reader.ratio(),
    [`${role}MolarMass`]: reader.quantity('molarMass'),
    [`${role}Content`]: role === 'sample' ? undefined : reader.content(),
  };
}

function merge(into: Record<string, unknown>, fields: Record<string, unknown>, mayHoldLists = true): void {
  for (const [key, value] of Object.entries(fields)) {
    if (!Object.hasOwn(into, key)) into[key] = value;
    else if (mayHoldLists && /^corrections$|OtherRatios$/.test(key)) {
      merge(into[key] as Record<string, unknown>, value as Record<string, unknown>, false);
    } else throw conflict(`${key} was given on an earlier line. Remove one.`);
  }
}
