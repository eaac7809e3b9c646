import { checkChannels } from '../limits.ts';
import { parseLabel } from '../label.ts';
import type { Unit } from '../signal.ts';
import { looksNumeric } from '../text/numbers.ts';
import type { Header, Heading } from './heading.ts';
import { meaningOf, sidesOfRatio, statedTimeUnit, statedUnit, type Meaning, type LineRole } from './roles.ts';

export interface Column extends Meaning {
  index: number;
  label: string;
  /** The label and the words below it. */
  description: string;
}

export interface Columns {
  time: (Column & { perSecond: number | null }) | null;
  /** The column that numbers the sweeps. */
  counter: Column | null;
  channels: (Column & { unit: Unit | null })[];
  /** Ratios, and whatever else the instrument worked out. */
  computed: Column[];
  /** The column that names each row's sample. */
  name?: Column;
}

const NAME = /^(?:sample[ _]?(?:label|name|id)?|label|name|spot|analysis)$/i;
const isRatio = ({ label }: Column) =>
  sidesOfRatio(label)?.every((side) => parseLabel(side).element) === true;

const PREFERENCE: LineRole[] = ['intensity', 'counter', 'analog'];
const plainHeaders = new WeakMap<Header, Columns>();

/** Picks the time and the channels. Of several columns for one isotope, only the intensity is a channel. */
export function chooseColumns(heading: Heading): Columns {
  if (heading.details.some(({ cells }) => cells.some(isWord))) return choose(heading);
  let columns = plainHeaders.get(heading.header);
  if (!columns) plainHeaders.set(heading.header, (columns = choose(heading)));
  return columns;
}

function choose(heading: Heading): Columns {
  const all = describeColumns(heading);
  const first = all[0];
  const time =
    [all[heading.header.key], ...all].find(({ role }) => role === 'time') ??
    (first.role === 'empty' ? first : null);
  const present = new Set(all.map(({ role, species }) => `${role} ${species ?? ''}`));
  const isBest = ({ role, species }: Column) =>
    role === PREFERENCE.find((preferred) => present.has(`${preferred} ${species ?? ''}`));
  const named = (pattern: RegExp) => all.some(({ label }) => pattern.test(label));
  const hasPositions = named(/^x$/i) && named(/^y$/i) && all.some(({ species }) => species);
  // After the time, a single letter is an element or a made-up name, unless it is a position beside isotopes.
  const isChannel = (column: Column) => {
    if (hasPositions && /^[xyz]$/i.test(column.label)) return false;
    const isLetter = /^[a-z]$/i.test(column.label) && column.index > (time?.index ?? Infinity);
    return isLetter || column.role === 'unknown' || isBest(column);
  };
  const channels = all.filter(isChannel);

  checkChannels(channels.length);
  return {
    time: time ? { ...time, perSecond: statedTimeUnit(time.description) } : null,
    counter: all.find(({ role }) => role === 'index') ?? null,
    channels: channels.map((column) => ({ ...column, unit: statedUnit(column.description) })),
    computed: all.filter(isRatio),
    name: all.find(({ label }) => NAME.test(label)),
  };
}

/** A second row of labels may say what each of an isotope's columns holds, under a label given only once. */
export function describeColumns({ header, details }: Heading): Column[] {
  const wordRows = details.filter(({ cells }) => !cells.some(looksNumeric));
  let spanning = '';
  return header.labels.map((own, index) => {
    const words = wordRows.map(({ cells }) => cells.at(index) ?? '').filter(isWord);
    const label = (spanning = own || (words.length > 0 ? spanning : ''));
    const meaning = meaningOf(label);
    const stated = words
      .map((cell) => (/^x$/i.test(cell) ? 'auxiliary' : meaningOf(cell).role))
      .find((role) => isQuantity(role, index));
    const isIntensity = words.some((cell) => /^(?:y$|intensity)/i.test(cell));
    const role = isIntensity && meaning.species ? 'intensity' : (stated ?? meaning.role);
    return { index, label, role, species: meaning.species, description: [label, ...words].join(' ') };
  });
}

function isWord(cell: string): boolean {
  return cell !== '' && !cell.includes('=');
}

function isQuantity(role: LineRole, index: number): boolean {
  return role === 'time' || role === 'counter' || role === 'analog' || (role === 'auxiliary' && index > 0);
}
