import type { Table } from '../../formats/index.ts';
import type { ReferenceMaterial } from './reference-material.ts';

const HEADINGS = {
  material: /^(material|name|standard|reference( ?material)?|s?rm|sample)$/i,
  quantity: /^(quantity|element|ratio|analyte|item|oxide)$/i,
  value: /^(value|concentration|content|accepted( ?value)?)$/i,
  unit: /^units?$/i,
  source: /^(source|citation)$/i,
  aliases: /^alias(es)?$/i,
};

/** Headings of an uncertainty, with the multiple of 1s that each means; `null` where it does not say. */
const LEVELS: readonly (readonly [heading: RegExp, multiple: number | null])[] = [
  [/(standard[ _]?uncertainty(1s)?|((uncertainty|error)[ _]?)?\(?1 ?(s[de]?|σ|sigma)\)?)$/i, 1],
  [/((uncertainty|error)[ _]?)?\(?(2 ?(s[de]?|σ|sigma)|95 ?%( ?c[li])?)\)?$/i, 2],
  [/(uncertainty|error)$/i, null],
];

interface Entry {
  quantity: string;
  unit: string;
  value: number;
  uncertainty?: { column: number; multiple: number | null };
}

/** The column whose heading is `prefix` followed by a level of uncertainty. */
function uncertaintyColumn(headings: readonly string[], prefix: string): Entry['uncertainty'] {
  for (const [pattern, multiple] of LEVELS) {
    const column = headings.findIndex(
      (heading) => pattern.test(heading) && heading.replace(pattern, '').replace(/[ _]+$/, '') === prefix,
    );
    if (column >= 0) return { column, multiple };
  }
  return undefined;
}

/** `CaO (wt%)` gives CaO and wt%. */
function splitUnit(heading: string): { quantity: string; unit: string } {
  const [, quantity = heading, unit = ''] = /^(\S+) *[([](.+)[)\]]$/.exec(heading) ?? [];
  return { quantity, unit };
}

/** Says which values a row has: one, in a table with a value column; or else one for each column. */
function layoutOf(headings: readonly string[]): (cells: readonly string[]) => Entry[] {
  const columnOf = (pattern: RegExp) => headings.findIndex((heading) => pattern.test(heading));
  const [quantity, value, unit] = [HEADINGS.quantity, HEADINGS.value, HEADINGS.unit].map(columnOf);
  const unitOf = (cells: readonly string[]) => (unit < 0 ? '' : cells[unit]);
  if (quantity >= 0 && value >= 0) {
    const uncertainty =
      uncertaintyColumn(headings, '') ??
      (columnOf(/^u$/) < 0 ? undefined : { column: columnOf(/^u$/), multiple: 1 });
    const unread = uncertainty
      ? undefined
      : headings.find((heading) => /sd|\bse\b|sigma|σ|err|unc|±|%/i.test(heading));
    if (unread)
      throw new Error(`the level of "${unread}" is not clear. Head an absolute uncertainty 1s or 2s.`);
    return (cells) => [{ quantity: cells[quantity], unit: unitOf(cells), value, uncertainty }];
  }
  const isValue = (heading: string) =>
    heading !== '' &&
    ![...Object.values(HEADINGS), ...LEVELS.map(([level]) => level)].some((pattern) => pattern.test(heading));
  const entries = headings.flatMap((heading, column) => {
    const named = splitUnit(heading);
    return isValue(heading)
      ? { ...named, value: column, uncertainty: uncertaintyColumn(headings, named.quantity) }
      : [];
  });
  return (cells) => entries.map((entry) => ({ ...entry, unit: entry.unit || unitOf(cells) }));
}

/** Adds a row's value to its material, and returns what had to be assumed. */
function addEntry(
  material: ReferenceMaterial,
  { quantity, unit, value, uncertainty }: Entry,
  read: (column: number) => number | null,
): string[] {
  const accepted = {
    value: read(value) ?? 0,
    standardUncertainty: ((uncertainty && read(uncertainty.column)) ?? 0) / (uncertainty?.multiple ?? 1),
  };
  if (read(value) === null) return [];
  if (!(accepted.value > 0) || accepted.standardUncertainty < 0)
    throw new Error(`${quantity} must be above zero, and its uncertainty not below.`);
  const isRatio = quantity.includes('/');
  const values = isRatio ? (material.ratios ??= {}) : (material.concentrations ??= {});
  if (Object.hasOwn(values, quantity)) throw new Error(`${quantity} of ${material.name} is given twice.`);
  values[quantity] = { ...accepted, ...(!isRatio && unit && { unit }) };
  return [
    ...(uncertainty?.multiple === null ? ['uncertainties of unstated level are taken as 1s'] : []),
    ...(!isRatio && !unit ? ['contents without a unit are taken as µg/g'] : []),
  ];
}

/** The materials of a table with a row for each value, or with a row for each material. */
export function materialsFromRows({ rows, headerIndex, number }: Table): ReferenceMaterial[] {
  const headings = rows[headerIndex].cells.map((cell) => cell.trim());
  const [named, source, aliases] = [HEADINGS.material, HEADINGS.source, HEADINGS.aliases].map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading)),
  );
  if (named < 0)
    throw new Error(
      `line ${rows[headerIndex].line}: expected the headings material, quantity, value, standardUncertainty, unit and source.`,
    );
  const entriesOf = layoutOf(headings);
  const found = new Map<string, { material: ReferenceMaterial; remarks: Set<string> }>();
  let name = '';
  for (const { line, cells: untrimmed } of rows.slice(headerIndex + 1)) {
    const cells = untrimmed.map((cell) => cell.trim());
    const read = (column: number) => {
      const value = cells[column] === '' ? null : number(cells[column], line);
      if (Number.isNaN(value)) throw new Error(`"${cells[column]}" under ${headings[column]} is no number.`);
      return value;
    };
    name = cells[named] || name;
    const { material, remarks } = found.get(name) ?? { material: { name }, remarks: new Set<string>() };
    found.set(name, { material, remarks });
    if (source >= 0 && cells[source]) remarks.add(cells[source]);
    if (aliases >= 0 && cells[aliases])
      material.aliases = [
        ...new Set([...(material.aliases ?? []), ...cells[aliases].split(/\s*[,;|]\s*/).filter(Boolean)]),
      ];
    try {
      if (name === '') throw new Error('no material is named.');
      for (const entry of entriesOf(cells))
        for (const remark of addEntry(material, entry, read)) remarks.add(remark);
    } catch (thrown) {
      throw new Error(`line ${line}: ${(thrown as Error).message}`, { cause: thrown });
    }
  }
  return [...found.values()].map(({ material, remarks }) => ({
    ...material,
    ...(remarks.size > 0 && { source: [...remarks].join('; ') }),
  }));
}
