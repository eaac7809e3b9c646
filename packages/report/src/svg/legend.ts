import { element, type Markup } from './markup.ts';
import { marker, strokeOf, type MarkStyle } from './marks.ts';
import { textAt, textWidth } from './text.ts';

export interface LegendEntry extends MarkStyle {
  label: string;
  /** A line unless said otherwise. */
  mark?: 'line' | 'point' | 'area';
}

const ROW_HEIGHT = 18;
const KEY_WIDTH = 22;
const GAP = 14;

function key(entry: LegendEntry, x: number, y: number): Markup {
  if (entry.mark === 'point') return marker(x + 8, y, entry);
  if (entry.mark !== 'area')
    return element('path', { d: `M${x} ${y}h16`, ...strokeOf({ ...entry, width: 2 }) });
  const { stroke } = strokeOf(entry);
  return element('rect', {
    x,
    y: y - 6,
    width: 16,
    height: 12,
    rx: 2,
    fill: stroke,
    opacity: entry.opacity ?? 0.3,
  });
}

/** Flows the entries into rows at the top of a figure, between `left` and `right`. */
export function layOutLegend(entries: readonly LegendEntry[], left: number, right: number) {
  let [x, row] = [left, 0];
  const room = right - left - KEY_WIDTH;
  const items = entries.flatMap((entry) => {
    const width = KEY_WIDTH + Math.min(textWidth(entry.label), room);
    if (x > left && x + width > right) [x, row] = [left, row + 1];
    const y = (row + 0.5) * ROW_HEIGHT + 2;
    const item = [key(entry, x, y), textAt(x + KEY_WIDTH, y, entry.label, {}, room)];
    x += Math.round(width) + GAP;
    return item;
  });
  return { items, height: entries.length > 0 ? (row + 1) * ROW_HEIGHT : 0 };
}
