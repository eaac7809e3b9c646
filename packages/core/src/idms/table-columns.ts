import { RatioUncertaintyError } from '../common/errors.ts';
import { INVALID_INPUT } from './messages.ts';

/** The headings of each column, without case, spaces or punctuation. */
const HEADINGS = {
  role: ['role', 'type', 'kind'],
  name: ['name', 'blend', 'id', 'label', 'sample', 'samplename'],
  unit: ['unit', 'units'],
  file: ['file', 'signalfile'],
  channels: ['channels', 'isotopes'],
  blankFile: ['blankfile'],
  blankWindow: ['blankwindow'],
  signalWindow: ['signalwindow'],
  ablation: ['ablation'],
  ratio: ['ratio', 'isotoperatio', 'blendratio', 'r', 'y'],
  delta: ['delta', 'δ'],
  correction: ['correction', 'correctionfactor', 'k'],
  correctionBias: ['correctionbias', 'kbias'],
  mass: ['mass', 'materialmass'],
  sampleMass: ['samplemass', 'masssample', 'massofsample', 'msample'],
  referenceMass: ['referencemass', 'massreference', 'massofreference', 'mreference'],
  spikeMass: ['spikemass', 'massspike', 'massofspike', 'mspike'],
  massRatio: ['massratio', 'x'],
  sampleRatio: ['sampleratio'],
  molarMass: ['molarmass'],
  value: ['value', 'content', 'concentration'],
} as const;

const PARTS = {
  standardUncertainty: ['u', 'unc', 'uncertainty', 'standarduncertainty', '1s'],
  degreesOfFreedom: ['dof', 'df', 'degreesoffreedom', 'ν'],
} as const;

const GRAMS: Record<string, number | undefined> = { g: 1, mg: 1e-3, kg: 1e3 };
const MASS_UNIT = /(?:[([/,_]|\s|\bin\s)\s*([mk]?g)\s*[)\]]?\s*$/i;

export type Field = keyof typeof HEADINGS;
export type Part = 'value' | keyof typeof PARTS;

export interface Column {
  index: number;
  heading: string;
  field: Field;
  part: Part;
  /** Grams in the unit that the heading states; `undefined` when it states none. */
  grams?: number;
}

const keysOf = <Key extends string>(record: Record<Key, unknown>) => Object.keys(record) as Key[];

/** The columns that the headings name, such as `spike mass (g)`, `u(ratio)`, or `u` alone for the column before it. */
export function recognizeColumns(headings: readonly string[]): Column[] {
  const columns: Column[] = [];
  for (const [index, heading] of headings.entries()) {
    const unit = MASS_UNIT.exec(heading);
    // A per cent sign stays, so that a relative uncertainty is never read as an absolute one.
    const key = heading
      .slice(0, unit?.index)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}%±]/gu, '');
    const previous = columns.at(-1);
    const meaning = meaningOf(key, previous?.index === index - 1 ? previous.field : undefined);
    if (!meaning || (unit && !/^(sample|reference|spike)?mass$/i.test(meaning.field))) continue;
    columns.push({ index, heading, ...meaning, grams: unit ? GRAMS[unit[1].toLowerCase()] : undefined });
  }
  return columns;
}

function meaningOf(key: string, previous: Field | undefined): Pick<Column, 'field' | 'part'> | undefined {
  for (const field of keysOf(HEADINGS)) {
    const names: readonly string[] = HEADINGS[field];
    if (names.includes(key)) return { field, part: 'value' };
    for (const part of keysOf(PARTS)) {
      const isNamed = (mark: string) =>
        names.some((name) => [mark + name, `${mark}of${name}`, name + mark].includes(key));
      if (PARTS[part].some((mark) => isNamed(mark) || (mark === key && field === previous)))
        return { field, part };
    }
  }
  return undefined;
}

export function requireDistinctColumns(columns: readonly Column[]): void {
  for (const column of columns) {
    const twin = columns.find(({ field, part }) => field === column.field && part === column.part);
    if (twin && twin !== column) {
      throw new RatioUncertaintyError(
        INVALID_INPUT,
        `The columns "${twin.heading}" and "${column.heading}" mean the same. Remove or rename one.`,
      );
    }
  }
}
